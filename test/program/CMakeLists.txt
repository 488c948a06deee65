find_package(Python3 3.8 REQUIRED COMPONENTS Interpreter)

function(add_program_test name)
  add_test(NAME program/${name} COMMAND Python3::Interpreter -B -m unittest -v ${ARGN}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(program/${name} PROPERTIES SKIP_REGULAR_EXPRESSION "skipped 'absent:"
      TIMEOUT 600 ENVIRONMENT "BYWAYS=$<TARGET_FILE:byways_cli>;BYWAYS_SHARED_DIR=${BYWAYS_SHARED_DIR}")
endfunction()

foreach(name commands formats exports columns coordinates bad_input output batch long_rankings
             different_routes rules mixed_rules pair_files side_tables failures planning manual)
  add_program_test(${name} test_${name})
endforeach()
foreach(network new_york new_york_alternatives florida chicago sydney sioux_falls gnutella cogentco
                flights enron)
  add_program_test(${network} test_networks.Networks.test_${network})
endforeach()
