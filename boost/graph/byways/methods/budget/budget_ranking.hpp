// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_RANKING_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_BUDGET_RANKING_HPP

// Goes on with a ranking once a budget binds. The partition into deviations stays as it is. It
// stays exact too: costs and draws are never negative, so the best way on from a prefix needs no
// loop.
//
// A deviation's bound comes from the fronts. Deviations of which those know nothing wait together
// at their horizon. When they are due, the fronts grow, and when those have used up their region,
// it grows.

#include <boost/assert.hpp>
#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/budget/budget_region.hpp>
#include <boost/graph/byways/methods/budget/budget_spur.hpp>
#include <boost/graph/byways/methods/budget/budgets.hpp>
#include <boost/graph/byways/methods/budget/prefix_balances.hpp>
#include <boost/graph/byways/methods/budget/way_fronts.hpp>
#include <boost/graph/byways/methods/ranking/path_budget.hpp>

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
class budget_ranking final : public path_budget<Cost> {
public:
    budget_ranking(network<Cost>& net, target_tree<Cost>& tree)
        : m_tree(tree), m_allowance(net), m_region(net, tree, m_budgets),
          m_fronts(net, m_allowance), m_spur(net, m_region, m_fronts, m_allowance) {}

    /// `free_steps` are allowed for each arc of the region, if that comes to more than
    /// `step_limit`.
    void start(endpoints ends, budget_list budgets, std::size_t step_limit,
               std::size_t free_steps) {
        BOOST_ASSERT(!budgets.empty());
        m_budgets = std::move(budgets);
        m_ends = ends;
        m_allowance.start(search_limit::of(step_limit));
        m_free_steps = free_steps;
        m_balances.reset();
        m_left.resize(m_budgets.size());
        m_has_taken_over = m_has_region = m_has_given_up = false;
    }

    /// Whether the ranking has ended at the work limit.
    bool has_given_up() const { return m_has_given_up; }
    std::size_t step_limit() const { return m_allowance.step_limit(); }
    std::uint64_t steps_taken() const { return m_allowance.steps(); }

    index affordable_edges(const path_store<Cost>& paths) override {
        const index edges = m_balances.enter_latest(paths);
        BOOST_ASSERT(edges == none || !m_has_taken_over);
        m_has_taken_over = m_has_taken_over || edges != none;
        return edges;
    }

    bool has_taken_over() const override { return m_has_taken_over; }

    bool advance(ranking_parts<Cost>& ranking, sorted_arcs<Cost>& lists) override {
        m_ranking = &ranking;
        m_allowance.start_next_path();
        if (!m_has_region)
            widen(ranking.last_cost);
        queue_fresh_deviations();
        std::uint64_t searched = 0;
        while (!ranking.queue.empty() && !m_allowance.is_spent()) {
            const auto top = ranking.queue.pop();
            if (ranking.is_beyond_limit(top.first.cost))
                return false;
            if (!(top.first < m_unknown))
                widen(top.first.cost);
            const std::uint64_t before = m_allowance.labels();
            const bool has_path = top.second.holds == kind::run
                                      ? look_along(ranking.queue.run_of(top.second))
                                      : visit(top.second, top.first, lists);
            searched += m_allowance.labels() - before;
            if (has_path) {
                m_allowance.refund(searched);
                return true;
            }
        }
        m_has_given_up = m_allowance.is_spent();
        return false;
    }

private:
    using kind = typename deviation_queue<Cost>::kind;
    using run = typename deviation_queue<Cost>::run;
    using place = typename budget_spur<Cost>::place;

    /// No heuristic has this number, so it marks the deviations that have one entry for all their
    /// arcs.
    static constexpr index own_heuristic = none;
    /// The unknown deviations go after every path of their cost. Each widening counts on from here,
    /// so they are all looked at again before the next.
    static constexpr index first_unknown_edges = 0x80000000U;
    /// A widening adds at least so many labels, and one for each so many ways that there are.
    static std::uint64_t least_widening() { return threshold<std::uint64_t>(16, 1); }
    static constexpr std::size_t ways_per_label = 4;
    /// Looking at so many deviations takes as long as one label.
    static constexpr std::size_t looks_per_label = 4;

