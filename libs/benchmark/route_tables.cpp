// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Routes that really differ for a whole table, against a loop of single calls and against link
// penalties.

#include "libs/benchmark/regions.hpp"

#include <boost/graph/many_pairs_alternative_paths.hpp>
#include <boost/graph/path_finder.hpp>

#include <set>

namespace byways_benchmark {
namespace {

namespace bg = boost::graph;
using road_route = bg::simple_path<real_csr_graph, double>;
using route_set = std::vector<road_route>;

/// From each of some seeded places to each of some others.
std::vector<query> square_table(const region& area, std::size_t origins, std::size_t targets) {
    byways_test::dice random(8);
    const vertex_list ends = some_places(area, targets, random);
    std::vector<query> pairs;
    for (const std::size_t origin : some_places(area, origins, random))
        for (const std::size_t end : ends)
            pairs.emplace_back(origin, end);
    return pairs;
}

/// Returns how many routes each pair has.
std::vector<unsigned char> route_all(const region& area, const std::vector<query>& pairs,
                                     std::size_t k, std::size_t threads) {
    std::vector<unsigned char> counts(pairs.size());
    const auto sink = [&](std::size_t i, const route_set& routes) {
        counts[i] = static_cast<unsigned char>(routes.size());
    };
    with_options(area, threads, [&](const auto& options) {
        bg::many_pairs_alternative_paths(area.g, pairs, k, sink, get(&real_road::length, area.g),
                                         options);
    });
    return counts;
}

/// The slower methods get only some of the rows, from all over the table.
std::vector<std::size_t> sample_of(const std::vector<query>& pairs, std::size_t count) {
    byways_test::dice random(9);
    std::vector<std::size_t> rows(count);
    std::generate(rows.begin(), rows.end(), [&] { return random.below(pairs.size()); });
    return rows;
}

void route_table(row& state, const region& area, std::size_t k, std::size_t origins,
                 std::size_t targets) {
    const std::vector<query> pairs = square_table(area, origins, targets);
    const auto size = static_cast<double>(pairs.size());
    const double unit = mean_dijkstra_seconds(area, pairs);
    std::vector<unsigned char> counts;
    state.counters["peak_MB"] = peak_megabytes([&] { counts = route_all(area, pairs, k, 2); });
    const auto work = [&](std::size_t threads) { return route_all(area, pairs, k, threads); };
    constexpr double too_large_to_repeat = 1e6;
    if (size < too_large_to_repeat) {
        state.counters["D_per_pair"] = compare_threads(state, work) / size / unit;
    } else {
        const double one = seconds([&] { return work(1); }, 1);
        state.counters["D_per_pair"] = one / size / unit;
        state.counters["one_to_two_threads"] = one / seconds([&] { return work(2); }, 1);
    }

    const std::vector<std::size_t> rows =
        sample_of(pairs, num_vertices(area.g) < 100000 ? 1000 : 100);
    auto finder = bg::make_path_finder(area.g, get(&real_road::length, area.g));
    double ours = 0;
    double in_loop = 0;
    const auto loop = [&](const auto& options) {
        for (const std::size_t i : rows) {
            in_loop += static_cast<double>(
                finder.alternative_paths(pairs[i].first, pairs[i].second, k, options).size());
            ours += counts[i];
        }
        return in_loop;
    };
    const double looping = seconds([&] { return with_options(area, 1, loop); }, 1);
    state.counters["loop_D_per_pair"] = looping / static_cast<double>(rows.size()) / unit;
    state.counters["routes"] = ours / static_cast<double>(rows.size());
    state.counters["share_of_loop"] = ours / in_loop;
}

/// As modellers' tools offer it: after each search, the edges of its route become a tenth dearer.
/// It uses BGL's Dijkstra, which stops at the target.
class link_penalties {
public:
    explicit link_penalties(const region& area)
        : m_area(area), m_distances(num_vertices(area.g)), m_arrivals(num_vertices(area.g)) {
        for (const auto e : boost::make_iterator_range(edges(area.g)))
            m_own_weights.push_back(area.g[e].length);
    }

