// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_ROUTE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_ROUTE_HPP

// A via route follows the source's tree to one arc, and the target's tree from there. The tests
// here start at that arc and work outwards, since nearly all routes that fail do so close to it.
//
// The route's *plateau* is the stretch at whose vertices the distances from the source and to the
// target add up to the route's own length. Every part of the route that does not span all of it is
// a shortest path.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <cstddef>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
struct via_arc {
    Cost step;
    index tail;
    index head;
    index ordinal;
};

/// A via route that waits for its turn. Its `id` is the trees' own.
template <class Cost>
struct via_candidate {
    Cost total;
    index edges; ///< Or 0, if the trees do not count them.
    index id;
};

/// What the trees report once they have listed the candidates up to a limit.
struct via_survey {
    double left_out;  ///< No other route is shorter. It is `no_way` if there is none.
    std::size_t size; ///< How many vertices they have looked at.
};

/// The last two are fractions of the shortest length.
struct via_limits {
    double stretch;
    double local_optimality;
    double min_plateau;
};

/// `Trees` is as for `via_search`.
template <class Trees>
class via_route {
public:
    using cost = typename Trees::cost;

    via_route(network<cost>& net, Trees& trees) : m_net(net), m_trees(trees) {}

    /// Starts on a query. `real` must last until the next.
    void begin(const real_scale<cost>& real, const cost& shortest, const via_limits& limits) {
        m_real = &real;
        m_window = limits.local_optimality * real(shortest);
        m_needs_plateau = limits.min_plateau > 0;
        m_least_plateau = limits.min_plateau * real(shortest) * (1 - conversion_error);
        m_margin = m_net.rounding_margin(shortest);
    }

    /// The vertices and edges that the tests have gone through.
    std::size_t work() const { return m_work; }

    /// Whether a stretch of this length may be a plateau that is long enough.
    bool is_enough(const cost& length) const { return real(length + m_margin) >= m_least_plateau; }

    /// For a vertex of a via route of this cost, or `none`.
    bool is_on_plateau(index v, const cost& total) {
        return v != none && !(m_trees.from_source(v) + m_trees.to_target(v) + m_margin < total);
    }

    bool has_plateau(const via_arc<cost>& via) {
        if (!m_needs_plateau)
            return true;
        const cost total = total_of(via);
        index first = is_on_plateau(via.tail, total) ? via.tail : via.head;
        index last = is_on_plateau(via.head, total) ? via.head : via.tail;
        if (first == via.head && last == via.tail)
            return false;
        const auto is_done = [&] {
            return is_enough(m_trees.from_source(last) - m_trees.from_source(first));
        };
        if (last == via.head)
            while (!is_done() && is_on_plateau(m_trees.next(last), total))
                last = m_trees.next(last);
        if (first == via.tail)
            while (!is_done() && is_on_plateau(m_trees.previous(first), total))
                first = m_trees.previous(first);
        return is_done();
    }

    bool is_simple(const via_arc<cost>& via) {
        m_seen.reset(m_net.size());
        const auto is_new = [&](index v) {
            ++m_work;
            return v == none || (!m_seen.contains(v) && m_seen.insert(v, true) != none);
        };
        for (index back = via.tail, ahead = via.head; back != none || ahead != none;) {
            if (!is_new(back) || !is_new(ahead))
                return false;
            back = back == none ? none : m_trees.previous(back);
            ahead = ahead == none ? none : m_trees.next(ahead);
        }
        return true;
    }

    /// The T-test of Abraham, Delling, Goldberg and Werneck. Without `may_search`, only a route
    /// whose plateau is long enough to show it passes.
    bool is_locally_optimal(const via_arc<cost>& via, bool may_search) {
        const endpoints around = m_needs_plateau ? around_plateau(via) : around_agreement(via);
        if (around.source == none || around.target == none ||
            real(length_of(via, around)) > m_window)
            return true;
        endpoints part = around;
        const auto has_shortcut = [&] {
            return m_trees.has_shortcut(part, length_of(via, part) - m_margin, m_work);
        };
        for (std::size_t stride = 1; may_search; stride *= stride_growth) {
            if (Trees::finds_near_shortcuts_sooner && has_shortcut())
                return false;
            if (!extend(via, around, part, stride))
                return Trees::finds_near_shortcuts_sooner || !has_shortcut();
        }
        return false;
    }

private:
    /// Most shortcuts are near the arc, so the part tested grows, by this factor each time.
    static constexpr std::size_t stride_growth = 4;

    double real(const cost& length) const { return (*m_real)(length); }

    cost total_of(const via_arc<cost>& via) {
        return m_trees.from_source(via.tail) + via.step + m_trees.to_target(via.head);
    }

    /// The length of the route up to `v`, which comes after the arc.
    cost reach_ahead(const via_arc<cost>& via, index v) {
        return m_trees.from_source(via.tail) + via.step +
               (m_trees.to_target(via.head) - m_trees.to_target(v));
    }

    /// Of a part of the route that has the arc.
    cost length_of(const via_arc<cost>& via, endpoints part) {
        return reach_ahead(via, part.target) - m_trees.from_source(part.source);
    }

    /// The vertices just before and after the plateau. They are `none` beyond the route's ends.
    endpoints around_plateau(const via_arc<cost>& via) {
        const cost total = total_of(via);
        endpoints around = {via.tail, via.head};
        while (is_on_plateau(around.source, total))
            around.source = m_trees.previous(around.source);
        while (is_on_plateau(around.target, total))
            around.target = m_trees.next(around.target);
        return around;
    }

    /// The same for the part of the plateau on which the two trees agree.
    endpoints around_agreement(const via_arc<cost>& via) {
        index last = via.head;
        if (!(m_trees.from_source(last) + m_margin < reach_ahead(via, last)))
            for (index before = none;
                 last != none && (before == none || m_trees.previous(last) == before);)
                before = std::exchange(last, m_trees.next(last));
        return {via.tail, last};
    }

    /// Adds up to `stride` vertices at each end, of those that one window holds together with all
    /// of `around`. False if there are none.
    bool extend(const via_arc<cost>& via, endpoints around, endpoints& part, std::size_t stride) {
        bool has_grown = false;
        for (std::size_t i = 0; i < stride; ++i) {
            const index earlier = m_trees.previous(part.source);
            const index later = m_trees.next(part.target);
            const bool goes_back =
                earlier != none && real(length_of(via, {earlier, around.target})) <= m_window;
            const bool goes_on =
                later != none && real(length_of(via, {around.source, later})) <= m_window;
            if (!goes_back && !goes_on)
                break;
            part = {goes_back ? earlier : part.source, goes_on ? later : part.target};
            has_grown = true;
        }
        return has_grown;
    }

    network<cost>& m_net;
    Trees& m_trees;
    const real_scale<cost>* m_real = nullptr;
    /// Every part of a route that is at most this long must be a shortest path.
    double m_window = 0;
    bool m_needs_plateau = false;
    double m_least_plateau = 0;
    cost m_margin;
    sparse_map<bool> m_seen;
    std::size_t m_work = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
