// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_SHORTCUT_LENGTHS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_SHORTCUT_LENGTHS_HPP

// The lengths of a hierarchy's shortcuts under one set of weights. A shortcut is as long as the
// shortest path between its ends that passes only lower ranks.
//
// They are doubles whatever the costs are, because they serve only as lower bounds.

#include <boost/graph/byways/core/hierarchy/hierarchy.hpp>
#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// No path of these comes to `no_way`.
template <class Word>
double as_length(word_cost<Word> step) {
    return (std::min)(static_cast<double>(step.value()), no_way / 1e20);
}

/// A double holds every sum of integers below 2^53 exactly. A larger one counts as that much.
template <class Word>
word_cost<Word> as_bound(double length) {
    constexpr double largest = std::is_integral<Word>::value ? 9007199254740992.0 : no_way;
    using signed_word = std::conditional_t<std::is_integral<Word>::value, std::int64_t, Word>;
    return length < no_way ? word_cost<Word>(static_cast<Word>(
                                 static_cast<signed_word>((std::min)(length, +largest))))
                           : word_cost<Word>::infinity();
}

/// Both go by the number of a shortcut.
struct shortcut_lengths {
    pool<double> up;
    pool<double> down;
};

/// Works out the lengths for the rows of a network. It allocates only when it is made.
template <class Cost>
class customization {
public:
    customization(const hierarchy<>& shape, const row_source<Cost>& rows, shortcut_lengths& lengths)
        : m_shape(shape), m_rows(rows), m_lengths(lengths) {
        const std::size_t count = shape.above().arc_count();
        lengths.up.reserve(count);
        lengths.down.reserve(count);
        m_row.reserve(shape.size());
        detail::enlarge<Cost>(m_room, links_per_piece);
    }

    /// False if the rows have an arc that the shape lacks. `report(count)` hears how many ranks are
    /// done.
    template <class Report>
    bool find_all(Report report) {
        constexpr index ranks_per_report = 4096;
        if (!read_arcs())
            return false;
        m_row.resize(m_shape.size());
        for (index rank = 0; rank < m_shape.size(); ++rank) {
            if (rank % ranks_per_report == 0)
                report(rank);
            if (!m_shape.below()[rank].empty())
                add_ways_below(rank);
        }
        return true;
    }

    /// Makes room for `update`.
    void expect_update() {
        m_queue.reserve(most_updates());
        m_is_queued.resize(m_shape.above().arc_count() / word_bits + 1, 0);
    }

    /// Notes that an arc between two vertices has changed. They must have a shortcut.
    void note_change(index tail, index head) {
        queue((std::min)(m_shape.rank_of(tail), m_shape.rank_of(head)),
              m_shape.between(tail, head));
    }

    /// Goes up from the changes, for as long as they change shortcuts. If that takes about as long
    /// as starting again, it starts again.
    void update() {
        const hierarchy_size whole = m_shape.extent();
        const std::uint64_t most_work = (whole.shortcuts + whole.triangles) / slowness_of_updates;
        while (!m_queue.empty() && m_work <= most_work + least_work() && !m_has_overflowed) {
            std::pop_heap(m_queue.data(), m_queue.data() + m_queue.size(), is_higher());
            const change next = m_queue.back();
            m_queue.pop_back();
            update(next.rank, next.shortcut);
        }
        if (!m_queue.empty() || m_has_overflowed)
            find_all([](index) {});
    }

private:
    struct both_ways {
        double up;
        double down;
    };

    struct change {
        index rank;
        index shortcut;
    };

    struct is_higher {
        bool operator()(change a, change b) const { return b.shortcut < a.shortcut; }
    };

    /// A triangle takes about this many times as long in an update as in a whole pass.
    static constexpr std::uint64_t slowness_of_updates = 4;
    /// Starting again takes at least as long as this much work.
    static std::uint64_t least_work() { return threshold<std::uint64_t>(256, 0); }
    static constexpr index word_bits = 64;

    /// With more waiting than this, starting again is quicker.
    std::size_t most_updates() const { return m_shape.above().arc_count() / 16 + least_work(); }

    bool read_arcs() {
        for (pool<double>* side : {&m_lengths.up, &m_lengths.down}) {
            side->clear();
            side->resize(m_shape.above().arc_count(), no_way);
        }
        bool has_all = true;
        for (index tail = 0; tail < m_shape.size(); ++tail)
            detail::read_row(m_rows, row_side::out, tail, m_room, [&](const link<Cost>& next) {
                const index id = m_shape.between(tail, next.other);
                has_all = has_all && id != none;
                pool<double>& side = m_shape.rank_of(tail) < m_shape.rank_of(next.other)
                                         ? m_lengths.up
                                         : m_lengths.down;
                if (id != none)
                    side[id] = (std::min)(side[id], detail::as_length(next.step));
            });
        return has_all;
    }

