// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_REFUSALS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_REFUSALS_HPP

// Finds the first thing that is wrong with the types of a call, and says it in one message.

#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/arguments/chosen_lengths.hpp>
#include <boost/graph/byways/frontend/arguments/chosen_maps.hpp>
#include <boost/graph/byways/frontend/arguments/rule_chains.hpp>
#include <boost/graph/byways/frontend/arguments/rule_kinds.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/interface/simple_path.hpp>
#include <boost/graph/byways/frontend/interface/visitor.hpp>

#include <boost/graph/graph_traits.hpp>

#include <cstdlib>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// What a function asks of a call, beyond a graph and weights that Dijkstra would accept.
enum need : unsigned {
    /// The function searches, so it uses the index map and the visitor.
    needs_search = 1U,
    /// It takes closures, merge_parallel_edges, turn_costs and with_rules.
    needs_rules = 2U,
    needs_sums = 4U,
    needs_division = 8U,
    needs_integers = 16U,
    needs_undirected_graph = 32U,
    /// It keeps its labels in the caller's distance map.
    needs_labels = 64U,
    /// It takes fractions of lengths.
    needs_fractions = 128U,
    /// It takes max_overlap, local_optimality and min_plateau.
    needs_via_options = 256U,
    /// It takes the limits on a path's length, edges and resources.
    needs_limits = 512U,
    /// It takes allow_sharing.
    needs_sharing = 1024U,
    /// It takes prefix_filter.
    needs_filter = 2048U,
    /// It takes edge_id_map, or its answer does not depend on that.
    needs_edge_ids = 4096U,
    /// It takes risk_groups.
    needs_groups = 8192U
};

constexpr unsigned ruled_needs = needs_search | needs_rules | needs_limits;
constexpr unsigned ranking_needs = ruled_needs | needs_filter | needs_edge_ids;
constexpr unsigned summing_needs = ruled_needs | needs_sums;
constexpr unsigned finder_needs = ruled_needs | needs_groups;
constexpr unsigned disjoint_needs = summing_needs | needs_sharing | needs_groups;
constexpr unsigned load_needs = summing_needs | needs_edge_ids;
constexpr unsigned overlap_needs = summing_needs | needs_fractions | needs_edge_ids;
constexpr unsigned impact_needs = overlap_needs;
constexpr unsigned via_needs = overlap_needs | needs_via_options;
constexpr unsigned paper_needs = needs_search | needs_rules | needs_sums;
constexpr unsigned bernstein_needs = paper_needs | needs_division;

enum class fault {
    nothing,
    not_a_graph,
    misplaced_argument,
    repeated_map,
    no_weights,
    bad_weight_map,
    no_indices,
    bad_index_map,
    not_a_length,
    bad_visitor,
    unwanted_rule,
    unwanted_limit,
    unwanted_filter,
    unwanted_edge_ids,
    unwanted_via_option,
    unwanted_sharing,
    unwanted_groups,
    bad_groups,
    not_one_group_map,
    bad_closure,
    bad_resource,
    bad_rules,
    bad_turn_cost,
    turns_without_sums,
    no_fractions,
    bad_stretch,
    not_sums,
    not_divisible,
    not_integers,
    not_undirected,
    bad_source_distances,
    no_labels,
    inexact_labels,
    no_largest_label,
    fixed_by_the_finder,
    bad_product_options,
    bad_pairs,
    bad_sink,
    bad_demands,
    no_real_lengths
};

