// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_RANKING_PATH_RANKING_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_RANKING_PATH_RANKING_HPP

// Simple paths in order of length, by Yen's and Lawler's partition: every path not yet ranked
// belongs to one deviation, the place where it leaves the trie of ranked paths. Deviations wait in
// a queue under lower bounds, and their arcs are searched one by one, only on reaching the top.
//
// Yen's bound holds for this reason. Each ranked path makes one deviation for each of its edges,
// and asks one older deviation for its next path. All the searches of a deviation, by whatever arc,
// are charged to it. Once they have cost one pass over the graph, a repair finds the distances
// without the prefix in one more. Those put the deviation's best arc first, under the very cost of
// its path, and a search on them settles no vertex twice. If that path is not due yet and the
// repair is evicted meanwhile, the deviation pays once more, and then it is due. The only other
// work is the first tree and what heuristics.hpp does about waste, for which the searches have paid
// a fixed share.

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/path_checks.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/ranking/deviation_queue.hpp>
#include <boost/graph/byways/methods/ranking/deviation_runs.hpp>
#include <boost/graph/byways/methods/ranking/heuristics.hpp>
#include <boost/graph/byways/methods/ranking/path_budget.hpp>
#include <boost/graph/byways/methods/ranking/path_store.hpp>
#include <boost/graph/byways/methods/ranking/spur_search.hpp>
#include <boost/graph/byways/methods/ranking/vertex_notes.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/core/ignore_unused.hpp>

#include <algorithm>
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
        : m_net(net), m_tree(tree), m_paths(net, tree),
          m_heuristics(net, tree, m_paths.chains, m_paths.trie),
          m_notes(net, tree, m_paths.chains, m_paths.trie, m_heuristics.outwards()),
          m_spur(net, tree, m_paths.trie, m_notes),
          m_runs(m_paths, m_queue, m_heuristics, m_notes) {}
    BOOST_NOINLINE ~path_ranking() = default;

    void start(endpoints ends, ranking_rules<Cost> rules) {
        m_ends = ends;
        m_ranked.lengths = rules.lengths;
        m_budget = rules.budget;
        m_is_started = false;
    }

    /// Promises that the rankings from now on have one target, and that the tree's window will only
    /// grow. Each then keeps what those before it have learnt, none of which depends on the source.
    void begin_one_target() {
        m_has_one_target = true;
        m_keeps_heuristics = false;
    }

    /// Lays out the tree's path from the source of one of those rankings, ahead of it.
    void lay_out(endpoints ends) {
        if (connect(ends))
            m_paths.chains.place(ends.source, Cost(), m_heuristics.first().arcs);
    }

    /// Changes whenever the slots are laid out anew.
    std::uint64_t layout() const { return m_layout; }

    /// Makes the next path the latest of `paths`. False if there is none. Also false, for good,
    /// once the meter reads more than `meter_limit`.
    BOOST_NOINLINE bool advance(work_meter::units meter_limit = UINT64_MAX) {
        const Cost before = m_is_started ? m_ranked.last_cost : Cost();
        const bool has_path = !std::exchange(m_is_started, true) ? take_tree_path()
                              : m_budget != nullptr && m_budget->has_taken_over()
                                  ? m_budget->advance(m_ranked, m_heuristics.first().arcs)
                                  : take_best_deviation(meter_limit);
        if (has_path)
            check_latest(before);
        return (has_path && !m_ranked.is_beyond_limit(m_ranked.last_cost)) || stop();
    }

    /// As for `path_budget`. Paths that break a limit are ranked too, and their user drops them.
    index affordable_edges() {
        return m_budget == nullptr ? none : m_budget->affordable_edges(m_paths);
    }

    path_store<Cost>& paths() { return m_paths; }
    const Cost& last_cost() const { return m_ranked.last_cost; }
    std::vector<arc> last_arcs() const { return m_paths.latest_arcs(); }

    /// How many edges of the latest path were ranked before.
    index inherited_edges() const { return m_ranked.inherited_edges; }

