// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SUBSET_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SUBSET_SEARCH_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/work_meter.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/disjoint/open_routes.hpp>
#include <boost/graph/byways/methods/disjoint/risk_table.hpp>
#include <boost/graph/byways/methods/disjoint/shared_cost.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The routes of a list that share least, by branch and bound. A route can only share more as
/// others are chosen, so what the cheapest would add now is a bound. One object serves one search.
template <class Cost>
class subset_search {
public:
    using route_list = std::vector<const typename open_routes<Cost>::route*>;

    subset_search(network<Cost>& net, const risk_table<Cost>& risks, work_meter::units meter_limit)
        : m_net(net), m_risks(risks), m_meter_limit(meter_limit), m_users(risks.size()) {}

    /// The depth of its calls is `count`, which must be small. It makes one choice whatever the
    /// limit.
    route_list run(const route_list& all, std::size_t count) {
        std::vector<candidate> candidates;
        candidates.reserve(all.size());
        for (const auto* own : all)
            candidates.push_back({toll(), own});
        choose(std::move(candidates), count, toll());
        return m_best;
    }

    bool has_given_up() const { return m_has_given_up; }

private:
    using toll = shared_cost<Cost>;

    struct candidate {
        toll added;
        typename route_list::value_type route;
    };

    void choose(std::vector<candidate> candidates, std::size_t left, const toll& so_far) {
        if (left == 0) {
            m_best = m_chosen;
            m_least = so_far;
            return;
        }
        for (candidate& own : candidates) {
            const std::vector<index>& risks = own.route->risks;
            own.added = {std::count_if(risks.begin(), risks.end(),
                                       [this](index risk) {
                                           return m_users[risk] != 0 && m_risks.counts(risk);
                                       }),
                         own.route->total};
            m_net.meter().charge(left + risks.size());
        }
        std::stable_sort(candidates.begin(), candidates.end(),
                         [](const candidate& a, const candidate& b) { return a.added < b.added; });
        for (auto next = candidates.begin();
             static_cast<std::size_t>(candidates.end() - next) >= left; ++next) {
            toll bound = so_far;
            std::for_each(next, next + static_cast<std::ptrdiff_t>(left),
                          [&](const candidate& own) { bound = bound + own.added; });
            if (!(bound < m_least))
                return;
            m_has_given_up = !m_best.empty() && m_net.meter().reading() > m_meter_limit;
            if (m_has_given_up)
                return;
            m_net.examine(next->route->arcs.back().tail);
            m_chosen.push_back(next->route);
            for (const index risk : next->route->risks)
                ++m_users[risk];
            choose({next + 1, candidates.end()}, left - 1, so_far + next->added);
            for (const index risk : next->route->risks)
                --m_users[risk];
            m_chosen.pop_back();
        }
    }

    network<Cost>& m_net;
    const risk_table<Cost>& m_risks;
    work_meter::units m_meter_limit;
    std::vector<index> m_users; ///< By risk.
    route_list m_chosen;
    route_list m_best;
    toll m_least = toll::infinity();
    bool m_has_given_up = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
