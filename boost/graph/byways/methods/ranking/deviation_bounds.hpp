// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_DEVIATION_BOUNDS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_DEVIATION_BOUNDS_HPP

// What the deviations along a chain cost, without visiting them one by one. Costs are only combined
// in travel order, never subtracted, so this serves every kind of length.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/queue/radix_queue.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class deviation_bounds {
public:
    /// Some slots in a row: the cost of passing them all, and the best way off them to the target.
    struct stretch {
        Cost across;
        Cost least;
        index edges; ///< Of that way from its slot on, plus the number of the slot.
        index slot;
    };

    void reset(std::size_t expected_slots) {
        m_slots.clear();
        m_slots.reserve(expected_slots);
        m_groups.clear();
        m_groups.reserve(2 * expected_slots / group_size());
    }

    /// Adds a slot, with the cost of its arc in the tree and of its best way off the tree. The last
    /// slot of a chain has an infinite step, which keeps unrelated weights from being combined.
    BOOST_NOINLINE void push_back(const Cost& step, const score<Cost>& way_off) {
        const index slot = next_index(m_slots);
        m_slots.push_back({step, way_off.cost, way_off.edges + slot, slot});
        if (m_slots.size() % group_size() != 0)
            return;
        const std::size_t group = slot / group_size();
        m_groups.resize(2 * group + 1);
        for (std::size_t width = 1; (group + 1) % width == 0; width *= 2)
            join_at(group + 1 - width, width);
    }

    const Cost& step(index slot) const { return m_slots[slot].across; }

    BOOST_NOINLINE void update(index slot, const score<Cost>& way_off) {
        if (!(m_slots[slot].least < way_off.cost))
            return;
        m_slots[slot].least = way_off.cost;
        m_slots[slot].edges = way_off.edges + slot;
        for (std::size_t first = slot / group_size(), width = 1;
             first + width <= m_slots.size() / group_size(); width *= 2, first -= first % width)
            join_at(first, width);
    }

    /// The slots from `first` up to `end`, for a path that has cost `prefix_cost` on reaching
    /// `origin`. Of equally good ways off them, it gives the last.
    BOOST_NOINLINE stretch survey(const Cost& prefix_cost, index origin, index first,
                                  index end) const {
        BOOST_ASSERT(origin <= first && first <= end);
        stretch whole = {prefix_cost, Cost::infinity(), 0, first};
        for (std::size_t at = origin; at != first;)
            whole.across = whole.across + largest_part(at, first).across;
        for (std::size_t at = first; at != end;)
            append(whole, largest_part(at, end));
        return whole;
    }

private:
    /// Going through this many slots takes no longer than looking them up would.
    static std::size_t group_size() { return threshold<std::size_t>(8, 2); }

    BOOST_FORCEINLINE static void append(stretch& whole, const stretch& part) {
        const Cost later = whole.across + part.least;
        if (!(score<Cost>{whole.least, whole.edges} < score<Cost>{later, part.edges}))
            whole = {whole.across, later, part.edges, part.slot};
        whole.across = whole.across + part.across;
    }

    /// The groups form a binary tree, whose nodes lie in the order of their middles.
    static std::size_t node_of(std::size_t first_group, std::size_t width) {
        return 2 * first_group + width - 1;
    }

    BOOST_NOINLINE void join_at(std::size_t first, std::size_t width) {
        const stretch* const parts =
            width == 1 ? &m_slots[first * group_size()] : &m_groups[node_of(first, width / 2)];
        stretch whole = parts[0];
        for (std::size_t i = 1; i < (width == 1 ? group_size() : 2); ++i)
            append(whole, parts[i * width]);
        m_groups[node_of(first, width)] = whole;
    }

    /// The longest stretch that starts `at` and stays below `end`. It moves `at` beyond that.
    BOOST_FORCEINLINE const stretch& largest_part(std::size_t& at, std::size_t end) const {
        if (at % group_size() != 0 || at + group_size() > end)
            return m_slots[at++];
        const std::size_t first = at / group_size();
        const std::size_t width =
            std::size_t(1) << lowest_bit(first | std::uint64_t(1)
                                                     << highest_bit((end - at) / group_size()));
        at += width * group_size();
        return m_groups[node_of(first, width)];
    }

    pool<stretch> m_slots;
    pool<stretch> m_groups;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
