// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_RANKING_PATH_RANKING_HPP
#define BOOST_GRAPH_BYWAYS_RANKING_PATH_RANKING_HPP

// Simple paths in order of length, by Yen's and Lawler's partition: every path not yet ranked
// belongs to one fork, the place where it leaves the trie of ranked paths. Forks wait in a queue
// under lower bounds, a whole run of them to an entry, and are searched only on reaching the top.
//
// Yen's bound holds for this reason. Each path that is ranked makes one fork for each of its edges,
// and sets one older fork a new task. All the searches for a task are charged to the fork. Once
// they have cost one pass over the graph, a repair gives exact distances in one more, and with
// those a search settles no vertex twice. A task that is solved before its turn is solved once more
// when that comes. The only other work is the first tree, and the repairs of guides.hpp, each of
// which the searches have paid half of.

#include <boost/graph/byways/length/score.hpp>
#include <boost/graph/byways/network/network.hpp>
#include <boost/graph/byways/queue/cost_heap.hpp>
#include <boost/graph/byways/ranking/guides.hpp>
#include <boost/graph/byways/ranking/prefix_trie.hpp>
#include <boost/graph/byways/ranking/spur_search.hpp>
#include <boost/graph/byways/ranking/taken_arcs.hpp>
#include <boost/graph/byways/ranking/tree_chains.hpp>
#include <boost/graph/byways/search/ranking_rules.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/pool.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// It can be started again on its storage.
template <class Cost>
class path_ranking {
public:
    BOOST_NOINLINE path_ranking(network<Cost>& net, target_tree<Cost>& tree)
        : m_net(net), m_tree(tree), m_chains(net, tree), m_trie(m_chains, net.meter()),
          m_guides(net, tree, m_chains, m_trie), m_spur(net, tree, m_chains, m_trie, m_taken) {}
    BOOST_NOINLINE ~path_ranking() = default;

    void start(endpoints ends, ranking_rules<Cost> rules) {
        m_ends = ends;
        m_rules = rules;
        m_is_started = false;
    }

    /// Makes the next path the trie's current prefix. False if there is none. Also false, for good,
    /// once the meter reads more than `meter_limit`.
    BOOST_NOINLINE bool advance(work_meter::units meter_limit = UINT64_MAX) {
        const bool has_path =
            (!std::exchange(m_is_started, true) && take_tree_path()) || take_best_fork(meter_limit);
        return has_path && (!is_beyond_limit(m_last_cost) || stop());
    }

    const tree_chains<Cost>& chains() const { return m_chains; }
    const prefix_trie<Cost>& trie() const { return m_trie; }
    const Cost& last_cost() const { return m_last_cost; }

    /// How many edges of the latest path were ranked before.
    index inherited_edges() const { return m_inherited_edges; }

    std::vector<arc> last_arcs() const {
        std::vector<arc> arcs;
        for (const auto& part : m_trie.runs()) {
            if (part.segment_id != 0)
                arcs.push_back(m_trie.entry_of(part));
            for (index slot = part.first; slot != part.last; ++slot)
                arcs.push_back(m_chains.tree_arc(slot));
        }
        return arcs;
    }

    /// Drops every path that follows the latest for more than `edge_count` edges.
    void drop_beyond(index edge_count) {
        while (!m_fresh.empty() && m_trie[m_fresh.back().segment].edges_before > edge_count)
            m_fresh.pop_back();
        if (!m_fresh.empty()) {
            const auto& segment = m_trie[m_fresh.back().segment];
            m_fresh.back().last = (std::min)(m_fresh.back().last,
                                             segment.first + (edge_count - segment.edges_before));
        }
    }

private:
    using search = spur_search<Cost>;

    /// The forks at slots `first` to `last` of a segment, of which that at `slot` has the best
    /// bound. `own_ordinal` is the arc by which the segment's own path leaves that one.
    struct fork_run {
        index segment;
        index first;
        index slot;
        index last;
        index own_ordinal;
        index history; ///< `none` until the fork is singled out.
    };

    /// The work that a search may do beyond its turn, so that a small dead end is not begun twice.
    /// It also gets three times what its fork has spent, so repeated work stays a small share.
    static constexpr work_meter::units least_patience = 48;
    /// The work on each new edge of a path that does not count as wasted.
    static constexpr work_meter::units work_of_a_step = 2 * sorted_arcs<Cost>::short_row;

