// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_CLOSED_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_CLOSED_SEARCH_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/cut_flood.hpp>
#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The shortest path without some arcs, by A* within the tree. Lengths must be sums. It can be
/// started again on its storage.
template <class Cost>
class closed_search {
public:
    closed_search(network<Cost>& net, target_tree<Cost>& tree)
        : m_net(net), m_tree(tree), m_flood(net) {}

    /// It may give up on the paths that `lengths` excludes. That may be null.
    void start(endpoints ends, const length_limit<Cost>* lengths) {
        m_ends = ends;
        m_lengths = lengths;
        m_shortest = m_tree.connect(ends) ? m_tree.distance(ends.source) : Cost::infinity();
    }

    template <class IsClosed>
    optional<std::vector<arc>> operator()(const IsClosed& is_closed) {
        if (m_shortest.is_infinite())
            return boost::none;
        m_flood.begin_search();
        for (m_work = 0;; m_tree.widen(m_search.work())) {
            const bool is_found = search(is_closed);
            // A path that leaves the tree may be shorter than one beyond its horizon.
            if (is_found &&
                (m_is_final || !(m_tree.horizon() < m_search.at(m_ends.target).distance)))
                return open_arcs_along(m_search.path_to(m_ends.target), is_closed);
            if (m_is_final || m_tree.horizon().is_infinite() ||
                (m_lengths != nullptr && m_lengths->excludes(m_tree.horizon(), m_shortest)))
                return boost::none;
            m_work += m_search.work();
        }
    }

private:
    template <class IsClosed>
    bool search(const IsClosed& is_closed) {
        const auto open_arcs = [&](const network<Cost>& net, index tail, auto&& visit) {
            const Cost so_far = m_search.at(tail).distance;
            net.for_each_out(tail, [&](index head, const Cost& step, index ordinal) {
                if (m_search.rank(head) != none || is_closed(arc{tail, ordinal}))
                    return;
                // Rounding must not cut a vertex off from its own path in the tree.
                if (head == m_tree.next(tail) || m_tree.look(head, so_far + step).is_exact())
                    visit(head, step);
                else
                    m_is_final = false;
            });
        };
        const auto key = [&](index v, const Cost& distance) {
            return distance + m_tree.distance(v);
        };
        m_is_final = true;
        m_search.reset(m_net.size());
        m_search.add_root(m_ends.source);
        for (index v = none; v != m_ends.target;) {
            if ((v = m_search.settle_next(m_net, open_arcs, key)) == none)
                return false;
            if (m_flood.finds_cut(m_work + m_search.work(), m_ends.target,
                                  [&](index head) { return this->spread(head, is_closed); })) {
                m_is_final = true;
                return false;
            }
        }
        return true;
    }

    /// As for `cut_flood`. In-arcs have no ordinals, so each is read from its tail.
    template <class IsClosed>
    bool spread(index head, const IsClosed& is_closed) {
        m_net.for_each_in(head, [&](index tail, const Cost&) {
            if (this->open_arc(tail, head, is_closed).ordinal != none)
                m_flood.reach(tail);
        });
        return m_search.reached(head);
    }

    /// The first of the cheapest, or one whose ordinal is `none`.
    template <class IsClosed>
    arc open_arc(index tail, index head, const IsClosed& is_closed) const {
        arc best = {tail, none};
        Cost least = Cost::infinity();
        m_net.for_each_out(tail, [&](index other, const Cost& step, index ordinal) {
            if (other == head && step < least && !is_closed(arc{tail, ordinal})) {
                least = step;
                best.ordinal = ordinal;
            }
        });
        return best;
    }

    template <class IsClosed>
    std::vector<arc> open_arcs_along(const std::vector<index>& path,
                                     const IsClosed& is_closed) const {
        std::vector<arc> arcs(path.size() - 1);
        for (std::size_t i = 0; i < arcs.size(); ++i)
            if ((arcs[i] = open_arc(path[i], path[i + 1], is_closed)).ordinal == none)
                throw_changed_graph();
        return arcs;
    }

    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    endpoints m_ends = endpoints::absent();
    const length_limit<Cost>* m_lengths = nullptr;
    Cost m_shortest;
    dijkstra_search<Cost> m_search;
    cut_flood<Cost> m_flood;
    std::size_t m_work = 0; ///< Of the searches for this path in smaller trees.
    /// Whether a wider tree could not change the outcome of the last search.
    bool m_is_final = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
