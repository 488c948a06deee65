// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_PLAN_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_PLAN_HPP

// Sorts the rows of a table into groups that share an end. It keeps one number for each row, and
// reads the pairs from the caller's range whenever it needs them.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Some places in a row of the plan's order.
struct pair_group {
    std::size_t size() const { return end - first; }

    std::size_t first;
    std::size_t end;
    /// False for the loose pairs, each of which is answered by itself.
    bool is_shared;
    /// Whether the shared end is the source, so that the searches see the graph in reverse.
    bool is_reversed;
};

class table_plan {
public:
    /// `pair_at` is first called for every row in turn, so it can check them.
    table_plan(index vertex_count, std::size_t row_count,
               std::function<endpoints(std::size_t)> pair_at, bool may_reverse)
        : m_pair_at(std::move(pair_at)), m_order(row_count) {
        m_ends.reset(vertex_count);
        for (std::size_t row = 0; row < row_count; ++row) {
            const endpoints pair = m_pair_at(row);
            ++m_ends[pair.source].rows[at_source];
            ++m_ends[pair.target].rows[at_target];
        }
        // The busier end is best for a few depots, but would halve each group of a full table.
        const std::size_t by_target = group_by(rule::target);
        if (!may_reverse)
            return;
        const std::size_t by_source = group_by(rule::source);
        if (group_by(rule::busier_end) >= (std::min)(by_target, by_source))
            group_by(by_source < by_target ? rule::source : rule::target);
    }

    /// Groups of fewer than `least_shared` pairs are dissolved into the last group, the loose
    /// pairs.
    /// The groups come as the table first names them, or else `by_vertex`.
    void arrange(std::size_t least_shared, bool by_vertex = false) {
        m_least_shared = least_shared;
        m_groups.clear();
        std::vector<index> ids(m_ends.size());
        std::iota(ids.begin(), ids.end(), 0);
        if (by_vertex)
            std::sort(ids.begin(), ids.end(),
                      [this](index a, index b) { return m_ends.vertex(a) < m_ends.vertex(b); });
        std::size_t placed = 0;
        for (const index id : ids)
            for (const side end : {at_source, at_target}) {
                tally& own = m_ends.record(id);
                own.next_place[end] = placed;
                if (own.members[end] < least_shared)
                    continue;
                m_groups.push_back({placed, placed + own.members[end], true, end == at_source});
                placed += own.members[end];
            }
        m_groups.push_back({placed, m_order.size(), false, false});
        for (std::size_t row = 0; row < m_order.size(); ++row) {
            const auto group = group_of(row);
            tally& own = *group.first;
            const side end = group.second;
            m_order[own.members[end] >= least_shared ? own.next_place[end]++ : placed++] = row;
        }
    }

    /// Joins the shared groups into blocks of equal numbers, with at most `most` in each.
    void join_groups(std::size_t most) {
        const std::size_t count = m_groups.size() - 1;
        const std::size_t blocks = (count + most - 1) / most;
        for (std::size_t i = 0, first = 0; i < blocks; ++i) {
            const std::size_t end = first + (count - first) / (blocks - i);
            m_groups[i] = {m_groups[first].first, m_groups[end - 1].end, true, false};
            first = end;
        }
        m_groups[blocks] = m_groups.back();
        m_groups.resize(blocks + 1);
    }

    /// Cuts a sorted block where the source changes. Runs as small as a dissolved group are loose.
    std::vector<pair_group> runs_of(const pair_group& block) const {
        if (!block.is_shared)
            return {block};
        std::vector<pair_group> runs;
        for (std::size_t first = block.first, end = first; first != block.end; first = end) {
            for (const index source = pair_at(first).source;
                 end != block.end && pair_at(end).source == source;)
                ++end;
            const bool is_shared = end - first >= m_least_shared;
            if (is_shared || runs.empty() || runs.back().is_shared)
                runs.push_back({first, end, is_shared, false});
            runs.back().end = end;
        }
        return runs;
    }

    /// Orders each group by its other ends, and a block then by its targets. Vertices with near
    /// indices tend to lie near each other, so a part then needs less of the tree, and finds more
    /// in the cache.
    void sort_groups() {
        std::vector<std::pair<std::uint64_t, std::size_t>> rows;
        for (const pair_group& group : m_groups) {
            rows.clear();
            for (std::size_t place = group.first; group.is_shared && place != group.end; ++place) {
                const endpoints pair = pair_at(place);
                rows.emplace_back(std::uint64_t(pair.source) << 32U | pair.target, m_order[place]);
            }
            std::sort(rows.begin(), rows.end());
            for (std::size_t i = 0; i < rows.size(); ++i)
                m_order[group.first + i] = rows[i].second;
        }
    }

    /// Calls `visit(size)` for each group, as it is before any is dissolved.
    template <class Visit>
    void for_each_size(Visit visit) const {
        for (index id = 0; id < m_ends.size(); ++id)
            for (const std::size_t size : m_ends.record(id).members)
                if (size != 0)
                    visit(size);
    }

    std::size_t size() const { return m_order.size(); }
    const std::vector<pair_group>& groups() const { return m_groups; }
    const pair_group& loose() const { return m_groups.back(); }
    std::size_t row_at(std::size_t place) const { return m_order[place]; }
    endpoints pair_at(std::size_t place) const { return m_pair_at(m_order[place]); }

private:
    enum side { at_source, at_target };
    enum class rule { source, target, busier_end };

    /// Of one vertex, on each side.
    struct tally {
        std::size_t rows[2];
        std::size_t members[2];
        std::size_t next_place[2];
    };

    std::pair<tally*, side> group_of(std::size_t row) {
        const endpoints pair = m_pair_at(row);
        tally& source = m_ends[pair.source];
        tally& target = m_ends[pair.target];
        const bool is_by_source = m_rule == rule::busier_end
                                      ? source.rows[at_source] > target.rows[at_target]
                                      : m_rule == rule::source;
        return {is_by_source ? &source : &target, is_by_source ? at_source : at_target};
    }

    /// Returns the number of groups.
    std::size_t group_by(rule chosen) {
        m_rule = chosen;
        for (index id = 0; id < m_ends.size(); ++id)
            for (const side end : {at_source, at_target}) {
                tally& own = m_ends.record(id);
                const bool is_taken = chosen == (end == at_source ? rule::source : rule::target);
                own.members[end] = is_taken ? own.rows[end] : 0;
            }
        for (std::size_t row = 0; chosen == rule::busier_end && row < m_order.size(); ++row) {
            const auto group = group_of(row);
            ++group.first->members[group.second];
        }
        std::size_t count = 0;
        for_each_size([&](std::size_t) { ++count; });
        return count;
    }

    std::function<endpoints(std::size_t)> m_pair_at;
    sparse_map<tally> m_ends; ///< In the order in which the table first names them.
    rule m_rule = rule::target;
    std::size_t m_least_shared = 0;
    std::vector<std::size_t> m_order;
    std::vector<pair_group> m_groups;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
