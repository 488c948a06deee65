// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_CONFLICT_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_CONFLICT_SEARCH_HPP

// The best set of paths under risk groups, limits or turns, by branch and bound.
//
// A case says which risks each path must avoid, and its bound comes from the best route of each by
// itself. Where two of those routes run one risk, the case is split: one of the paths avoids that
// risk, or it claims it. A claim closes the risk to all the other paths, unless they may share.
// Then each claim after the first costs a share.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/disjoint/open_routes.hpp>
#include <boost/graph/byways/methods/disjoint/risk_table.hpp>
#include <boost/graph/byways/methods/disjoint/shared_cost.hpp>
#include <boost/graph/byways/methods/disjoint/subset_search.hpp>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <tuple>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// It keeps the best set that it has seen. More paths are better than fewer. It can be started
/// again on its storage.
template <class Cost>
class conflict_search {
public:
    using toll = shared_cost<Cost>;

    conflict_search(network<Cost>& net, closed_search<Cost>& search)
        : m_net(net), m_risks(net), m_routes(net, search, m_risks) {}

    void start(const separation<Cost>& apart, arc_lookups lookups, path_limits<Cost> limits,
               bool allows_sharing) {
        m_risks.reset(apart, std::move(lookups), allows_sharing);
        m_routes.reset(apart.ends, std::move(limits));
        m_allows_sharing = allows_sharing;
        m_best.clear();
        m_best_toll = toll();
        m_has_given_up = false;
    }

    std::size_t best_count() const { return m_best.size(); }

    /// Whether the best set has `count` paths, and reaches a lower bound for those.
    bool reaches(std::size_t count, const toll& floor) const {
        return m_best.size() == count && !(floor < m_best_toll);
    }

    arc_paths best_paths() const {
        arc_paths paths;
        paths.reserve(m_best.size());
        for (const route* own : m_best)
            paths.push_back(own->arcs);
        return paths;
    }

    /// If so, the best set that it has seen may not be the best of all.
    bool has_given_up() const { return m_has_given_up || m_routes.has_given_up(); }

    bool is_too_long(const Cost& total) const { return m_routes.is_too_long(total); }

    /// Tries the first `k` of these different paths that keep to the limits.
    void offer(const arc_paths& paths, std::size_t k) {
        m_offered.clear();
        for (std::size_t i = 0; i < paths.size() && m_offered.size() < k; ++i)
            if (const route* const own = allowed_route(paths[i]))
                m_offered.push_back(own);
        consider(m_offered);
    }

    /// Tries the sets that keep some of the paths offered last, and get the rest one by one. That
    /// takes polynomial time.
    void mend(std::size_t k) {
        complete(m_offered, k);
        std::reverse(m_offered.begin(), m_offered.end());
        if (m_offered.size() > 1)
            complete(m_offered, k);
    }

    /// Makes the best set the best `count` of `all`, which are all the paths that keep to the
    /// limits, and more than that.
    void choose_among(const arc_paths& all, std::size_t count, work_meter::units meter_limit) {
        route_list routes;
        for (const std::vector<arc>& arcs : all)
            if (const route* const own = allowed_route(arcs))
                routes.push_back(own);
        subset_search<Cost> search(m_net, m_risks, meter_limit);
        consider(search.run(routes, (std::min)(count, routes.size())));
        m_has_given_up = search.has_given_up();
    }

    /// Makes the best set the best of `count` paths, and is false if there is none. It gives up
    /// once the meter has passed `meter_limit`. No set of so many costs less than `floor`.
    bool solve(std::size_t count, const toll& floor, work_meter::units meter_limit) {
        m_meter_limit = meter_limit;
        m_cases.clear();
        m_queue.clear();
        if (!reaches(count, floor))
            add_case(std::vector<slot>(count, {0, 0}), 0);
        while (!m_queue.empty() && !has_given_up()) {
            const auto top = m_queue.pop();
            if (reaches(count, (std::max)(top.first.cost, floor)))
                break;
            const route_list routes = routes_of(*top.second);
            // Many cases need no search, and a visitor may have a deadline.
            if (!routes[0]->arcs.empty())
                m_net.examine(routes[0]->arcs.back().tail);
            m_has_given_up = is_spent();
            if (m_has_given_up)
                complete(routes, count);
            else
                split(*top.second, routes, top.first.cost.shares());
        }
        if (m_best.size() == count && !m_best_toll.fits())
            throw_length_overflow();
        return m_best.size() == count && !has_given_up();
    }

private:
    using route = typename open_routes<Cost>::route;
    using route_list = std::vector<const route*>;

