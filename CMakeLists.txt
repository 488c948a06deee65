cmake_minimum_required(VERSION 3.16...3.31)
project(Byways VERSION 0.4.0 LANGUAGES CXX
        DESCRIPTION "The paths beside the shortest one, for the Boost Graph Library")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" byways_is_top_level)
option(BYWAYS_BUILD_PROGRAM "Build the byways program" ${byways_is_top_level})
option(BYWAYS_BUILD_EXAMPLES "Build the examples" ${byways_is_top_level})
option(BYWAYS_BUILD_TESTS "Build the tests, and the program" ${byways_is_top_level})
option(BYWAYS_BUILD_BENCHMARK "Build the benchmark" OFF)
option(BYWAYS_INSTALL "Install the headers and the CMake package" ${byways_is_top_level})

if(byways_is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
if(NOT TARGET Boost::headers)
  find_package(Boost 1.74 REQUIRED)
endif()
find_package(Threads REQUIRED)

add_library(byways INTERFACE)
add_library(Byways::byways ALIAS byways)
target_include_directories(byways INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(byways INTERFACE cxx_std_14)
# The tables and distance_product can start std::threads.
target_link_libraries(byways INTERFACE Boost::headers Threads::Threads)
# The installed package asks again, about its user's Boost.
include(libs/build/BywaysBoost.cmake)
byways_boost_libraries(byways_boost_targets)
foreach(target IN LISTS byways_boost_targets)
  target_link_libraries(byways INTERFACE $<BUILD_INTERFACE:${target}>)
endforeach()
# A debug build can have more functions than an ordinary Windows object file has sections. The tests
# are expressions, so that the installed package asks about its user's compiler.
target_compile_options(byways INTERFACE
    "$<$<COMPILE_LANG_AND_ID:CXX,MSVC>:/bigobj>"
    "$<$<AND:$<PLATFORM_ID:Windows,CYGWIN,MSYS>,$<COMPILE_LANG_AND_ID:CXX,GNU>>:-Wa,-mbig-obj>")

if(BYWAYS_BUILD_PROGRAM OR BYWAYS_BUILD_EXAMPLES OR BYWAYS_BUILD_TESTS OR BYWAYS_BUILD_BENCHMARK)
  include(libs/build/settings.cmake)
  enable_testing()
endif()
if(BYWAYS_BUILD_PROGRAM OR BYWAYS_BUILD_TESTS OR BYWAYS_BUILD_BENCHMARK)
  add_subdirectory(libs/io)
endif()
# The longest unit of all is a test, so the tests come first.
if(BYWAYS_BUILD_TESTS)
  add_subdirectory(test)
endif()
if(BYWAYS_BUILD_PROGRAM OR BYWAYS_BUILD_TESTS)
  add_subdirectory(libs/solver)
  add_subdirectory(libs/program)
endif()
if(BYWAYS_BUILD_EXAMPLES)
  add_subdirectory(example)
endif()
if(BYWAYS_BUILD_BENCHMARK)
  add_subdirectory(libs/benchmark)
endif()
if(BYWAYS_INSTALL)
  include(libs/build/install.cmake)
endif()
