find_package(benchmark REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(PkgConfig)
if(PkgConfig_FOUND)
  pkg_check_modules(igraph IMPORTED_TARGET igraph>=0.10)
  pkg_check_modules(openblas IMPORTED_TARGET openblas)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(byways_benchmark ${sources} "${PROJECT_SOURCE_DIR}/test/support/families.cpp"
                                "${PROJECT_SOURCE_DIR}/test/support/fields.cpp"
                                "${PROJECT_SOURCE_DIR}/test/support/generators.cpp"
                                "${PROJECT_SOURCE_DIR}/test/support/shapes.cpp")
target_link_libraries(byways_benchmark PRIVATE byways_io benchmark::benchmark_main
                      nlohmann_json::nlohmann_json)
target_compile_definitions(byways_benchmark PRIVATE BYWAYS_SHARED_DIR="${BYWAYS_SHARED_DIR}"
                           BYWAYS_CASES_DIR="${PROJECT_SOURCE_DIR}/test/cases")
set_target_properties(byways_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
# The rival of the distance product gets every advantage. Nothing of ours is built this way.
set_source_files_properties(triple_loop.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native")

if(TARGET byways_cli)
  add_dependencies(byways_benchmark byways_cli)
  target_compile_definitions(byways_benchmark PRIVATE BYWAYS_PROGRAM="$<TARGET_FILE:byways_cli>")
endif()
find_path(LEMON_INCLUDE_DIR lemon/suurballe.h)
find_library(LEMON_LIBRARY lemon)
if(LEMON_INCLUDE_DIR AND LEMON_LIBRARY)
  target_include_directories(byways_benchmark SYSTEM PRIVATE "${LEMON_INCLUDE_DIR}")
  target_link_libraries(byways_benchmark PRIVATE "${LEMON_LIBRARY}")
  target_compile_definitions(byways_benchmark PRIVATE BYWAYS_HAS_LEMON)
endif()
if(igraph_FOUND)
  target_link_libraries(byways_benchmark PRIVATE PkgConfig::igraph)
  target_compile_definitions(byways_benchmark PRIVATE BYWAYS_HAS_IGRAPH)
endif()
if(openblas_FOUND)
  target_link_libraries(byways_benchmark PRIVATE PkgConfig::openblas)
  target_compile_definitions(byways_benchmark PRIVATE BYWAYS_HAS_OPENBLAS)
endif()
