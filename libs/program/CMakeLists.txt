find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(nlohmann_json 3.9 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
add_executable(byways_cli ${sources})
target_link_libraries(byways_cli PRIVATE byways_io byways_solver Boost::program_options
                      nlohmann_json::nlohmann_json)
set_target_properties(byways_cli PROPERTIES OUTPUT_NAME byways UNITY_BUILD ON
                      UNITY_BUILD_BATCH_SIZE 0 RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(BYWAYS_INSTALL)
  install(TARGETS byways_cli)
  install(FILES byways.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()
