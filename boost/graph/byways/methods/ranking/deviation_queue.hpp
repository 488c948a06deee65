// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_DEVIATION_QUEUE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_DEVIATION_QUEUE_HPP

// The deviations that wait for their turn. Each path that is not ranked yet is in exactly one
// entry.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/arc_marks.hpp>
#include <boost/graph/byways/core/network/work_meter.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <boost/config.hpp>

#include <cstdint>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class deviation_queue {
public:
    /// The deviations at slots `first` to `last` of a segment, of which that at `best` has the
    /// bound.
    struct run {
        index segment;
        index first;
        index best;
        index last;
    };

    /// One deviation, once it has been split off its run.
    struct deviation {
        index segment;
        index slot;
        index own_ordinal; ///< The arc by which the segment's own path goes on.
        /// Its entries hold positions in this heuristic's list. Those of an earlier `round` are
        /// void.
        index heuristic_number = 0;
        index round = 0;
        index newest_taken = none;   ///< Of the arcs by which it has given paths.
        index taken_ahead = 0;       ///< How many of those the round has still to pass.
        work_meter::units spent = 0; ///< By its searches since its last path or repair.
    };

    enum class kind : std::uint16_t {
        run,
        later_arcs, ///< The arcs of a deviation from `position` on.
        one_arc
    };

    struct entry {
        kind holds;
        std::uint16_t searches; ///< That its one arc has had.
        index id;               ///< Of a run or a deviation.
        index round;
        index position;
    };

    void clear() {
        m_heap.clear();
        m_runs.clear();
        m_deviations.clear();
        m_taken.clear();
    }

    bool empty() const { return m_heap.empty(); }
    score<Cost> best_bound() const {
        return empty() ? score<Cost>::infinity() : m_heap.top().first;
    }
    queued<score<Cost>, entry> pop() { return m_heap.pop(); }

    void push(const score<Cost>& bound, const entry& waiting) {
        if (!bound.cost.is_infinite())
            m_heap.push(bound, waiting);
    }

    void push(const score<Cost>& bound, const run& deviations) {
        if (bound.cost.is_infinite())
            return;
        m_runs.push_back(deviations);
        m_heap.push(bound, {kind::run, 0, next_index(m_runs) - 1, 0, 0});
    }

    /// Returns the entry for all of its arcs, which is not queued.
    BOOST_NOINLINE entry add_deviation(index segment, index slot, index own_ordinal) {
        m_deviations.push_back({segment, slot, own_ordinal});
        return {kind::later_arcs, 0, next_index(m_deviations) - 1, 0, 0};
    }

    const run& run_of(const entry& waiting) const { return m_runs[waiting.id]; }
    deviation& deviation_of(const entry& waiting) { return m_deviations[waiting.id]; }

    void note_taken(deviation& origin, index ordinal) {
        const index count =
            origin.newest_taken == none ? 1 : m_taken[origin.newest_taken].count + 1;
        m_taken.push_back({ordinal, origin.newest_taken, count});
        origin.newest_taken = next_index(m_taken) - 1;
    }

    /// Voids the deviation's entries, and returns one for all its arcs in the order of another
    /// heuristic.
    entry start_over(const entry& waiting, index heuristic_number) {
        deviation& origin = deviation_of(waiting);
        origin.heuristic_number = heuristic_number;
        origin.taken_ahead = origin.newest_taken == none ? 0 : m_taken[origin.newest_taken].count;
        return {kind::later_arcs, 0, waiting.id, ++origin.round, 0};
    }

    /// Must come before `passes_taken`. Returns the work that it took.
    BOOST_NOINLINE index mark_taken(const deviation& origin) {
        m_marks.clear();
        for (index id = origin.newest_taken; id != none; id = m_taken[id].older)
            m_marks.insert(m_taken[id].ordinal);
        return m_taken[origin.newest_taken].count;
    }

    /// Likewise. Whether the deviation has given a path by this arc.
    bool has_taken(index ordinal) const { return m_marks.contains(ordinal); }

    /// Whether the next arc of the round has given its path in an earlier one.
    bool passes_taken(deviation& origin, index ordinal) const {
        if (origin.taken_ahead == 0 || !m_marks.contains(ordinal))
            return false;
        --origin.taken_ahead;
        return true;
    }

private:
    struct taken {
        index ordinal;
        index older;
        index count; ///< Of this and the older ones.
    };

    cost_heap<score<Cost>, entry> m_heap;
    pool<run> m_runs;
    pool<deviation> m_deviations;
    pool<taken> m_taken;
    arc_marks m_marks;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
