// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_GRAPH_SOLVER_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_GRAPH_SOLVER_HPP

// Carries a request into the library, and its result back into the file's terms.

#include "libs/program/solvers/file_edge.hpp"
#include "libs/program/solvers/library_errors.hpp"
#include "libs/program/solvers/progress_relay.hpp"
#include "libs/program/solvers/resource_limits.hpp"
#include "libs/program/solvers/solver.hpp"

#include <boost/graph/byways.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <random>
#include <type_traits>
#include <utility>
#include <vector>

namespace byways_program {

/// `Model` holds a `graph` of `file_edge`s, and has the public members of `directed_model`.
template <class Model>
class graph_solver final : public solver {
public:
    graph_solver(const byways_io::network& net, const request& asked,
                 std::shared_ptr<const Model> model)
        : m_network(net), m_asked(asked), m_model(std::move(model)),
          m_finder(graph(), weights().visitor(progress_relay{{}, m_report.get()})) {}

    std::unique_ptr<solver> clone() const override { return std::make_unique<graph_solver>(*this); }

    void prepare(const progress_report& report) override {
        *m_report = report;
        m_finder.prepare();
        *m_report = nullptr;
    }

    answer solve(vertex_pair ends) override {
        if (m_asked.task == command::paths)
            return collect_paths(ends, [&](const auto& take) { return rank(ends, take); });
        answer result;
        result.ends = ends;
        between(ends, [&](vertex s, vertex t) {
            if (m_asked.wants_different_routes())
                find_different_routes(s, t, result);
            else if (m_asked.task == command::next)
                find_next(s, t, result);
            else if (m_asked.has_turns())
                replace_one_by_one(s, t, result);
            else
                replace(s, t, result);
        });
        return result;
    }

    std::string rank(vertex_pair ends, const std::function<void(route)>& take) override {
        std::string stop_reason;
        between(ends, [&](vertex s, vertex t) {
            if (m_asked.algorithm != method::exact) {
                for (path& found : paths_by_a_paper(s, t))
                    take(to_route(std::exchange(found, {})));
                return;
            }
            try {
                take_ranked_paths(s, t, take);
            } catch (const boost::work_limit_exceeded& error) {
                stop_reason = in_program_terms(m_network, error).what();
            }
        });
        return stop_reason;
    }

    void rank_many(const std::vector<vertex_pair>& pairs, std::size_t threads,
                   const ranking_listener& listener) override {
        std::vector<std::pair<vertex, vertex>> own(pairs.size());
        std::transform(pairs.begin(), pairs.end(), own.begin(),
                       [this](vertex_pair ends) { return m_model->ends_of(ends); });
        std::vector<std::uint32_t> positions;
        const auto sink = [&](std::size_t row, const std::vector<path>& paths) {
            listener.begin_pair(row);
            for (const path& found : paths) {
                list_edges(found, positions);
                listener.add_path(found.length, positions);
            }
        };
        with_length_limits(edge_limit().thread_count(threads), [&](const auto& limits) {
            m_finder.many_pairs_k_shortest_simple_paths(own, m_asked.k, sink, limits);
        });
    }

private:
    using graph_type = decltype(Model::graph);
    using vertex = typename boost::graph_traits<graph_type>::vertex_descriptor;
    using edge = typename boost::graph_traits<graph_type>::edge_descriptor;
    using edge_data = typename graph_type::edge_bundled;
    using weight = decltype(edge_data::weight);
    using path = boost::simple_path<graph_type, weight>;
    using replacements = boost::replacement_paths<graph_type, weight>;
    using params =
        decltype(boost::work_limit(boost::optional<std::size_t>())
                     .weight_map(get(&edge_data::weight, std::declval<const graph_type&>())));

    const graph_type& graph() const { return m_model->graph; }
    params weights() const {
        return boost::work_limit(m_asked.work_limit).weight_map(get(&edge_data::weight, graph()));
    }

    /// Runs `work` on the graph's vertices, and words the library's errors for the program.
    void between(vertex_pair ends, const std::function<void(vertex, vertex)>& work) const {
        if (!m_asked.has_sets() && m_asked.rules.avoids(ends.source))
            return;
        const std::pair<vertex, vertex> own = m_model->ends_of(ends);
        call_library(m_network, *m_model, [&] { work(own.first, own.second); });
    }

    auto matrix_params() const {
        return boost::memory_limit(m_asked.memory_limit)
            .weight_map(get(&edge_data::weight, graph()));
    }

    boost::vassilevska_williams_variant variant() const {
        using kind = boost::vassilevska_williams_variant;
        const method chosen = m_asked.algorithm;
        return chosen == method::buckets               ? kind::buckets
               : chosen == method::sampling            ? kind::sampling
               : chosen == method::recursive           ? kind::recursive
               : chosen == method::deterministic_zwick ? kind::apsp_deterministic_zwick
                                                       : kind::apsp;
    }

