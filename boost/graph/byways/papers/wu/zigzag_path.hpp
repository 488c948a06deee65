// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_ZIGZAG_PATH_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_ZIGZAG_PATH_HPP

// Builds the path of a shortest zigzag.

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/wu/flows.hpp>
#include <boost/graph/byways/papers/wu/zero_components.hpp>
#include <boost/graph/byways/papers/wu/zigzag_search.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

class zigzag_path {
public:
    zigzag_path(const union_graph& d, const zero_components& components)
        : m_components(components), m_oriented(components.oriented()), m_target(d.target) {}

    template <class OnDemand = void>
    vertex_sequence build(const zigzag& found) const {
        if (found.type == zigzag_type::bound_at_both)
            return through_links(found);
        if (found.type == zigzag_type::bound_at_top)
            return reversed(round_the_far_end(m_oriented.graph.mirror(), m_oriented.from_target,
                                              found.top, found.bottom, 0));
        return round_the_far_end(m_oriented.graph.view(), m_oriented.from_source, found.bottom,
                                 found.top, m_target);
    }

private:
    /// Types I, III and IV (Lemmas 13, 14 and 27): into the far component by one of two disjoint
    /// paths, back by the other, and on by a route that avoids it.
    template <class OnDemand = void>
    vertex_sequence round_the_far_end(digraph_view g, const dominator_tree& tree, index near_end,
                                      index far_end, index finish) const {
        const auto is_far = [&](index v) { return m_components.of(v) == far_end; };
        const index deviation = outer_dominators(m_components, tree)[far_end];
        const std::vector<vertex_sequence> ways =
            two_disjoint_paths(g.in, {deviation, deviation}, m_components.members(far_end));

        constexpr index connector_mark = 2;
        std::vector<index> marks(g.out.size(), none);
        for (index i = 0; i < 2; ++i)
            for (const index v : ways.at(i))
                marks[v] = i;
        const index start = m_components.representative(near_end);
        const vertex_sequence connector = breadth_first_path(
            g.out, start, [&](index v) { return marks[v] != none || is_far(v); }, anywhere);
        for (const index v : connector)
            marks[v] = (std::min)(marks[v], connector_mark);

        vertex_sequence route = breadth_first_path(g.out, start, is_vertex(finish),
                                                   [&](index v) { return !is_far(v); });
        route.erase(route.begin(), std::find_if(
                                       route.rbegin(), route.rend(),
                                       [&](index v) {
                                           return marks[v] != none;
                                       }).base() -
                                       1);

        vertex_sequence back = {route.front()};
        if (marks[back.back()] == connector_mark)
            continue_along(back, connector);
        const index taken = marks[back.back()];
        if (taken != connector_mark)
            continue_along(back, ways[taken]);

        vertex_sequence path =
            breadth_first_path(g.out, tree.preorder().front(), is_vertex(deviation), anywhere);
        append(path, ways[taken == 0 ? 1 : 0]);
        append(path, breadth_first_path(g.out, path.back(), is_vertex(back.back()), is_far));
        append(path, reversed(back));
        append(path, route);
        return path;
    }

    static void continue_along(vertex_sequence& path, const vertex_sequence& way) {
        path.insert(path.end(), std::find(way.begin(), way.end(), path.back()) + 1, way.end());
    }

    /// Type II (Lemma 22): up one link, down a second and up the third. Disjoint paths into the
    /// bottom and out of the top decide which is which.
    template <class OnDemand = void>
    vertex_sequence through_links(const zigzag& found) const {
        vertex_pairs links = found.links;
        // The first two must have different starts, and the third an end of its own.
        std::sort(links.begin(), links.end());
        while (links[0].first == links[1].first || links[2].second == links[0].second ||
               links[2].second == links[1].second)
            std::next_permutation(links.begin(), links.end());

        const auto entries = two_disjoint_paths(m_oriented.graph.in(), {0, links[2].first},
                                                {links[0].first, links[1].first});
        if (entries.at(0).back() != links[0].first)
            std::swap(links[0], links[1]);
        const auto exits = two_disjoint_paths(m_oriented.graph.out(), {m_target, links[0].second},
                                              {links[1].second, links[2].second});
        const bool third_goes_last = exits.at(0).back() == links[2].second;

        vertex_sequence path = entries[0];
        append(path, expand(links[0], found));
        append(path, exits.at(1));
        append(path, reversed(expand(links[third_goes_last ? 1 : 2], found)));
        append(path, third_goes_last ? reversed(entries.at(1)) : entries.at(1));
        append(path, expand(links[third_goes_last ? 2 : 1], found));
        append(path, reversed(exits[0]));
        return path;
    }

    /// The links' paths cannot meet on the way. Two ways from the bottom into one vertex would make
    /// a zigzag of another type that is no longer, and type II loses ties.
    vertex_sequence expand(std::pair<index, index> link, const zigzag& found) const {
        return breadth_first_path(
            m_oriented.graph.out(), link.first, is_vertex(link.second), [&](index v) {
                return m_components.of(v) != found.bottom && m_components.of(v) != found.top;
            });
    }

    const zero_components& m_components;
    const dominated_graph& m_oriented;
    index m_target;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
