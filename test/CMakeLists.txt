option(BYWAYS_SLOW_SUITES "Also build and run the suites that are slow to compile" OFF)
# The program keeps a second core busy while these compile.
set(BYWAYS_JOINED_SUITES stress rules finder tables
    CACHE STRING "The folders that make one program, test_joined. Each of the others has its own")

find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

add_library(byways_test_settings INTERFACE)
target_link_libraries(byways_test_settings INTERFACE byways_tool_settings Boost::unit_test_framework)
target_compile_definitions(byways_test_settings INTERFACE BOOST_BYWAYS_TESTING)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(byways_test_support STATIC ${support_sources})
target_link_libraries(byways_test_support PUBLIC byways_test_settings)
target_compile_definitions(byways_test_support PRIVATE
                           BYWAYS_CASES_DIR="${CMAKE_CURRENT_SOURCE_DIR}/cases")
target_compile_options(byways_test_support PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
set_target_properties(byways_test_support PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

# The "large" cases test the depth of the stack, which sanitizers inflate, on graphs that would take
# them minutes.
if(BYWAYS_SANITIZERS)
  set(filter --run_test=!@large)
  target_compile_definitions(byways_test_settings INTERFACE BYWAYS_SANITIZED)
endif()

# These have many instantiations with little to run.
set(unoptimized_folders graph_types adaptors calls lengths)
set(slow_folders ${unoptimized_folders} papers ranking next_to_shortest alternatives replacement
                 bernstein matrix_methods threads networks)

find_package(nlohmann_json 3.9 REQUIRED)

# One program for these folders, compiled as one unit so that their files share their instantiations.
# Each file holds the suite of its own name, and is one CTest test. Those of a subfolder only serve them.
function(byways_add_test_program name)
  # The unit needs none of the libraries, so it can be compiled while they are.
  add_library(unit_${name} OBJECT)
  target_link_libraries(unit_${name} PUBLIC byways_test_settings nlohmann_json::nlohmann_json)
  add_executable(test_${name})
  target_link_libraries(test_${name} PRIVATE unit_${name} byways_test_support byways_io)
  set_target_properties(unit_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  # Compiling takes far longer than running.
  if(name IN_LIST unoptimized_folders)
    target_compile_options(unit_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  elseif(NOT BYWAYS_SANITIZERS)
    target_compile_options(unit_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)
  endif()
  foreach(folder IN LISTS ARGN)
    file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/test/${folder}/*.cpp")
    file(GLOB helpers CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/test/${folder}/*/*.cpp")
    target_sources(unit_${name} PRIVATE ${sources} ${helpers})
    foreach(source IN LISTS sources)
      get_filename_component(suite "${source}" NAME_WE)
      add_test(NAME ${folder}/${suite} COMMAND test_${name} --run_test=${suite} ${filter})
      set_tests_properties(${folder}/${suite} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600
                           ENVIRONMENT "BYWAYS_SHARED_DIR=${BYWAYS_SHARED_DIR}")
    endforeach()
  endforeach()
endfunction()

if(BYWAYS_JOINED_SUITES)
  byways_add_test_program(joined ${BYWAYS_JOINED_SUITES})
endif()
foreach(folder stress rules tables finder ${slow_folders})
  if(NOT folder IN_LIST BYWAYS_JOINED_SUITES AND (BYWAYS_SLOW_SUITES OR NOT folder IN_LIST slow_folders))
    byways_add_test_program(${folder} ${folder})
  endif()
endforeach()

if(BYWAYS_SLOW_SUITES AND NOT BYWAYS_SANITIZERS)
  add_subdirectory(compile)
  add_subdirectory(compatibility)
endif()

add_test(NAME layout COMMAND "${CMAKE_COMMAND}" "-DROOT=${PROJECT_SOURCE_DIR}/boost/graph/byways"
                             -P "${CMAKE_CURRENT_SOURCE_DIR}/layout.cmake")

add_subdirectory(program)
add_custom_target(test_program DEPENDS byways_cli)
