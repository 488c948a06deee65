// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_REGION_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_REGION_HPP

// A compact copy of the part of the graph in which the next paths under budgets lie. It is either
// the arcs of the short paths, or all that the source can reach within one budget. Both grow with
// the answer and not with the graph.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost {
namespace byways {
namespace detail {

/// Finds the short paths, for ever larger limits. That takes multiples of costs, so only machine
/// words have it.
template <class Cost>
class growing_ellipse {
public:
    growing_ellipse(network<Cost>&, target_tree<Cost>&) {}
    static constexpr bool can_grow = false;
    static void reset() {}
    template <class Region>
    static void grow(endpoints, const Cost&, const Cost&, Region&) {}
};

template <class Word>
class growing_ellipse<word_cost<Word>> {
public:
    using cost = word_cost<Word>;
    static constexpr bool can_grow = true;

    growing_ellipse(network<cost>& net, target_tree<cost>& tree) : m_paths(net, tree) {}

    void reset() {
        m_excess = 0;
        m_growth = least_growth;
        m_arc_count = 0;
    }

    /// Copies more paths than last time into `region`, and all of those up to `due`.
    template <class Region>
    void grow(endpoints ends, const cost& shortest, const cost& due, Region& region) {
        const real_scale<cost> real(shortest, 0);
        const double least = real(shortest);
        m_excess = (std::max)({m_growth * m_excess, least / first_share, real(due) - least});
        m_paths.find(ends, real, (std::max)(least + m_excess, real(due)) * (1 + short_sum_error));
        const auto& arcs = m_paths.arcs();
        // A region that has not doubled has not paid for the searches of the one before.
        m_growth = arcs.arc_count() < 2 * m_arc_count ? 2 * m_growth : +least_growth;
        m_arc_count = arcs.arc_count();
        region.begin(m_paths.vertices(), m_paths.least_left_out());
        for (index tail = 0; tail < arcs.size(); ++tail) {
            for (const region_arc<cost>& own : arcs[tail])
                region.add({own.step, tail, own.head, own.ordinal});
            region.end_row();
        }
    }

private:
    /// The first region holds the paths up to one part in this many longer than the shortest.
    static constexpr double first_share = 64;
    /// Slower growth repeats more work, and faster growth overshoots more.
    static constexpr double least_growth = 2.5;

    short_paths<cost> m_paths;
    double m_excess = 0;
    double m_growth = least_growth;
    std::size_t m_arc_count = 0;
};

/// Its vertices and links have numbers of their own. The source is vertex 0.
template <class Cost>
class budget_region {
public:
    struct link {
        Cost step;
        index tail;
        index head;
        index ordinal;
    };

    budget_region(network<Cost>& net, target_tree<Cost>& tree, const budget_list& budgets)
        : m_net(net), m_budgets(budgets), m_ellipse(net, tree) {}

    void reset(endpoints ends) {
        m_ends = ends;
        m_ellipse.reset();
        m_numbers.reset(m_net.size());
        m_links = {};
        m_left_out = Cost();
    }

    /// Afterwards no path that keeps to the budgets and costs up to `due` is left out.
    void grow(const Cost& shortest, const Cost& due) {
        const work_meter::units share = growing_ellipse<Cost>::can_grow
                                            ? least_flood() + m_links.arc_count() / flood_share
                                            : UINT64_MAX;
        if (std::none_of(m_budgets.begin(), m_budgets.end(),
                         [&](const resource_budget& own) { return flood(own, share); }))
            m_ellipse.grow(m_ends, shortest, due, *this);
        m_into = compact_rows<index>(size(), [this](auto add_link) {
            for (index id = 0; id < link_count(); ++id)
                add_link(link_at(id).head, id);
        });
    }

    /// No path that keeps to the budgets, and leaves the region, costs less.
    const Cost& left_out() const { return m_left_out; }

    index size() const { return m_numbers.size(); }
    index number(index v) const { return m_numbers.find(v); }
    index name(index own_number) const { return m_numbers.vertex(own_number); }
    /// It is `none` if no path is left.
    index target() const { return number(m_ends.target); }

    index link_count() const { return static_cast<index>(m_links.arc_count()); }
    const link& link_at(index id) const { return m_links.entry(id); }
    const amount_t* draws(index id) const { return m_draws.data() + id * m_budgets.size(); }
    /// The links out of `v` end where those of the next vertex start.
    index first_out(index v) const { return m_links.start(v); }
    const compact_rows<index>& into() const { return m_into; }

private:
    friend class growing_ellipse<Cost>;

    /// A flood gets this much work, and one unit for so many links of the last region. It seldom
    /// ends, but without it a ranking that has run out of paths would go through the whole graph.
    static work_meter::units least_flood() { return threshold<work_meter::units>(512, 0); }
    static constexpr std::size_t flood_share = 2;

    void begin(const pool<index>& vertices, const Cost& least_left_out) {
        m_numbers.reset(m_net.size());
        for (const index v : vertices)
            m_numbers.insert(v, true);
        BOOST_ASSERT(number(m_ends.source) == 0);
        m_links = {};
        m_draws.clear();
        m_left_out = least_left_out;
    }

    /// No simple path enters the source or leaves the target.
    void add(const link& own) {
        if (own.head == 0 || name(own.tail) == m_ends.target)
            return;
        m_links.add(own);
        for (const resource_budget& kind : m_budgets)
            m_draws.push_back(kind.draw({name(own.tail), own.ordinal}));
    }

    void end_row() { m_links.end_row(); }

    /// Makes all that the source can reach within one budget the region, if that takes little work.
    bool flood(const resource_budget& kind, work_meter::units work) {
        using used = word_cost<amount_t>;
        compact_rows<link> found;
        m_flood.reset(m_net.size());
        m_flood.add_root(m_ends.source);
        const auto affordable = [&](const network<Cost>& net, index v, auto&& visit) {
            const search_label<used> own = m_flood.at(v);
            net.for_each_out(v, [&](index head, const Cost& step, index ordinal) {
                const amount_t draw = kind.draw({v, ordinal});
                if (draw > kind.limit - own.distance.value())
                    return;
                found.add({step, own.rank, head, ordinal});
                visit(head, used(draw));
            });
            found.end_row();
        };
        while (m_flood.settle_next(m_net, affordable) != none)
            if (m_flood.work() > work)
                return false;
        begin(m_flood.settled(), Cost::infinity());
        for (index tail = 0; tail < found.size(); ++tail) {
            for (const link& own : found[tail])
                add({own.step, tail, number(own.head), own.ordinal});
            end_row();
        }
        return true;
    }

    network<Cost>& m_net;
    const budget_list& m_budgets;
    endpoints m_ends = {none, none};
    growing_ellipse<Cost> m_ellipse;
    dijkstra_search<word_cost<amount_t>> m_flood;
    sparse_map<bool> m_numbers;
    compact_rows<link> m_links;
    compact_rows<index> m_into;
    pool<amount_t> m_draws;
    Cost m_left_out;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
