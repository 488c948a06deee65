# Runs ${COMMAND}, and compares what it prints with the file ${EXPECTED}.
execute_process(COMMAND ${COMMAND} OUTPUT_VARIABLE output RESULT_VARIABLE status TIMEOUT 120)
file(READ "${EXPECTED}" expected)
if(NOT status EQUAL 0 OR NOT output STREQUAL expected)
  message(FATAL_ERROR "The status is ${status}, and the output:\n${output}\nExpected:\n${expected}")
endif()
