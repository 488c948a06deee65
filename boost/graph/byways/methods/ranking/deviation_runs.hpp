// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_DEVIATION_RUNS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_DEVIATION_RUNS_HPP

// Puts the deviations of each new path into the queue under lower bounds. Those along a chain go in
// as one run, and are split off only when they are due.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/ranking/deviation_queue.hpp>
#include <boost/graph/byways/methods/ranking/heuristics.hpp>
#include <boost/graph/byways/methods/ranking/path_store.hpp>
#include <boost/graph/byways/methods/ranking/vertex_notes.hpp>

#include <boost/config.hpp>

#include <algorithm>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class deviation_runs {
public:
    using run = typename deviation_queue<Cost>::run;

    deviation_runs(path_store<Cost>& paths, deviation_queue<Cost>& queue, heuristics<Cost>& known,
                   const vertex_notes<Cost>& notes)
        : m_paths(paths), m_queue(queue), m_heuristics(known), m_notes(notes) {}

    void reset() { m_closed_deviations = 0; }

    /// Later deviations go in last, so they win ties. Their paths have the least that is new to
    /// store.
    BOOST_NOINLINE void queue_fresh_deviations() {
        if (m_paths.fresh.empty())
            return;
        if (m_heuristics.has_repairs())
            m_paths.trie.select(m_paths.fresh[0].segment,
                                m_paths.trie[m_paths.fresh[0].segment].first);
        heuristic<Cost>& way = m_heuristics.choose();
        for (const auto& fresh : m_paths.fresh) {
            const auto& entered = m_paths.trie[fresh.segment];
            const index previous =
                entered.parent == none ? none : m_paths.chains.vertex_at(entered.parent_last);
            const score<Cost> onwards =
                best_way_off(m_paths.chains.vertex_at(entered.first), entered.prefix_cost, previous,
                             fresh.own_ordinal, way);
            if (!onwards.cost.is_infinite())
                m_queue.push(
                    score<Cost>{entered.prefix_cost, entered.edges_before} + onwards,
                    m_queue.add_deviation(fresh.segment, entered.first, fresh.own_ordinal));
            queue_run(fresh.segment, entered.first + 1, fresh.last + 1);
        }
        m_paths.fresh.clear();
    }

    /// Singles out the best deviation of a run, and queues the two sides again.
    typename deviation_queue<Cost>::entry split(run deviations) {
        queue_run(deviations.segment, deviations.first, deviations.best);
        queue_run(deviations.segment, deviations.best + 1, deviations.last + 1);
        return m_queue.add_deviation(deviations.segment, deviations.best,
                                     m_paths.chains.slot(deviations.best).tree_ordinal);
    }

    /// Where nearly every deviation leads nowhere, it is far cheaper to go through a run in order
    /// than to split its deviations off one by one. The deviations that were closed pay for that.
    /// False if they have not.
    BOOST_NOINLINE bool dissolve(run deviations) {
        const index count = deviations.last - deviations.first + 1;
        if (count < deviations_for_one() ||
            m_closed_deviations < least_closed_deviations() + count / deviations_for_one())
            return false;
        score<Cost> prefix_cost = m_paths.prefix_cost_at(deviations.segment, deviations.first);
        for (index slot = deviations.first;;
             prefix_cost = prefix_cost + score<Cost>{m_paths.chains.bounds.step(slot++), 1}) {
            const score<Cost> onwards =
                m_paths.chains.may_be_left(slot, m_paths.trie[deviations.segment].first)
                    ? refresh(slot, prefix_cost.cost)
                    : score<Cost>::infinity();
            m_closed_deviations -= m_closed_deviations != 0 && !onwards.cost.is_infinite() ? 1 : 0;
            m_queue.push(prefix_cost + onwards, run{deviations.segment, slot, slot, slot});
            if (slot == deviations.last)
                return true;
        }
    }

    /// Notes that the bound of a deviation was too low, which other paths through its slot can
    /// learn.
    void note_miss(index segment, index slot, const Cost& prefix_cost, bool is_closed) {
        if (slot != m_paths.trie[segment].first &&
            (refresh(slot, prefix_cost).cost.is_infinite() || is_closed))
            ++m_closed_deviations;
    }

private:
    /// Splitting one deviation off a run takes about as long as going through this many in order.
    static index deviations_for_one() { return threshold<index>(32, 2); }
    /// Beyond these, the arcs of a hub count for what their list says.
    static index most_arcs_for_a_bound() { return threshold<index>(8, 1); }
    /// A few closed deviations are usual on any graph.
    static index least_closed_deviations() { return threshold<index>(8, 0); }

    /// The deviations at the slots from `first` up to `end`, which the segment enters from the slot
    /// before.
    BOOST_NOINLINE void queue_run(index segment, index first, index end) {
        if (first == end)
            return;
        const auto& entered = m_paths.trie[segment];
        const auto best =
            m_paths.chains.bounds.survey(entered.prefix_cost, entered.first, first, end);
        m_queue.push({best.least, entered.edges_before + (best.edges - entered.first)},
                     run{segment, first, best.slot, end - 1});
    }

    /// A bound on the ways on from `v` but one, for any path that has come from `previous` and that
    /// `way` may guide.
    BOOST_NOINLINE score<Cost> best_way_off(index v, const Cost& prefix_cost, index previous,
                                            index own_ordinal, heuristic<Cost>& way) {
        const auto& arcs = way.arcs.of(v, prefix_cost);
        score<Cost> best = arcs.rest;
        for (index position = 0; position < arcs.size; ++position) {
            const auto& next = way.arcs.at(arcs, position);
            if (position == most_arcs_for_a_bound() || !(next.onwards < best))
                return (std::min)(best, next.onwards);
            if (next.way.ordinal == own_ordinal || next.way.other == previous)
                continue;
            const Cost noted = next.way.step + m_notes.distance_from(next.way.other, v, nullptr);
            best = (std::min)(best, {(std::max)(next.onwards.cost, noted), next.onwards.edges});
        }
        return best;
    }

    /// Tightens the bound that all paths through a slot share, and returns it.
    BOOST_NOINLINE score<Cost> refresh(index slot, const Cost& prefix_cost) {
        tree_chains<Cost>& chains = m_paths.chains;
        if (chains.slot(slot).tree_ordinal == none)
            return score<Cost>::infinity(); // No path goes on from the target.
        score<Cost> bound =
            best_way_off(chains.vertex_at(slot), prefix_cost, chains.vertex_at(slot - 1),
                         chains.slot(slot).tree_ordinal, m_heuristics.first());
        chains.bounds.update(slot, bound);
        return bound;
    }

    path_store<Cost>& m_paths;
    deviation_queue<Cost>& m_queue;
    heuristics<Cost>& m_heuristics;
    const vertex_notes<Cost>& m_notes;
    /// Those that had no path, less the open ones that `dissolve` has met.
    index m_closed_deviations = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
