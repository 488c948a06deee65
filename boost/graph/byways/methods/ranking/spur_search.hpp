// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_SPUR_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_SPUR_SEARCH_HPP

// The best way on from the current prefix by one given arc: A* on a heuristic's distances, until it
// meets a vertex whose tree path avoids the prefix. Usually the arc's own head is one. The search
// takes the arcs of a vertex one at a time, best first.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/ranking/heuristics.hpp>
#include <boost/graph/byways/methods/ranking/prefix_trie.hpp>
#include <boost/graph/byways/methods/ranking/sorted_arcs.hpp>
#include <boost/graph/byways/methods/ranking/vertex_notes.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class spur_search {
public:
    struct label {
        score<Cost> prefix_cost; ///< From the source.
        index vertex;
        index parent;
        index ordinal;
    };

    struct terms {
        /// Beyond this, other deviations come first, and the search pauses once it has done
        /// `patience`.
        score<Cost> due;
        work_meter::units patience;
        work_meter::units spent; ///< By the deviation's searches before this one.
        bool is_heuristic_exact;
    };

    struct outcome {
        score<Cost> bound; ///< No path does better. Infinite if there is none.
        index last;        ///< The last label of a path with that score, or `none`.
    };

    spur_search(network<Cost>& net, target_tree<Cost>& tree, const prefix_trie<Cost>& prefix,
                vertex_notes<Cost>& notes)
        : m_net(net), m_tree(tree), m_prefix(prefix), m_notes(notes) {}

    /// Whether a deviation's searches have cost so much that exact distances are worth their work.
    bool has_paid_for_repair(work_meter::units spent) const {
        return spent > least_work_of_a_repair() + m_net.size() && spent > m_net.work_of_a_pass();
    }

    /// `prefix_cost` is that of the prefix, which ends at `v`. `position` is in the heuristic's
    /// list for `v`.
    BOOST_NOINLINE outcome run(index v, const score<Cost>& prefix_cost, index position,
                               heuristic<Cost>& way, const terms& given) {
        const work_meter::units start = m_net.meter().reading();

        m_heuristic = &way;
        m_is_heuristic_exact = given.is_heuristic_exact;
        m_gate = none;
        m_notes.begin_search();
        m_queue.clear();
        m_labels.clear();
        m_labels.push_back({prefix_cost, v, none, none});
        m_last_settled = 0;
        typename queue::item top = {prefix_cost + way.arcs.at(way.arcs.at(v), position).onwards,
                                    {action::take_arc, 0, position}};
        for (;;) {
            const index id = carry_out(top);
            if (id != none && !is_dominated(m_labels[id])) {
                const label& reached = m_labels[id];
                if (ends_a_path(reached))
                    return {{reached.prefix_cost.cost + m_tree.distance(reached.vertex),
                             top.first.edges},
                            id};

                settle(id);
            }
            if (m_queue.empty())
                return {score<Cost>::infinity(), none};
            top = m_queue.pop();
            if (must_pause(top, m_net.meter().reading() - start, given))
                return {top.first, none};
        }
    }

    /// Keeps what the last search has shown, which gave no path below `bound`. That is of use only
    /// if it depends on one vertex of the prefix.
    BOOST_NOINLINE void learn(const Cost& bound) {
        if (m_gate >= several_gates || !m_heuristic->gates.empty())
            return;
        for (index id = 1; id < m_labels.size(); ++id)
            m_notes.learn(m_labels[id].vertex, m_gate,
                          bound.is_infinite()
                              ? bound
                              : detail::rest_of(bound, m_labels[id].prefix_cost.cost));
    }

    const label& operator[](index id) const { return m_labels[id]; }
    index last_vertex() const { return m_labels[m_last_settled].vertex; }

    /// Whether a key costs more than `due`, by more than the order of a sum can explain.
    bool is_dearer(const score<Cost>& key, const score<Cost>& due) const {
        constexpr double rounding_of_sums = 1e-14;
        return due.cost < key.cost &&
               due.cost + detail::tie_slack(due.cost,
                                            (std::min)(m_net.tolerance(), rounding_of_sums)) <
                   key.cost;
    }

    bool is_late(const score<Cost>& key, const score<Cost>& due) const {
        return due < key && (due.edges < key.edges || is_dearer(key, due));
    }

