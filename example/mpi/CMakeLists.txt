set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
  find_package(Boost 1.74 QUIET COMPONENTS mpi serialization)
endif()
if(NOT TARGET Boost::mpi OR NOT MPIEXEC_EXECUTABLE)
  message(STATUS "The MPI example is skipped: it needs Boost.MPI and mpiexec")
  return()
endif()

add_executable(mpi_batch mpi_batch.cpp)
target_link_libraries(mpi_batch PRIVATE byways_settings Boost::mpi Boost::serialization MPI::MPI_CXX)
target_compile_options(mpi_batch PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>) # For quick builds.

# Open MPI otherwise refuses to run in a container, or with more ranks than cores.
set(environment OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
                OMPI_MCA_rmaps_base_oversubscribe=1 OMPI_MCA_btl=self,vader)

function(check_on_ranks expected)
  foreach(ranks 1 2)
    byways_check_output(${expected}_on_${ranks} ${expected} "${MPIEXEC_EXECUTABLE}"
                        ${MPIEXEC_NUMPROC_FLAG} ${ranks} $<TARGET_FILE:mpi_batch> edges.txt pairs.txt ${ARGN})
    set_tests_properties(example/${expected}_on_${ranks} PROPERTIES ENVIRONMENT "${environment}")
  endforeach()
endfunction()

# The test passes if two ranks answer these files with this message.
function(check_error name edges pairs job message)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${name}")
  file(WRITE "${folder}/edges" "${edges}")
  file(WRITE "${folder}/pairs" "${pairs}")
  add_test(NAME example/mpi_batch_${name} WORKING_DIRECTORY "${folder}"
           COMMAND "${MPIEXEC_EXECUTABLE}" ${MPIEXEC_NUMPROC_FLAG} 2 $<TARGET_FILE:mpi_batch>
                   edges pairs ${job})
  set_tests_properties(example/mpi_batch_${name} PROPERTIES
      ENVIRONMENT "${environment};OMPI_MCA_odls_base_sigkill_timeout=0"
      PASS_REGULAR_EXPRESSION "${message}" TIMEOUT 120)
endfunction()

check_on_ranks(mpi_batch 3)
check_on_ranks(mpi_batch_routes 3 routes)
check_on_ranks(mpi_batch_failures failures)

check_error(negative_vertex "0 1 1\n1 -1 1\n" "0 1\n" 1 "edges, row 2: '-1' is not a vertex")
check_error(decimal_vertex "0 1 1\n" "0 1.5\n" 1 "pairs, row 1: '1.5' is not a vertex")
check_error(unknown_vertex "0 1 1\n" "0 1\n\n1 0\n1 7\n" 1 "pairs, row 4: edges has no vertex 7")
check_error(negative_amount "0 1 1\n" "0 1\n1 0 -2\n" failures "pairs, row 2: the amount is negative")
check_error(bad_k "0 1 1\n" "0 1\n" many "'many' is not a number of paths")