    Cost horizon() const { return (std::min)(m_fronts.horizon(), m_region.left_out()); }
    bool has_used_up_region() const {
        return !(m_fronts.horizon() < Cost::infinity()) || m_region.left_out() < m_fronts.horizon();
    }

    /// Raises the horizon to `due` at least, and does enough work to pay for the looks at the
    /// deviations.
    void widen(const Cost& due) {
        if (!m_has_region) {
            m_region.reset(m_ends);
            m_unknown.edges = first_unknown_edges;
            m_looks = 0;
        }
        if (!std::exchange(m_has_region, true) || has_used_up_region() ||
            m_region.left_out() < due) {
            m_region.grow(m_ranking->shortest, due);
            m_allowance.allow_at_least(m_free_steps * m_region.arcs().arc_count());
            m_fronts.start(m_region, m_budgets, m_ranking->shortest, due);
        }
        const std::size_t for_looks = (std::min)(std::exchange(m_looks, 0) / looks_per_label,
                                                 m_fronts.size() + m_region.arcs().arc_count());
        const std::uint64_t enough = m_allowance.labels() + least_widening() +
                                     (std::max)(m_fronts.size() / ways_per_label, for_looks);
        while (!has_used_up_region() && !m_allowance.is_spent() &&
               (m_fronts.horizon() < due || m_allowance.labels() < enough))
            m_fronts.advance();
        m_unknown = {(std::max)(horizon(), due), m_unknown.edges + 1};
        m_spur.see(m_unknown);
    }

    place place_of(index segment, index slot, const score<Cost>& prefix_cost) {
        ++m_looks;
        m_balances.read(m_ranking->paths, segment, slot, m_left.data());
        return {prefix_cost, m_ranking->paths.chains.vertex_at(slot), m_left.data()};
    }

    /// A first bound on a deviation, which ignores all of the prefix but the vertex before.
    score<Cost> glance_at(index segment, index slot, const score<Cost>& prefix_cost,
                          index own_ordinal) {
        const path_store<Cost>& paths = m_ranking->paths;
        const auto& entered = paths.trie[segment];
        const index before = slot == entered.first ? entered.parent_last : slot - 1;
        const index previous = before == none ? none : paths.chains.vertex_at(before);
        return m_spur.bound(place_of(segment, slot, prefix_cost), [=](index ordinal, index head) {
            return ordinal != own_ordinal && head != previous;
        });
    }

    void queue_deviation(const score<Cost>& bound, index segment, index slot, index own_ordinal) {
        if (!bound.cost.is_infinite())
            m_ranking->queue.push(bound,
                                  m_ranking->queue.add_deviation(segment, slot, own_ordinal));
    }

    void queue_fresh_deviations() {
        path_store<Cost>& paths = m_ranking->paths;
        for (const auto& fresh : paths.fresh) {
            const auto& entered = paths.trie[fresh.segment];
            queue_deviation(glance_at(fresh.segment, entered.first,
                                      {entered.prefix_cost, entered.edges_before},
                                      fresh.own_ordinal),
                            fresh.segment, entered.first, fresh.own_ordinal);
            if (fresh.last != entered.first)
                look_along({fresh.segment, entered.first + 1, fresh.last, fresh.last});
        }
        paths.fresh.clear();
    }

