// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_SPARE_AMOUNTS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_SPARE_AMOUNTS_HPP

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/monotone_queue.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/budget/budget_region.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Which vertices of a region a path can pass within each budget by itself, and the most that it
/// may use from there on.
template <class Cost>
class spare_amounts {
public:
    spare_amounts(network<Cost>& net, const budget_region<Cost>& region, const budget_list& budgets)
        : m_net(net), m_region(region), m_budgets(budgets) {}

    /// The region must hold the target.
    void find() {
        m_spare.resize(m_region.size() * m_budgets.size());
        m_is_open.assign(m_region.size(), true);
        for (std::size_t i = 0; i < m_budgets.size(); ++i) {
            search(i, true);
            for (index v = 0; v < m_region.size(); ++v)
                m_spare[v * m_budgets.size() + i] = m_budgets[i].limit - m_least[v];
            close_unreached();
            search(i, false);
            close_unreached();
        }
    }

    bool is_open(index v) const { return m_is_open[v]; }
    const amount_t* at(index v) const { return m_spare.data() + v * m_budgets.size(); }

private:
    using key = word_cost<amount_t>;
    static constexpr amount_t unreached = UINT64_MAX;

    void close_unreached() {
        for (index v = 0; v < m_region.size(); ++v)
            if (m_least[v] == unreached)
                m_is_open[v] = false;
    }

    /// Finds the least that is used of one budget from the source, or else to the target.
    void search(std::size_t i, bool is_from_source) {
        m_least.clear();
        m_least.resize(m_region.size(), +unreached);
        m_queue.clear();
        const auto reach = [&](index v, amount_t before, amount_t draw) {
            const amount_t most = is_from_source ? m_budgets[i].limit : at(v)[i];
            if (m_is_open[v] && draw <= most && before <= most - draw && before + draw < m_least[v])
                m_queue.push(key(m_least[v] = before + draw), v);
        };
        for (reach(is_from_source ? 0 : m_region.target(), 0, 0); !m_queue.empty();) {
            const auto top = m_queue.pop();
            const index v = top.second;
            if (m_least[v] != top.first.value())
                continue;
            m_net.examine(m_region.name(v));
            if (is_from_source)
                for (index id = m_region.first_out(v); id != m_region.first_out(v + 1); ++id)
                    reach(m_region.link_at(id).head, m_least[v], m_region.draws(id)[i]);
            else
                for (const index id : m_region.into()[v])
                    reach(m_region.link_at(id).tail, m_least[v], m_region.draws(id)[i]);
        }
    }

    network<Cost>& m_net;
    const budget_region<Cost>& m_region;
    const budget_list& m_budgets;
    pool<amount_t> m_spare;
    std::vector<bool> m_is_open;
    pool<amount_t> m_least;
    monotone_queue<key> m_queue;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
