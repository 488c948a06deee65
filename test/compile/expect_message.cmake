# Compiles misuse.cpp with -D${MISTAKE}, and wants few errors, the first with ${MESSAGE}.
list(TRANSFORM INCLUDES PREPEND -I)
execute_process(COMMAND "${COMPILER}" -std=c++14 -fsyntax-only ${INCLUDES} -D${MISTAKE}
                        "${CMAKE_CURRENT_LIST_DIR}/misuse.cpp" ERROR_VARIABLE output)
string(REPLACE ";" "," output "${output}")
string(REGEX MATCHALL "error: [^\n]*" errors "${output}")
list(LENGTH errors count)
if(count GREATER 4 OR NOT errors MATCHES "^[^;]*${MESSAGE}")
  message(FATAL_ERROR "Expected a first error that says \"${MESSAGE}\", but got:\n${output}")
endif()
