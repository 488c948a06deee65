// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_PAIR_QUERY_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_PAIR_QUERY_HPP

// Picks the library's function for a request, and turns its result into an answer.

#include "libs/solver/answer.hpp"
#include "libs/solver/engine/arc_graph.hpp"
#include "libs/solver/engine/library_rules.hpp"
#include "libs/solver/engine/weighted_network.hpp"
#include "libs/solver/request.hpp"

#include <boost/graph/byways.hpp>

#include <algorithm>
#include <functional>
#include <memory>
#include <random>
#include <type_traits>
#include <utility>
#include <vector>

namespace byways_solver {

template <class Path>
void list_edges(const Path& found, std::vector<edge_id>& edges) {
    edges.resize(found.edges.size());
    std::transform(found.edges.begin(), found.edges.end(), edges.begin(),
                   [](const arc& a) { return a.edge(); });
}

template <class Path>
route to_route(const Path& found) {
    route result = {found.length, found.vertices, {}};
    list_edges(found, result.edges);
    return result;
}

inline boost::graph::vassilevska_williams_variant variant_of(method chosen) {
    using kind = boost::graph::vassilevska_williams_variant;
    return chosen == method::buckets               ? kind::buckets
           : chosen == method::sampling            ? kind::sampling
           : chosen == method::recursive           ? kind::recursive
           : chosen == method::deterministic_zwick ? kind::apsp_deterministic_zwick
                                                   : kind::apsp;
}

/// One object serves one query.
template <class Weight>
class pair_query {
public:
    using finder_type = typename weighted_network<Weight>::finder_type;

    /// `own` is the finder of a table's thread. Without one, the query uses that of `net`.
    pair_query(weighted_network<Weight>& net, finder_type* own, const request& asked,
               const rule_options& options, const route_taker& take)
        : m_network(net), m_finder(own), m_asked(asked), m_rules(options), m_take(take) {}

    /// `Ends` is a vertex, or a vector of them.
    template <class Ends>
    answer between(const Ends& from, const Ends& to) && {
        if (m_asked.follows_a_paper())
            follow_a_paper(from, to);
        else
            solve(from, to);
        return std::move(m_result);
    }

private:
    using path = typename finder_type::path_type;

    finder_type& own_finder() { return m_finder != nullptr ? *m_finder : m_network.finder(); }

    template <class Ends>
    void solve(const Ends& from, const Ends& to) {
        finder_type& finder = own_finder();
        if (!m_asked.lists_paths())
            return keep(m_asked.avoids_vertices ? finder.vertex_replacement_paths(from, to, m_rules)
                                                : finder.edge_replacement_paths(from, to, m_rules));
        if (m_asked.task == problem::next)
            return keep_next(finder.next_to_shortest_path(from, to, m_rules), from, to);
        try {
            if (m_asked.task == problem::paths)
                rank(from, to, m_asked.k, [this](const path& found) { keep(found); });
            else
                keep(different_routes(finder, from, to));
        } catch (const boost::graph::work_limit_exceeded_after<path>& error) {
            keep(error.paths());
            m_result.stopped_at = error.limit.value_or(0);
        } catch (const boost::graph::work_limit_exceeded& error) {
            m_result.stopped_at = error.limit.value_or(0);
        }
        if (m_asked.task == problem::disjoint && !m_result.paths.empty())
            find_shortest(from, to);
    }

    template <class Ends>
    void rank(const Ends& from, const Ends& to, std::size_t k,
              const std::function<void(const path&)>& use) {
        const auto paths = own_finder().shortest_simple_paths(from, to, m_rules);
        if (k == 0)
            return;
        for (const path& found : paths) {
            use(found);
            if (--k == 0)
                break;
        }
    }

    template <class Ends>
    void find_shortest(const Ends& from, const Ends& to) {
        rank(from, to, 1, [this](const path& found) { m_result.shortest = to_route(found); });
    }