    /// One path of a case: the set of risks that it avoids, and the set that it has claimed. Paths
    /// are interchangeable, so a case keeps its slots in order.
    using slot = std::pair<index, index>;

    struct conflict {
        index risk;
        std::size_t path;
    };

    bool is_spent() const { return m_net.meter().reading() > m_meter_limit; }

    const route* allowed_route(const std::vector<arc>& arcs) {
        const route& own = m_routes.route_of(arcs);
        return own.total.is_infinite() ? nullptr : &own;
    }

    route_list routes_of(const std::vector<slot>& case_slots) {
        route_list routes;
        routes.reserve(case_slots.size());
        for (const slot& own : case_slots)
            routes.push_back(&m_routes.best(own.first));
        return routes;
    }

    /// Also lists the risks that are shared, in `m_shared`.
    toll toll_of(const route_list& routes) {
        std::int64_t shares = 0;
        Cost total;
        m_users.resize(m_risks.size(), 0);
        m_shared.clear();
        for (const route* own : routes) {
            total = total + own->total;
            for (const index risk : own->risks)
                if (m_users[risk]++ != 0 && m_risks.counts(risk)) {
                    ++shares;
                    if (m_users[risk] == 2)
                        m_shared.push_back(risk);
                }
        }
        for (const route* own : routes) {
            m_net.meter().charge(own->risks.size());
            for (const index risk : own->risks)
                m_users[risk] = 0;
        }
        return {shares, total};
    }