template <fault Fault>
[[noreturn]] void refuse() {
    static_assert(Fault != fault::not_a_graph, "Byways: the graph must be a VertexListGraph and an "
                                               "IncidenceGraph; copy it into an adjacency_list");
    static_assert(Fault != fault::misplaced_argument,
                  "Byways: a call ends with [weight map [, index map]] [, options]; pass them in "
                  "that order, with all options in one chain");
    static_assert(Fault != fault::repeated_map,
                  "Byways: a map is passed both by position and by name; pass it once");
    static_assert(
        Fault != fault::no_weights,
        "Byways: the graph has no edge_weight property; pass weight_map(...), or the map itself");
    static_assert(Fault != fault::bad_weight_map,
                  "Byways: this argument is neither options nor a weight map; pass a property map "
                  "that takes an edge, such as get(&road::minutes, g)");
    static_assert(Fault != fault::no_indices,
                  "Byways: the graph has no vertex_index property; pass vertex_index_map(...), or "
                  "the map itself after the weight map");
    static_assert(Fault != fault::bad_index_map,
                  "Byways: this argument is neither options nor an index map; pass a property map "
                  "from each vertex to an integer");
    static_assert(Fault != fault::not_a_length,
                  "Byways: a length must combine with a weight and with another length, and "
                  "compare with one; give its type + and <, or pass distance_combine and "
                  "distance_compare that take two distances");
    static_assert(Fault != fault::bad_visitor,
                  "Byways: the visitor needs examine_vertex, path_found and progress, which a "
                  "Dijkstra visitor lacks; derive it from default_path_visitor");
    static_assert(
        Fault != fault::unwanted_rule,
        "Byways: rules such as avoid_edges and max_length apply to the functions that "
        "find paths between two ends; pass them to one of those, or use a filtered_graph");
    static_assert(Fault != fault::unwanted_limit,
                  "Byways: the papers' methods cannot keep to max_length, max_stretch, max_edges "
                  "or max_resource; use the function that is named after the problem");
    static_assert(
        Fault != fault::unwanted_filter,
        "Byways: prefix_filter applies to one exact ranking; pass it to k_shortest_simple_paths");
    static_assert(Fault != fault::unwanted_edge_ids,
                  "Byways: edge_id_map applies to one query for routes that differ; pass it to "
                  "alternative_paths or limited_overlap_paths");
    static_assert(Fault != fault::unwanted_sharing,
                  "Byways: allow_sharing applies to one query for disjoint paths; pass it to "
                  "edge_disjoint_paths or vertex_disjoint_paths");
    static_assert(Fault != fault::unwanted_groups,
                  "Byways: risk_groups says which edges fail together; pass it to "
                  "edge_disjoint_paths, vertex_disjoint_paths or group_failure_impacts");
    static_assert(Fault != fault::bad_groups,
                  "Byways: risk_groups takes a property map from each edge to a range of integers; "
                  "let it give a std::vector<int> of the edge's groups");
    static_assert(Fault != fault::not_one_group_map,
                  "Byways: group_failure_impacts names the groups of one map; pass "
                  "risk_groups(map) once, to the call or to its finder");
    static_assert(Fault != fault::bad_closure,
                  "Byways: avoid_edges takes edges, and avoid_vertices and no_transit take "
                  "vertices; pass a container of their descriptors, or a predicate on one");
    static_assert(Fault != fault::bad_resource,
                  "Byways: max_resource takes a property map from each edge to a number, and a "
                  "limit of the same kind; pass a map such as get(&road::toll, g)");
    static_assert(Fault != fault::bad_rules,
                  "Byways: with_rules takes a path_rules for the graph of the call; declare a "
                  "boost::graph::path_rules<Graph>");
    static_assert(Fault != fault::bad_turn_cost,
                  "Byways: turn_cost takes two edges, and returns an optional length that can be "
                  "added to a weight; give it a return type such as boost::optional<double>");
    static_assert(Fault != fault::turns_without_sums,
                  "Byways: the cost of a turn is added to a length, so turn_costs needs ordinary "
                  "sums; leave out distance_combine and distance_compare");
    static_assert(Fault != fault::unwanted_via_option,
                  "Byways: the options max_overlap, local_optimality and min_plateau apply to "
                  "alternative_paths only; limited_overlap_paths takes its limit as an argument");
    static_assert(Fault != fault::no_fractions,
                  "Byways: an overlap is a fraction of a length, so lengths must convert to long "
                  "double; use edge_disjoint_paths");
    static_assert(Fault != fault::bad_stretch, "Byways: max_stretch and with_rules need lengths "
                                               "that are numbers, of which the smaller is the "
                                               "better; use max_length");
    static_assert(
        Fault != fault::not_sums,
        "Byways: this function needs ordinary sums: weights that can be subtracted, and no "
        "distance_combine or distance_compare but plus and less; use "
        "k_shortest_simple_paths or edge_replacement_paths");
    static_assert(Fault != fault::not_divisible,
                  "Byways: Bernstein's methods need weights that can be divided; use "
                  "k_shortest_simple_paths or edge_replacement_paths");
    static_assert(
        Fault != fault::not_integers,
        "Byways: Vassilevska Williams's methods need integer weights; use edge_replacement_paths");
    static_assert(
        Fault != fault::not_undirected,
        "Byways: wu_next_to_shortest_path needs an undirected graph; use next_to_shortest_path");
    static_assert(Fault != fault::bad_source_distances,
                  "Byways: source_distances takes a property map from each vertex to a length; "
                  "pass the distance map that Dijkstra has filled");
    static_assert(Fault != fault::no_labels,
                  "Byways: progressive_dijkstra needs distance_map(...) for its labels");
    static_assert(Fault != fault::inexact_labels,
                  "Byways: distances and weights must both be exact, or both floating-point; "
                  "change the distance map's type");
    static_assert(Fault != fault::no_largest_label,
                  "Byways: this distance type has no largest value; pass distance_inf(...)");
    static_assert(Fault != fault::fixed_by_the_finder,
                  "Byways: a query takes only rules, limits and a visitor; give the maps, the "
                  "tolerance and Dijkstra's parameters to the path_finder itself");
    static_assert(Fault != fault::bad_product_options,
                  "Byways: distance_product adds and takes minima, and its last argument is "
                  "options; pass only thread_count, product_method and memory_limit");
    static_assert(Fault != fault::bad_pairs,
                  "Byways: the pairs must be a random-access range of std::pairs of vertices; copy "
                  "them into a std::vector");
    static_assert(Fault != fault::bad_sink,
                  "Byways: the sink is called with the number of a pair and a std::vector of its "
                  "paths; pass a function such as [](std::size_t i, const auto& paths) {}");
    static_assert(Fault != fault::bad_demands,
                  "Byways: the demands must be a random-access range of things with a source, a "
                  "target and an amount; pass a std::vector of boost::graph::demand");
    static_assert(Fault != fault::no_real_lengths,
                  "Byways: an impact is an amount times a length, so lengths must convert to long "
                  "double; use edge_replacement_paths");
    std::abort(); // Never compiled: one of the assertions has failed.
}

