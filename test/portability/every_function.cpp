// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Calls every function on two types of graph, and checks the answers. test/portability/run builds
// this with other compilers, systems and arithmetic.

#include "test/portability/sample.hpp"

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <utility>

#include "test/portability/foreign_macros.hpp"

int product_in_a_second_unit(int a, int b);

namespace byways_portability {
namespace {

namespace bg = boost::graph;
using lengths = std::vector<long>;

unsigned current_seed = 0;

void expect(bool is_right, int line) {
    if (is_right)
        return;
    std::printf("The check in line %d fails with seed %u.\n", line, current_seed);
    std::exit(1);
}
#define EXPECT(...) expect(bool(__VA_ARGS__), __LINE__)

struct road {
    std::size_t id;
    int toll;
};

template <class Direction, class Weight>
using road_graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                                         boost::property<boost::edge_weight_t, Weight, road>>;
using decimal_digraph = road_graph<boost::directedS, double>;
using decimal_graph = road_graph<boost::undirectedS, double>;
using whole_graph = road_graph<boost::undirectedS, int>;

/// Decimal weights are tenths of the sample's.
long whole(double length) {
    return std::lround(length * 10);
}
long whole(std::int64_t length) {
    return static_cast<long>(length);
}
template <class Length>
long whole(const boost::optional<Length>& length) {
    return length ? whole(*length) : no_path;
}
template <class Graph, class Length>
long whole(const boost::optional<bg::simple_path<Graph, Length>>& path) {
    return path ? whole(path->length) : no_path;
}

template <class Paths>
lengths lengths_of(Paths&& paths) {
    lengths result;
    for (const auto& path : paths)
        result.push_back(whole(path.length));
    return result;
}

template <class Paths>
long total_of_two(const Paths& paths) {
    return paths.size() == 2 ? whole(paths[0].length + paths[1].length) : no_path;
}

template <class Graph>
Graph build(const sample& known) {
    using weight = typename boost::property_map<Graph, boost::edge_weight_t>::type::value_type;
    const auto unit = static_cast<weight>(std::is_integral<weight>::value ? 1 : 0.1);
    Graph g(known.size);
    for (std::size_t id = 0; id < known.edges.size(); ++id) {
        const sample_edge& e = known.edges[id];
        add_edge(e.tail, e.head, {unit * e.weight, road{id, 10 - e.weight % 10}}, g);
    }
    return g;
}

template <class Graph, class Path>
std::vector<std::size_t> ids_of(const Graph& g, const Path& path) {
    std::vector<std::size_t> ids;
    ids.reserve(path.edges.size());
    for (const auto& e : path.edges)
        ids.push_back(g[e].id);
    return ids;
}

template <class Graph>
auto each_edge_as_a_group(const Graph& g) {
    return bg::risk_groups(boost::make_function_property_map<typename Graph::edge_descriptor>(
        [&g](const typename Graph::edge_descriptor& e) {
            return std::vector<std::size_t>(1, g[e].id);
        }));
}

template <class Graph>
void check_rankings(const Graph& g, const sample& known) {
    const std::size_t t = known.target();
    const lengths first = known.first_lengths(20);
    EXPECT(lengths_of(bg::k_shortest_simple_paths(g, 0, t, 20)) == first);
    EXPECT(lengths_of(bg::shortest_simple_paths(g, 0, t)) == known.first_lengths(SIZE_MAX));
    EXPECT(lengths_of(bg::bernstein_k_shortest_simple_paths(g, 0, t, 20, 0)) == first);
    const long second = first.size() < 2 ? no_path : first[1];
    EXPECT(whole(bg::second_shortest_path(g, 0, t)) == second);
    EXPECT(whole(bg::bernstein_second_shortest_path(g, 0, t, 1e-3)) == second);

    lengths in_a_table;
    bg::many_pairs_k_shortest_simple_paths(
        g, {{0, 1}, {0, t}, {2, t}}, 20,
        [&](std::size_t row, const auto& paths) {
            if (row == 1)
                in_a_table = lengths_of(paths);
        },
        bg::thread_count(2));
    EXPECT(in_a_table == first);

    const auto keeps_rules = [&](const sample_path& path) {
        int toll = 0;
        for (const std::size_t e : path.edges)
            toll += 10 - known.edges[e].weight;
        return toll <= 20 && !holds(path.vertices, 1) && path.length <= 2 * known.paths[0].length;
    };
    if (!known.paths.empty())
        EXPECT(lengths_of(bg::k_shortest_simple_paths(
                   g, 0, t, 20,
                   bg::max_resource(get(&road::toll, g), 20)
                       .avoid_vertices({1})
                       .max_length(2 * bg::k_shortest_simple_paths(g, 0, t, 1)[0].length))) ==
               known.lengths_if(keeps_rules, 20));
}

template <class Graph, class Replacements>
void check_found(const Graph& g, const sample& known, const Replacements& found) {
    EXPECT(whole(found.shortest) == (known.paths.empty() ? no_path : known.paths[0].length));
    for (std::size_t i = 0; i < found.lengths.size(); ++i)
        EXPECT(whole(found.path(i)) ==
               (found.avoids() == bg::avoided_element::edge
                    ? known.without_edge(g[found.shortest->edges[i]].id)
                    : known.without_vertex(found.shortest->vertices[i + 1])));
}

template <class Graph>
void check_failures(const Graph& g, const sample& known) {
    const std::size_t t = known.target();
    check_found(g, known, bg::edge_replacement_paths(g, 0, t));
    check_found(g, known, bg::vertex_replacement_paths(g, 0, t));
    check_found(g, known, bg::bernstein_edge_replacement_paths(g, 0, t, 1e-3));
    check_found(g, known, bg::bernstein_vertex_replacement_paths(g, 0, t, 1e-3));
    if (known.paths.empty())
        return;
    const long shortest = known.paths[0].length;
    const auto vital_edge = bg::most_vital_edge(g, 0, t);
    EXPECT(whole(vital_edge->length) == known.without_edge(g[vital_edge->element].id));
    const auto vital_vertex = bg::most_vital_vertex(g, 0, t);
    EXPECT(!vital_vertex ||
           whole(vital_vertex->length) == known.without_vertex(vital_vertex->element));
    const auto auction = bg::vickrey_prices(g, 0, t);
    const std::size_t id = g[auction.shortest->edges[0]].id;
    const long detour = known.without_edge(id);
    EXPECT(whole(auction.prices[0]) ==
           (detour == no_path ? no_path : detour - shortest + known.edges[id].weight));

    // Demands of no amount make the origin's whole tree worth searching.
    std::vector<bg::demand<std::size_t>> demands;
    demands.reserve(known.size);
    for (std::size_t v = 1; v <= t; ++v)
        demands.push_back({0, v, v == t ? 1.0 : 0.0});
    const auto length_after = [&](const auto& impact) {
        using length = decltype(auction.shortest->length);
        return impact.lost_amount > 0 ? no_path : shortest + whole(length(impact.added_length));
    };
    const auto impacts = bg::edge_failure_impacts(g, demands);
    EXPECT(impacts.empty() ? whole(vital_edge->length) == shortest
                           : length_after(impacts[0]) == whole(vital_edge->length));
    for (const auto& impact : bg::vertex_failure_impacts(g, demands))
        EXPECT(length_after(impact) == known.without_vertex(impact.element));
    EXPECT(bg::group_failure_impacts(g, demands, each_edge_as_a_group(g)).size() == impacts.size());
    long carried = 0;
    for (const auto& own : bg::edge_loads(g, demands).loads)
        carried += known.edges[g[own.edge].id].weight;
    EXPECT(carried == shortest);
}

long next_to_shortest(const sample& known) {
    return known.least_if(
        [&](const sample_path& path) { return path.length > known.paths[0].length; });
}

template <class Graph>
void check_other_routes(const Graph& g, const sample& known) {
    const std::size_t t = known.target();
    EXPECT(whole(bg::next_to_shortest_path(g, 0, t)) == next_to_shortest(known));
    EXPECT(whole(bg::chen_wein_zhang_next_to_shortest_path(g, 0, t)) == next_to_shortest(known));
    EXPECT(total_of_two(bg::edge_disjoint_paths(g, 0, t, 2)) == known.disjoint_pair(false));
    EXPECT(total_of_two(bg::vertex_disjoint_paths(g, 0, t, 2)) == known.disjoint_pair(true));
    EXPECT(total_of_two(bg::edge_disjoint_paths(g, 0, t, 2, each_edge_as_a_group(g))) ==
           known.disjoint_pair(false));
    EXPECT(bg::edge_disjoint_paths(g, 0, t, 3, bg::allow_sharing(true)).size() ==
           known.first_lengths(3).size());
    if (known.paths.empty())
        return;
    const auto apart = bg::limited_overlap_paths(g, 0, t, 2, 0.5);
    const auto first = ids_of(g, apart[0]);
    EXPECT((apart.size() == 2 ? whole(apart[1].length) : no_path) ==
           known.least_if([&](const sample_path& path) {
               return 2 * known.shared_weight(first, path.edges) <= known.paths[0].length;
           }));
    const auto offered = bg::alternative_paths(g, 0, t, 3, bg::max_stretch(2));
    EXPECT(whole(offered.at(0).length) == known.paths[0].length);
    for (const auto& route : offered)
        EXPECT(whole(route.length) <= 2 * known.paths[0].length &&
               whole(route.length) == known.least_if([&](const sample_path& path) {
                   return path.edges == ids_of(g, route);
               }));
}

template <class Graph>
void check_finder_and_labels(const Graph& g, const sample& known) {
    const std::size_t t = known.target();
    auto finder = bg::make_path_finder(g);
    finder.prepare();
    finder.update_weights({*edges(g).first});
    EXPECT(finder.is_prepared());
    EXPECT(lengths_of(finder.k_shortest_simple_paths(0, t, 20)) == known.first_lengths(20));
    check_found(g, known, finder.edge_replacement_paths(0, t));
    EXPECT(whole(finder.next_to_shortest_path(0, t)) == next_to_shortest(known));

    const auto check_routes = [&](std::size_t, const auto& routes) {
        EXPECT(routes.empty() == known.paths.empty());
        for (const auto& route : routes)
            EXPECT(whole(routes[0].length) == known.paths[0].length &&
                   whole(route.length) == known.least_if([&](const sample_path& path) {
                       return path.edges == ids_of(g, route);
                   }));
    };
    const auto limits = bg::min_plateau(0.1).max_stretch(2);
    check_routes(0, finder.alternative_paths(0, t, 3, limits));
    finder.many_pairs_alternative_paths(
        std::vector<std::pair<std::size_t, std::size_t>>(100, {0, t}), 3, check_routes, limits);

    const auto is_free = [](const auto&, const auto&) { return boost::make_optional(0); };
    EXPECT(lengths_of(finder.k_shortest_simple_paths(0, t, 1, bg::turn_costs(is_free))) ==
           known.first_lengths(1));
    const auto turns = bg::make_turn_graph(g, is_free);
    EXPECT(lengths_of(bg::k_shortest_simple_paths(turns, turns.departure(0), turns.arrival(t),
                                                  1)) == known.first_lengths(1));

    using length = typename decltype(finder)::length_type;
    using stages = std::vector<std::vector<std::pair<std::size_t, length>>>;
    std::vector<length> labels(known.size);
    const auto into_labels = bg::distance_map(labels.data());
    bg::progressive_dijkstra(g, stages{{{0, 5}}}, bg::relative_threshold(0), into_labels);
    bg::progressive_dijkstra_no_init(g, stages{{{0, 0}}}, bg::relative_threshold(0), into_labels);
    EXPECT(known.paths.empty() || whole(labels[t]) == known.paths[0].length);
}

template <class Graph>
void check_any_graph(const sample& known) {
    const auto g = build<Graph>(known);
    check_rankings(g, known);
    check_failures(g, known);
    check_other_routes(g, known);
    check_finder_and_labels(g, known);
}

void check_undirected_methods(const sample& known) {
    const std::size_t t = known.target();
    const auto decimal = build<decimal_graph>(known);
    EXPECT(whole(bg::wu_next_to_shortest_path(decimal, 0, t)) == next_to_shortest(known));
    check_found(decimal, known, bg::edge_replacement_paths(decimal, 0, t));
    check_found(decimal, known, bg::vertex_replacement_paths(decimal, 0, t));

    const auto g = build<whole_graph>(known);
    EXPECT(whole(bg::wu_next_to_shortest_path(g, 0, t)) == next_to_shortest(known));
    check_found(g, known, bg::vassilevska_williams_replacement_paths(g, 0, t));
    EXPECT(lengths_of(bg::vassilevska_williams_k_shortest_simple_paths(g, 0, t, 3)) ==
           known.first_lengths(3));
}

void check_other_lengths(const sample& known) {
    const auto g = build<decimal_digraph>(known);
    long widest = no_path;
    double surest = 0;
    for (const sample_path& path : known.paths) {
        long width = 9;
        double chance = 1;
        for (const std::size_t e : path.edges) {
            width = (std::min<long>)(width, known.edges[e].weight);
            chance *= 0.1 * known.edges[e].weight;
        }
        widest = (std::max)(widest, width);
        surest = (std::max)(surest, chance);
    }
    const std::size_t t = known.target();
    EXPECT(whole(bg::edge_replacement_paths(g, 0, t, bg::prefer_widest()).shortest) == widest);
    const auto sure = bg::k_shortest_simple_paths(g, 0, t, 5, bg::prefer_most_reliable());
    EXPECT(std::fabs((sure.empty() ? 0 : sure[0].length) - surest) < 1e-12);
}

template <class Graph>
lengths answers_under_budgets(const Graph& g, std::size_t t) {
    lengths all = lengths_of(bg::limited_overlap_paths(g, 0, t, 4, 0.3));
    for (const long length : lengths_of(bg::k_shortest_simple_paths(
             g, 0, t, 20,
             bg::max_resource(get(&road::toll, g), 170)
                 .avoid_vertices({1})
                 .max_length(static_cast<bg::result_length_t<Graph>>(1e9)))))
        all.push_back(length);
    return all;
}

/// Prices are decimals whatever the weights are, so each type of weight is a check on the other.
void check_grid(const sample& known) {
    const lengths expected = answers_under_budgets(build<whole_graph>(known), known.target());
    EXPECT(expected.size() == 24);
    sample both_ways = known;
    for (const sample_edge& e : known.edges)
        both_ways.edges.push_back({e.head, e.tail, e.weight});
    EXPECT(answers_under_budgets(build<decimal_digraph>(both_ways), known.target()) == expected);
}

void check_extreme_weights() {
    const double largest = (std::numeric_limits<double>::max)();
    decimal_digraph g(4);
    add_edge(0, 1, {0.6 * largest, {}}, g);
    add_edge(1, 3, {0.3 * largest, {}}, g);
    add_edge(1, 3, {0.6 * largest, {}}, g);
    add_edge(0, 3, {-0.0, {}}, g);
    add_edge(0, 3, {1, {}}, g);
    add_edge(2, 3, {largest, {}}, g);
    const auto paths = bg::k_shortest_simple_paths(g, 0, 3, 3);
    EXPECT(paths.size() == 3 && paths[0].length == 0 && paths[2].length > 0.89 * largest);
    try {
        bg::k_shortest_simple_paths(g, 0, 3, 4);
        EXPECT(false);
    } catch (const std::overflow_error&) {
        EXPECT(bg::k_shortest_simple_paths(g, 0, 2, 1).empty());
    }
}

void check_products() {
    const bg::distance_matrix<int> a(40, 40, 2);
    bg::witness_matrix witnesses;
    EXPECT(bg::distance_product_with_witnesses(a, a, witnesses)(39, 39) == 4);
    EXPECT(bg::distance_product(a, a, bg::product_method(bg::strassen_product()))(1, 1) == 4);
    EXPECT(product_in_a_second_unit(2, 3) == 5);
}

/// A view that asked for the size of the lazy range would use it up.
void check_views() {
#ifdef __cpp_lib_ranges_to_container
    const auto g = build<whole_graph>({3, {{0, 1, 1}, {1, 2, 1}, {0, 2, 3}}, {}});
    const auto fresh = [&] { return bg::shortest_simple_paths(g, 0, 2); };
    auto paths = fresh();
    static_assert(!std::ranges::sized_range<decltype(paths)>);
    const auto is_direct = [](const auto& path) { return path.edges.size() == 1; };
    EXPECT(lengths_of(paths | std::views::take(1)) == lengths{2});
    EXPECT(lengths_of(fresh() | std::views::take(9)) == lengths{2, 3});
    EXPECT(lengths_of(fresh() | std::views::drop(1)) == lengths{3});
    EXPECT(lengths_of(fresh() | std::views::filter(is_direct)) == lengths{3});
    EXPECT(std::ranges::to<std::vector>(fresh()) == bg::k_shortest_simple_paths(g, 0, 2, 9));
#endif
}

} // namespace

void check_all(unsigned seed_count) {
    constexpr unsigned seeds_per_grid = 100;
    check_extreme_weights();
    check_products();
    check_views();
    for (current_seed = 0; current_seed < seed_count; ++current_seed) {
        const sample directed = small_sample(current_seed, true);
        check_any_graph<decimal_digraph>(directed);
        check_other_lengths(directed);
        const sample undirected = small_sample(current_seed, false);
        check_any_graph<whole_graph>(undirected);
        check_undirected_methods(undirected);
        if (current_seed % seeds_per_grid == 0)
            check_grid(grid_sample(current_seed));
    }
}

} // namespace byways_portability

/// The argument is the number of seeds.
int main(int argc, char** argv) {
    byways_portability::check_all(argc > 1 ? unsigned(std::strtoul(argv[1], nullptr, 10)) : 100);
}
