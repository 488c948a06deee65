// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_CORE_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_CORE_SEARCH_HPP

// The one shortest path within the budgets, where a plain search over labels would take long.
//
// The answer is nearly always just above the Lagrangian bound. So guess a limit there, and rule out
// each link that some multipliers show to be on no path below it. The core that is left has higher
// bounds and cheaper trees, and these rule out more. If it holds no path within the limit, guess
// higher.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/budget/core_graph.hpp>
#include <boost/graph/byways/methods/budget/label_search.hpp>
#include <boost/graph/byways/methods/budget/surrogate_bounds.hpp>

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
    /// `real` has given the weights. No path within the budgets is shorter than `least`.
    core_search(const budget_terms<Cost>& terms, const real_scale<Cost>& real, const Cost& least)
        : m_terms(terms), m_real(real), m_least(least), m_spread(terms.rise / 2) {}

    /// The links of the best path of up to `limit`. If there is none, they are empty or those of a
    /// longer path within the budgets. Call it once.
    std::vector<index> run(const budget_graph<Cost>& g, double limit) {
        // No simple path is longer than all the weights, and a finite limit ends the guesses.
        double all_weights = 0;
        for (const auto& link : g.links)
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
    /// The work of a lap in a race, in passes. It is enough to make up for a cold cache.
    static std::size_t passes_per_lap() { return threshold<std::size_t>(16, 1); }
    /// The cutting planes rarely need more rounds than this for a budget, and two more to start.
    static std::size_t rounds_per_budget() { return threshold<std::size_t>(8, 0); }
    /// The labels get so many times the work of a tree before the next. Few trees help much.
    static std::size_t patience() { return threshold<std::size_t>(16, 0); }
    /// New multipliers must promise one part in this many of what a bound lacks to be worth a tree.
    static constexpr double least_gain = 64;

    struct runner {
        label_search<Cost>& labels;
        work_meter::units next_tree; ///< In the work of its labels.
    };

    /// The most that a path of up to `weight` can weigh.
    double rounded_down(double weight) const {
        return m_terms.is_whole
                   ? (std::min)(weight, std::floor(weight / m_terms.unit) * m_terms.unit)
                   : weight;
    }

    /// Finds the best path if it is within `limit`. Each level of the recursion has only a share of
    /// the links of the last, or of the room between its bound and its limit.
    void search(const budget_graph<Cost>& g, double limit) {
        const auto most = [&] { return rounded_down((std::min)(limit, m_threshold)); };
        const std::uint64_t counted = m_terms.allowance.labels();
        label_search<Cost> labels({g, false}, m_terms, label_use::one_path, most());
        runner forwards = warmed_up(labels);
        const double bound = labels.bounds.of_all_ways();
        if (bound > most() || advance(forwards, first_passes() * g.work_of_a_pass()))
            return;
        // The best multipliers alone rule out most of the whole graph, whose trees are dear.
        const std::vector<double> through =
            labels.bounds.through_links(m_origins.empty() ? 1 : SIZE_MAX);
        const double room = (std::min)(most() - bound, m_spread);
        for (double gap = (std::max)({room / first_share, m_terms.unit, +short_sum_error});
             m_searched < most(); gap *= 2) {
            const bool is_last = bound + gap + least_step * gap >= most();
            const double guess = is_last ? most() : rounded_down(bound + gap);
            if (!is_last && guess <= m_searched + least_step * gap)
                continue;
            // Each guess repeats the labels before it, and the caller should not pay for them
            // twice.
            m_terms.allowance.refund(m_terms.allowance.labels() - counted);
            if (!search_core(g, through, guess, is_last))
                race(g, forwards, guess);
            m_searched = (std::max)(m_searched, guess);
            if (is_last)
                return;
        }
    }

    /// Searches the links whose bounds are within `limit`. With `must_shrink`, it returns false
    /// instead if those are nearly all.
    bool search_core(const budget_graph<Cost>& g, const std::vector<double>& through, double limit,
                     bool must_shrink) {
        m_terms.meter().charge(g.work_of_a_pass());
        core_origins origins;
        const budget_graph<Cost> core = detail::core_of(g, through, limit, origins);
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
    void race(const budget_graph<Cost>& g, runner& forwards, double limit) {
        const work_meter::units lap = passes_per_lap() * g.work_of_a_pass();
        label_search<Cost> from_target({g, true}, m_terms, label_use::one_path, limit);
        runner backwards = warmed_up(from_target);
        surrogate_bounds<Cost> surrogate(g, forwards.labels.bounds.best_multipliers(), m_terms,
                                         limit);
        while (!advance(forwards, lap)) {
            // The laps are equal, so the labels of one search measure all three.
            const std::uint64_t counted = m_terms.allowance.labels();
            if (advance(backwards, lap))
                break;
            m_terms.allowance.refund(m_terms.allowance.labels() - counted);
            if (surrogate.run(lap))
                forwards.labels.other_bounds = [&](index v, const amount_t* left) {
                    return surrogate.at(v, left);
                };
        }
        forwards.labels.other_bounds = nullptr;
    }

    double gain_for(const label_search<Cost>& labels, double bound) const {
        return (std::min)(labels.limit() - bound, m_spread) / least_gain + short_sum_error;
    }

    /// Finds the multipliers that suit the start. Their trees may have good paths too.
    runner warmed_up(label_search<Cost>& labels) {
        const budget_graph<Cost>& g = labels.way().graph;
        for (std::size_t round = 0;; ++round) {
            offer(labels.way(), labels.bounds.newest_way());
            labels.lower_limit(m_threshold);
            const double bound = labels.bounds.of_all_ways();
            if (bound > labels.limit() || round == rounds_per_budget() * (2 + g.limits.size()) ||
                !labels.bounds.improve_at_start(gain_for(labels, bound)))
                return {labels, patience() * g.work_of_a_pass()};
        }
    }

    /// Runs a search of the newest core for about this much work. True if it is over. Whenever the
    /// labels have taken much longer than the last tree did, it tries one that suits the next
    /// label.
    bool advance(runner& own, work_meter::units work) {
        label_search<Cost>& labels = own.labels;
        const work_meter& meter = m_terms.meter();
        for (const work_meter::units end = meter.reading() + work;;) {
            labels.lower_limit(m_threshold);
            if (labels.is_done() || meter.reading() >= end)
                return labels.is_done();
            if (labels.work() > own.next_tree) {
                const work_meter::units before = meter.reading();
                labels.improve_for_next(gain_for(labels, labels.next().bound));
                own.next_tree = labels.work() + patience() * (meter.reading() - before +
                                                              labels.way().graph.work_of_a_pass());
            }
            std::vector<index> links;
            for (index id = labels.advance(); id != none && id != 0; id = labels[id].parent)
                links.push_back(labels[id].link_id);
            offer(labels.way(), {links.rbegin(), links.rend()});
        }
    }

    /// Keeps a way from the start to the goal, if it is within the budgets and the best so far.
    void offer(heading<Cost> way, std::vector<index> links) {
        if (links.empty())
            return;
        std::vector<amount_t> left = way.graph.limits;
        Cost length;
        for (const index id : links) {
            if (!way.graph.spend(id, left.data()))
                return;
            length = length + way.graph.links[id].step;
        }
        if (!(length < m_best_length))
            return;
        m_best_length = length;
        m_threshold =
            m_least < length ? m_real(length) * (1 + conversion_error) - m_terms.unit : -1;
        m_best = std::move(links);
        if (way.is_reversed)
            std::reverse(m_best.begin(), m_best.end());
        for (auto level = m_origins.rbegin(); level != m_origins.rend(); ++level)
            m_best = level->expand(m_best);
    }

    const budget_terms<Cost>& m_terms;
    const real_scale<Cost>& m_real;
    Cost m_least;
    double m_spread; ///< About how much more than the shortest a path in the graph can weigh.
    std::vector<core_origins> m_origins; ///< Of the graph's core, of that core's core, and so on.
    std::vector<index> m_best;
    Cost m_best_length = Cost::infinity();
    double m_threshold = no_way; ///< A path whose bound is above this cannot beat the best.
    double m_searched = -1;      ///< Nor can any path up to this weight.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