template <class Graph, class Category>
using category_test =
    require_convertible<typename graph_traits<Graph>::traversal_category, Category>;

template <class Graph>
using is_searchable = flag<passes<category_test, Graph, vertex_list_graph_tag>::value &&
                           passes<category_test, Graph, incidence_graph_tag>::value>;

/// The weights of a call. The return type of a function names its lengths before the call is
/// checked, so a call that will be refused gets stand-ins here.
template <class Graph, class Params, bool = is_searchable<Graph>::value>
struct call_weights {
    using weight = int;
    using lengths = summed_lengths<int>;
};

template <class Graph, class Params>
struct call_weights<Graph, Params, true> {
    using map = typename chosen_map<edge_weight_t, Graph, Params>::type;
    static constexpr bool are_readable = is_readable<map, edge_t<Graph>>::value;

    using weight = std::conditional_t<are_readable, type_or<int, map_value_t, map>, int>;
    using types = dijkstra_types<weight, Params>;
    static constexpr bool are_lengths = types::are_sums || types::can_combine;

    using choice = std::conditional_t<are_lengths, chosen_lengths<weight, Params>,
                                      chosen_lengths<int, no_property>>;
    using lengths = typename choice::type;
};

template <class Graph, class Params>
using own_weight_t = typename call_weights<Graph, Params>::weight;

template <class Graph, class Params>
using length_t = typename call_weights<Graph, Params>::lengths::length_type;
template <class Graph, class Params>
using path_t = simple_path<Graph, length_t<Graph, Params>>;

template <class Params>
using visitor_t = type_or<default_path_visitor, parameter_t, graph_visitor_t, Params>;