    bool take_tree_path() {
        stop();
        if (!m_tree.connect(m_ends))
            return false;
        m_runs.clear();
        m_histories.clear();
        m_taken.reset();
        m_chains.reset(m_tree.edges_from(m_ends.source));
        m_trie.reset();
        m_guides.reset(m_ends.target);
        m_spur.reset(m_rules.budget);
        m_shortest = m_last_cost = m_tree.distance(m_ends.source);
        m_inherited_edges = 0;
        const index slot = m_chains.place(m_ends.source, Cost());
        const index root = m_trie.add(none, none, none, slot, Cost());
        if (m_rules.budget == nullptr ||
            m_tree.edges_from(m_ends.source) <= m_rules.budget->limit())
            return follow_tree(root);
        if (m_ends.source != m_ends.target)
            m_fresh.push_back({root, slot, slot, slot, none, none});
        return false;
    }

    bool take_best_fork(work_meter::units meter_limit) {
        queue_fresh_forks();
        while (!m_queue.empty() && m_net.meter().reading() <= meter_limit) {
            const auto top = m_queue.pop();
            if (is_beyond_limit(top.first.cost))
                break;
            if (visit(top.second, top.first))
                return true;
        }
        return stop();
    }

    /// Searches the best fork of a run. True if that gives the next path.
    BOOST_NOINLINE bool visit(index id, const score<Cost>& bound) {
        const bool is_new = m_runs[id].history == none;
        if (is_new)
            single_out(id);
        const fork_run fork = m_runs[id];
        fork_history& history = m_histories[fork.history];
        const typename search::fork_place from = select(fork);
        if (m_rules.budget != nullptr && m_rules.budget->is_built())
            m_rules.budget->widen_beyond(bound.cost);
        // Under a limit on lengths, the next entry may be of no use, and so no reason to go on.
        const score<Cost> due = history.is_solved            ? score<Cost>::infinity()
                                : m_rules.lengths != nullptr ? bound
                                : m_queue.empty()            ? score<Cost>::infinity()
                                                  : (std::max)(bound, m_queue.top().first);
        const work_meter::units start = m_net.meter().reading();
        guide<Cost>* way = &m_guides.choose();
        auto found =
            m_spur.run(from, history, *way, {due, least_patience + 3 * history.spent, false});
        const work_meter::units work = m_net.meter().reading() - start;
        history.spent += work;
        if (found.needs_repair) {
            history.spent = 0;
            way = &m_guides.repair_for_prefix();
            found = m_spur.run(from, history, *way, {due, 0, true});
        }
        const bool is_next = found.last != none && !m_spur.is_dearer(found.bound, due);
        const index steps = is_next ? m_spur[found.last].edges - from.edges : 1;
        if ((is_next || !m_spur.learn(found.bound.cost) || !found.bound.cost.is_infinite()) &&
            work > steps * work_of_a_step &&
            (m_rules.budget == nullptr || !m_rules.budget->is_built()))
            m_guides.note_waste(work - steps * work_of_a_step, *way, m_spur.last_vertex());
        if (is_next)
            return extend_trie(id, found.last, found.bound.cost);
        history.is_solved = found.last != none;
        if (fork.slot != m_trie[fork.segment].first && (is_new || work > work_of_a_step))
            m_chains.bounds().update(
                fork.slot,
                m_spur.best_way_off(from, m_chains.vertex_at(fork.slot - 1), m_guides.first()));
        push((std::max)(found.bound, bound), id);
        return false;
    }

    /// Queues the forks on either side again.
    void single_out(index id) {
        const fork_run run = m_runs[id];
        queue_run(run.segment, run.first, run.slot);
        queue_run(run.segment, run.slot + 1, run.last + 1);
        m_runs[id] = {run.segment, run.slot,        run.slot,
                      run.slot,    run.own_ordinal, next_index(m_histories)};
        m_histories.push_back({});
    }

    BOOST_NOINLINE typename search::fork_place select(const fork_run& fork) {
        m_trie.select(fork.segment, fork.slot);
        return {lead_at(fork.segment, fork.slot), m_chains.vertex_at(fork.slot),
                m_trie.edges_to(fork.segment, fork.slot), fork.own_ordinal};
    }

    Cost lead_at(index segment, index slot) {
        const auto& entered = m_trie[segment];
        return m_chains.bounds().survey(entered.lead, entered.first, slot, slot).across;
    }

