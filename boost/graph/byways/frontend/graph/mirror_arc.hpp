// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_MIRROR_ARC_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_MIRROR_ARC_HPP

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>

#include <cstddef>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// True for the edges of an undirected graph that lists some of them in one direction only, as the
/// compiled solver's does. Two opposite arcs are then one edge only if their descriptors are equal.
template <class Edge>
struct may_be_one_way : std::false_type {};

/// Such a graph also says whether it has any edge that goes both ways.
template <
    class Graph,
    std::enable_if_t<may_be_one_way<typename graph_traits<Graph>::edge_descriptor>::value, int> = 0>
bool has_two_way_edges(const Graph& g) {
    return g.has_two_way_edges();
}

template <class Graph,
          std::enable_if_t<!may_be_one_way<typename graph_traits<Graph>::edge_descriptor>::value,
                           int> = 0>
bool has_two_way_edges(const Graph&) {
    return is_undirected<Graph>::value;
}

/// The other way along an undirected edge, or an arc whose ordinal is `none`. Some graphs give the
/// two ways different descriptors, and there parallel edges of one weight are paired in their
/// order. So are merged ones. `descriptors` are the live or copied rows that `rows` come from.
template <class Cost, class Descriptors>
arc mirror_arc(const row_source<Cost>& rows, const Descriptors& descriptors, arc a,
               row_room<Cost>& room) {
    const auto e = descriptors.unchecked_edge_of(a);
    const link<Cost> own = rows.read_arc(a);
    const auto is_twin = [&](const link<Cost>& next) {
        return !(next.step < own.step) && !(own.step < next.step);
    };
    std::size_t twins_before = 0;
    detail::read_row(rows, row_side::out, a.tail, room, [&](const link<Cost>& next) {
        twins_before +=
            next.other == own.other && is_twin(next) && next.ordinal < a.ordinal ? 1 : 0;
    });
    arc by_descriptor = {own.other, none};
    arc by_order = {own.other, none};
    detail::read_row(rows, row_side::out, own.other, room, [&](const link<Cost>& next) {
        if (next.other != a.tail)
            return;
        const index ordinal = next.ordinal & ~negative_mark;
        if (descriptors.unchecked_edge_of({own.other, ordinal}) == e)
            by_descriptor.ordinal = ordinal;
        if (is_twin(next) && twins_before-- == 0)
            by_order.ordinal = ordinal;
    });
    return by_descriptor.ordinal != none || may_be_one_way<std::decay_t<decltype(e)>>::value
               ? by_descriptor
               : by_order;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
