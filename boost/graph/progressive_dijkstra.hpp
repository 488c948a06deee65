// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_PROGRESSIVE_DIJKSTRA_HPP
#define BOOST_GRAPH_PROGRESSIVE_DIJKSTRA_HPP

#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/interface/progressive_visitor.hpp>
#include <boost/graph/byways/frontend/queries/mapped_labels.hpp>

#include <stdexcept>

namespace boost {

/// The threshold under which a label must fall by more than `fraction` of its new value.
class relative_threshold {
public:
    explicit relative_threshold(double fraction) : m_fraction(fraction) {
        if (!(fraction >= 0))
            byways::detail::throw_error(std::invalid_argument("a threshold is negative or NaN"));
    }

    template <class Distance>
    bool operator()(const Distance& old, const Distance& candidate) const {
        using traits = byways::detail::number_traits<Distance>;
        const typename traits::number fall(traits::widen(old) - traits::widen(candidate));
        return byways::detail::to_real(fall) >
               m_fraction * byways::detail::to_real(traits::widen(candidate));
    }

private:
    double m_fraction;
};

/// The threshold under which a label must fall by more than `gain`.
template <class Distance>
class absolute_threshold {
public:
    explicit absolute_threshold(Distance gain) : m_gain(traits::widen(gain)) {
        if (!byways::detail::is_summable(m_gain) || byways::detail::is_negative(m_gain))
            byways::detail::throw_error(std::invalid_argument("a threshold is negative or NaN"));
    }

    bool operator()(const Distance& old, const Distance& candidate) const {
        return m_gain < traits::widen(old) - traits::widen(candidate);
    }

private:
    using traits = byways::detail::number_traits<Distance>;

    typename traits::number m_gain;
};

namespace graph {

using boost::absolute_threshold;
using boost::relative_threshold;

/// One Dijkstra search per element of `stages`, each from its own range of (vertex, distance)
/// pairs. The labels in `distance_map` carry over, and a labelled vertex joins a later stage only
/// if `threshold(old, candidate)` holds.
///
/// Requires: a VertexListGraph and IncidenceGraph, and weights that can be added, subtracted and
/// compared. None may be negative. It needs the option `distance_map`.
/// Complexity: one pass over the graph, and then for each stage Dijkstra's time on the vertices
/// that join it.
/// Reference: Bernstein, "A nearly optimal algorithm for approximating replacement paths and k
/// shortest simple paths in general graphs", 2010, section 5.
template <class Graph, class Stages, class Threshold, class First = no_options, class... Rest>
void progressive_dijkstra(const Graph& g, const Stages& stages, Threshold threshold,
                          const First& first = First(), const Rest&... rest) {
    byways::detail::run_stages(g, stages, threshold, byways::detail::first_labels::none_set,
                               byways::detail::gather(first, rest...));
}

/// The stages of `progressive_dijkstra`, from the labels that the maps already hold. Its
/// requirements, complexity and reference are those of `progressive_dijkstra`.
template <class Graph, class Stages, class Threshold, class First = no_options, class... Rest>
void progressive_dijkstra_no_init(const Graph& g, const Stages& stages, Threshold threshold,
                                  const First& first = First(), const Rest&... rest) {
    byways::detail::run_stages(g, stages, threshold, byways::detail::first_labels::in_the_map,
                               byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::progressive_dijkstra;
using graph::progressive_dijkstra_no_init;

} // namespace boost

#endif
