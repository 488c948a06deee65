// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_TARGET_TREE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_TARGET_TREE_HPP

// The shortest paths into the target, grown only as far as a query needs. Beyond the tree it gives
// lower bounds, and a caller that finds a bound in its way asks for more with `widen`.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/distance_oracle.hpp>
#include <boost/graph/byways/core/search/two_sided_growth.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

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

enum class tree_growth {
    /// A second search, from the source, keeps the tree to the vertices that lie on short paths
    /// between the two. That takes sums; for other costs the tree grows evenly.
    towards_source,
    /// The tree grows evenly, so it serves every source.
    even
};

/// How far a vertex is from the target.
template <class Cost>
struct estimate {
    Cost distance; ///< A lower bound, unless it is exact.
    index edges;   ///< On the tree's path. It is `none` unless the distance is exact.

    bool is_exact() const { return edges != none; }
};

/// What an arc into a vertex that is not in the tree counts as, beyond the edges of its tail's own
/// path. Where paths tie, those within the tree go first until they are longer than this, and may
/// be all that the caller wants.
constexpr index edges_of_a_guess = 3;

/// The score of an arc and the way on from its head. `own_edges` are those of its tail's own path.
template <class Cost>
score<Cost> score_by(const Cost& step, const estimate<Cost>& head, index own_edges) {
    return {step + head.distance, head.is_exact() ? head.edges + 1 : own_edges + edges_of_a_guess};
}

/// What a prepared graph knows of the distances to the target, without any tree.
template <class Cost>
class known_distances {
public:
    /// As for `consistent_bound`.
    virtual Cost to_target(index v) = 0;
    /// Whether they take no account of the tree, and yet are exact at the source.
    virtual bool is_sharp() = 0;

protected:
    ~known_distances() = default;
};

/// What the searches see of a tree is a window, which holds all the tree unless a derived class
/// narrows it. Growing the tree is not charged to the meter.
template <class Cost>
class target_tree {
public:
    using cost = Cost;

    BOOST_NOINLINE target_tree(network<Cost>& net, tree_growth growth)
        : m_net(net), m_both(net, m_backward), m_growth(growth) {}

    target_tree(const target_tree&) = delete;
    target_tree& operator=(const target_tree&) = delete;
    virtual ~target_tree() = default;

    /// Grows the tree until it holds the source. False if the target cannot be reached.
    virtual bool connect(endpoints ends) {
        if (ends.are_absent())
            return false;
        const bool is_known = is_rooted_at(ends.target);
        if (m_growth == tree_growth::towards_source && is_known && ends.source == m_source)
            return contains(ends.source);
        if (m_growth == tree_growth::towards_source || !is_known)
            plant(ends.target);
        m_source = ends.source;
        if (!reach_source_evenly())
            grow_from_both_sides(SIZE_MAX, ends.source);
        const index rank = m_backward.rank(ends.source);
        show(rank == none || m_both.is_on() ? none : rank + 1);
        return rank != none;
    }

    /// The whole tree of the paths that pass through none of `avoided`.
    template <class Vertices>
    void grow_without(index target, const Vertices& avoided) {
        plant(target);
        for (const index v : avoided)
            m_backward.close(v);
        forget();
        show_evenly(none);
    }

    /// What it has taken to grow, in the units of the meter.
    std::size_t work() const { return m_both.is_on() ? m_both.work() : m_backward.work(); }

    /// About how much work the next `widen` will take.
    virtual std::size_t step() const {
        return least_step() +
               (m_both.is_on() ? m_both.work() / two_sided_steps : m_visible / even_steps);
    }

    /// Grows the tree by a fixed fraction. A caller that has to repeat some work after each growth
    /// passes that work, so that it never costs more than the tree.
    virtual void widen(std::size_t repeated_work) {
        // The last third is cheaper to take in order of distance, which has better locality.
        const index two_thirds = m_net.size() / 3 * 2;
        if (m_both.is_on() && m_visible > two_thirds)
            return complete();
        const std::size_t work = (std::max)(step(), repeated_work);
        if (m_both.is_on() ||
            (has_use_for_two_sides() && m_backward.work() + work > 4 * head_start())) {
            grow_from_both_sides(work, none);
            return show(none);
        }
        show_evenly(m_visible +
                    static_cast<index>(std::min<std::size_t>(work / 4, none - m_visible)));
    }

