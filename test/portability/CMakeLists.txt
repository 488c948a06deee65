# A project of its own, so that it gets only the flags that Byways gives to its users.
# .ci/toolchains.mk links the objects.
cmake_minimum_required(VERSION 3.16...3.31)
project(EveryFunction LANGUAGES CXX)

add_subdirectory(../.. byways)
add_library(every_function OBJECT every_function.cpp second_unit.cpp)
target_link_libraries(every_function PRIVATE Byways::byways)