private:
    static constexpr index several_gates = none - 1;

    enum class action : index {
        settle,      ///< The label itself.
        take_arc,    ///< The arc at `position` in the list of the label's vertex.
        list_further ///< The arcs from `position` on, none of which was listed or tested yet.
    };

    /// A move says what it stands for, since another label at its vertex may extend the list while
    /// it waits.
    struct move {
        action does;
        index label;
        index position;
    };

    using queue = cost_heap<score<Cost>, move>;

    bool must_pause(const typename queue::item& next, work_meter::units work,
                    const terms& given) const {
        if (m_is_heuristic_exact)
            return false;
        if (has_paid_for_repair(given.spent + work))
            return true;
        if (!is_late(next.first, given.due))
            return false;
        return work + (needs_longer_list(next) ? m_heuristic->tree.step() : 0) >= given.patience;
    }

    /// False too if another label at the vertex has listed more arcs, or raised their bound.
    bool needs_longer_list(const typename queue::item& waiting) const {
        if (waiting.second.does != action::list_further)
            return false;
        const label& from = m_labels[waiting.second.label];
        const auto& arcs = m_heuristic->arcs.at(from.vertex);
        return waiting.second.position == arcs.size &&
               !(waiting.first < from.prefix_cost + arcs.rest);
    }

    /// Returns the label that is now due, if there is one.
    index carry_out(const typename queue::item& taken) {
        const move& due = taken.second;
        if (due.does == action::settle)
            return due.label;
        m_net.meter().charge(1);
        if (due.does == action::take_arc)
            return take_arc(taken);
        if (needs_longer_list(taken))
            m_heuristic->arcs.extend(m_labels[due.label].vertex,
                                     m_labels[due.label].prefix_cost.cost);
        queue_move(due.label, due.position);
        return none;
    }

    /// Queues the first arc from `position` on that does not lead back.
    BOOST_NOINLINE void queue_move(index id, index position) {
        const label& from = m_labels[id];
        // The arc back to the deviation runs into a gate like any other.
        const index came_from = from.parent == 0 ? none : m_labels[from.parent].vertex;
        const auto& arcs = m_heuristic->arcs.of(from.vertex, from.prefix_cost.cost);
        for (; position < arcs.size; ++position) {
            const index head = m_heuristic->arcs.at(arcs, position).way.other;
            m_net.meter().charge(1);
            if (head == came_from)
                continue;
            if (!m_prefix.holds(head))
                break;
            note_gate(head);
        }
        const score<Cost>& onwards = m_heuristic->arcs.bound_at(arcs, position);
        if (!onwards.cost.is_infinite())
            m_queue.push(
                from.prefix_cost + onwards,
                {position < arcs.size ? action::take_arc : action::list_further, id, position});
    }

    /// Returns the label at the arc's head, unless that is of no use or has to wait.
    index take_arc(const typename queue::item& taken) {
        const index parent = taken.second.label;
        const label from = m_labels[parent];
        const link<Cost> next =
            m_heuristic->arcs.at(m_heuristic->arcs.at(from.vertex), taken.second.position).way;
        if (parent != 0)
            queue_move(parent, taken.second.position + 1);
        const label reached = {from.prefix_cost + score<Cost>{next.step, 1}, next.other, parent,
                               next.ordinal};
        const score<Cost> key = {better_bound(reached, from.vertex), taken.first.edges};
        if (key.cost.is_infinite())
            return none;
        m_labels.push_back(reached);
        if (!(taken.first.cost < key.cost))
            return next_index(m_labels) - 1;
        m_queue.push(key, {action::settle, next_index(m_labels) - 1, none});
        return none;
    }

    /// What else than the heuristic is known of the cost of a path through a label.
    Cost better_bound(const label& reached, index tail) {
        if (m_is_heuristic_exact)
            return {};
        index gate = none;
        Cost total = reached.prefix_cost.cost + m_notes.distance_from(reached.vertex, tail, &gate);
        if (gate != none && reached.parent != 0)
            note_gate(gate);
        return total;
    }

    void note_gate(index gate) {
        m_gate = m_gate == none || m_gate == gate ? gate : +several_gates;
    }

    /// Labels need not arrive in order of cost, so the last at a vertex is its cheapest so far.
    /// With exact distances the first lies on a best path.
    bool is_dominated(const label& reached) const {
        const index rival = m_notes.last_settled(reached.vertex);
        return rival != none && (m_is_heuristic_exact ||
                                 !(reached.prefix_cost.cost < m_labels[rival].prefix_cost.cost));
    }

    bool ends_a_path(const label& reached) {
        const index v = reached.vertex;
        return m_tree.next(v) != m_labels[reached.parent].vertex &&
               (m_heuristic->gates.empty() ||
                !(m_tree.distance(v) < m_heuristic->tree.distance(v))) &&
               m_notes.has_clear_path(v);
    }

    void settle(index id) {
        m_notes.settle(m_labels[id].vertex, id);
        m_last_settled = id;
        m_net.meter().charge(1);
        m_net.examine(m_labels[id].vertex);
        queue_move(id, 0);
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    const prefix_trie<Cost>& m_prefix;
    vertex_notes<Cost>& m_notes;

    // The search in hand.
    heuristic<Cost>* m_heuristic = nullptr;
    bool m_is_heuristic_exact = false;
    index m_gate = none; ///< The vertex of the prefix that it has run into.
    index m_last_settled = 0;
    pool<label> m_labels;
    queue m_queue;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
