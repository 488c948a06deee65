// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_FINDER_CHANGED_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_FINDER_CHANGED_ROWS_HPP

// The rows that a few new weights change, read and checked before any is put in its place.

#include <boost/graph/byways/core/hierarchy/preparation.hpp>
#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// `Network` has copied rows.
template <class Network>
class changed_rows {
public:
    using cost = typename Network::cost;

    /// False if all the weights had better be read again. That is so for negative weights, for a
    /// caller's own operations, for self-loops, and where these edges are many or have changed
    /// their ends.
    template <class Range>
    bool read(const Network& net, const Range& listed) {
        using graph_type = typename Network::graph_type;
        const auto& g = net.edges();
        bool has_loop = false;
        for (const edge_type& e : listed) {
            const index tail = g.locate(source(e, g.graph()), "source of a changed edge");
            const index head = g.locate(target(e, g.graph()), "target of a changed edge");
            has_loop = has_loop || tail == head;
            m_tails.push_back(tail);
            if (is_undirected<graph_type>::value)
                m_tails.push_back(head);
        }
        if (!has_differences<cost>::value || !has_stable_edges<graph_type>::value ||
            net.potentials().are_in_use() || has_loop)
            return false;
        std::sort(m_tails.begin(), m_tails.end());
        m_tails.erase(std::unique(m_tails.begin(), m_tails.end()), m_tails.end());
        const auto& stored = net.rows().stored();
        weight_survey<std::decay_t<decltype(g)>> survey(g);
        std::size_t work = 0;
        for (index i = 0; i < m_tails.size(); ++i) {
            net.rows().append_row(m_tails[i], survey, m_rows);
            const std::size_t known = m_pairs.size();
            if (survey.has_met_negative_weight() ||
                !compare(m_tails[i], stored.out()[m_tails[i]], m_rows.out[i]))
                return false;
            for (std::size_t n = known; n < m_pairs.size(); ++n)
                work += m_rows.out[i].size() + stored.in()[m_pairs[n].second].size();
            if (work > stored.arc_count() / slowness + least_work())
                return false;
        }
        return true;
    }

    /// The ends of the arcs that differ.
    const vertex_pairs& pairs() const { return m_pairs; }
    const cost& least_step() const { return m_least_step; }

    void write(typename Network::rows_type& rows) const {
        for (index i = 0; i < m_tails.size(); ++i)
            rows.replace_row(m_tails[i], m_rows, i);
        for (const auto& ends : m_pairs)
            rows.replace_in(ends.first, ends.second);
    }

private:
    using edge_type = typename Network::edge_type;
    using row = typename compact_rows<link<cost>>::row;

    /// An arc takes about this many times as long here as in a whole pass.
    static constexpr std::size_t slowness = 4;
    /// A whole pass takes at least as long as this many arcs do here.
    static std::size_t least_work() { return threshold<std::size_t>(64, 0); }

    static void sort_by_head(row links, std::vector<link<cost>>& sorted) {
        sorted.assign(links.begin(), links.end());
        std::sort(sorted.begin(), sorted.end(), [](const link<cost>& a, const link<cost>& b) {
            return std::tie(a.other, a.ordinal) < std::tie(b.other, b.ordinal);
        });
    }

    /// False if the rows have different heads.
    bool compare(index tail, row before, row now) {
        if (before.size() != now.size())
            return false;
        sort_by_head(before, m_before);
        sort_by_head(now, m_now);
        for (std::size_t i = 0; i < m_now.size(); ++i) {
            const link<cost>& old = m_before[i];
            const link<cost>& next = m_now[i];
            if (old.other != next.other)
                return false;
            if (old.ordinal == next.ordinal && !(old.step < next.step) && !(next.step < old.step))
                continue;
            if (next.ordinal != none)
                m_least_step = (std::min)(m_least_step, next.step);
            if (m_pairs.empty() || m_pairs.back() != std::make_pair(tail, next.other))
                m_pairs.emplace_back(tail, next.other);
        }
        return true;
    }

    std::vector<index> m_tails;
    typename Network::rows_type::reading m_rows; ///< One for each of the tails.
    vertex_pairs m_pairs;
    cost m_least_step = cost::infinity();
    std::vector<link<cost>> m_before;
    std::vector<link<cost>> m_now;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
