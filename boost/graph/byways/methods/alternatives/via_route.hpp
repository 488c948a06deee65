// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_ROUTE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_VIA_ROUTE_HPP

// A via route follows the source's tree to one arc, and the target's tree from there. The tests
// here start at that arc and work outwards, since nearly all routes that fail do so close to it.

#include <boost/graph/byways/core/length/real_scale.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <algorithm>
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
};

template <class Cost>
class via_route {
public:
    using cost = Cost;

    /// Every part of a route that is at most `window` long must be a shortest path.
    via_route(network<Cost>& net, const target_tree<Cost>& tree, const short_paths<Cost>& region,
              const real_scale<cost>& real, double window, const cost& margin)
        : m_net(net), m_tree(tree), m_region(region), m_real(real), m_window(window),
          m_margin(margin) {}

    /// The vertices and edges that the tests have gone through.
    std::size_t work() const { return m_work; }

    bool is_simple(const via_arc<cost>& via) {
        m_seen.reset(m_net.size());
        const auto is_new = [&](index v) {
            ++m_work;
            return v == none || (!m_seen.contains(v) && m_seen.insert(v, true) != none);
        };
        for (index back = via.tail, ahead = via.head; back != none || ahead != none;) {
            if (!is_new(back) || !is_new(ahead))
                return false;
            back = back == none ? none : m_region.previous(back);
            ahead = ahead == none ? none : m_tree.next(ahead);
        }
        return true;
    }

    /// The T-test of Abraham, Delling, Goldberg and Werneck. Without `may_search`, only a route
    /// whose plateau is long enough to show it passes.
    bool is_locally_optimal(const via_arc<cost>& via, bool may_search) {
        // The plateau is where the two trees agree. A part that is not shortest spans all of it.
        const index first = via.tail;
        index last = via.head;
        if (!(m_region.distance(last) + m_margin < reach_ahead(via, last)))
            for (index before = none;
                 last != none && (before == none || m_region.previous(last) == before);)
                before = std::exchange(last, m_tree.next(last));
        if (last == none || m_real(reach_ahead(via, last) - m_region.distance(first)) > m_window)
            return true;
        index back = first;
        index ahead = last;
        for (std::size_t stride = 1; may_search; stride *= stride_growth) {
            if (has_shortcut(back, ahead, reach_ahead(via, ahead) - m_region.distance(back)))
                return false;
            const auto ends_before = std::make_pair(back, ahead);
            for (std::size_t i = 0; i < stride; ++i) {
                const index earlier = m_region.previous(back);
                const index later = m_tree.next(ahead);
                if (earlier != none &&
                    m_real(reach_ahead(via, last) - m_region.distance(earlier)) <= m_window)
                    back = earlier;
                if (later != none &&
                    m_real(reach_ahead(via, later) - m_region.distance(first)) <= m_window)
                    ahead = later;
            }
            if (ends_before == std::make_pair(back, ahead))
                return true;
        }
        return false;
    }

private:
    /// Most shortcuts are near the arc, so the part tested grows, by this factor each time.
    static constexpr std::size_t stride_growth = 4;

    /// The length of the route up to `v`, which comes after the arc.
    cost reach_ahead(const via_arc<cost>& via, index v) const {
        return m_region.distance(via.tail) + via.step +
               (m_tree.distance(via.head) - m_tree.distance(v));
    }

    /// Both trees give lower bounds on the distance to `to`, which keep the search narrow. A
    /// shortcut makes a shorter route, so it lies within the region.
    bool has_shortcut(index from, index to, const cost& length) {
        const cost to_beat = length - m_margin;
        const auto key = [&](index v, const cost& distance) {
            return distance + (std::max)(m_tree.distance(v) - m_tree.distance(to),
                                         m_region.distance(to) - m_region.distance(v));
        };
        bool is_found = key(from, cost()) < to_beat && from == to;
        const auto promising = [&](const network<Cost>& net, index v, auto&& visit) {
            const cost so_far = m_search.at(v).distance;
            net.for_each_out(v, [&](index head, const cost& step, index) {
                ++m_work;
                if (m_region.number(head) == none || !(key(head, so_far + step) < to_beat))
                    return;
                is_found = is_found || head == to;
                visit(head, step);
            });
        };
        m_search.reset(m_net.size());
        m_search.add_root(from);
        while (!is_found && m_search.settle_next(m_net, promising, key) != none) {
        }
        return is_found;
    }

    network<Cost>& m_net;
    const target_tree<Cost>& m_tree;
    const short_paths<Cost>& m_region;
    const real_scale<cost>& m_real;
    double m_window;
    cost m_margin;
    sparse_map<bool> m_seen;
    dijkstra_search<cost> m_search;
    std::size_t m_work = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
