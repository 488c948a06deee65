// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_MATRIX_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_MATRIX_QUERY_HPP

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/second_path_ranking.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/queries/product_query.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_layers.hpp>
#include <boost/graph/byways/frontend/results/replacement_builder.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/family_matrix.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/variants.hpp>

#include <boost/random/uniform_int_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

using random_index = std::function<std::size_t(std::size_t)>;

template <class Generator>
random_index indices_from(Generator& generator) {
    return [&generator](std::size_t bound) {
        return random::uniform_int_distribution<std::size_t>(0, bound - 1)(generator);
    };
}

template <class Graph, class Params>
class matrix_query {
public:
    using network_type = network_t<Graph, Params>;

    template <class Ends>
    matrix_query(const Graph& g, const Ends& from, const Ends& to,
                 vassilevska_williams_variant variant, random_index draw, const Params& params)
        : m_net(detail::edges_of(g, params), detail::visitor_of(params), negative_weights::reweight,
                detail::sets_turns(params) ? searched_edges::both : searched_edges::out_only),
          m_layers(m_net), m_ends(m_layers.begin_for_a_paper(from, to, params)),
          m_record_bytes(bytes_left_for_records(m_net.size(), detail::memory_limit_of(params))),
          m_variant(variant), m_branching(detail::count_parameter<graph::branching_factor_t>(
                                  params, 0, "branching_factor")) {

        const double constant = detail::parameter_or<graph::sampling_constant_t>(params, 9.0);
        if (!(constant > 0))
            detail::throw_error(std::invalid_argument("sampling_constant must be above 0"));
        if (has_parameter<graph::branching_factor_t, Params>::value && m_branching < 2)
            detail::throw_error(std::invalid_argument("branching_factor must be at least 2"));
        const auto multiply = [&params](const auto& a, const auto& b, witness_matrix& witnesses) {
            return detail::multiply(a, b, &witnesses, params);
        };
        m_tools.multiply_narrow = multiply;
        m_tools.multiply_wide = multiply;
        m_tools.draw_below = std::move(draw);
        m_tools.examine = [this](index v) { m_net.examine(v); };
        m_tools.sampling_rate =
            (std::min)(constant, 1e9) * std::log((std::max)(m_net.size(), index(2)));
    }
    matrix_query(const matrix_query&) = delete;
    matrix_query& operator=(const matrix_query&) = delete;

    replacements_of<network_type> replacements() {
        replacement_builder<network_type> out(m_net, m_ends, avoided_element::edge);
        const optional<std::vector<arc>> base = shortest_path();
        if (!base || !out.set_shortest(*base, m_net.cost_of(*base)))
            return out.finish();
        const auto progress = [&](std::size_t done) { m_net.progress(done, base->size()); };
        for_each_detour({*base, 0, {}}, progress,
                        [&](const base_detour& detour, index first_edge, index end_edge) {
                            index step = none;
                            for (const arc a : detour.arcs)
                                step = out.add_step(a, step);
                            const auto total = m_net.cost_of(spliced(*base, detour));
                            for (index edge = first_edge; edge < end_edge; ++edge)
                                out.set(edge, total, {detour.leave, step, none, detour.rejoin});
                        });
        return out.finish();
    }

    std::vector<path_t<Graph, Params>> ranking(std::size_t k) {
        optional<std::vector<arc>> base = shortest_path();
        if (!base)
            return {};
        const arc_paths found = detail::rank_by_second_paths(
            m_net, std::move(*base), k, [&](const path_family& family) {
                optional<std::vector<arc>> best;
                this->for_each_detour(
                    family, [](std::size_t) {},
                    [&](const base_detour& detour, index, index) {
                        std::vector<arc> arcs = spliced(family.base, detour);
                        if (!best || m_net.cost_of(arcs) < m_net.cost_of(*best))
                            best = std::move(arcs);
                    });
                return best;
            });
        return detail::answer_with(m_net, found, m_ends);
    }

