find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.9 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
# As a target of their own, these need not wait until the libraries are built.
add_library(byways_program OBJECT ${sources})
target_link_libraries(byways_program PUBLIC byways_tool_settings Boost::program_options
                      nlohmann_json::nlohmann_json)
set_target_properties(byways_program PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_executable(byways_cli)
target_link_libraries(byways_cli PRIVATE byways_solver byways_io byways_program)
set_target_properties(byways_cli PROPERTIES OUTPUT_NAME byways RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(BYWAYS_INSTALL)
  install(TARGETS byways_cli)
  install(FILES byways.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()