    /// Grows the tree until it holds every path that costs less than `total`.
    void widen_to(const Cost& total) {
        if (total.is_infinite())
            complete();
        while (m_horizon < total)
            widen(0);
    }

    BOOST_NOINLINE void complete() {
        if (!std::exchange(m_is_narrowed, false) && m_horizon.is_infinite())
            return;
        release();
        show_evenly(none);
    }

    /// `reach` is the cost of some path from the source to `v`.
    BOOST_FORCEINLINE estimate<Cost> look(index v, const Cost& reach) const {
        const index id = m_backward.find(v);
        if (id != none) {
            const search_label<Cost>& known = m_backward.record(id);
            if (m_visible > known.rank && !(m_is_narrowed && m_horizon < reach + known.distance))
                return {known.distance, known.edges};
        }
        return {bound_beyond(v, reach), none};
    }

    /// A bound on `score_by` that needs no `look`, and so no trip to memory.
    BOOST_FORCEINLINE score<Cost> least_by(const Cost& step, index head) const {
        return head == m_root ? score<Cost>{step, 1} : score<Cost>{step + m_net.least_cost(), 2};
    }

    /// No path from the source to the target through a vertex outside the window costs less.
    const Cost& horizon() const { return m_horizon; }

    /// The share of the vertices that may lie outside the window, whatever earlier queries have
    /// grown.
    double share_unseen() const {
        return m_is_narrowed ? 1 : 1 - static_cast<double>(m_visible) / m_net.size();
    }

    /// Changes whenever the window or its bounds do, and is never 0.
    index version() const { return m_version; }

    /// For a vertex that `look` has shown, and those on its path: the distance to the target, the
    /// edges on the way, and the next vertex and arc.
    bool has_label(index v) const { return m_backward.reached(v); }
    const Cost& distance(index v) const { return m_backward.at(v).distance; }
    index edges_from(index v) const { return m_backward.at(v).edges; }
    index next(index v) const { return m_backward.at(v).parent; }
    arc next_arc(index v) const { return detail::cheapest_arc(m_net, v, next(v)); }

    std::vector<arc> path_from(index v) const {
        std::vector<arc> arcs;
        arcs.reserve(edges_from(v));
        for (; next(v) != none; v = next(v))
            arcs.push_back(next_arc(v));
        return arcs;
    }

    /// The tree itself, for a caller whose window is all of it. Its vertices are ranked so that
    /// each comes after its next vertex.
    index size() const { return m_visible; }
    const index& ranked(index position) const { return m_backward.settled()[position]; }
    bool contains(index v) const { return m_backward.rank(v) < m_visible; }
    Cost bound(index v) const { return look(v, Cost()).distance; }
    /// Like `bound`, but it falls along no arc by more than the arc costs, until the tree is
    /// widened.
    Cost consistent_bound(index v) const {
        if (m_known != nullptr)
            return m_known->to_target(v);
        return m_both.is_on() ? m_both.consistent_bound(v, distance(m_source)) : bound(v);
    }
    /// Whether `consistent_bound` is so good that a search is better off without a wider tree.
    bool has_sharp_bounds() const { return m_known != nullptr && m_known->is_sharp(); }
    /// Null unless the graph is prepared.
    virtual distance_oracle<Cost>* oracle() { return nullptr; }

