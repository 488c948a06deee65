# These tests run the compiler themselves, so there is nothing to build.
add_custom_target(test_compile)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

set(includes "${PROJECT_SOURCE_DIR}" ${Boost_INCLUDE_DIRS})
list(REMOVE_ITEM includes ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
list(TRANSFORM includes PREPEND -I OUTPUT_VARIABLE include_flags)
foreach(name archetypes overloads turns_in_bgl)
  add_test(NAME compile/${name}
           COMMAND "${CMAKE_CXX_COMPILER}" -std=c++14 -fsyntax-only ${include_flags}
                   "${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp")
endforeach()

# CI tries each header by itself, in both places.
add_test(NAME compile/include_order
         COMMAND "${CMAKE_CXX_COMPILER}" -std=c++14 -fsyntax-only ${include_flags}
                 "-DBEFORE=<boost/graph/byways.hpp>" "${CMAKE_CURRENT_SOURCE_DIR}/include_order.cpp")

# The headers of without_named_params/ hide BGL's.
add_test(NAME compile/without_named_params
         COMMAND "${CMAKE_CXX_COMPILER}" -std=c++14 -fsyntax-only -DWITHOUT_NAMED_PARAMS
                 "-I${CMAKE_CURRENT_SOURCE_DIR}/without_named_params" ${include_flags}
                 "${CMAKE_CURRENT_SOURCE_DIR}/own_options.cpp")

# A third argument names another header of boost/graph/ that the mistake needs.
function(expect_message mistake message)
  string(TOLOWER ${mistake} name)
  set(header ${ARGN} k_shortest_simple_paths)
  list(GET header 0 header)
  add_test(NAME compile/${name}
           COMMAND "${CMAKE_COMMAND}" "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DINCLUDES=${includes}"
                   -DMISTAKE=${mistake} "-DMESSAGE=${message}" -DHEADER=${header}
                   -P "${CMAKE_CURRENT_SOURCE_DIR}/expect_message.cmake")
endfunction()

expect_message(NO_WEIGHTS "pass weight_map")
expect_message(NO_WEIGHTS_IN_A_VIEW "pass weight_map" reverse_graph)
expect_message(NO_WEIGHTS_IN_A_GRID "pass weight_map" grid_graph)
expect_message(NO_WEIGHTS_FOR_A_FINDER "pass weight_map" path_finder)
expect_message(NO_INDICES "pass vertex_index_map")
expect_message(NO_INCIDENCE_GRAPH "must be a VertexListGraph and an IncidenceGraph")
expect_message(NUMBER_FOR_WEIGHTS "neither options nor a weight map")
expect_message(INDICES_FOR_WEIGHTS "neither options nor a weight map")
expect_message(NUMBER_FOR_INDICES "neither options nor an index map")
expect_message(OPTIONS_BEFORE_WEIGHTS "in that order")
expect_message(WEIGHTS_TWICE "pass it once")
expect_message(NOT_A_LENGTH "give its type")
expect_message(DIJKSTRA_VISITOR "default_path_visitor" dijkstra_shortest_paths)
expect_message(STRETCH_OF_A_TRIP "use max_length")
expect_message(FILTER_FOR_REPLACEMENTS "applies to one exact ranking" edge_replacement_paths)
expect_message(EDGE_IDS_FOR_REPLACEMENTS "one query for routes that differ" edge_replacement_paths)
expect_message(NUMBER_FOR_RULES "with_rules takes a path_rules")
expect_message(OVERLAP_FOR_A_RANKING "apply to alternative_paths only")
expect_message(MONEY_FOR_OVERLAPS "must convert to long double" limited_overlap_paths)
expect_message(PRODUCT_FOR_DISJOINT_PATHS "needs ordinary sums" disjoint_paths)
expect_message(PRODUCT_FOR_NEXT_TO_SHORTEST "needs ordinary sums" next_to_shortest_path)
expect_message(GREATER_FOR_BERNSTEIN "needs ordinary sums" bernstein_second_shortest_path)
expect_message(TRIPS_FOR_PRICES "needs ordinary sums" vickrey_prices)
expect_message(PRODUCT_FOR_STAGES "needs ordinary sums" progressive_dijkstra)
expect_message(MONEY_FOR_BERNSTEIN "can be divided" bernstein_second_shortest_path)
expect_message(REAL_WEIGHTS_FOR_MATRICES "need integer weights"
               vassilevska_williams_replacement_paths)
expect_message(DIRECTED_GRAPH_FOR_WU "needs an undirected graph" wu_next_to_shortest_path)
expect_message(VECTOR_FOR_DISTANCES "takes a property map")
expect_message(WEIGHTS_FOR_A_QUERY "to the path_finder itself" path_finder)
expect_message(LIMIT_FOR_A_PAPER "the papers' methods cannot keep to"
               bernstein_second_shortest_path)
expect_message(CLOSURE_FOR_A_TURN_GRAPH "use a filtered_graph" turn_graph)
expect_message(NUMBER_FOR_TURN_COSTS "returns an optional length")
expect_message(TURNS_FOR_WIDEST_PATHS "turn_costs needs ordinary sums")
expect_message(NO_GROUPS_TO_FAIL "names the groups of one map" path_finder)
expect_message(GROUPS_FOR_A_RANKING "says which edges fail together")
expect_message(VERTICES_FOR_EDGES "avoid_edges takes edges")
expect_message(NAMES_FOR_GROUPS "to a range of integers" disjoint_paths)
expect_message(NUMBER_FOR_A_RESOURCE "max_resource takes a property map")
expect_message(SHARING_FOR_A_RANKING "pass it to edge_disjoint_paths")
expect_message(NO_COST_FOR_A_TURN "returns an optional length" turn_graph)
expect_message(VERTICES_FOR_PAIRS "range of std::pairs" many_pairs_k_shortest_simple_paths)
expect_message(SINK_WITHOUT_A_NUMBER "the sink is called with" path_finder)
expect_message(NUMBER_FOR_A_HANDLER "at_work_limit takes a function" failure_impacts)
expect_message(RULE_FOR_ANY_TABLE "give them to its queries" path_finder)
expect_message(PAIRS_FOR_DEMANDS "a source, a target and an amount" failure_impacts)
expect_message(PRODUCT_FOR_IMPACTS "needs ordinary sums" failure_impacts)
expect_message(MONEY_FOR_IMPACTS "an amount times a length" failure_impacts)
expect_message(NUMBER_FOR_A_PRODUCT "its last argument is options" distance_product)