    const variant_statistics& statistics() const { return m_statistics; }

private:
    /// The matrices that are alive together take up to 96 bytes for each pair of vertices, and the
    /// witnesses are given at least 32 more. Cells are numbered in 31 bits.
    static std::size_t bytes_left_for_records(std::size_t vertex_count, std::size_t limit) {
        if (vertex_count > 46000 || std::uint64_t(128) * vertex_count * vertex_count > limit)
            detail::throw_error(memory_limit_exceeded(
                "matrices for " + std::to_string(vertex_count) +
                    " vertices would pass the memory_limit of " + std::to_string(limit) +
                    " bytes; use edge_replacement_paths, which needs none",
                limit));
        return limit - 96 * vertex_count * vertex_count;
    }

    optional<std::vector<arc>> shortest_path() {
        if (m_ends.are_absent())
            return boost::none;
        dijkstra_search<typename network_type::cost> search;
        search.reset(m_net.size());
        search.add_root(m_ends.source);
        for (index v = none; v != m_ends.target;) {
            v = search.settle_next(m_net, forwards());
            if (v == none)
                return boost::none;
        }
        std::vector<arc> arcs;
        detail::append_cheapest_arcs(m_net, search.path_to(m_ends.target), arcs);
        return arcs;
    }

    /// Calls `visit(detour, first_edge, end_edge)` for each run of edges with the same best detour.
    template <class Visit>
    void for_each_detour(const path_family& family,
                         const std::function<void(std::size_t)>& progress, Visit visit) {
        if (family.root == family.base.size())
            return;
        family_matrix<network_type> matrix(m_net, family, m_ends.target);
        split_graph g = matrix.build();
        m_tools.longest_path = matrix.longest_path();
        circumventing_paths search(m_tools, matrix.path(), m_branching, m_record_bytes, progress);
        search.run(m_variant, std::move(g));
        m_statistics = search.statistics();
        const std::vector<detour_cells>& detours = search.detours();
        for (index first = 0, end = 0; first < detours.size(); first = end) {
            while (end < detours.size() && detours[end] == detours[first])
                ++end;
            if (detours[first])
                visit(matrix.expand(*detours[first]), first, end);
        }
    }

    static std::vector<arc> spliced(const std::vector<arc>& base, const base_detour& detour) {
        std::vector<arc> arcs(base.begin(), base.begin() + detour.leave);
        arcs.insert(arcs.end(), detour.arcs.begin(), detour.arcs.end());
        arcs.insert(arcs.end(), base.begin() + detour.rejoin, base.end());
        return arcs;
    }

    network_type m_net;
    query_layers<network_type> m_layers;
    endpoints m_ends;
    std::size_t m_record_bytes;
    vassilevska_williams_variant m_variant;
    std::size_t m_branching;
    matrix_tools m_tools = {};
    variant_statistics m_statistics;
};

/// Returns `use(query)`.
template <class Result, class Graph, class Ends, class Params, class Use>
Result with_matrix_query(const Graph& g, const Ends& from, const Ends& to,
                         vassilevska_williams_variant variant, const random_index& draw,
                         const Params& params, Use use) {
    return detail::serve<Result, paper_needs | needs_integers>(
        g, params, [&](const auto& accepted) {
            matrix_query<Graph, std::decay_t<decltype(accepted)>> query(g, from, to, variant, draw,
                                                                        accepted);
            return use(query);
        });
}

template <class Graph, class Ends, class Params>
replacement_paths<Graph, length_t<Graph, Params>>
replacements_by_matrices(const Graph& g, const Ends& from, const Ends& to,
                         vassilevska_williams_variant variant, const random_index& draw,
                         const Params& params) {
    return detail::with_matrix_query<replacement_paths<Graph, length_t<Graph, Params>>>(
        g, from, to, variant, draw, params, [&](auto& query) {
            detail::refuse_turns(params, no_replacements_under_turns);
            return query.replacements();
        });
}

template <class Graph, class Ends, class Params>
std::vector<path_t<Graph, Params>>
paths_by_matrices(const Graph& g, const Ends& from, const Ends& to, std::size_t k,
                  vassilevska_williams_variant variant, const random_index& draw,
                  const Params& params) {
    return detail::with_matrix_query<std::vector<path_t<Graph, Params>>>(
        g, from, to, variant, draw, params, [k](auto& query) { return query.ranking(k); });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
