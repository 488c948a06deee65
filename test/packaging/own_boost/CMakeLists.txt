# A user's project that builds Boost too. WAY is find_package or add_subdirectory, and BYWAYS the
# checkout.
cmake_minimum_required(VERSION 3.16)
project(own_boost CXX)

include(FetchContent)
FetchContent_Declare(Boost SOURCE_DIR "${CMAKE_CURRENT_SOURCE_DIR}/boost")
FetchContent_MakeAvailable(Boost)

if(WAY STREQUAL find_package)
  find_package(Byways 0.1 REQUIRED)
else()
  add_subdirectory("${BYWAYS}" byways)
endif()

add_executable(consumer "${boost_BINARY_DIR}/main.cpp")
target_link_libraries(consumer PRIVATE Byways::byways)
