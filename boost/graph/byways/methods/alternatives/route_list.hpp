// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_ROUTE_LIST_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_ROUTE_LIST_HPP

// The routes that a search for alternatives has accepted, and the limits that the next must meet.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/network/path_checks.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/search/route_sink.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// An arc, and what it adds to a route's overlap with an earlier one.
struct shared_arc {
    arc taken;
    double weight;
};

template <class Cost>
class route_list {
public:
    using cost = Cost;

    /// `lengths` may be null.
    route_list(network<Cost>& net, route_sink<Cost>& out, endpoints ends, std::size_t k,
               double max_overlap, const length_limit<Cost>* lengths)
        : m_net(net), m_out(out), m_ends(ends), m_k(k), m_max_overlap(max_overlap),
          m_lengths(lengths) {}

    /// False if there is nothing to find. The members below need this to have succeeded.
    bool connect(target_tree<Cost>& tree) {
        return m_k != 0 && tree.connect(m_ends) && begin(tree.distance(m_ends.source));
    }

    /// The same where the distance is known.
    bool begin(const cost& distance) {
        if (m_k == 0)
            return false;
        m_shortest = distance;
        if (!m_shortest.fits())
            throw_length_overflow();
        m_real.emplace(m_shortest, m_net.rounding());
        return !is_all_too_long_from(m_shortest);
    }

    endpoints ends() const { return m_ends; }
    double max_overlap() const { return m_max_overlap; }

    const cost& shortest() const { return m_shortest; }
    const real_scale<cost>& real() const { return *m_real; }

    std::size_t size() const { return m_size; }
    bool wants_more() const { return size() < m_k; }
    const cost& last_cost() const { return m_last_cost; }
    const std::vector<shared_arc>& shared(std::size_t i) const { return m_shared[i]; }
    double budget(std::size_t i) const { return m_budgets[i]; }

    bool is_all_too_long_from(const cost& total) const {
        return m_net.reaches_infinity(total) ||
               (m_lengths != nullptr && m_lengths->excludes(total, m_shortest));
    }

    /// What an arc adds to the overlap with the route that has budget `i`.
    double overlap_by(arc a, std::size_t i) {
        for (; m_sorted < m_shared.size(); ++m_sorted)
            std::sort(m_shared[m_sorted].begin(), m_shared[m_sorted].end(), arc_order());
        const auto found =
            std::lower_bound(m_shared[i].begin(), m_shared[i].end(), shared_arc{a, 0}, arc_order());
        return found != m_shared[i].end() && found->taken == a ? found->weight : 0;
    }

    bool is_within_overlap(const std::vector<arc>& arcs) {
        for (std::size_t i = 0; i < m_shared.size(); ++i) {
            m_net.meter().charge(arcs.size());
            double weight = 0;
            for (const arc a : arcs)
                weight += overlap_by(a, i);
            if (weight > m_budgets[i])
                return false;
        }
        return true;
    }

    /// From now on a route must pass this test too, and be none of those that are listed.
    void require(std::function<bool(const std::vector<arc>&)> test) { m_test = std::move(test); }

    bool allows(const std::vector<arc>& arcs) const {
        return !m_test || (m_listed.count(arcs) == 0 && m_test(arcs));
    }

    /// False if the route is too long.
    bool add(const std::vector<arc>& arcs) {
        BOOST_BYWAYS_SLOW_ASSERT(!detail::is_clearly_less(m_net.cost_of(arcs), m_last_cost));
        m_last_cost = m_net.cost_of(arcs);
        if (is_all_too_long_from(m_last_cost))
            return false;
        ++m_size;
        if (m_test)
            m_listed.insert(arcs);
        if (wants_more() && m_max_overlap < 1 && !(m_last_cost == cost())) {
            m_shared.push_back(shared_with(arcs));
            m_budgets.push_back(real().budget(m_last_cost, m_max_overlap));
        }
        m_out.keep(arcs, m_last_cost);
        return true;
    }

    /// How many routes limit the next. A route of no length does not, and none does at a limit
    /// of 1.
    std::size_t budget_count() const { return m_budgets.size(); }

    void throw_at_limit(const std::string& message, std::size_t limit) {
        m_out.throw_at_limit(message, limit);
    }

private:
    struct arc_order {
        bool operator()(arc a, arc b) const {
            return a.tail < b.tail || (a.tail == b.tail && a.ordinal < b.ordinal);
        }
        bool operator()(const shared_arc& a, const shared_arc& b) const {
            return (*this)(a.taken, b.taken);
        }
        bool operator()(const std::vector<arc>& a, const std::vector<arc>& b) const {
            return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), *this);
        }
    };

    /// Under turns, an arc that enters an edge of the route by another turn shares only the edge.
    std::vector<shared_arc> shared_with(const std::vector<arc>& route) {
        std::vector<shared_arc> shared;
        std::vector<arc> edges;
        const turn_states<Cost>* const turns = m_net.view().turns;
        for (const arc a : route) {
            shared.push_back({a, real()(m_net.cost_of(a))});
            if (m_net.is_added(a))
                continue;
            m_out.add_mirrors(m_net.real_arc(a), edges);
            if (turns != nullptr)
                edges.push_back(m_net.real_arc(a));
        }
        for (const arc edge : edges) {
            const double weight = real()(m_net.real_rows().read_arc(edge).step);
            if (turns == nullptr)
                shared.push_back({edge, weight});
            else
                m_net.for_each_in(turns->state_of(edge), [&](index tail, const Cost&) {
                    shared.push_back({{tail, edge.ordinal}, weight});
                });
        }
        if (turns != nullptr) {
            std::stable_sort(shared.begin(), shared.end(), arc_order());
            const auto is_same = [](const auto& a, const auto& b) { return a.taken == b.taken; };
            shared.erase(std::unique(shared.begin(), shared.end(), is_same), shared.end());
        }
        return shared;
    }

    network<Cost>& m_net;
    route_sink<Cost>& m_out;
    endpoints m_ends;
    std::size_t m_k;
    double m_max_overlap;
    const length_limit<Cost>* m_lengths;
    std::size_t m_size = 0;
    cost m_shortest;
    cost m_last_cost;
    optional<real_scale<cost>> m_real;

    std::vector<std::vector<shared_arc>> m_shared;
    std::size_t m_sorted = 0; ///< So many of those are in `arc_order`.
    std::vector<double> m_budgets;
    std::function<bool(const std::vector<arc>&)> m_test;
    std::set<std::vector<arc>, arc_order> m_listed; ///< Only where there is a test.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