    route_set routes(query ends, std::size_t k) {
        constexpr double penalty = 1.1;
        constexpr std::size_t most_searches = 100;
        m_weights = m_own_weights;
        for (const std::size_t zone : m_area.zones)
            if (zone != ends.first)
                for (const auto e : boost::make_iterator_range(out_edges(zone, m_area.g)))
                    m_weights[e.idx] = closed;
        route_set found;
        for (std::size_t i = 0; i < most_searches && found.size() < k && search(ends); ++i) {
            road_route route = {0, {ends.second}, {}};
            for (std::size_t v = ends.second; v != ends.first; route.vertices.push_back(v)) {
                route.edges.push_back(m_arrivals[v]);
                route.length += m_area.g[m_arrivals[v]].length;
                m_weights[m_arrivals[v].idx] *= penalty;
                v = source(m_arrivals[v], m_area.g);
            }
            std::reverse(route.vertices.begin(), route.vertices.end());
            std::reverse(route.edges.begin(), route.edges.end());
            if (std::none_of(found.begin(), found.end(),
                             [&](const road_route& old) { return old.edges == route.edges; }))
                found.push_back(std::move(route));
        }
        return found;
    }

private:
    using edge = real_csr_graph::edge_descriptor;
    struct arrived {};
    static constexpr double closed = 1e100;

    struct stopper : boost::default_dijkstra_visitor {
        void examine_vertex(std::size_t v, const real_csr_graph&) const {
            if (v == goal)
                throw arrived();
        }
        void edge_relaxed(edge e, const real_csr_graph& g) const { (*arrivals)[target(e, g)] = e; }

        std::size_t goal;
        std::vector<edge>* arrivals;
    };

    bool search(query ends) {
        const real_csr_graph& g = m_area.g;
        try {
            boost::dijkstra_shortest_paths(
                g, ends.first,
                boost::weight_map(
                    boost::make_iterator_property_map(m_weights.begin(), get(boost::edge_index, g)))
                    .distance_map(boost::make_iterator_property_map(m_distances.begin(),
                                                                    get(boost::vertex_index, g)))
                    .visitor(stopper{{}, ends.second, &m_arrivals}));
        } catch (const arrived&) {
        }
        return m_distances[ends.second] < closed;
    }

