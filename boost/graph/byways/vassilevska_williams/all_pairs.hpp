// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_VASSILEVSKA_WILLIAMS_ALL_PAIRS_HPP
#define BOOST_GRAPH_BYWAYS_VASSILEVSKA_WILLIAMS_ALL_PAIRS_HPP

// Distances in a split graph, by distance products: Floyd and Warshall's method, Zwick's (Theorem
// 4), and Yuster and Zwick's (Theorem 5).

#include <boost/graph/byways/core/index.hpp>
#include <boost/graph/byways/distance_product/matrix.hpp>
#include <boost/graph/byways/distance_product/value_range.hpp>
#include <boost/graph/byways/vassilevska_williams/walk_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// What the matrix methods need from the caller and the graph.
struct matrix_tools {
    std::function<weight_matrix(const weight_matrix&, const weight_matrix&, witness_matrix&)>
        multiply;
    std::function<std::size_t(std::size_t)> draw_below;
    std::function<void(index)> examine;
    double sampling_rate; ///< c ln n: how many vertices to sample from a stretch that must be hit.
    std::int64_t longest_path; ///< No simple path has a greater magnitude.
};

class all_pairs {
public:
    all_pairs(const matrix_tools& tools, walk_records& records)
        : m_tools(tools), m_records(records) {}

    /// Each of these two leaves the distances between the terminals in `g`.
    void floyd_warshall(split_graph& g) {
        close(g, 0, g.inner_count());
        lower(g, g.terminals(), g.inner_nodes(), g.inner_nodes());
        lower(g, g.terminals(), g.inner_nodes(), g.terminals());
    }

    void zwick(split_graph& g) {
        const node_list all = nodes_between(0, g.walks.rows());
        for_each_round(g, [&](double hops, std::int64_t cap) {
            lower(g, all, sample(g.inner_nodes(), g.inner_count(), hops), all, cap);
        });
    }

    /// Afterwards a distance is an entry of `g`, or of its square; see `distances`.
    void yuster_zwick(split_graph& g) {
        const node_list all = nodes_between(0, g.walks.rows());
        node_list bridges = g.inner_nodes();
        for_each_round(g, [&](double hops, std::int64_t cap) {
            bridges = sample(std::move(bridges), g.inner_count(), hops);
            lower(g, all, bridges, bridges, cap);
            lower(g, bridges, bridges, all, cap);
        });
    }

    /// The distances of magnitude up to `cap`, after `yuster_zwick`. The product is cut to the cap
    /// again, and from below too, which the pseudocode leaves out.
    walk_matrix distances(const split_graph& g, const node_list& from, const node_list& to,
                          std::int64_t cap) {
        walk_matrix result = g.walks.part(from, to, cap);
        improve(g, from, g.inner_nodes(), to, cap,
                [&](std::size_t i, std::size_t j, std::int64_t length, auto join) {
                    if (length < result(i, j).length && length <= cap && length >= -cap)
                        result.set(i, j, {length, join()});
                });
        return result;
    }

    /// Enough of `nodes` to hit any `hops` of a `population`, with high probability.
    node_list sample(node_list nodes, index population, double hops) const {
        const double wanted = std::ceil(m_tools.sampling_rate * population / hops);
        if (wanted >= static_cast<double>(nodes.size()))
            return nodes;
        const auto count = static_cast<std::size_t>(wanted);
        for (std::size_t i = 0; i < count; ++i)
            std::swap(nodes[i], nodes[i + m_tools.draw_below(nodes.size() - i)]);
        nodes.resize(count);
        std::sort(nodes.begin(), nodes.end());
        return nodes;
    }

    /// The greatest magnitude of a path of `hops` edges in `g`. The largest weight is measured,
    /// since Figure 3's weights can pass the bound that the paper gives them.
    std::function<std::int64_t(double)> cap_by_hops(const split_graph& g) const {
        const value_range range = detail::range_of(g.walks.lengths());
        const std::int64_t largest = (std::max)(
            {std::int64_t(1), -range.least, range.least + static_cast<std::int64_t>(range.span)});
        return [largest, longest = m_tools.longest_path](double hops) {
            const auto count = static_cast<std::int64_t>(std::ceil((std::min)(hops, 1e9)));
            return count > longest / largest ? longest : count * largest;
        };
    }

private:
    template <class Round>
    void for_each_round(const split_graph& g, Round round) const {
        const auto cap = cap_by_hops(g);
        double hops = 1;
        do {
            hops *= 1.5;
            round(hops, cap(hops));
        } while (hops < g.inner_count() + 1);
    }

    /// Calls `offer(i, j, length, join)` for the best walk from `from[i]` by a pivot to `to[j]`.
    template <class Offer>
    void improve(const split_graph& g, const node_list& from, const node_list& pivots,
                 const node_list& to, std::int64_t cap, Offer offer) {
        for (const index pivot : pivots)
            m_tools.examine(g.inner_vertices[pivot]);
        const walk_matrix left = g.walks.part(from, pivots, cap);
        const walk_matrix right = g.walks.part(pivots, to, cap);
        witness_matrix witnesses;
        const weight_matrix product = m_tools.multiply(left.lengths(), right.lengths(), witnesses);
        for (std::size_t i = 0; i < from.size(); ++i)
            for (std::size_t j = 0; j < to.size(); ++j)
                offer(i, j, product(i, j), [&] {
                    const auto k = static_cast<std::size_t>(witnesses(i, j));
                    return m_records.join(left(i, k).record, right(k, j).record);
                });
    }

    void lower(split_graph& g, const node_list& from, const node_list& pivots, const node_list& to,
               std::int64_t cap = no_walk) {
        improve(g, from, pivots, to, cap,
                [&](std::size_t i, std::size_t j, std::int64_t length, auto join) {
                    if (length < g.walks(from[i], to[j]).length)
                        g.walks.set(from[i], to[j], {length, join()});
                });
    }

    /// Floyd-Warshall among the nodes from `first` to `last`, blocked by halves, so that nearly all
    /// of its work is in large products.
    void close(split_graph& g, index first, index last) {
        if (last - first <= 16)
            return close_directly(g.walks, first, last);
        const index middle = first + (last - first) / 2;
        const node_list low = nodes_between(first, middle);
        const node_list high = nodes_between(middle, last);
        close(g, first, middle);
        pass_through(g, low, high);
        close(g, middle, last);
        pass_through(g, high, low);
    }

    void pass_through(split_graph& g, const node_list& closed, const node_list& others) {
        lower(g, closed, closed, others);
        lower(g, others, closed, others);
        lower(g, others, closed, closed);
    }

    void close_directly(walk_matrix& walks, index first, index last) {
        for (index k = first; k < last; ++k)
            for (index i = first; i < last; ++i)
                for (index j = first; j < last && walks(i, k).length != no_walk; ++j)
                    if (walks(k, j).length != no_walk &&
                        walks(i, k).length + walks(k, j).length < walks(i, j).length)
                        walks.set(i, j,
                                  {walks(i, k).length + walks(k, j).length,
                                   m_records.join(walks(i, k).record, walks(k, j).record)});
    }

    const matrix_tools& m_tools;
    walk_records& m_records;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