    /// Queues the deviations of a run that have bounds of their own singly, and the rest as runs.
    /// It gives no path.
    bool look_along(run deviations) {
        const path_store<Cost>& paths = m_ranking->paths;
        score<Cost> prefix_cost = paths.prefix_cost_at(deviations.segment, deviations.first);
        index first_unknown = deviations.first;
        const auto queue_unknown = [&](index end) {
            if (first_unknown != end)
                m_ranking->queue.push(
                    m_unknown, run{deviations.segment, first_unknown, first_unknown, end - 1});
            first_unknown = end + 1;
        };
        for (index slot = deviations.first; slot <= deviations.last;
             prefix_cost = prefix_cost + score<Cost>{paths.chains.bounds.step(slot++), 1}) {
            const index own_ordinal = paths.chains.slot(slot).tree_ordinal;
            const score<Cost> bound = glance_at(deviations.segment, slot, prefix_cost, own_ordinal);
            if (bound < m_unknown) {
                queue_unknown(slot);
                queue_deviation(bound, deviations.segment, slot, own_ordinal);
            }
        }
        queue_unknown(deviations.last + 1);
        return false;
    }

    /// Searches a deviation, if that is due. True if it gives the next path.
    bool visit(typename deviation_queue<Cost>::entry waiting, const score<Cost>& key,
               sorted_arcs<Cost>& lists) {
        // Patience grows fourfold with each search, so repeated work stays a fraction of the last.
        constexpr std::uint16_t most_growths = 28;
        deviation_queue<Cost>& queue = m_ranking->queue;
        path_store<Cost>& paths = m_ranking->paths;
        auto& origin = queue.deviation_of(waiting);
        if (waiting.round != origin.round)
            return false;
        if (origin.heuristic_number != own_heuristic)
            waiting = queue.start_over(waiting, own_heuristic);
        const bool has_given_paths = origin.newest_taken != none;
        if (has_given_paths)
            queue.mark_taken(origin);
        const auto is_open = [&](index ordinal, index) {
            return ordinal != origin.own_ordinal && !(has_given_paths && queue.has_taken(ordinal));
        };
        const score<Cost> prefix_cost = paths.prefix_cost_at(origin.segment, origin.slot);
        const score<Cost> due = (std::max)(key, queue.best_bound());
        const score<Cost> first_bound =
            glance_at(origin.segment, origin.slot, prefix_cost, origin.own_ordinal);
        if (due < first_bound || !(first_bound < m_unknown)) {
            queue.push(first_bound, waiting);
            return false;
        }
        paths.trie.select(origin.segment, origin.slot);
        const score<Cost> bound =
            m_spur.search(place_of(origin.segment, origin.slot, prefix_cost), is_open, paths.trie,
                          due, least_widening() << 2U * waiting.searches);
        if (m_spur.steps().empty()) {
            waiting.searches =
                (std::min)(static_cast<std::uint16_t>(waiting.searches + 1), most_growths);
            queue.push(bound, waiting);
            return false;
        }
        waiting.searches = 0;
        queue.push(bound, waiting);
        queue.note_taken(origin, m_spur.steps()[0].ordinal);
        m_ranking->last_cost = m_spur.steps().back().prefix_cost;
        m_ranking->inherited_edges = prefix_cost.edges;
        store_path(origin.segment, origin.slot, lists);
        return true;
    }

    /// The store lays paths out along the tree, so that must hold them.
    void store_path(index segment, index slot, sorted_arcs<Cost>& lists) {
        path_store<Cost>& paths = m_ranking->paths;
        for (const auto& reached : m_spur.steps())
            while (paths.chains.find(reached.vertex) == none &&
                   !m_tree.look(reached.vertex, reached.prefix_cost).is_exact())
                m_tree.widen(0);
        paths.add_whole(segment, slot, m_spur.steps(), lists);
    }

    target_tree<Cost>& m_tree;
    endpoints m_ends = {none, none};
    budget_list m_budgets;
    work_allowance<Cost> m_allowance;
    std::size_t m_free_steps = 0;
    prefix_balances<Cost> m_balances{m_budgets};
    budget_region<Cost> m_region;
    way_fronts<Cost> m_fronts;
    budget_spur<Cost> m_spur;

    ranking_parts<Cost>* m_ranking = nullptr;
    bool m_has_taken_over = false;
    bool m_has_region = false;
    bool m_has_given_up = false;
    score<Cost> m_unknown = {};
    std::size_t m_looks = 0; ///< At deviations, since the last widening.
    std::vector<amount_t> m_left;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