    std::vector<path> paths_by_a_paper(vertex s, vertex t) const {
        // Each query starts from the seed, so that its answer depends on no other.
        if constexpr (std::is_integral_v<weight>)
            if (m_asked.uses_matrices())
                return boost::vassilevska_williams_k_shortest_simple_paths(
                    graph(), s, t, m_asked.k, variant(), std::mt19937_64(m_asked.seed),
                    matrix_params());
        return boost::bernstein_k_shortest_simple_paths(graph(), s, t, m_asked.k, m_asked.epsilon,
                                                        weights());
    }

    auto edge_limit() const {
        return boost::max_edges(m_asked.max_edges +
                                std::min(m_model->added_edges(), SIZE_MAX - m_asked.max_edges));
    }

    void take_ranked_paths(vertex s, vertex t, const std::function<void(route)>& take) {
        const auto paths = with_length_limits(edge_limit(), [&](const auto& limits) {
            return m_finder.shortest_simple_paths(
                s, t, with_resources(limits, *m_model, m_network, m_asked));
        });
        if (m_asked.k == 0)
            return;
        std::size_t count = 0;
        for (const path& found : paths) {
            take(to_route(found));
            if (++count == m_asked.k)
                break;
        }
    }

    /// Calls `use` with the limits that rankings and alternatives have in common added to its own.
    template <class Limits, class Use>
    auto with_length_limits(const Limits& own, Use use) const {
        const auto limits = own.merge_parallel_edges(m_asked.merges_parallel_edges);
        if (!m_asked.max_length && std::isinf(m_asked.max_stretch) &&
            m_asked.algorithm != method::via)
            return use(limits);
        const long double most = byways_io::as_long_double(m_asked.max_length.value_or(HUGE_VAL));
        return use(limits.max_length(most).max_stretch(m_asked.max_stretch));
    }

    std::vector<path> different_paths(vertex s, vertex t) {
        const auto sharing = boost::graph::allow_sharing(m_asked.allows_sharing);
        if (m_asked.task == command::disjoint)
            return m_asked.avoids_vertices
                       ? m_finder.vertex_disjoint_paths(s, t, m_asked.k, sharing)
                       : m_finder.edge_disjoint_paths(s, t, m_asked.k, sharing);

        const auto numbers = boost::make_function_property_map<edge>(
            [this](const edge& e) { return file_number(e); });
        return with_length_limits(boost::graph::edge_id_map(numbers), [&](const auto& limits) {
            return m_asked.algorithm == method::via
                       ? m_finder.alternative_paths(s, t, m_asked.k,
                                                    limits.max_overlap(m_asked.max_overlap)
                                                        .local_optimality(m_asked.local_optimality))
                       : m_finder.limited_overlap_paths(s, t, m_asked.k, m_asked.max_overlap,
                                                        limits);
        });
    }

    void find_different_routes(vertex s, vertex t, answer& result) {
        std::vector<path> paths;
        try {
            paths = different_paths(s, t);
        } catch (const boost::graph::work_limit_exceeded_after<path>& error) {
            paths = error.paths();
            result.stop_reason = in_program_terms(m_network, error).what();
        }
        for (const path& found : paths)
            result.paths.push_back(to_route(found));
        if (!paths.empty())
            result.shortest = m_asked.task == command::disjoint
                                  ? to_route(m_finder.k_shortest_simple_paths(s, t, 1).at(0))
                                  : result.paths.front();
    }

    boost::optional<path> next_path(vertex s, vertex t) {
        if constexpr (boost::is_undirected_graph<graph_type>::value)
            if (m_asked.algorithm == method::wu)
                return boost::wu_next_to_shortest_path(graph(), s, t, weights());
        return m_asked.algorithm == method::chen_wein_zhang
                   ? boost::chen_wein_zhang_next_to_shortest_path(graph(), s, t, weights())
                   : m_finder.next_to_shortest_path(s, t);
    }

    void find_next(vertex s, vertex t, answer& result) {
        const boost::optional<path> found = next_path(s, t);
        if (found)
            result.paths.push_back(to_route(*found));
        if (m_asked.output == output_format::json)
            return;
        for (const path& shortest : m_finder.k_shortest_simple_paths(s, t, 1))
            result.shortest = to_route(shortest);
    }

    replacements find_replacements(vertex s, vertex t) {
        if (m_asked.is_approximate())
            return m_asked.avoids_vertices
                       ? boost::bernstein_vertex_replacement_paths(graph(), s, t, m_asked.epsilon,
                                                                   weights())
                       : boost::bernstein_edge_replacement_paths(graph(), s, t, m_asked.epsilon,
                                                                 weights());
        if constexpr (std::is_integral_v<weight>)
            if (m_asked.uses_matrices())
                return boost::vassilevska_williams_replacement_paths(
                    graph(), s, t, variant(), std::mt19937_64(m_asked.seed), matrix_params());
        return m_asked.avoids_vertices ? m_finder.vertex_replacement_paths(s, t)
                                       : m_finder.edge_replacement_paths(s, t);
    }