    /// Shortens the shortcuts up from `rank` by the ways through each of its lower neighbours.
    void add_ways_below(index rank) {
        const compact_rows<index>& above = m_shape.above();
        const index* const heads = above[0].begin();
        double* const up = m_lengths.up.data();
        double* const down = m_lengths.down.data();
        both_ways* const row = m_row.data();
        const index end = above.start(rank + 1);
        for (index id = above.start(rank); id != end; ++id)
            row[heads[id]] = {up[id], down[id]};
        for (const auto& lower : m_shape.below()[rank]) {
            const both_ways first = {up[lower.shortcut], down[lower.shortcut]};
            for (index id = lower.shortcut + 1, last = above.start(lower.rank + 1); id != last;
                 ++id) {
                both_ways& best = row[heads[id]];
                best = {(std::min)(first.down + up[id], best.up),
                        (std::min)(first.up + down[id], best.down)};
            }
        }
        for (index id = above.start(rank); id != end; ++id) {
            up[id] = row[heads[id]].up;
            down[id] = row[heads[id]].down;
        }
    }

    void queue(index rank, index shortcut) {
        BOOST_ASSERT(shortcut != none);
        std::uint64_t& word = m_is_queued[shortcut / word_bits];
        const std::uint64_t bit = std::uint64_t(1) << shortcut % word_bits;
        m_has_overflowed = m_has_overflowed || m_queue.size() == most_updates();
        if ((word & bit) != 0 || m_has_overflowed)
            return;
        word |= bit;
        m_queue.push_back({rank, shortcut});
        std::push_heap(m_queue.data(), m_queue.data() + m_queue.size(), is_higher());
    }

    both_ways lengths_of(index id) const { return {m_lengths.up[id], m_lengths.down[id]}; }

    both_ways find_one(index lower, index higher) {
        both_ways best = {no_way, no_way};
        for (const row_side side : {row_side::out, row_side::in})
            detail::read_row(m_rows, side, m_shape.vertex_at(lower), m_room,
                             [&](const link<Cost>& next) {
                                 double& own = side == row_side::out ? best.up : best.down;
                                 if (next.other == m_shape.vertex_at(higher))
                                     own = (std::min)(own, detail::as_length(next.step));
                                 ++m_work;
                             });
        const auto others = m_shape.below()[higher];
        auto other = others.begin();
        for (const auto& own : m_shape.below()[lower]) {
            // `lower` itself is among the others, and stops this.
            while (other->rank < own.rank)
                ++other;
            if (other->rank == own.rank)
                best = {(std::min)(best.up,
                                   m_lengths.down[own.shortcut] + m_lengths.up[other->shortcut]),
                        (std::min)(best.down,
                                   m_lengths.up[own.shortcut] + m_lengths.down[other->shortcut])};
        }
        m_work += m_shape.below()[lower].size() + static_cast<std::size_t>(other - others.begin());
        return best;
    }

    /// Queues each higher shortcut that went by this one, or now would. Comparing with the lesser
    /// of its two lengths covers both.
    void update(index rank, index changed) {
        const compact_rows<index>& above = m_shape.above();
        const index head = above.entry(changed);
        const both_ways before = lengths_of(changed);
        const both_ways now = find_one(rank, head);
        if (before.up == now.up && before.down == now.down)
            return;
        m_lengths.up[changed] = now.up;
        m_lengths.down[changed] = now.down;
        const both_ways least = {before.up == now.up ? no_way : (std::min)(before.up, now.up),
                                 before.down == now.down ? no_way
                                                         : (std::min)(before.down, now.down)};
        for (index id = above.start(rank); id != above.start(rank + 1); ++id) {
            const index other = above.entry(id);
            if (other == head)
                continue;
            const index lower = (std::min)(head, other);
            const index across = m_shape.find(lower, (std::max)(head, other));
            const double outwards = (head < other ? m_lengths.up : m_lengths.down)[across];
            const double inwards = (head < other ? m_lengths.down : m_lengths.up)[across];
            if (is_within(least.down + m_lengths.up[id], outwards) ||
                is_within(least.up + m_lengths.down[id], inwards))
                queue(lower, across);
        }
        m_work += above[rank].size();
    }

    /// The margin is for a processor that keeps more digits of a sum than it stores.
    static bool is_within(double way, double shortcut) {
        constexpr double margin = 1 + 1e-15;
        return way < no_way && way <= shortcut * margin;
    }

    const hierarchy<>& m_shape;
    const row_source<Cost>& m_rows;
    shortcut_lengths& m_lengths;
    row_room<Cost> m_room;
    pool<both_ways> m_row; ///< The shortcuts of the rank in hand, by their higher ends.
    pool<change> m_queue;
    pool<std::uint64_t> m_is_queued;
    bool m_has_overflowed = false;
    std::uint64_t m_work = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
