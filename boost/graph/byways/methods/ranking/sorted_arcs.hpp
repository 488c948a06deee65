// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_SORTED_ARCS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_SORTED_ARCS_HPP

// The arcs out of a vertex, best first, sorted only as far as anyone has asked. A path through
// a hub then costs the arcs that it tries, and not all of them.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/arc_marks.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/ranking/outward_bounds.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class sorted_arcs {
public:
    /// An arc whose head is in the tree.
    struct entry {
        score<Cost> onwards; ///< No simple path that starts with this arc does better.
        link<Cost> way;
    };

    struct list {
        score<Cost> rest; ///< A bound like `onwards` for the arcs not listed.
        Cost reach;       ///< What the last scan passed to the tree's `look`.
        /// The tree's version, if only more of the tree can make the list grow, and otherwise 0.
        index waits_at;
        index first;
        index size;
        index scan_work; ///< Of the last scan.
        index tree_ordinal;
        Cost tree_step;
    };

    /// `outwards` is null, or belongs to `tree`.
    sorted_arcs(network<Cost>& net, target_tree<Cost>& tree, const outward_bounds<Cost>* outwards)
        : m_net(net), m_tree(tree), m_outwards(outwards) {}

    void reset() {
        m_lists.reset(m_net.size());
        m_entries.clear();
        m_repeated_work = 0;
    }

    /// The list of `v`, which holds until another is made. `reach` is the cost of a path to `v`.
    BOOST_FORCEINLINE const list& of(index v, const Cost& reach) {
        return m_lists.contains(v) ? at(v) : make_list(v, reach);
    }

    const list& at(index v) const { return m_lists.at(v); }
    /// A list only grows at its end, so the entry at a position never changes.
    const entry& at(const list& arcs, index position) const {
        BOOST_BYWAYS_SLOW_ASSERT(position < arcs.size);
        return m_entries[arcs.first + position];
    }

    const score<Cost>& bound_at(const list& arcs, index position) const {
        return position < arcs.size ? at(arcs, position).onwards : arcs.rest;
    }

    /// Lists more arcs, or tightens the bound on the rest. It widens the tree if nothing else
    /// would.
    BOOST_NOINLINE void extend(index v, const Cost& reach) {
        list& arcs = m_lists.record(m_lists.find(v));
        if (arcs.waits_at == m_tree.version() && !(reach < arcs.reach))
            m_tree.widen(std::exchange(m_repeated_work, 0));
        scan(v, reach, arcs);
    }