    /// The places of two routes that are the same, or else twice the number of routes.
    static std::pair<std::size_t, std::size_t> find_repeat(const route_list& routes) {
        std::vector<std::size_t> order(routes.size());
        std::iota(order.begin(), order.end(), 0);
        std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
            return std::tie(routes[a]->risks, a) < std::tie(routes[b]->risks, b);
        });
        const auto found =
            std::adjacent_find(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
                return routes[a]->risks == routes[b]->risks;
            });
        return found == order.end() ? std::make_pair(routes.size(), routes.size())
                                    : std::make_pair(found[0], found[1]);
    }

    /// Keeps the routes if they make a better set, and returns their toll in any case.
    toll consider(const route_list& routes) {
        const toll own = toll_of(routes);
        const bool is_better =
            routes.size() == m_best.size() ? own < m_best_toll : routes.size() > m_best.size();
        if (is_better && (own.shares() == 0 ||
                          (m_allows_sharing && find_repeat(routes).first == routes.size()))) {
            m_best = routes;
            m_best_toll = own;
        }
        return own;
    }

    /// Keeps each of `seeds` that shares nothing with those before it, and adds the best that share
    /// nothing either.
    void complete(const route_list& seeds, std::size_t k) {
        route_list chosen;
        std::vector<index> closed;
        const auto take = [&](const route& own) {
            if (own.total.is_infinite() ||
                std::any_of(own.risks.begin(), own.risks.end(), [&](index risk) {
                    return std::binary_search(closed.begin(), closed.end(), risk);
                }))
                return false;
            chosen.push_back(&own);
            const auto known = static_cast<std::ptrdiff_t>(closed.size());
            std::copy_if(own.risks.begin(), own.risks.end(), std::back_inserter(closed),
                         [this](index risk) { return m_risks.counts(risk); });
            std::inplace_merge(closed.begin(), closed.begin() + known, closed.end());
            return true;
        };
        for (const route* own : seeds)
            take(*own);
        while (chosen.size() < k && take(m_routes.find_without(closed))) {
        }
        consider(chosen);
    }

    /// Queues a case under its bound. Of tied cases, that with the fewest conflicts goes first.
    void add_case(std::vector<slot> case_slots, std::int64_t paid) {
        std::sort(case_slots.begin(), case_slots.end());
        const route_list routes = routes_of(case_slots);
        m_routes.charge_for(2 * case_slots.size());
        Cost total;
        for (const route* own : routes)
            total = total + own->total;
        if (total.is_infinite())
            return;
        const std::int64_t shares = consider(routes).shares();
        if (reaches(case_slots.size(), {paid, total}))
            return;
        const auto added = m_cases.insert(std::move(case_slots));
        if (added.second)
            m_queue.push({{paid, total}, static_cast<index>(std::min<std::int64_t>(shares, none))},
                         &*added.first);
    }

    bool has_claimed(const slot& own, index risk) const { return m_routes.holds(own.second, risk); }

    void split(const std::vector<slot>& case_slots, const route_list& routes, std::int64_t paid) {
        const conflict worst = worst_conflict(case_slots, routes);
        if (worst.risk == none)
            return;
        // If a path with the same slot runs the risk, the two can swap places.
        const slot own = case_slots[worst.path];
        std::vector<slot> avoiding = case_slots;
        std::replace(avoiding.begin(), avoiding.end(), own,
                     slot{m_routes.closing(own.first, worst.risk), own.second});
        // Without sharing, a claim does not bind its own path. So among equal slots it covers all.
        if (m_allows_sharing || case_slots.front() != case_slots.back())
            add_case(std::move(avoiding), paid);

        std::vector<slot> claiming = case_slots;
        if (m_allows_sharing) {
            const auto is_claim = [&](const slot& other) { return has_claimed(other, worst.risk); };
            paid += m_risks.counts(worst.risk) &&
                            std::any_of(case_slots.begin(), case_slots.end(), is_claim)
                        ? 1
                        : 0;
            claiming[worst.path].second = m_routes.with(own.second, worst.risk);
        }
        for (std::size_t i = 0; !m_allows_sharing && i < case_slots.size(); ++i)
            if (i != worst.path)
                claiming[i].first = m_routes.closing(case_slots[i].first, worst.risk);
        add_case(std::move(claiming), paid);
    }

    /// The risks on which a case may be split. Two paths that have claimed all of one route would
    /// both be that route, so then there is none.
    std::vector<index> candidates(const std::vector<slot>& case_slots, const route_list& routes) {
        const auto same =
            m_allows_sharing ? find_repeat(routes) : std::make_pair(routes.size(), routes.size());
        if (same.first == routes.size()) {
            toll_of(routes);
            return m_shared;
        }
        std::vector<index> open;
        for (const index risk : routes[same.first]->risks)
            if (!has_claimed(case_slots[same.first], risk) ||
                !has_claimed(case_slots[same.second], risk))
                open.push_back(risk);
        return open;
    }

    /// The conflict whose cheaper way out costs most. The detours that are known spare most
    /// searches, since they show that a conflict is no worse than an earlier one.
    conflict worst_conflict(const std::vector<slot>& case_slots, const route_list& routes) {
        conflict worst = {none, 0};
        Cost worst_rise;
        for (const index risk : candidates(case_slots, routes)) {
            if (worst.risk != none && (worst_rise.is_infinite() || is_spent()))
                break;
            for (std::size_t next = 0;; ++next) {
                std::size_t dearest = case_slots.size();
                const Cost rise = second_rise(case_slots, routes, risk, dearest);
                if (dearest == case_slots.size() || (worst.risk != none && !(worst_rise < rise)))
                    break;
                while (next < case_slots.size() &&
                       (!routes[next]->runs(risk) || has_claimed(case_slots[next], risk)))
                    ++next;
                if (next == case_slots.size() || is_spent()) {
                    worst = {risk, dearest};
                    worst_rise = rise;
                    break;
                }
                m_routes.closing(case_slots[next].first, risk);
            }
        }
        return worst;
    }

    /// Of what each path would pay for its best known detour, the second most. `dearest` becomes
    /// the path that would pay most, among those that have not claimed the risk.
    Cost second_rise(const std::vector<slot>& case_slots, const route_list& routes, index risk,
                     std::size_t& dearest) const {
        Cost most;
        Cost second;
        Cost most_unclaimed;
        m_net.meter().charge(case_slots.size());
        for (std::size_t i = 0; i < case_slots.size(); ++i) {
            if (!routes[i]->runs(risk))
                continue;
            const bool is_bound = has_claimed(case_slots[i], risk);
            const Cost rise = is_bound ? Cost::infinity()
                                       : m_routes.known_detour(case_slots[i].first, risk).total -
                                             routes[i]->total;
            if (!is_bound && (dearest == case_slots.size() || most_unclaimed < rise)) {
                dearest = i;
                most_unclaimed = rise;
            }
            second = (std::max)(second, (std::min)(most, rise));
            most = (std::max)(most, rise);
        }
        return second;
    }

    network<Cost>& m_net;
    risk_table<Cost> m_risks;
    open_routes<Cost> m_routes;
    bool m_allows_sharing = false;
    route_list m_offered;
    route_list m_best;
    toll m_best_toll;
    bool m_has_given_up = false;

    // The search in hand.
    work_meter::units m_meter_limit = 0;
    std::unordered_set<std::vector<slot>, boost::hash<std::vector<slot>>> m_cases;
    cost_heap<score<toll>, const std::vector<slot>*> m_queue;
    pool<index> m_users; ///< By risk. All are 0 between calls.
    std::vector<index> m_shared;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
