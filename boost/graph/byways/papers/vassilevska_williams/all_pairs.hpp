// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_ALL_PAIRS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_ALL_PAIRS_HPP

// Distances in a split graph, by distance products: Floyd and Warshall's method, Zwick's in two
// forms (Theorem 4), and Yuster and Zwick's (Theorem 5).

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/bridging_set.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/matrix.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/value_range.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/walk_matrix.hpp>

#include <boost/range/iterator_range_core.hpp>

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
    template <class Entry>
    using product = std::function<distance_matrix<Entry>(
        const distance_matrix<Entry>&, const distance_matrix<Entry>&, witness_matrix&)>;

    product<std::int32_t> multiply_narrow;
    product<std::int64_t> multiply_wide;
    std::function<std::size_t(std::size_t)> draw_below;
    std::function<void(index)> examine;
    double sampling_rate; ///< c ln n: how many vertices to sample from a stretch that must be hit.
    std::int64_t longest_path; ///< No simple path has a greater magnitude.
};

class all_pairs {
public:
    all_pairs(const matrix_tools& tools, walk_records& records)
        : m_tools(tools), m_records(records) {}

    /// Each of these three leaves the distances between the terminals in `g`.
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

    /// Zwick's deterministic form. Each round doubles the edges that a path may have, by one
    /// product from the bridges onwards and one through them. Beyond the square root of n, finding
    /// new bridges would cost more than it saves, and the last ones still serve. Returns how many
    /// those are.
    std::size_t zwick_by_bridging_sets(split_graph& g) {
        const node_list all = nodes_between(0, g.walks.rows());
        const node_list inner = g.inner_nodes();
        const auto cap = cap_by_hops(g);
        node_list bridges = inner;
        for (index hops = 1; hops <= g.inner_count() && !bridges.empty(); hops *= 2) {
            if (hops > 1 && hops * hops <= g.inner_count())
                bridges = bridge_finder(g, m_records, m_tools.examine).find(hops, cap(hops));
            if (hops > 1)
                lower(g, bridges, inner, all, cap(2.0 * hops));
            lower(g, all, bridges, all, cap(3.0 * hops));
        }
        return bridges.size();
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
                {result, nodes_between(0, result.rows()), nodes_between(0, result.columns()), cap});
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

    /// The entries that a product lowers, and the greatest magnitude that they accept.
    struct destination {
        walk_matrix& walks;
        const node_list& rows;
        const node_list& columns;
        std::int64_t cap;
    };

    /// Finds the best walks from `from` by a pivot to `to`, with operands of magnitude up to `cap`.
    void improve(const split_graph& g, const node_list& from, const node_list& pivots,
                 const node_list& to, std::int64_t cap, const destination& into) {
        for (const index pivot : pivots)
            m_tools.examine(g.inner_vertices[pivot]);
        // Moving the operands takes longer than multiplying them, so narrow ones are worth having.
        if (m_tools.longest_path < std::int64_t(1) << 29U)
            improve_by(m_tools.multiply_narrow, g.walks.operand<std::int32_t>(from, pivots, cap),
                       g.walks.operand<std::int32_t>(pivots, to, cap), into);
        else
            improve_by(m_tools.multiply_wide, g.walks.operand<std::int64_t>(from, pivots, cap),
                       g.walks.operand<std::int64_t>(pivots, to, cap), into);
    }

    template <class Entry>
    void improve_by(const matrix_tools::product<Entry>& multiply, const walk_operand<Entry>& left,
                    const walk_operand<Entry>& right, const destination& into) {
        witness_matrix witnesses;
        const distance_matrix<Entry> product = multiply(left.lengths, right.lengths, witnesses);
        const index width = next_index(into.columns);
        const std::int64_t largest = (std::min<std::int64_t>)(into.cap, product.infinity() - 1);
        node_list improved(width);
        for (std::size_t i = 0; i < product.rows() && width != 0; ++i) {
            // Listing the improvements first avoids a branch that cannot be predicted.
            const Entry* const found = &product(i, 0);
            const std::int64_t* const known = &into.walks.lengths()(into.rows[i], 0);
            std::size_t count = 0;
            for (index j = 0; j < width; ++j) {
                improved[count] = j;
                count += std::size_t(found[j] < known[into.columns[j]]) &
                         std::size_t(found[j] <= largest) & std::size_t(found[j] >= -largest);
            }
            for (const index j :
                 boost::make_iterator_range(improved.data(), improved.data() + count)) {
                const auto k = static_cast<std::size_t>(witnesses(i, j));
                into.walks.set(
                    into.rows[i], into.columns[j],
                    {found[j], m_records.join(left.records[i * left.lengths.columns() + k],
                                              right.records[k * width + j])});
            }
        }
    }

    void lower(split_graph& g, const node_list& from, const node_list& pivots, const node_list& to,
               std::int64_t cap = no_walk) {
        improve(g, from, pivots, to, cap, {g.walks, from, to, no_walk});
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
