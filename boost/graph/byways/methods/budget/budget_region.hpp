// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_REGION_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_REGION_HPP

// The part of the graph in which the next paths under budgets lie. It is either the arcs of the
// short paths, or all that the source can reach within one budget. Both grow with the answer and
// not with the graph.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// Only machine words can be multiplied and turned back from doubles.
template <class Cost>
struct is_word_cost : std::false_type {};
template <class Word>
struct is_word_cost<word_cost<Word>> : std::true_type {};

/// Its vertices have numbers of their own, and the source is vertex 0.
template <class Cost>
class budget_region {
public:
    budget_region(network<Cost>& net, target_tree<Cost>& tree, const budget_list& budgets)
        : m_net(net), m_budgets(budgets), m_paths(net, tree) {}

    void reset(endpoints ends) {
        m_ends = ends;
        m_excess = 0;
        m_growth = least_growth;
        m_arc_count = 0;
    }

    /// Afterwards no path that keeps to the budgets and costs up to `due` is left out.
    void grow(const Cost& shortest, const Cost& due) {
        const work_meter::units share =
            is_word_cost<Cost>::value ? least_flood() + m_arc_count / flood_share : UINT64_MAX;
        m_is_flood = std::any_of(m_budgets.begin(), m_budgets.end(),
                                 [&](const resource_budget& own) { return flood(own, share); });
        if (!m_is_flood)
            find_more_paths(shortest, due, is_word_cost<Cost>());
    }

    /// No path that keeps to the budgets, and leaves the region, costs less.
    Cost left_out() const { return m_is_flood ? Cost::infinity() : m_paths.least_left_out(); }

    const pool<index>& vertices() const {
        return m_is_flood ? m_flood.settled() : m_paths.vertices();
    }
    index number(index v) const { return m_is_flood ? m_flood.rank(v) : m_paths.number(v); }
    const compact_rows<region_arc<Cost>>& arcs() const {
        return m_is_flood ? m_flooded : m_paths.arcs();
    }
    /// It is `none` if no path is left.
    index target() const { return number(m_ends.target); }

private:
    /// The first region holds the paths up to one part in this many longer than the shortest.
    static constexpr double first_share = 64;
    /// Slower growth repeats more work, and faster growth overshoots more.
    static constexpr double least_growth = 2.5;
    /// A flood gets this much work, and one unit for so many arcs of the last region. It seldom
    /// ends, but without it a ranking that has run out of paths would go through the whole graph.
    static work_meter::units least_flood() { return threshold<work_meter::units>(512, 0); }
    static constexpr std::size_t flood_share = 2;

    void find_more_paths(const Cost& shortest, const Cost& due, std::true_type) {
        const real_scale<Cost> real(shortest, 0);
        const double least = real(shortest);
        m_excess = (std::max)({m_growth * m_excess, least / first_share, real(due) - least});
        m_paths.find(m_ends, real, (std::max)(least + m_excess, real(due)) * (1 + short_sum_error));
        // A region that has not doubled has not paid for the searches of the one before.
        m_growth = arcs().arc_count() < 2 * m_arc_count ? 2 * m_growth : +least_growth;
        m_arc_count = arcs().arc_count();
    }
    static void find_more_paths(const Cost&, const Cost&, std::false_type) {}

    /// Finds all that the source can reach within one budget, if that takes little work.
    bool flood(const resource_budget& kind, work_meter::units work) {
        using used = word_cost<amount_t>;
        m_flooded.clear();
        m_flood.reset(m_net.size());
        m_flood.add_root(m_ends.source);
        const auto affordable = [&](const network<Cost>& net, index v, auto&& visit) {
            const search_label<used> own = m_flood.at(v);
            net.for_each_out(v, [&](index head, const Cost& step, index ordinal) {
                const amount_t draw = kind.draw({v, ordinal});
                if (draw > kind.limit - own.distance.value())
                    return;
                m_flooded.add({step, Cost(), 0, own.rank, head, ordinal});
                visit(head, used(draw));
            });
            m_flooded.end_row();
        };
        while (m_flood.settle_next(m_net, affordable) != none)
            if (m_flood.work() > work)
                return false;
        for (index id = 0; id < m_flooded.arc_count(); ++id)
            m_flooded.entry(id).head = m_flood.rank(m_flooded.entry(id).head);
        return true;
    }

    network<Cost>& m_net;
    const budget_list& m_budgets;
    endpoints m_ends = {none, none};
    bool m_is_flood = false;
    short_paths<Cost> m_paths;
    double m_excess = 0;
    double m_growth = least_growth;
    std::size_t m_arc_count = 0; ///< Of the last short paths.
    dijkstra_search<word_cost<amount_t>> m_flood;
    compact_rows<region_arc<Cost>> m_flooded;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
