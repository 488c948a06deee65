if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

set(includes "${PROJECT_SOURCE_DIR}" ${Boost_INCLUDE_DIRS})
list(REMOVE_ITEM includes ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
list(TRANSFORM includes PREPEND -I OUTPUT_VARIABLE include_flags)
add_test(NAME compile/archetypes
         COMMAND "${CMAKE_CXX_COMPILER}" -std=c++14 -fsyntax-only ${include_flags}
                 "${CMAKE_CURRENT_SOURCE_DIR}/archetypes.cpp")

function(expect_message mistake message)
  string(TOLOWER ${mistake} name)
  add_test(NAME compile/${name}
           COMMAND "${CMAKE_COMMAND}" "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DINCLUDES=${includes}"
                   -DMISTAKE=${mistake} "-DMESSAGE=${message}"
                   -P "${CMAKE_CURRENT_SOURCE_DIR}/expect_message.cmake")
endfunction()

expect_message(NO_WEIGHTS "pass weight_map")
expect_message(NO_INDICES "pass vertex_index_map")
expect_message(NO_INCIDENCE_GRAPH "must be a VertexListGraph and an IncidenceGraph")
expect_message(REAL_WEIGHTS_FOR_MATRICES "need integer weights")
expect_message(DIRECTED_GRAPH_FOR_WU "needs an undirected graph")
expect_message(LIMIT_FOR_REPLACEMENTS "apply to the exact rankings only")
