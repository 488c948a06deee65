// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_STEERED_TREE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_STEERED_TREE_HPP

// The tree of a prepared finder. The hierarchy tells how far each vertex is from the source, so the
// search from the target settles nothing but the vertices of short paths. The others wait.
//
// The labels still come from the graph, in the order of a plain search, and the hierarchy gives
// only lower bounds. So zero weights, rounding and a query's closures need no special care.

#include <boost/graph/byways/core/hierarchy/hierarchy_oracle.hpp>
#include <boost/graph/byways/core/hierarchy/lazy_distances.hpp>
#include <boost/graph/byways/core/hierarchy/shortcut_lengths.hpp>
#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/cut_flood.hpp>
#include <boost/graph/byways/core/search/repeatable_tree.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/inlined.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

template <class Word>
class steered_tree final : public repeatable_tree<word_cost<Word>>,
                           private known_distances<word_cost<Word>> {
public:
    using cost = word_cost<Word>;

    /// With `shares_trees`, many queries with one target get the whole tree in the end.
    steered_tree(network<cost>& net, const hierarchy<>& shape, const shortcut_lengths& lengths,
                 bool shares_trees)
        : repeatable_tree<cost>(net), m_vertex_count(shape.size()), m_shares_trees(shares_trees),
          m_from_source(shape, lengths.up, lengths.down),
          m_to_target(shape, lengths.down, lengths.up), m_oracle(shape, lengths), m_flood(net) {
        this->set_known_distances(*this);
    }

    distance_oracle<cost>* oracle() override { return &m_oracle; }

private:
    using label = search_label<cost>;

    bool reach_source(endpoints ends) override {
        const unmetered scope(this->m_net.meter());
        const bool has_same_target = this->is_rooted_at(ends.target);
        m_steered_work = has_same_target ? m_steered_work + this->m_backward.work() : 0;
        m_is_aimed_at_target = m_is_aimed_at_target && has_same_target;
        this->set_source(ends.source);
        aim(m_from_source, ends.source, row_side::out);
        // A unit of steered work takes about as long as a plain search spends on a whole vertex.
        if (m_shares_trees && m_steered_work > this->m_net.size()) {
            this->complete();
            return this->m_backward.rank(ends.source) != none;
        }
        this->plant(ends.target);
        m_is_steering = true;
        m_waiting.clear();
        m_waiting.push(from_source(ends.target), 0);
        m_flood.begin_search();
        while (this->m_backward.rank(ends.source) == none) {
            if (m_waiting.empty() || m_waiting.top().first.is_infinite() || is_cut_off())
                return false;
            cover(cost(m_waiting.top().first));
        }
        return true;
    }

    /// The hierarchy knows nothing of closures, and they may enclose the source.
    bool is_cut_off() {
        return m_flood.finds_cut(this->m_backward.work(), this->source(), [this](index v) {
            this->m_net.for_each_out(
                v, [this](index head, const cost&, index) { m_flood.reach(head); });
            return this->m_backward.reached(v);
        });
    }

    void cover(const cost& total) override {
        if (!m_is_steering)
            return;
        const cost limit = this->beyond_rounding(total);
        const unmetered scope(this->m_net.meter());
        dijkstra_search<cost>& search = this->m_backward;
        while (!m_waiting.empty() && !(limit < m_waiting.top().first)) {
            const index id = m_waiting.pop().second;
            m_due.push({search.record(id).distance, search.record(id).edges}, id);
        }
        const auto queue = [&](const label& next, index id) BOOST_BYWAYS_INLINED {
            const cost through = next.distance + from_source(next.vertex);
            if (!(limit < through))
                m_due.push({next.distance, next.edges}, id);
            else if (!through.is_infinite())
                m_waiting.push(through, id);
        };
        while (!m_due.empty()) {
            const index id = m_due.pop().second;
            if (search.is_open(id))
                search.settle(id, this->m_net, backwards(), queue);
        }
    }

    void release() override {
        if (std::exchange(m_is_steering, false))
            this->m_backward.queue_open_labels();
    }

    /// The hierarchy lacks added terminals, so their arcs lead to its roots. A route into a state
    /// starts at the tail of that edge.
    void aim(lazy_distances<>& distances, index root, row_side side) {
        const network<cost>& net = this->m_net;
        const auto add_root = [&](const link<cost>& next) {
            const auto* const entered = side == row_side::out ? net.state_at(next.other) : nullptr;
            if (entered != nullptr)
                distances.add_root(entered->tail, detail::as_length(next.step - entered->step));
            else if (!net.is_terminal(next.other))
                distances.add_root(net.junction(next.other), detail::as_length(next.step));
        };
        distances.reset();
        if (root < m_vertex_count)
            distances.add_root(root, 0);
        else
            detail::read_row(*net.view().rows, side, root, m_room, add_root);
        distances.spread();
    }

    /// Turns cost nothing here, so this is a lower bound for a state too.
    cost from_source(index v) {
        if (const auto* const state = this->m_net.state_at(v))
            return detail::as_bound<Word>(m_from_source.at(state->tail)) + state->step;
        return v < m_vertex_count ? detail::as_bound<Word>(m_from_source.at(v)) : cost();
    }

    cost to_target(index v) override {
        if (!std::exchange(m_is_aimed_at_target, true))
            aim(m_to_target, this->root(), row_side::in);
        const index place = this->m_net.junction(v);
        const cost bound =
            place < m_vertex_count ? detail::as_bound<Word>(m_to_target.at(place)) : cost();
        if (is_sharp())
            return bound;
        const cost rest = this->m_shortest - from_source(v);
        return (std::max)(bound, this->has_label(v) ? (std::min)(this->distance(v), rest) : rest);
    }

    bool is_sharp() override {
        constexpr double rounding_of_sums = 1e-14;
        return !(from_source(this->root()) + detail::tie_slack(this->m_shortest, rounding_of_sums) <
                 this->m_shortest);
    }

    index m_vertex_count;
    bool m_shares_trees;
    lazy_distances<> m_from_source;
    lazy_distances<> m_to_target;
    hierarchy_oracle<Word> m_oracle;
    bool m_is_aimed_at_target = false;
    bool m_is_steering = false;
    std::size_t m_steered_work = 0; ///< Of the queries in a row that have had this target.
    /// Open labels, by the cost of a path through them and by their own.
    cost_heap<cost, index> m_waiting;
    cost_heap<score<cost>, index> m_due;
    cut_flood<cost> m_flood;
    row_room<cost> m_room;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
