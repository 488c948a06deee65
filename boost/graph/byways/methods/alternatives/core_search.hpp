// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_CORE_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_CORE_SEARCH_HPP

// The shortest path within the budgets, where a plain search over labels would take long.
//
// The answer is nearly always just above the Lagrangian bound. So guess a limit there, and rule out
// each link that some prices show to be on no path below it. The core that is left has higher
// bounds and cheaper trees, and these rule out more. If it holds no path within the limit, guess
// higher.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/alternatives/budget_search.hpp>
#include <boost/graph/byways/methods/alternatives/budget_task.hpp>
#include <boost/graph/byways/methods/alternatives/core_graph.hpp>
#include <boost/graph/byways/methods/budget/pricing/surrogate_bounds.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class core_search {
public:
    explicit core_search(const budget_task<Cost>& task) : m_task(task) {}

    /// The links of the best path of up to `limit`. If there is none, they are empty or those of a
    /// longer path within the budgets. Call it once.
    std::vector<index> run(const exact_budget_graph<Cost>& g, double limit) {
        // No simple path is longer than all the weights, and a finite limit ends the guesses.
        double all_weights = 0;
        for (const budget_graph::link& link : g.links)
            all_weights += link.weight;
        search(g, (std::min)(limit, 2 * all_weights));
        BOOST_ASSERT(m_origins.empty());
        return m_best;
    }

private:
    /// The labels get the work of this many passes first, which is about what a core would cost.
    static std::size_t first_passes() { return threshold<std::size_t>(4, 0); }
    /// The first guess is above the bound by one part in this many of the room. Each next is twice
    /// as far, since the labels multiply with that gap.
    static constexpr double first_share = 32;
    /// A guess that is within this share of its gap of another is not worth a search of its own.
    static constexpr double least_step = 0.4;
    /// A core must lack one link in this many to be worth new trees.
    static constexpr std::size_t least_shrinking = 8;
    /// The work of a turn in a race, in passes. It is enough to make up for a cold cache.
    static std::size_t passes_per_turn() { return threshold<std::size_t>(16, 1); }

    /// Finds the best path if it is within `limit`. Each level of the recursion has only a share of
    /// the links of the last, or of the room between its bound and its limit.
    void search(const exact_budget_graph<Cost>& g, double limit) {
        const auto most = [&] { return m_task.rounded_down((std::min)(limit, m_threshold)); };
        const std::size_t steps = m_task.allowance.steps();
        budget_search<Cost> forwards(g, false, m_task, most());
        if (advance(forwards, first_passes() * g.work_of_a_pass()))
            return;
        // The best prices alone rule out most of the whole graph, whose trees are dear.
        const std::vector<double> through =
            forwards.bounds().through_links(m_origins.empty() ? 1 : SIZE_MAX);
        const double bound = forwards.first_bound();
        const double room = (std::min)(most() - bound, m_task.spread);
        for (double gap = (std::max)({room / first_share, m_task.unit(), +short_sum_error});
             m_searched < most(); gap *= 2) {
            const bool is_last = bound + gap + least_step * gap >= most();
            const double guess = is_last ? most() : m_task.rounded_down(bound + gap);
            if (!is_last && guess <= m_searched + least_step * gap)
                continue;
            // Each guess repeats the steps before it, and the caller should not pay for them twice.
            m_task.allowance.go_back_to(steps);
            if (!search_core(g, through, guess, is_last))
                race(g, forwards, guess);
            m_searched = (std::max)(m_searched, guess);
            if (is_last)
                return;
        }
    }

    /// Searches the links whose bounds are within `limit`. With `must_shrink`, it returns false
    /// instead if those are nearly all.
    bool search_core(const exact_budget_graph<Cost>& g, const std::vector<double>& through,
                     double limit, bool must_shrink) {
        m_task.report.meter.charge(g.work_of_a_pass());
        core_origins origins;
        const exact_budget_graph<Cost> core = detail::core_of(g, through, limit, origins);
        if (must_shrink && core.links.size() >= g.links.size() - g.links.size() / least_shrinking)
            return false;
        m_origins.push_back(std::move(origins));
        search(core, limit);
        m_origins.pop_back();
        return true;
    }

    /// The bounds are weak until a path has made its main choice, such as of a bridge, and the
    /// labels before that multiply. So one end is usually far easier to start from than the other.
    /// Where both are hard, surrogate bounds may be ready first.
    void race(const exact_budget_graph<Cost>& g, budget_search<Cost>& forwards, double limit) {
        const work_meter::units turn = passes_per_turn() * g.work_of_a_pass();
        budget_search<Cost> backwards(g, true, m_task, limit);
        surrogate_bounds<> onwards(g, forwards.bounds().best_prices(), limit, m_task.rise(),
                                   m_task.error(), m_task.report);
        while (!advance(forwards, turn)) {
            // The turns are equal, so the steps of one search measure all three.
            const std::size_t steps = m_task.allowance.steps();
            if (advance(backwards, turn))
                break;
            m_task.allowance.go_back_to(steps);
            if (onwards.run(turn))
                forwards.use(&onwards);
        }
        forwards.use(nullptr);
    }

    /// Runs a search of the newest core, and keeps its path if that is the best. True if it is
    /// over.
    bool advance(budget_search<Cost>& labels, work_meter::units work) {
        const bool is_over = labels.run(work);
        if (labels.best_length() < m_best_length) {
            m_best_length = labels.best_length();
            m_threshold = m_task.threshold_to_beat(m_best_length);
            m_best = labels.best();
            for (auto level = m_origins.rbegin(); level != m_origins.rend(); ++level)
                m_best = level->expand(m_best);
        }
        return is_over;
    }

    const budget_task<Cost>& m_task;
    std::vector<core_origins> m_origins; ///< Of the graph's core, of that core's core, and so on.
    std::vector<index> m_best;
    Cost m_best_length = Cost::infinity();
    double m_threshold = no_way; ///< A path whose bound is above this cannot beat the best.
    double m_searched = -1;      ///< Nor can any path up to this length.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
