// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_OPEN_ROUTES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_OPEN_ROUTES_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/closed_search.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/disjoint/risk_table.hpp>

#include <boost/container_hash/hash.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <functional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// What each single path must keep to.
template <class Cost>
struct path_limits {
    Cost shortest;
    const length_limit<Cost>* lengths; ///< May be null.
    /// The next two are empty without budgets.
    std::function<bool(const std::vector<arc>&)> can_afford;
    /// Writes the best path under them that takes no closed arc, if there is one. It charges its
    /// steps to the meter, and is false if it has given up.
    std::function<bool(const std::function<bool(arc)>&, optional<std::vector<arc>>&)> search;
};

/// The best route that avoids a set of risks. Sets go by numbers, of which 0 is the empty one, and
/// each is searched once. It can be started again on its storage.
template <class Cost>
class open_routes {
public:
    struct route {
        bool runs(index risk) const { return std::binary_search(risks.begin(), risks.end(), risk); }

        std::vector<arc> arcs;
        std::vector<index> risks;
        Cost total; ///< Infinite if there is no route that keeps to the limits.
    };

    open_routes(network<Cost>& net, closed_search<Cost>& search, risk_table<Cost>& risks)
        : m_net(net), m_search(search), m_risks(risks) {}

    void reset(endpoints ends, path_limits<Cost> limits) {
        m_ends = ends;
        m_limits = std::move(limits);
        m_is_started = m_has_given_up = false;
        m_numbers.clear();
        m_sets.clear();
        m_routes.clear();
        number_of({});
    }

    /// Whether a search under budgets has. Its route then seems not to exist.
    bool has_given_up() const { return m_has_given_up; }

    bool is_too_long(const Cost& total) const {
        return m_net.reaches_infinity(total) ||
               (m_limits.lengths != nullptr &&
                m_limits.lengths->excludes(total, m_limits.shortest));
    }

    /// It lasts until the next reset.
    const route& route_of(std::vector<arc> arcs) {
        const Cost total = m_net.cost_of(arcs);
        if (is_too_long(total) || (m_limits.can_afford && !m_limits.can_afford(arcs)))
            return m_none;
        std::vector<index> risks = m_risks.risks_of(arcs);
        charge_for(2 * arcs.size() + risks.size());
        m_routes.push_back({std::move(arcs), std::move(risks), total});
        return m_routes.back();
    }

    /// Most routes keep to the budgets without the search for them, which is far slower.
    const route& find_without(const std::vector<index>& closed) {
        const auto is_closed = [this](arc a) { return m_risks.is_closed(a); };
        if (!std::exchange(m_is_started, true))
            m_search.start(m_ends, m_limits.lengths);
        m_risks.close(closed);
        optional<std::vector<arc>> arcs = m_search(is_closed);
        if (arcs && m_limits.can_afford && !is_too_long(m_net.cost_of(*arcs)) &&
            !m_limits.can_afford(*arcs))
            m_has_given_up = m_has_given_up || !m_limits.search(is_closed, arcs);
        return arcs ? route_of(std::move(*arcs)) : m_none;
    }

    bool holds(index set, index risk) const {
        return std::binary_search(m_sets[set].risks->begin(), m_sets[set].risks->end(), risk);
    }

    index with(index set, index risk) {
        m_grown = *m_sets[set].risks;
        const auto place = std::lower_bound(m_grown.begin(), m_grown.end(), risk);
        if (place != m_grown.end() && *place == risk)
            return set;
        m_grown.insert(place, risk);
        return number_of(m_grown);
    }

    const route& best(index set) {
        if (m_sets[set].best == nullptr)
            m_sets[set].best = &find_without(*m_sets[set].risks);
        return *m_sets[set].best;
    }

    /// The set with one more risk, whose route it makes known.
    index closing(index set, index risk) {
        const index grown = with(set, risk);
        if (m_sets[grown].best == nullptr) {
            const route& before = best(set);
            const route& detour = before.runs(risk) ? known_detour(set, risk) : before;
            if (!(before.total < detour.total))
                m_sets[grown].best = &detour;
            best(grown);
            for (const route* own : m_sets[set].detours)
                if (!own->runs(risk))
                    m_sets[grown].detours.push_back(own);
            charge_for(2 * m_sets[set].detours.size());
        }
        const route& found = best(grown);
        if (found.total < known_detour(set, risk).total)
            m_sets[set].detours.push_back(&found);
        return grown;
    }

    /// The best of the routes found so far that avoid a set and one more risk.
    const route& known_detour(index set, index risk) const {
        const route* found = &m_none;
        for (const route* own : m_sets[set].detours)
            if (own->total < found->total && !own->runs(risk))
                found = own;
        m_net.meter().charge(1 + m_sets[set].detours.size());
        return *found;
    }

    /// What is stored counts as work too, so that a limit on work also bounds memory.
    void charge_for(std::size_t numbers) const {
        constexpr std::size_t work_per_record = 32;
        m_net.meter().charge(work_per_record + numbers);
    }

private:
    struct risk_set {
        const std::vector<index>* risks;
        const route* best;
        std::vector<const route*> detours;
    };

    index number_of(const std::vector<index>& risks) {
        charge_for(risks.size());
        auto known = m_numbers.find(risks);
        if (known == m_numbers.end()) {
            known = m_numbers.emplace(risks, next_index(m_sets)).first;
            m_sets.push_back({&known->first, nullptr, {}});
        }
        return known->second;
    }

    network<Cost>& m_net;
    closed_search<Cost>& m_search;
    risk_table<Cost>& m_risks;
    endpoints m_ends = endpoints::absent();
    path_limits<Cost> m_limits = {};
    bool m_is_started = false;
    bool m_has_given_up = false;
    const route m_none = {{}, {}, Cost::infinity()};
    std::deque<route> m_routes;
    std::unordered_map<std::vector<index>, index, boost::hash<std::vector<index>>> m_numbers;
    std::vector<risk_set> m_sets;
    std::vector<index> m_grown;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
