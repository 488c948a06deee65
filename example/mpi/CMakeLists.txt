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

function(check_on_ranks expected job)
  foreach(ranks 1 2)
    byways_check_output(${expected}_on_${ranks} ${expected} "${MPIEXEC_EXECUTABLE}"
                        ${MPIEXEC_NUMPROC_FLAG} ${ranks} $<TARGET_FILE:mpi_batch> edges.txt pairs.txt ${job})
    # Open MPI otherwise refuses to run in a container, or with more ranks than cores.
    set_tests_properties(example/${expected}_on_${ranks} PROPERTIES ENVIRONMENT
        "OMPI_ALLOW_RUN_AS_ROOT=1;OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1;OMPI_MCA_rmaps_base_oversubscribe=1;OMPI_MCA_btl=self,vader")
  endforeach()
endfunction()

check_on_ranks(mpi_batch 3)
check_on_ranks(mpi_batch_failures failures)
