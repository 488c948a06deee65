// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_RANKING_SPUR_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_RANKING_SPUR_SEARCH_HPP

// The best way on from the current prefix: A* on a guide's distances, until it meets a vertex whose
// tree path avoids the prefix. Usually the head of the best open arc is one.

#include <boost/graph/byways/length/score.hpp>
#include <boost/graph/byways/network/network.hpp>
#include <boost/graph/byways/queue/cost_heap.hpp>
#include <boost/graph/byways/ranking/guides.hpp>
#include <boost/graph/byways/ranking/prefix_trie.hpp>
#include <boost/graph/byways/ranking/sorted_arcs.hpp>
#include <boost/graph/byways/ranking/taken_arcs.hpp>
#include <boost/graph/byways/ranking/vertex_notes.hpp>
#include <boost/graph/byways/search/ranking_rules.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/pool.hpp>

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
    enum class label_kind : unsigned char {
        arrival,
        guess,     ///< An arrival at a vertex that the tree did not show.
        more_arcs, ///< The sorted arcs of `parent` from position `ordinal` on.
    };

    struct label {
        Cost lead; ///< The cost from the source.
        index vertex;
        index parent;
        index ordinal;
        index edges;
        index settled_before; ///< At the same vertex.
        label_kind kind;
    };

    /// The end of the prefix, and the arc by which its own path goes on.
    struct fork_place {
        Cost lead;
        index vertex;
        index edges;
        index own_ordinal;
    };

    /// Beyond `due`, other forks come first, and the search pauses once it has done `patience`
    /// work.
    struct terms {
        score<Cost> due;
        work_meter::units patience;
        bool is_guide_exact;
    };

    struct outcome {
        score<Cost> bound; ///< No path does better. Infinite if there is none.
        index last;        ///< The last label of a path with that score, or `none`.
        bool needs_repair; ///< Whether the fork's searches have cost a pass over the graph.
    };

    spur_search(network<Cost>& net, target_tree<Cost>& tree, const tree_chains<Cost>& chains,
                const prefix_trie<Cost>& prefix, taken_arcs& taken)
        : m_net(net), m_tree(tree), m_prefix(prefix), m_taken(taken),
          m_notes(net, tree, chains, prefix) {}

    void reset(path_budget<Cost>* budget) {
        m_budget = budget;
        m_notes.reset();
    }

    BOOST_NOINLINE outcome run(const fork_place& from, fork_history& history, guide<Cost>& way,
                               const terms& given) {
        const work_meter::units start = m_net.meter().reading();
        begin(from, history, way, given.is_guide_exact);
        while (!m_queue.empty()) {
            const auto top = m_queue.pop();
            const label next = m_labels[top.second];
            const work_meter::units work = m_net.meter().reading() - start;
            if (must_pause(top.first, next, work, given))
                return {top.first, none, false};
            if (history.spent + work > m_net.size() && !given.is_guide_exact && !has_budget() &&
                history.spent + work > m_net.price_of_a_pass())
                return {top.first, none, true};
            if (next.kind != label_kind::arrival)
                resume(top.first, top.second);
            else if (ends_a_path(next))
                return {
                    {next.lead + m_tree.distance(next.vertex), top.first.edges}, top.second, false};
            else if (has_budget() && !m_had_budget)
                return {top.first, none, false};
            else
                settle(top.second);
        }
        return {score<Cost>::infinity(), none, false};
    }

    /// Keeps what the last search has shown, if it gave no path below `bound`. False if that
    /// depends on more than one vertex of the prefix.
    BOOST_NOINLINE bool learn(const Cost& bound) {
        if (m_gate >= several_gates || has_budget() || !m_guide->gates.empty())
            return false;
        for (const index id : m_settled) {
            auto& known = m_notes[m_labels[id].vertex];
            const Cost rest =
                bound.is_infinite() ? bound : detail::rest_of(bound, m_labels[id].lead);
            if (std::exchange(known.gate, m_gate) != m_gate || known.distance_without_gate < rest)
                known.distance_without_gate = rest;
        }
        return true;
    }

    /// A bound on the ways off the tree at `from`, for any path that has come from `previous`.
    BOOST_NOINLINE score<Cost> best_way_off(const fork_place& from, index previous,
                                            guide<Cost>& way) {
        score<Cost> best = score<Cost>::infinity();
        const index own_edges = m_tree.edges_from(from.vertex);
        const auto rest = for_next_arcs(
            way, from.vertex, from.lead, 0, [&](const link<Cost>& next, const score<Cost>& floor) {
                if (next.ordinal == from.own_ordinal || next.other == previous)
                    return false;
                estimate<Cost> beyond = m_tree.look(next.other, from.lead + next.step);
                const auto* const known = m_notes.find(next.other);
                if (known != nullptr && known->gate == from.vertex)
                    beyond.distance = (std::max)(beyond.distance, known->distance_without_gate);
                best = (std::min)(
                    best, (std::max)(floor, detail::score_by(next.step, beyond, own_edges)));
                return !beyond.distance.is_infinite();
            });
        return (std::min)(best, rest.bound);
    }

    const label& operator[](index id) const { return m_labels[id]; }
    index last_vertex() const { return m_labels[m_settled.empty() ? 0 : m_settled.back()].vertex; }

    /// Whether a key is beyond `due` by more than the order of a sum can explain.
    bool is_dearer(const score<Cost>& key, const score<Cost>& due) const {
        constexpr double rounding_of_sums = 1e-14;
        return due.cost < key.cost &&
               due.cost + detail::tie_slack(due.cost,
                                            (std::min)(m_net.tolerance(), rounding_of_sums)) <
                   key.cost;
    }

