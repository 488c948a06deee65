find_package(ZLIB REQUIRED)
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(byways_io STATIC ${sources})
target_link_libraries(byways_io PUBLIC byways_tool_settings
                      PRIVATE ZLIB::ZLIB EXPAT::EXPAT Iconv::Iconv)
set_target_properties(byways_io PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
