// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_BUDGET_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_PRICING_BUDGET_GRAPH_HPP

// A compact graph whose links draw on budgets, for searches that go over it many times.

#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct budget_graph {
    struct link {
        double weight;
        index tail;
        index head;
    };
    /// A link as one of its ends sees it.
    struct hop {
        index other;
        index link_id;
    };
    struct draw {
        index budget;
        double amount; ///< Never negative.
    };

    index size() const { return next_index(names); }

    /// The work of one search over it.
    std::size_t work_of_a_pass() const { return names.size() + links.size(); }

    /// Fills `out` and `in` from the links, which keep their order within a row.
    void sort_links() {
        out = compact_rows<hop>(size(), [&](auto add) {
            for (index id = 0; id < links.size(); ++id)
                add(links[id].tail, {links[id].head, id});
        });
        in = compact_rows<hop>(size(), [&](auto add) {
            for (index id = 0; id < links.size(); ++id)
                add(links[id].head, {links[id].tail, id});
        });
    }

    void spend(index link_id, double* spent) const {
        for (const draw& own : draws[link_id])
            spent[own.budget] += own.amount;
    }

    bool can_afford(const double* spent) const {
        return std::equal(budgets.begin(), budgets.end(), spent, std::greater_equal<>());
    }

    index source = none;
    index target = none;
    std::vector<index> names; ///< Each vertex's number in the network.
    std::vector<link> links;
    compact_rows<hop> out;
    compact_rows<hop> in;
    compact_rows<draw> draws; ///< A row for each link.
    std::vector<double> budgets;
};

/// A graph as it is, or with every link turned round.
class heading {
public:
    heading(const budget_graph& g, bool is_turned) : m_graph(g), m_is_turned(is_turned) {
        BOOST_ASSERT(g.out.size() == g.size() && g.draws.size() == g.links.size());
    }

    const budget_graph& graph() const { return m_graph; }
    bool is_turned() const { return m_is_turned; }
    heading turned() const { return {m_graph, !m_is_turned}; }

    index start() const { return m_is_turned ? m_graph.target : m_graph.source; }
    index goal() const { return m_is_turned ? m_graph.source : m_graph.target; }
    const compact_rows<budget_graph::hop>& ahead() const {
        return m_is_turned ? m_graph.in : m_graph.out;
    }
    const compact_rows<budget_graph::hop>& behind() const {
        return m_is_turned ? m_graph.out : m_graph.in;
    }
    index end_of(index link_id) const {
        return m_is_turned ? m_graph.links[link_id].tail : m_graph.links[link_id].head;
    }

private:
    const budget_graph& m_graph;
    bool m_is_turned;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
