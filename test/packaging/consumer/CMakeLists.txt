# A user's project. WAY is find_package, FetchContent or add_subdirectory, and BYWAYS the checkout.
cmake_minimum_required(VERSION 3.16)
project(consumer CXX)

# As if the project had found the compiled part of an installed BGL, which Byways must not link to.
add_library(Boost::graph UNKNOWN IMPORTED)
set_target_properties(Boost::graph PROPERTIES IMPORTED_LOCATION "${CMAKE_BINARY_DIR}/absent")

if(WAY STREQUAL find_package)
  find_package(Byways 0.1 REQUIRED)
elseif(WAY STREQUAL FetchContent)
  include(FetchContent)
  FetchContent_Declare(Byways GIT_REPOSITORY "file://${BYWAYS}" GIT_TAG "${COMMIT}")
  FetchContent_MakeAvailable(Byways)
else()
  add_subdirectory("${BYWAYS}" byways)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Byways::byways)

foreach(ours byways_cli byways_io quick_start test_ranking)
  if(TARGET ${ours})
    message(FATAL_ERROR "A consumer must not get ${ours}")
  endif()
endforeach()
