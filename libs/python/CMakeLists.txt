cmake_minimum_required(VERSION 3.18...3.31)
project(BywaysForPython LANGUAGES CXX)

# The source archive carries what a checkout has two folders up.
if(EXISTS "${PROJECT_SOURCE_DIR}/bundled")
  set(root "${PROJECT_SOURCE_DIR}/bundled")
else()
  get_filename_component(root "${PROJECT_SOURCE_DIR}/../.." ABSOLUTE)
endif()

find_path(BOOST_INCLUDE_DIR boost/graph/graph_traits.hpp HINTS ENV BOOST_ROOT ENV CONDA_PREFIX
          PATH_SUFFIXES include Library/include)
if(EXISTS "${BOOST_INCLUDE_DIR}/boost/version.hpp")
  file(STRINGS "${BOOST_INCLUDE_DIR}/boost/version.hpp" boost_version REGEX "^#define BOOST_VERSION ")
  string(REGEX MATCH "[0-9]+" boost_version "${boost_version}")
endif()
if(NOT boost_version GREATER_EQUAL 107400)
  # CMake breaks no line that starts with a blank.
  message(FATAL_ERROR " Byways needs the headers of Boost 1.74 or later: run 'apt install libboost-dev', "
          "'brew install boost' or 'conda install libboost-headers', or set BOOST_ROOT.")
endif()

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
find_package(nanobind CONFIG REQUIRED)
find_package(Threads REQUIRED)

set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
# Published figures are for -O2.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# What libs/solver expects of the project around it.
add_library(byways_tool_settings INTERFACE)
target_include_directories(byways_tool_settings INTERFACE "${root}")
target_include_directories(byways_tool_settings SYSTEM INTERFACE "${BOOST_INCLUDE_DIR}")
target_compile_definitions(byways_tool_settings INTERFACE BOOST_ALLOW_DEPRECATED_HEADERS)
target_compile_features(byways_tool_settings INTERFACE cxx_std_17)
target_link_libraries(byways_tool_settings INTERFACE Threads::Threads)
if(BYWAYS_WARNINGS_AS_ERRORS)
  target_compile_options(byways_tool_settings INTERFACE -Wall -Wextra -Wpedantic -Wshadow -Werror)
endif()
add_subdirectory("${root}/libs/solver" solver)

nanobind_add_module(_native STABLE_ABI NOMINSIZE NB_SUPPRESS_WARNINGS
                    "${root}/libs/python/binding/module.cpp" "${root}/libs/python/binding/tables.cpp")
target_link_libraries(_native PRIVATE byways_solver)
install(TARGETS _native LIBRARY DESTINATION byways)