    void replace(vertex s, vertex t, answer& result) {
        const replacements found = find_replacements(s, t);
        if (!found.shortest)
            return;
        result.shortest = to_route(*found.shortest);
        std::vector<boost::optional<weight>> prices(found.lengths.size());
        if (m_asked.task == command::prices)
            prices = boost::vickrey_prices(graph(), found, weights()).prices;
        // The arcs from and to added terminals, or the ends that they lead to, cannot fail.
        const std::size_t added = m_model->added_edges() / 2;
        for (std::size_t i = added; i + added < found.lengths.size(); ++i) {
            replacement& own = result.replacements.emplace_back();
            if (found.lengths[i])
                own.length = *found.lengths[i];
            if (prices[i])
                own.price = *prices[i];
            if (found.lengths[i] && builds_paths(found.lengths.size()))
                own.path = to_route(*found.path(i));
        }
        find_most_vital(result);
    }

    /// An edge or a junction of the file is several vertices of a turn graph, which fail together.
    void replace_one_by_one(vertex s, vertex t, answer& result) {
        if constexpr (Model::can_have_turns) {
            for (const path& shortest : m_finder.k_shortest_simple_paths(s, t, 1))
                result.shortest = to_route(shortest);
            const std::size_t count = result.shortest ? result.shortest->edges.size() : 0;
            for (std::size_t i = m_asked.avoids_vertices ? 1 : 0; i < count; ++i) {
                const auto fails = [&](const edge& e) {
                    return m_asked.avoids_vertices
                               ? m_model->file_vertex(target(e, graph())) ==
                                         result.shortest->vertices[i] &&
                                     graph()[e].position != no_edge
                               : file_number(e) == m_network.file_edge(result.shortest->edges[i]);
                };
                replacement& own = result.replacements.emplace_back();
                for (const path& detour :
                     m_finder.k_shortest_simple_paths(s, t, 1, boost::graph::avoid_edges(fails))) {
                    own.length = detour.length;
                    if (m_asked.task == command::prices)
                        own.price = price_of(result.shortest->edges[i], detour.length,
                                             std::get<weight>(result.shortest->length));
                    if (builds_paths(count))
                        own.path = to_route(detour);
                }
            }
            find_most_vital(result);
        }
    }

    weight price_of(std::uint32_t position, weight without, weight with) const {
        const weight own = weight_of<weight>(m_network, position);
        weight price = 0;
        if constexpr (std::is_floating_point_v<weight>)
            price = std::max(without - with, 0.0) + own;
        else if (__builtin_sub_overflow(without, with, &price) ||
                 __builtin_add_overflow(price, own, &price))
            throw std::overflow_error("a price overflows 64 bits");
        return price;
    }

    /// All the paths together take the square of the shortest one's size.
    bool builds_paths(std::size_t count) const {
        constexpr std::size_t most_for_a_table = 3000;
        return m_asked.task == command::replace &&
               (m_asked.with_paths || m_asked.shows_all || m_asked.output >= output_format::dot ||
                (m_asked.output == output_format::table && count <= most_for_a_table));
    }

    /// The first of the worst. No way round is the worst of all.
    static void find_most_vital(answer& result) {
        const auto worst =
            std::max_element(result.replacements.begin(), result.replacements.end(),
                             [](const replacement& a, const replacement& b) {
                                 return a.length && (!b.length || *a.length < *b.length);
                             });
        if (worst != result.replacements.end())
            result.most_vital = static_cast<std::size_t>(worst - result.replacements.begin());
    }

    std::uint32_t file_number(const edge& e) const {
        return graph()[e].position == no_edge ? no_edge : m_network.file_edge(graph()[e].position);
    }

    void list_edges(const path& found, std::vector<std::uint32_t>& positions) const {
        positions.clear();
        positions.reserve(found.edges.size());
        for (const edge& e : found.edges)
            if (graph()[e].position != no_edge)
                positions.push_back(graph()[e].position);
    }

    route to_route(const path& found) const {
        route result = {found.length, {}, {}};
        list_edges(found, result.edges);
        const auto first = std::find_if(found.edges.begin(), found.edges.end(), [&](const edge& e) {
            return graph()[e].position != no_edge;
        });
        follow_edges(m_network,
                     result.edges.empty()
                         ? m_model->file_vertex(found.vertices[found.vertices.size() / 2])
                         : m_model->first_vertex(source(*first, graph()), result.edges[0]),
                     result);
        return result;
    }

    const byways_io::network& m_network;
    const request& m_asked;
    std::shared_ptr<const Model> m_model;
    std::shared_ptr<progress_report> m_report = std::make_shared<progress_report>();
    boost::path_finder<graph_type, decltype(std::declval<params>().visitor(progress_relay()))>
        m_finder;
};

template <class Model, class... Arguments>
std::unique_ptr<solver> make_graph_solver(const byways_io::network& net, const request& asked,
                                          const Arguments&... arguments) {
    return std::make_unique<graph_solver<Model>>(net, asked,
                                                 std::make_shared<Model>(net, arguments...));
}

} // namespace byways_program

#endif
