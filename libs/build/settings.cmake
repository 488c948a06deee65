# Settings for the project's own compiled code. None of them reaches a consumer.

option(BYWAYS_WARNINGS_AS_ERRORS "Stop at the first compiler warning" OFF)
set(BYWAYS_SANITIZERS "" CACHE STRING "For example address,undefined or thread")
set(BYWAYS_SHARED_DIR "${PROJECT_SOURCE_DIR}/../shared" CACHE PATH
    "The folder with networks/ and expected/; what needs it is skipped where it is absent")

set(CMAKE_CXX_EXTENSIONS OFF)

add_library(byways_settings INTERFACE)
target_link_libraries(byways_settings INTERFACE Byways::byways)
target_compile_definitions(byways_settings INTERFACE BOOST_ALLOW_DEPRECATED_HEADERS)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(byways_settings INTERFACE -Wall -Wextra -Wpedantic -Wshadow
                         $<$<BOOL:${BYWAYS_WARNINGS_AS_ERRORS}>:-Werror>)
  # Published figures are for -O2.
  if(byways_is_top_level)
    string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  endif()
endif()
if(BYWAYS_SANITIZERS)
  target_compile_options(byways_settings INTERFACE -fsanitize=${BYWAYS_SANITIZERS}
                         -fno-sanitize-recover=all)
  target_compile_definitions(byways_settings INTERFACE _GLIBCXX_ASSERTIONS)
  target_link_options(byways_settings INTERFACE -fsanitize=${BYWAYS_SANITIZERS})
endif()

# For the program, the tests and the benchmark: C++17, and includes such as "libs/io/network.hpp".
add_library(byways_tool_settings INTERFACE)
target_link_libraries(byways_tool_settings INTERFACE byways_settings)
target_compile_features(byways_tool_settings INTERFACE cxx_std_17)