    BOOST_NOINLINE bool extend_trie(index id, index last_label, const Cost& total) {
        const fork_run fork = m_runs[id];
        m_last_cost = total;
        m_inherited_edges = m_trie.edges_to(fork.segment, fork.slot);
        // From the far end, so that a spur which goes against the tree lies in one chain.
        for (index step = last_label; step != 0; step = m_spur[step].parent) {
            m_chains.place(m_spur[step].vertex, m_spur[step].lead);
            m_spur_labels.push_back(step);
        }
        fork_history& history = m_histories[fork.history];
        m_taken.add(history, m_spur[m_spur_labels.back()].ordinal);
        history.spent = 0;
        history.is_solved = false;
        m_last_fork = id;
        index segment = fork.segment;
        for (index slot = fork.slot; !m_spur_labels.empty(); m_spur_labels.pop_back()) {
            const auto& reached = m_spur[m_spur_labels.back()];
            if (segment != fork.segment)
                m_fresh.push_back({segment, slot, slot, slot, reached.ordinal, none});
            const index parent_last = std::exchange(slot, m_chains.find(reached.vertex));
            segment = m_trie.add(segment, parent_last, reached.ordinal, slot, reached.lead);
        }
        return follow_tree(segment);
    }

    /// Continues from the start of `segment` along the tree, with one more segment per chain.
    BOOST_NOINLINE bool follow_tree(index segment) {
        for (;;) {
            const index first = m_trie[segment].first;
            const auto chain = m_chains.chain_of(first);
            if (m_chains.vertex_at(first) != m_ends.target)
                m_fresh.push_back(
                    {segment, first, first, chain.last, m_chains.slot(first).tree_ordinal, none});
            if (chain.next_slot == none) {
                m_trie.select(segment, chain.last);
                return true;
            }
            segment = m_trie.add(segment, chain.last, m_chains.slot(chain.last).tree_ordinal,
                                 chain.next_slot, lead_at(segment, chain.last) + chain.last_step);
        }
    }

    /// Later forks go in last, so they win ties. Their paths have the least that is new to store.
    BOOST_NOINLINE void queue_fresh_forks() {
        guide<Cost>* way = &m_guides.first();
        if (m_last_fork != none) {
            const fork_run fork = m_runs[m_last_fork];
            const typename search::fork_place from = select(fork);
            way = &m_guides.choose();
            push(first_bound(from, m_histories[fork.history], *way),
                 std::exchange(m_last_fork, none));
        }
        for (fork_run fresh : m_fresh) {
            const index last = std::exchange(fresh.last, fresh.first);
            fork_history unused;
            add_run(first_bound(select(fresh), unused, *way), fresh);
            queue_run(fresh.segment, fresh.first + 1, last + 1);
        }
        m_fresh.clear();
    }

    /// Every path is later than the earliest turn, so this search pauses at once.
    score<Cost> first_bound(const typename search::fork_place& from, fork_history& history,
                            guide<Cost>& way) {
        return m_spur.run(from, history, way, {{Cost(), 0}, 0, false}).bound;
    }

    /// The forks at the slots from `first` up to `end`, which the segment enters from the slot
    /// before.
    BOOST_NOINLINE void queue_run(index segment, index first, index end) {
        if (first == end)
            return;
        const auto& entered = m_trie[segment];
        const auto best = m_chains.bounds().survey(entered.lead, entered.first, first, end);
        add_run({best.least, entered.edges_before + (best.edges - entered.first)},
                {segment, first, best.slot, end - 1, m_chains.slot(best.slot).tree_ordinal, none});
    }

    void add_run(const score<Cost>& bound, const fork_run& run) {
        if (bound.cost.is_infinite())
            return;
        m_runs.push_back(run);
        m_queue.push(bound, next_index(m_runs) - 1);
    }

    void push(const score<Cost>& bound, index id) {
        if (!bound.cost.is_infinite())
            m_queue.push(bound, id);
    }

    bool is_beyond_limit(const Cost& total) const {
        return m_net.reaches_infinity(total) ||
               (m_rules.lengths != nullptr && m_rules.lengths->excludes(total, m_shortest));
    }

    bool stop() {
        m_queue.clear();
        m_fresh.clear();
        m_last_fork = none;
        return false;
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    endpoints m_ends = {none, none};
    ranking_rules<Cost> m_rules = {nullptr, nullptr};
    bool m_is_started = false;
    Cost m_shortest;
    Cost m_last_cost;
    index m_inherited_edges = 0;

    tree_chains<Cost> m_chains;
    prefix_trie<Cost> m_trie;
    taken_arcs m_taken;
    guides<Cost> m_guides;
    search m_spur;

    pool<fork_run> m_runs;
    pool<fork_history> m_histories;
    cost_heap<score<Cost>, index> m_queue; ///< Of `m_runs`.
    /// The fork that gave the latest path, and the forks along that path. None is queued yet.
    index m_last_fork = none;
    pool<fork_run> m_fresh;
    pool<index> m_spur_labels;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