    template <class Ends>
    std::vector<path> different_routes(finder_type& finder, const Ends& from, const Ends& to) {
        const std::size_t k = m_asked.k;
        if (m_asked.task == problem::disjoint) {
            const auto options =
                m_rules.allow_sharing(m_asked.allows_sharing).risk_groups(group_map{&m_asked});
            return m_asked.avoids_vertices ? finder.vertex_disjoint_paths(from, to, k, options)
                                           : finder.edge_disjoint_paths(from, to, k, options);
        }
        if (m_asked.takes_via_routes())
            return finder.alternative_paths(from, to, k, via_options(m_rules, m_asked));
        return finder.limited_overlap_paths(from, to, k, m_asked.max_overlap,
                                            m_rules.edge_id_map(identity_map()));
    }

    template <class Ends>
    void follow_a_paper(const Ends& s, const Ends& t) {
        namespace bg = boost::graph;
        const auto options = m_network.for_a_paper(m_rules.memory_limit(m_asked.memory_limit));
        const arc_graph& g = m_network.graph();
        const double epsilon = m_asked.epsilon;
        if constexpr (std::is_same_v<Ends, vertex_id>)
            if (m_asked.algorithm == method::wu)
                return keep_next(bg::wu_next_to_shortest_path(g, s, t, options), s, t);
        if (m_asked.algorithm == method::chen_wein_zhang)
            keep_next(bg::chen_wein_zhang_next_to_shortest_path(g, s, t, options), s, t);
        else if (m_asked.is_approximate() && m_asked.lists_paths())
            keep(bg::bernstein_k_shortest_simple_paths(g, s, t, m_asked.k, epsilon, options));
        else if (m_asked.is_approximate())
            keep(m_asked.avoids_vertices
                     ? bg::bernstein_vertex_replacement_paths(g, s, t, epsilon, options)
                     : bg::bernstein_edge_replacement_paths(g, s, t, epsilon, options));
        else if constexpr (std::is_integral_v<Weight>) {
            // Each query starts from the seed, so that its answer depends on no other.
            std::mt19937_64 dice(m_asked.seed);
            const auto variant = variant_of(m_asked.algorithm);
            if (m_asked.lists_paths())
                keep(bg::vassilevska_williams_k_shortest_simple_paths(g, s, t, m_asked.k, variant,
                                                                      dice, options));
            else
                keep(bg::vassilevska_williams_replacement_paths(g, s, t, variant, dice, options));
        }
    }

    void keep(const path& found) {
        if (m_take && m_asked.task == problem::paths)
            return m_take(to_route(found));
        m_result.paths.push_back(to_route(found));
        if (!m_result.shortest)
            m_result.shortest = m_result.paths.front();
    }

    void keep(std::vector<path> paths) {
        for (path& found : paths)
            keep(std::exchange(found, {}));
    }

    template <class Ends>
    void keep_next(const boost::optional<path>& found, const Ends& from, const Ends& to) {
        if (found)
            m_result.paths.push_back(to_route(*found));
        if (m_asked.wants_shortest)
            find_shortest(from, to);
    }

    void keep(typename finder_type::replacements_type all) {
        if (!all.shortest)
            return;
        const auto kept = std::make_shared<const decltype(all)>(std::move(all));
        const auto& found = *kept;
        m_result.detour = [kept](std::size_t i) { return to_route(kept->path(i).value()); };
        m_result.shortest = to_route(*found.shortest);
        const std::size_t count = found.lengths.size();
        std::vector<boost::optional<Weight>> prices(count);
        if (m_asked.task == problem::prices)
            prices =
                boost::graph::vickrey_prices(m_network.graph(), found, m_network.maps()).prices;
        for (std::size_t i = 0; i < count; ++i) {
            replacement& own = m_result.replacements.emplace_back();
            if (found.lengths[i])
                own.length = *found.lengths[i];
            if (prices[i])
                own.price = *prices[i];
            if (own.length && m_asked.task == problem::replace && count <= m_asked.most_detours)
                own.path = m_result.detour(i);
        }
        if (count != 0)
            m_result.most_vital = m_asked.avoids_vertices
                                      ? boost::graph::most_vital_vertex(found)->position
                                      : boost::graph::most_vital_edge(found)->position;
    }

    weighted_network<Weight>& m_network;
    finder_type* m_finder;
    const request& m_asked;
    const rule_options& m_rules;
    const route_taker& m_take;
    answer m_result;
};

} // namespace byways_solver

#endif