    const region& m_area;
    std::vector<double> m_own_weights;
    std::vector<double> m_weights;
    std::vector<double> m_distances;
    std::vector<edge> m_arrivals;
};

constexpr double rounding = 1 + 1e-9;

bool overlaps_little(const region& area, const road_route& route, const route_set& earlier) {
    const std::set edges(route.edges.begin(), route.edges.end());
    return std::all_of(earlier.begin(), earlier.end(), [&](const road_route& other) {
        double shared = 0;
        for (const auto e : other.edges)
            shared += edges.count(e) != 0 ? area.g[e].length : 0;
        return shared <= 0.8 * other.length * rounding;
    });
}

/// Whether every part of up to a quarter of `shortest` is as short as `distance` says.
template <class Distance>
bool makes_no_detour(const region& area, const road_route& route, double shortest,
                     Distance distance) {
    for (std::size_t first = 0; first < route.edges.size(); ++first) {
        double part = 0;
        std::size_t last = first;
        for (; last < route.edges.size() && part + area.g[route.edges[last]].length <= shortest / 4;
             ++last)
            part += area.g[route.edges[last]].length;
        if (part > distance(route.vertices[first], route.vertices[last]) * rounding)
            return false;
    }
    return true;
}

void route_by_penalties(row& state, const region& area, std::size_t k) {
    const std::vector<query> pairs = square_table(area, 100, 256);
    const std::vector<std::size_t> rows = sample_of(pairs, 200);
    const auto size = static_cast<double>(rows.size());
    link_penalties method(area);
    std::vector<route_set> found;
    const auto work = [&] {
        for (const std::size_t i : rows)
            found.push_back(method.routes(pairs[i], k));
        return found.size();
    };
    state.counters["D_per_pair"] = seconds(work, 1) / size / mean_dijkstra_seconds(area, pairs);

    auto finder = bg::make_path_finder(area.g, get(&real_road::length, area.g));
    const auto distance = [&](std::size_t s, std::size_t t) {
        return finder.k_shortest_simple_paths(s, t, 1, bg::no_transit(area.zones).thread_count(1))
            .at(0)
            .length;
    };
    for (const route_set& routes : found) {
        route_set different;
        route_set sensible;
        for (const road_route& route : routes) {
            if (route.length > 1.25 * routes[0].length * rounding)
                continue;
            if (overlaps_little(area, route, different))
                different.push_back(route);
            if (overlaps_little(area, route, sensible) &&
                makes_no_detour(area, route, routes[0].length, distance))
                sensible.push_back(route);
        }
        state.counters["routes"] += static_cast<double>(routes.size()) / size;
        state.counters["within_stretch_and_overlap"] +=
            static_cast<double>(different.size()) / size;
        state.counters["within_all_limits"] += static_cast<double>(sensible.size()) / size;
    }
}

/// Each query is timed once, after a different one.
void route_when_prepared(row& state, const region& area) {
    auto finder = bg::make_path_finder(area.g, get(&real_road::length, area.g));
    finder.prepare();
    const std::vector<query> pairs = seeded_queries(num_vertices(area.g), 200);
    const double unit = mean_dijkstra_seconds(area, pairs);
    const auto measure = [&](const std::string& name, double plateau) {
        std::vector<double> ratios;
        ratios.reserve(pairs.size());
        std::size_t routes = 0;
        for (const query& ends : pairs)
            ratios.push_back(seconds(
                                 [&] {
                                     return routes +=
                                            finder
                                                .alternative_paths(ends.first, ends.second, 3,
                                                                   bg::min_plateau(plateau))
                                                .size();
                                 },
                                 1) /
                             unit);
        state.counters[name + "median_D"] = median(ratios);
        state.counters[name + "worst_D"] = *std::max_element(ratios.begin(), ratios.end());
        return static_cast<double>(routes);
    };
    const double ours = measure("", 0.1);
    state.counters["share_of_routes"] = ours / measure("without_plateau_", 0);
}

void add_routes(const std::string& name, const std::string& file, std::size_t k,
                std::size_t origins = 100, std::size_t targets = 256) {
    add_table(
        "routes/" + name + "/k=" + std::to_string(k), file,
        [=](row& state, const region& area) { route_table(state, area, k, origins, targets); });
}

const bool has_route_tables = [] {
    for (const auto& [name, file] :
         {std::pair("chicago", "ChicagoRegional_net.tntp"), {"sydney", "Sydney_net.tntp"}})
        for (const std::size_t k : {3, 5}) {
            add_routes(name, file, k);
            add_table("penalties/" + (name + ("/k=" + std::to_string(k))), file,
                      [k](row& state, const region& area) { route_by_penalties(state, area, k); });
        }
    add_routes("all_of_chicago", "ChicagoRegional_net.tntp", 3, SIZE_MAX, SIZE_MAX);
    add_routes("new_york", "new-york.gr.gz", 3, 30, 30);
    add_routes("flights", "flights.csv.gz", 3);
    add_routes("gnutella", "p2p-Gnutella30.txt", 3);
    add_routes("cogentco", "Cogentco.graphml", 3);
    add_table("prepared_routes/new_york", "new-york.gr.gz", route_when_prepared);
    add_table("prepared_routes/chicago", "ChicagoRegional_net.tntp", route_when_prepared);
    add_table("prepared_routes/florida", "florida.edges.gz", route_when_prepared);
    return true;
}();

} // namespace
} // namespace byways_benchmark