private:
    using entry = typename deviation_queue<Cost>::entry;
    using kind = typename deviation_queue<Cost>::kind;
    using deviation = typename deviation_queue<Cost>::deviation;

    /// A deviation whose prefix is current.
    struct current_deviation {
        deviation& origin;
        index vertex;
        score<Cost> prefix_cost;
        heuristic<Cost>& way;
        bool is_heuristic_exact;
    };

    /// What a trip through the queue costs, and what a search may spend on each new edge of a path.
    static constexpr work_meter::units work_of_a_step = 8;
    static work_meter::units work_of_few_misses() {
        return threshold<work_meter::units>(8 * work_of_a_step, 0);
    }

    bool connect(endpoints ends) {
        if (!m_tree.connect(ends))
            return false;
        if (!std::exchange(m_keeps_heuristics, m_has_one_target)) {
            m_heuristics.reset(ends.target);
            m_notes.reset();
            ++m_layout;
            m_paths.reset(m_tree.edges_from(ends.source));
        }
        return true;
    }

    /// `before` is the cost of the path before it.
    void check_latest(const Cost& before) const {
        boost::ignore_unused(before);
        BOOST_BYWAYS_SLOW_ASSERT(detail::is_simple_path(m_net, last_arcs(), m_ends));
        // A caller's own operations may break the laws, which measuring the path will report.
        BOOST_BYWAYS_SLOW_ASSERT(!has_differences<Cost>::value ||
                                 detail::adds_up_to(m_net, last_arcs(), last_cost()));
        BOOST_BYWAYS_SLOW_ASSERT(!detail::is_clearly_less(last_cost(), before));
    }

    bool take_tree_path() {
        stop();
        if (!connect(m_ends))
            return false;
        m_runs.reset();
        m_ranked.shortest = m_ranked.last_cost = m_tree.distance(m_ends.source);
        m_ranked.inherited_edges = 0;
        m_paths.start(m_ends.source, m_heuristics.first().arcs);
        return true;
    }

    bool take_best_deviation(work_meter::units meter_limit) {
        // What is stored counts as work too, so that a limit on work also bounds memory.
        m_net.meter().charge(work_of_a_step * m_paths.fresh.size());
        m_runs.queue_fresh_deviations();
        while (!m_queue.empty() && m_net.meter().reading() <= meter_limit) {
            const auto top = m_queue.pop();
            m_due = top.first;
            if (m_ranked.is_beyond_limit(m_due.cost))
                break;
            const bool is_run = top.second.holds == kind::run;
            if (is_run && m_runs.dissolve(m_queue.run_of(top.second)))
                continue;
            if (visit(is_run ? m_runs.split(m_queue.run_of(top.second)) : top.second, is_run))
                return true;
        }
        return false;
    }

    /// Searches the best arc of an entry, if that is due. True if it gives the next path.
    BOOST_NOINLINE bool visit(entry waiting, bool is_new) {
        deviation& origin = m_queue.deviation_of(waiting);
        if (waiting.round != origin.round)
            return false;
        const work_meter::units start = m_net.meter().reading();
        m_net.meter().charge(work_of_a_step);
        m_paths.trie.select(origin.segment, origin.slot);
        const bool is_repaired = m_spur.has_paid_for_repair(origin.spent);
        const current_deviation now = {
            origin, m_paths.chains.vertex_at(origin.slot),
            m_paths.prefix_cost_at(origin.segment, origin.slot),
            is_repaired ? m_heuristics.repair_for_prefix() : m_heuristics.choose(), is_repaired};
        if (is_repaired)
            origin.spent = 0;
        if (now.way.number != origin.heuristic_number)
            waiting = m_queue.start_over(waiting, now.way.number);

        const bool is_closed = waiting.holds == kind::later_arcs && !single_out_arc(waiting, now);
        const bool is_searched = waiting.holds == kind::one_arc;
        const index new_edges = is_searched ? search(waiting, now) : 0;
        const work_meter::units work = m_net.meter().reading() - start;
        // Most deviations miss once or twice, and no repair would change that.
        const work_meter::units useful =
            (new_edges + (new_edges != 0 || origin.spent < work_of_few_misses() ? 2 : 0)) *
            work_of_a_step;
        origin.spent = new_edges != 0 ? 0 : origin.spent + work;
        if (new_edges == 0 && (is_new || is_searched))
            m_runs.note_miss(origin.segment, origin.slot, now.prefix_cost.cost, is_closed);
        if (work > useful)
            m_heuristics.note_waste(work - useful, now.way,
                                    is_searched ? m_spur.last_vertex() : now.vertex,
                                    new_edges == 0);
        return new_edges != 0;
    }

    /// Beyond this, other entries come first. Under a limit on lengths those may be of no use, and
    /// so no reason to go on.
    score<Cost> due_score() const {
        return m_ranked.lengths != nullptr ? m_due : (std::max)(m_due, m_queue.best_bound());
    }

    /// Makes `waiting` its first open arc, and queues the later ones. If that arc is not due, it
    /// queues them all. False if no arc is open.
    bool single_out_arc(entry& waiting, const current_deviation& now) {
        if (now.origin.taken_ahead != 0)
            m_net.meter().charge(m_queue.mark_taken(now.origin));
        for (;; now.way.arcs.extend(now.vertex, now.prefix_cost.cost)) {
            const score<Cost> bound = skip_closed_arcs(waiting, now);
            if (bound.cost.is_infinite() ||
                (now.is_heuristic_exact ? m_spur.is_dearer(bound, due_score())
                                        : m_spur.is_late(bound, due_score()))) {
                m_queue.push(bound, waiting);
                return !bound.cost.is_infinite();
            }
            if (waiting.position < now.way.arcs.at(now.vertex).size)
                break;
        }
        entry later = waiting;
        ++later.position;
        const score<Cost> later_bound = skip_closed_arcs(later, now);
        m_queue.push(later_bound, later);
        waiting.holds = kind::one_arc;
        return true;
    }

    /// Moves an entry on to its first arc that is open, and returns the bound from there.
    BOOST_NOINLINE score<Cost> skip_closed_arcs(entry& waiting, const current_deviation& now) {
        const auto& arcs = now.way.arcs.of(now.vertex, now.prefix_cost.cost);
        for (; waiting.position < arcs.size; ++waiting.position, m_net.meter().charge(1)) {
            const link<Cost>& next = now.way.arcs.at(arcs, waiting.position).way;
            if (next.ordinal != now.origin.own_ordinal &&
                !m_queue.passes_taken(now.origin, next.ordinal) && !m_paths.trie.holds(next.other))
                break;
        }
        return now.prefix_cost + now.way.arcs.bound_at(arcs, waiting.position);
    }

    /// If the arc gives the next path, returns the edges of its spur. Otherwise it queues the arc
    /// again, and returns 0.
    index search(entry waiting, const current_deviation& now) {
        // Patience grows fourfold with each search, so repeated work stays a fraction of the last.
        constexpr std::uint16_t most_growths = 28;
        const work_meter::units patience =
            waiting.searches == 0 ? 0 : work_of_a_step << 2U * waiting.searches;
        const score<Cost> due = due_score();
        const auto found = m_spur.run(now.vertex, now.prefix_cost, waiting.position, now.way,
                                      {due, patience, now.origin.spent, now.is_heuristic_exact});
        BOOST_ASSERT(found.last != none || !now.is_heuristic_exact);
        if (found.last != none && (now.is_heuristic_exact || !m_spur.is_dearer(found.bound, due))) {
            m_ranked.last_cost = found.bound.cost;
            m_ranked.inherited_edges = now.prefix_cost.edges;
            m_queue.note_taken(now.origin, m_paths.add(now.origin.segment, now.origin.slot, m_spur,
                                                       found.last, m_heuristics.first().arcs));
            return m_spur[found.last].prefix_cost.edges - now.prefix_cost.edges;
        }
        m_spur.learn(found.bound.cost);
        if (waiting.searches != most_growths)
            ++waiting.searches;
        m_queue.push((std::max)(found.bound, m_due), waiting);
        return 0;
    }

    bool stop() {
        m_queue.clear();
        m_paths.fresh.clear();
        return false;
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    endpoints m_ends = {none, none};
    path_budget<Cost>* m_budget = nullptr;
    bool m_is_started = false;
    bool m_has_one_target = false;
    bool m_keeps_heuristics = false;
    std::uint64_t m_layout = 0;

    score<Cost> m_due = {}; ///< The bound of the entry in hand.

    path_store<Cost> m_paths;
    heuristics<Cost> m_heuristics;
    vertex_notes<Cost> m_notes;
    spur_search<Cost> m_spur;
    deviation_queue<Cost> m_queue;
    deviation_runs<Cost> m_runs;
    ranking_parts<Cost> m_ranked = {m_net, m_paths, m_queue, nullptr, Cost(), Cost(), 0};
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