template <class Visitor, class Graph, class Path>
using visitor_test =
    void_t<decltype(std::declval<Visitor&>().examine_vertex(std::declval<vertex_t<Graph>&>(),
                                                            std::declval<const Graph&>())),
           decltype(std::declval<Visitor&>().path_found(std::declval<const Path&>(),
                                                        std::declval<const Graph&>())),
           decltype(std::declval<Visitor&>().progress(search_progress(),
                                                      std::declval<const Graph&>()))>;

template <class Graph, class Params>
constexpr fault fault_in_weights() {
    using weights = call_weights<Graph, Params>;
    if (has_parameter<misplaced_argument_t, Params>::value)
        return fault::misplaced_argument;
    if (has_parameter<repeated_map_t, Params>::value)
        return fault::repeated_map;
    if (!weights::are_readable)
        return has_parameter<edge_weight_t, Params>::value ? fault::bad_weight_map
                                                           : fault::no_weights;
    return weights::are_lengths ? fault::nothing : fault::not_a_length;
}

template <class Graph, class Params>
constexpr fault fault_in_search() {
    using indices = typename chosen_map<vertex_index_t, Graph, Params>::type;
    if (!is_readable<indices, vertex_t<Graph>>::value ||
        !std::is_constructible<std::size_t, type_or<missing_map, map_value_t, indices>>::value)
        return has_parameter<vertex_index_t, Params>::value ? fault::bad_index_map
                                                            : fault::no_indices;
    return passes<visitor_test, visitor_t<Params>, Graph, path_t<Graph, Params>>::value
               ? fault::nothing
               : fault::bad_visitor;
}

template <class Graph, class Params>
constexpr fault fault_in_labels() {
    using distance = typename call_weights<Graph, Params>::types::distance;
    using bare = typename number_traits<distance>::bare;
    if (!has_parameter<vertex_distance_t, Params>::value)
        return fault::no_labels;
    if (is_rounded<bare>::value != is_rounded<number_t<length_t<Graph, Params>>>::value)
        return fault::inexact_labels;
    const bool has_largest =
        is_bounded<bare>::value || !std::is_same<bare, number_t<distance>>::value;
    return has_largest || has_parameter<distance_inf_t, Params>::value ? fault::nothing
                                                                       : fault::no_largest_label;
}

/// Whether `max_stretch` has a meaning for the lengths of a call.
template <class Graph, class Params>
using can_stretch = flag<is_less<typename call_weights<Graph, Params>::types::compare>::value &&
                         is_number_like<length_t<Graph, Params>>::value &&
                         has_real_value<number_t<length_t<Graph, Params>>>::value>;

template <class Graph, class Params,
          class Map = type_or<missing_map, parameter_t, graph::source_distances_t, Params>>
using has_bad_source_distances = flag<
    has_parameter<graph::source_distances_t, Params>::value &&
    !(is_readable<Map, vertex_t<Graph>>::value &&
      std::is_convertible<type_or<missing_map, map_value_t, Map>, length_t<Graph, Params>>::value)>;

template <class Params>
constexpr fault fault_in_limit_kinds(unsigned needs) {
    const bool has_limits = has_length_limits<Params>::value || has_budgets<Params>::value;
    if ((needs & (needs_search | needs_rules)) == needs_search && has_rules<Params>::value)
        return fault::unwanted_rule;
    if ((needs & (needs_search | needs_limits)) == needs_search && has_limits)
        return fault::unwanted_limit;
    if ((needs & (needs_search | needs_filter)) == needs_search &&
        has_parameter<graph::prefix_filter_t, Params>::value)
        return fault::unwanted_filter;
    if ((needs & (needs_search | needs_edge_ids)) == needs_search &&
        has_parameter<graph::edge_id_map_t, Params>::value)
        return fault::unwanted_edge_ids;
    if ((needs & needs_sharing) == 0 && has_parameter<graph::allow_sharing_t, Params>::value)
        return fault::unwanted_sharing;
    if ((needs & needs_groups) == 0 && has_groups<Params>::value)
        return fault::unwanted_groups;
    return (needs & needs_via_options) == 0 && has_via_options<Params>::value
               ? fault::unwanted_via_option
               : fault::nothing;
}