private:
    /// Enough for all the arcs of a junction, and for all that most paths try of a hub.
    static std::size_t first_batch() { return threshold<std::size_t>(6, 1); }
    /// Keeping one more arc in order takes about as long as reading this many of a row again.
    static constexpr index row_for_one_arc = 128;

    BOOST_NOINLINE const list& make_list(index v, const Cost& reach) {
        list& arcs = m_lists.record(
            m_lists.insert(v, {{}, reach, 0, next_index(m_entries), 0, 0, none, Cost::infinity()}));
        scan(v, reach, arcs);
        return arcs;
    }

    /// Appends the best arcs that are not listed yet: as many as are sure to come next, up to a
    /// batch that grows fivefold, so that a row is read only a few times.
    BOOST_NOINLINE void scan(index v, const Cost& reach, list& arcs) {
        const std::size_t batch =
            first_batch() + 4 * std::size_t(arcs.size) + arcs.scan_work / row_for_one_arc;
        const index next = m_tree.has_label(v) ? m_tree.next(v) : none;
        const index own_edges = next == none ? 0 : m_tree.edges_from(v);
        // These few scans serve all the searches, so none of those is charged for them.
        const unmetered scope(m_net.meter());
        const Cost distance =
            next == none ? Cost() : m_tree.distance(v); // The tree's arc costs no more.
        score<Cost> outside = score<Cost>::infinity();
        score<Cost> left_out = score<Cost>::infinity();
        Cost limit = Cost::infinity();
        m_returned.vertex = none;
        m_listed.clear();
        for (index position = 0; position < arcs.size; ++position)
            m_listed.insert(at(arcs, position).way.ordinal);
        m_batch.clear();
        m_net.for_each_out(
            v,
            [&](index head, const Cost& step, index ordinal) BOOST_BYWAYS_INLINED {
                if (head == next && step < arcs.tree_step) {
                    arcs.tree_step = step;
                    arcs.tree_ordinal = ordinal;
                }
                if (!(m_tree.least_by(step, head) < left_out))
                    return;
                const estimate<Cost> beyond = m_tree.look(head, reach + step);
                const score<Cost> onwards = detail::score_by(step, beyond, own_edges);
                if (!(onwards < left_out) || outside < onwards)
                    return;
                if (beyond.is_exact())
                    consider(v, reach, {onwards, {step, head, ordinal}}, batch, left_out);
                else
                    outside = onwards;
                limit = (std::max)((std::min)(outside.cost, left_out.cost), distance);
            },
            limit);
        m_repeated_work += arcs.scan_work;
        arcs.scan_work = static_cast<index>(std::min<work_meter::units>(scope.spent(), none));
        for (std::size_t size = m_batch.size(); batch != first_batch() && size > 1; --size)
            drop_worst(size);
        append_batch(arcs, outside);
        arcs.rest = (std::min)(outside, left_out);
        arcs.reach = reach;
        arcs.waits_at = outside < left_out ? m_tree.version() : 0;
    }

    /// Keeps the best `batch` arcs: a few in order, and more in a heap with the worst on top.
    BOOST_NOINLINE void consider(index tail, const Cost& reach, entry found, std::size_t batch,
                                 score<Cost>& left_out) {
        if (m_listed.contains(found.way.ordinal))
            return;
        if (m_tree.next(found.way.other) == tail)
            found.onwards = (std::max)(found.onwards, without_returning(found.way, tail, reach));
        if (!(found.onwards < left_out))
            return;
        m_batch.push_back(found);
        if (batch == first_batch()) {
            std::size_t place = m_batch.size() - 1;
            for (; place != 0 && found.onwards < m_batch[place - 1].onwards; --place)
                m_batch[place] = m_batch[place - 1];
            m_batch[place] = found;
        } else {
            std::push_heap(m_batch.data(), m_batch.data() + m_batch.size(), is_better());
            if (m_batch.size() > batch)
                drop_worst(m_batch.size());
        }
        if (m_batch.size() > batch) {
            left_out = m_batch.back().onwards;
            m_batch.pop_back();
        }
    }

    /// The tree's path from the head of `way` turns straight back, which no simple path does.
    /// Around a hub that is true of most arcs, and all of them would look good.
    score<Cost> without_returning(const link<Cost>& way, index tail, const Cost& reach) {
        const index v = way.other;
        if (m_outwards != nullptr && m_outwards->are_known())
            return {way.step + m_outwards->at(v, tail), m_tree.edges_from(v) + 1};
        if (v != m_returned.vertex || m_returned.version != m_tree.version()) {
            m_returned = {score<Cost>::infinity(), v, m_tree.version()};
            m_net.for_each_out(
                v,
                [&](index head, const Cost& step, index) {
                    if (head != tail && m_tree.least_by(step, head) < m_returned.onwards)
                        m_returned.onwards = (std::min)(
                            m_returned.onwards,
                            detail::score_by(step, m_tree.look(head, reach + way.step + step),
                                             m_tree.edges_from(v)));
                },
                m_returned.onwards.cost);
        }
        return score<Cost>{way.step, 1} + m_returned.onwards;
    }

    struct is_better {
        bool operator()(const entry& a, const entry& b) const { return a.onwards < b.onwards; }
    };

    BOOST_NOINLINE void drop_worst(std::size_t heap_size) {
        std::pop_heap(m_batch.data(), m_batch.data() + heap_size, is_better());
    }

    /// An arc that leads outside the tree may yet come before those that are worse than `outside`.
    void append_batch(list& arcs, const score<Cost>& outside) {
        while (!m_batch.empty() && outside < m_batch.back().onwards)
            m_batch.pop_back();
        if (!m_batch.empty() && arcs.first + arcs.size != m_entries.size()) {
            const index old_first = std::exchange(arcs.first, next_index(m_entries));
            for (index position = 0; position < arcs.size; ++position)
                m_entries.push_back(entry(m_entries[old_first + position]));
        }
        for (const entry& found : m_batch)
            m_entries.push_back(found);
        arcs.size += next_index(m_batch);
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    const outward_bounds<Cost>* m_outwards;
    sparse_map<list> m_lists;
    pool<entry> m_entries;
    pool<entry> m_batch;
    arc_marks m_listed;
    /// The last answer of `without_returning`, which parallel arcs ask for again.
    struct {
        score<Cost> onwards;
        index vertex;
        index version;
    } m_returned = {{}, none, 0};
    std::size_t m_repeated_work = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