    index rank(index v) const {
        BOOST_ASSERT(!m_is_narrowed);
        return m_backward.rank(v);
    }

protected:
    /// A nearby source is found with this much work, before a second search would pay for its
    /// storage.
    static std::size_t head_start() { return threshold<std::size_t>(512, 1); }
    /// Less work than this would not pay for telling the caller.
    static std::size_t least_step() { return threshold<std::size_t>(64, 4); }
    index root() const { return m_root; }
    index source() const { return m_source; }
    /// Returns the source before it.
    index set_source(index v) { return std::exchange(m_source, v); }
    void set_growth(tree_growth growth) { m_growth = growth; }
    void set_known_distances(known_distances<Cost>& known) { m_known = &known; }
    /// Has the next query plant the tree anew.
    void forget() { m_is_reusable = false; }
    /// Shows only the paths up to `total`, all of whose vertices must be settled.
    void narrow(const Cost& total) {
        show(none);
        m_horizon = total;
        m_is_narrowed = true;
    }

    bool is_rooted_at(index target) const {
        return m_is_reusable && target == m_root && !m_net.has_costs_per_query() &&
               m_revision == m_net.revision();
    }

    /// After this the backward search can go on by itself.
    virtual void release() { m_both.stop(); }

    BOOST_NOINLINE void plant(index target) {
        m_both.stop();
        m_backward.reset(m_net.size(), m_net.least_cost());
        m_backward.add_root(m_root = target);
        m_is_reusable = !m_net.has_costs_per_query();
        m_revision = m_net.revision();
        m_horizon = Cost();
    }

    /// Along a long, thin graph, two searches would cover no less than one.
    bool has_use_for_two_sides() const {
        const auto thin_frontier = threshold<std::size_t>(12, 0);
        return has_differences<Cost>::value && m_growth == tree_growth::towards_source &&
               m_backward.frontier_size() > thin_frontier;
    }

    /// False if it has stopped because two sides would do better.
    bool reach_source_evenly() {
        while (!grow_evenly(none, m_source, m_backward.work() + head_start()))
            if (has_use_for_two_sides())
                return false;
        return true;
    }

    /// Settles vertices until there are `count`, `goal` is one, or the work reaches `limit`. True
    /// if growing is of no more use.
    BOOST_NOINLINE bool grow_evenly(index count, index goal, std::size_t limit) {
        const unmetered scope(m_net.meter());
        while (goal == none || m_backward.rank(goal) == none) {
            if (m_backward.settled().size() >= count || m_backward.work() >= limit)
                return false;
            if (!m_both.step_backwards())
                break;
        }
        return true;
    }

    void show_evenly(index count) {
        grow_evenly(count, none, SIZE_MAX);
        show(count);
    }

    network<Cost>& m_net;
    dijkstra_search<Cost> m_backward;
    two_sided_growth<Cost> m_both;

private:
    /// A step adds one part in this many, which bounds what is grown in vain. The first is a part
    /// of the work, and the second of the vertices, each of which takes a few units.
    static constexpr std::size_t two_sided_steps = 32;
    static constexpr std::size_t even_steps = 8;

    void grow_from_both_sides(std::size_t work, index goal) {
        if (!has_differences<Cost>::value)
            return; // Nothing calls it then, and this spares compiling it.
        const unmetered scope(m_net.meter());
        if (!m_both.is_on())
            m_both.start(m_source);
        m_both.grow(m_both.work() + (std::min)(work, SIZE_MAX - m_both.work()), goal);
    }

    BOOST_NOINLINE void show(index count) {
        const pool<index>& settled = m_backward.settled();
        m_version = m_version % none + 1;
        m_visible = (std::min)(count, next_index(settled));
        m_horizon = m_both.is_on()           ? m_both.update_horizon()
                    : count > settled.size() ? Cost::infinity()
                                             : distance(settled[count - 1]);
    }

    BOOST_NOINLINE Cost bound_beyond(index v, const Cost& reach) const {
        if (m_is_narrowed)
            return detail::rest_of(m_horizon, reach);
        return m_both.is_on() && !m_horizon.is_infinite() ? m_both.bound(v) : m_horizon;
    }

    tree_growth m_growth;
    Cost m_horizon;
    index m_source = none;
    index m_root = none;
    bool m_is_reusable = false;
    std::uint64_t m_revision = 0;
    known_distances<Cost>* m_known = nullptr;
    index m_visible = 0;
    index m_version = 0;
    /// Whether the window holds only the paths up to the horizon.
    bool m_is_narrowed = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
