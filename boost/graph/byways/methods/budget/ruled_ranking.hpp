// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_RULED_RANKING_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_RULED_RANKING_HPP

// The ranking keeps every rule, so each other problem has a plain method that is built on it. Those
// methods serve where a query has budgets.

#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/support/limit_errors.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/methods/budget/budget_ranking.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class ruled_ranking {
public:
    struct terms {
        endpoints ends;
        budget_list budgets;
        /// These two are as for `budget_ranking`.
        std::size_t step_limit;
        std::size_t free_steps;
    };

    ruled_ranking(network<Cost>& net, target_tree<Cost>& tree)
        : m_search(net, tree), m_ranking(net, tree) {}

    void set(terms given) { m_terms = std::move(given); }
    void set_lengths(const length_limit<Cost>* lengths) { m_lengths = lengths; }

    /// Starts the search under the budgets, for a `path_ranking` of the caller's own.
    budget_ranking<Cost>& start_search(const budget_list& more = {},
                                       std::size_t most_steps = SIZE_MAX) {
        budget_list all = m_terms.budgets;
        all.insert(all.end(), more.begin(), more.end());
        m_search.start(m_terms.ends, std::move(all), (std::min)(m_terms.step_limit, most_steps),
                       m_terms.free_steps);
        return m_search;
    }

    /// Starts to rank the paths that keep to `more` budgets too.
    void start(const budget_list& more = {}, std::size_t most_steps = SIZE_MAX) {
        m_ranking.start(m_terms.ends, {m_lengths, &start_search(more, most_steps)});
    }

    /// As for `path_ranking`. It is also false once the search has given up.
    bool advance(work_meter::units meter_limit = UINT64_MAX) {
        while (m_ranking.advance(meter_limit)) {
            const index kept = m_ranking.affordable_edges();
            if (kept == none)
                return true;
            m_ranking.paths().drop_beyond(kept);
        }
        return false;
    }

    bool has_given_up() const { return m_search.has_given_up(); }

    std::size_t step_limit() const { return m_search.step_limit(); }
    std::uint64_t steps_taken() const { return m_search.steps_taken(); }

    void throw_if_given_up() const {
        if (has_given_up())
            detail::throw_error(work_limit_exceeded(
                "a search under a limit on a resource stopped at its work_limit; raise it",
                step_limit()));
    }

    /// Starts, and goes to the first path. False if there is none.
    bool find_shortest(const budget_list& more = {}) {
        start(more);
        const bool is_found = advance();
        throw_if_given_up();
        return is_found;
    }

    /// Arcs are closed by a budget that nothing may draw on, so the tree stays as it is.
    template <class IsClosed>
    static budget_list closing(const IsClosed& is_closed) {
        return {{0, [is_closed](arc a) { return amount_t(is_closed(a)); }}};
    }

    /// The shortest path without some arcs.
    template <class IsClosed>
    optional<std::vector<arc>> operator()(const IsClosed& is_closed) {
        if (!find_shortest(closing(is_closed)))
            return boost::none;
        return last_arcs();
    }

    const Cost& last_cost() const { return m_ranking.last_cost(); }
    std::vector<arc> last_arcs() const { return m_ranking.last_arcs(); }

    /// Whether a path keeps to the query's own budgets.
    bool can_afford(const std::vector<arc>& arcs) const {
        for (const resource_budget& own : m_terms.budgets) {
            amount_t left = own.limit;
            for (const arc a : arcs)
                if (!detail::spend(own.draw(a), left))
                    return false;
        }
        return true;
    }

private:
    terms m_terms = {};
    const length_limit<Cost>* m_lengths = nullptr;
    budget_ranking<Cost> m_search;
    path_ranking<Cost> m_ranking;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