private:
    static constexpr index several_gates = none - 1;

    struct unread_arcs {
        score<Cost> bound;
        index position;
    };

    bool has_budget() const { return m_budget != nullptr && m_budget->is_built(); }

    void begin(const fork_place& from, fork_history& history, guide<Cost>& way, bool is_exact) {
        m_history = &history;
        m_guide = &way;
        m_own_ordinal = from.own_ordinal;
        m_had_budget = has_budget();
        m_may_reopen = !is_exact;
        m_gate = none;
        m_notes.begin_search();
        m_queue.clear();
        m_settled.clear();
        m_labels.clear();
        m_labels.push_back(
            {from.lead, from.vertex, none, none, from.edges, none, label_kind::arrival});
        m_net.meter().charge(m_taken.mark(history, way.number));
        open(0, history.position);
    }

    bool must_pause(const score<Cost>& key, const label& next, work_meter::units work,
                    const terms& given) const {
        if (has_budget() && !(key.cost < m_budget->horizon()))
            return true;
        if (given.is_guide_exact || !(given.due < key) ||
            (key.edges <= given.due.edges && !is_dearer(key, given.due)))
            return false;
        // A bound that has come for nothing is worth having by itself.
        return m_settled.empty() ||
               work + (next.kind == label_kind::arrival ? 0 : m_guide->tree.step() / 2) >=
                   given.patience;
    }

    /// Calls `visit(link, floor)` for all the arcs of a short row. In a sorted list it goes on from
    /// `position` until `visit` returns true. No path by the arc has a score below `floor`.
    template <class Visit>
    BOOST_FORCEINLINE unread_arcs for_next_arcs(guide<Cost>& way, index v, const Cost& reach,
                                                index position, Visit visit) {
        const auto* arcs = way.arcs.find(v);
        if (arcs == nullptr) {
            const row_piece<Cost> row = m_net.peek_out(v);
            if (row.resume == none && row.size() <= sorted_arcs<Cost>::short_row) {
                for (const link<Cost>& next : row)
                    visit(next, score<Cost>{Cost(), 0});
                return {score<Cost>::infinity(), none};
            }
            arcs = &way.arcs.make_list(v, reach);
        }
        for (bool is_done = false; !is_done && position < arcs->size; ++position) {
            m_net.meter().charge(1);
            is_done = visit(way.arcs.at(*arcs, position).way, way.arcs.at(*arcs, position).onwards);
        }
        return {position < arcs->size ? way.arcs.at(*arcs, position).onwards : arcs->rest,
                position};
    }

    /// Queues the next arcs of a label. One arc of a list goes in after the rest, to win a tie.
    BOOST_NOINLINE void open(index id, index position) {
        const label from = m_labels[id];
        const index first_new = next_index(m_labels);
        const bool is_at_position = id == 0 && position == m_history->position;
        m_keys.clear();
        const unread_arcs rest =
            for_next_arcs(*m_guide, from.vertex, from.lead, position,
                          [&](const link<Cost>& next, const score<Cost>& floor) {
                              if (offer(id, from, next, floor))
                                  return true;
                              if (is_at_position && floor.edges != 0)
                                  m_taken.pass(*m_history, next.ordinal);
                              return false;
                          });
        if (!rest.bound.cost.is_infinite()) {
            m_queue.push(score<Cost>{from.lead, from.edges} + rest.bound, next_index(m_labels));
            m_labels.push_back(
                {from.lead, from.vertex, id, rest.position, 0, none, label_kind::more_arcs});
        }
        for (index i = 0; i < m_keys.size(); ++i)
            m_queue.push(m_keys[i], first_new + i);
    }

    /// Makes a label for the head of an arc. False if no path of the fork goes that way.
    BOOST_NOINLINE bool offer(index id, const label& from, const link<Cost>& next,
                              const score<Cost>& floor) {
        if (id == 0 ? next.ordinal == m_own_ordinal || m_taken.contains(next.ordinal)
                    : next.other == m_labels[from.parent].vertex && from.parent != 0)
            return false;
        label reached = {from.lead + next.step, next.other, id, next.ordinal, from.edges + 1, none,
                         label_kind::arrival};
        const score<Cost> key = key_of(reached);
        if (key.cost.is_infinite())
            return false;
        if (is_dominated(reached))
            return id == 0;
        m_labels.push_back(reached);
        m_keys.push_back((std::max)(key, score<Cost>{from.lead, from.edges} + floor));
        return true;
    }

    /// Infinite for a vertex of the prefix. It also sets the label's kind.
    score<Cost> key_of(label& reached) {
        estimate<Cost> beyond = m_guide->tree.look(reached.vertex, reached.lead);
        if (beyond.distance.is_infinite())
            return score<Cost>::infinity();
        if (m_prefix.holds(reached.vertex)) {
            note_gate(reached, reached.vertex);
            return score<Cost>::infinity();
        }
        const auto* const known = m_notes.find(reached.vertex);
        if (known != nullptr && known->gate != none && m_may_reopen &&
            beyond.distance < known->distance_without_gate && m_prefix.holds(known->gate)) {
            note_gate(reached, known->gate);
            beyond.distance = known->distance_without_gate;
        }
        reached.kind = beyond.is_exact() ? label_kind::arrival : label_kind::guess;
        score<Cost> key = {reached.lead + beyond.distance, reached.edges + beyond.edges};
        if (!beyond.is_exact())
            key.edges = reached.edges - 1 + m_tree.edges_from(m_labels[reached.parent].vertex) +
                        edges_of_a_guess;
        if (has_budget())
            key.cost = (std::max)(
                key.cost,
                (std::min)(reached.lead + m_budget->distance(reached.vertex, reached.edges),
                           m_budget->horizon()));
        return key;
    }

    /// What the fork's own arcs run into says nothing about other vertices.
    void note_gate(const label& reached, index gate) {
        if (reached.parent != 0)
            m_gate = m_gate == none || m_gate == gate ? gate : +several_gates;
    }

    /// Asks the tree or the list for what a label was waiting for, unless that has come meanwhile.
    BOOST_NOINLINE void resume(const score<Cost>& key, index id) {
        label& waiting = m_labels[id];
        m_net.meter().charge(1);
        if (waiting.kind == label_kind::more_arcs) {
            const auto& arcs = *m_guide->arcs.find(waiting.vertex);
            if (waiting.ordinal == arcs.size &&
                !(key < score<Cost>{waiting.lead, m_labels[waiting.parent].edges} + arcs.rest))
                m_guide->arcs.extend(waiting.vertex, waiting.lead);
            return open(waiting.parent, waiting.ordinal);
        }
        score<Cost> newer = key_of(waiting);
        if (waiting.kind == label_kind::guess && !(key < newer)) {
            m_guide->arcs.widen_tree();
            newer = key_of(waiting);
        }
        if (!newer.cost.is_infinite())
            m_queue.push(newer, id);
    }

    /// Labels need not arrive in order of cost, and edges count only once the limit on them
    /// matters.
    bool is_dominated(const label& reached) const {
        for (index rival = m_notes.last_settled(m_notes.find(reached.vertex)); rival != none;
             rival = m_labels[rival].settled_before)
            if (!m_may_reopen || (!(reached.lead < m_labels[rival].lead) &&
                                  (!has_budget() || m_labels[rival].edges <= reached.edges)))
                return true;
        return false;
    }

    /// A path that is clear but has too many edges is the sign to build the budget.
    bool ends_a_path(const label& reached) {
        const index v = reached.vertex;
        if (m_tree.next(v) == m_labels[reached.parent].vertex ||
            (!m_guide->gates.empty() && m_tree.distance(v) < m_guide->tree.distance(v)) ||
            is_dominated(reached) || !m_notes.has_clear_path(v))
            return false;
        if (m_budget == nullptr ||
            std::size_t(reached.edges) + m_tree.edges_from(v) <= m_budget->limit())
            return true;
        if (!m_budget->is_built())
            m_budget->build();
        return false;
    }

    void settle(index id) {
        if (is_dominated(m_labels[id]))
            return;
        m_labels[id].settled_before = std::exchange(m_notes[m_labels[id].vertex].last_settled, id);
        m_settled.push_back(id);
        m_net.examine(m_labels[id].vertex);
        open(id, 0);
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    const prefix_trie<Cost>& m_prefix;
    taken_arcs& m_taken;
    path_budget<Cost>* m_budget = nullptr;
    vertex_notes<Cost> m_notes;

    // The search in hand.
    fork_history* m_history = nullptr;
    guide<Cost>* m_guide = nullptr;
    index m_own_ordinal = none;
    index m_gate = none; ///< The vertex of the prefix that it has run into.
    bool m_had_budget = false;
    bool m_may_reopen = true;
    pool<label> m_labels;
    pool<index> m_settled;
    pool<score<Cost>> m_keys; ///< Of the labels that `open` has made.
    cost_heap<score<Cost>, index> m_queue;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