/// `Fixed` has the maps and the kind of length.
template <class Graph, class Params, class Fixed = Params>
constexpr fault fault_in_rules(unsigned needs) {
    if (fault_in_limit_kinds<Params>(needs) != fault::nothing)
        return fault_in_limit_kinds<Params>(needs);
    if (!has_sound_closures<Graph, Params>())
        return fault::bad_closure;
    if (!every_parameter<graph::with_rules_t, Params>::template satisfies<are_rules_for, Graph>())
        return fault::bad_rules;
    if (has_turns<Params>::value && !call_weights<Graph, Fixed>::types::are_sums)
        return fault::turns_without_sums;
    if (!every_parameter<graph::turn_costs_t, Params>::template satisfies<
            gives_turn_costs, edge_t<Graph>, length_t<Graph, Fixed>>())
        return fault::bad_turn_cost;
    if (!every_parameter<graph::risk_groups_t, Params>::template satisfies<gives_groups,
                                                                           edge_t<Graph>>())
        return fault::bad_groups;
    return has_sound_resources<Graph, Params>() ? fault::nothing : fault::bad_resource;
}

template <class Graph, class Params>
constexpr fault fault_in_method(unsigned needs) {
    using number = number_t<length_t<Graph, Params>>;
    if (fault_in_rules<Graph, Params>(needs) != fault::nothing)
        return fault_in_rules<Graph, Params>(needs);
    if (may_have<has_stretch, Params>::value && !can_stretch<Graph, Params>::value)
        return fault::bad_stretch;
    if ((needs & needs_sums) != 0 && !call_weights<Graph, Params>::types::are_sums)
        return fault::not_sums;
    if ((needs & needs_fractions) != 0 && !has_real_value<number>::value)
        return fault::no_fractions;
    if ((needs & needs_division) != 0 && !passes<division_test, number>::value)
        return fault::not_divisible;
    if ((needs & needs_integers) != 0 && !std::is_integral<number>::value)
        return fault::not_integers;
    if ((needs & needs_undirected_graph) != 0 && !is_undirected<Graph>::value)
        return fault::not_undirected;
    if (has_bad_source_distances<Graph, Params>::value)
        return fault::bad_source_distances;
    return (needs & needs_labels) != 0 ? fault_in_labels<Graph, Params>() : fault::nothing;
}

template <class Graph, class Params>
constexpr fault first_fault(unsigned needs, std::true_type /*searchable*/) {
    if (fault_in_weights<Graph, Params>() != fault::nothing)
        return fault_in_weights<Graph, Params>();
    if ((needs & needs_search) != 0 && fault_in_search<Graph, Params>() != fault::nothing)
        return fault_in_search<Graph, Params>();
    return fault_in_method<Graph, Params>(needs);
}

template <class Graph, class Params>
constexpr fault first_fault(unsigned, std::false_type) {
    return fault::not_a_graph;
}

template <fault Fault>
using fault_constant = std::integral_constant<fault, Fault>;

template <class Graph, class Params, unsigned Needs>
using fault_of = fault_constant<first_fault<Graph, Params>(Needs, is_searchable<Graph>())>;

template <class Result, class Argument, class Work>
Result serve_or_refuse(fault_constant<fault::nothing>, Argument& argument, const Work& work) {
    return work(argument);
}

template <class Result, fault Fault, class Argument, class Work,
          std::enable_if_t<Fault != fault::nothing, int> = 0>
Result serve_or_refuse(fault_constant<Fault>, Argument&, const Work&) {
    detail::refuse<Fault>();
}

/// Returns `work(params)`. `work` is a generic lambda, so a call that is refused compiles none of
/// it, and the refusal is the compiler's only complaint.
template <class Result, unsigned Needs, class Graph, class Params, class Work>
Result serve(const Graph&, const Params& params, const Work& work) {
    return detail::serve_or_refuse<Result>(fault_of<Graph, Params, Needs>(), params, work);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
