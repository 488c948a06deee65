// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_EXCEPTIONS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_EXCEPTIONS_HPP

#include <boost/graph/byways/core/support/limit_errors.hpp>

#include <boost/graph/exception.hpp>
#include <boost/graph/graph_traits.hpp>

#include <array>
#include <cstddef>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace boost {

namespace byways {
namespace detail {

/// A message about an edge. Joining strings instead would add a twentieth to every call's compile
/// time.
inline std::array<char, 200> about_edge(const char* before, std::size_t tail, std::size_t head,
                                        const char* after) {
    std::array<char, 200> text = {};
    std::snprintf(text.data(), text.size(), "%s the edge from vertex %zu to vertex %zu%s", before,
                  tail, head, after);
    return text;
}

[[noreturn]] inline void throw_bad_edge(const char* before, std::size_t tail, std::size_t head,
                                        const char* after) {
    detail::throw_error(std::invalid_argument(about_edge(before, tail, head, after).data()),
                        {tail, head, {}, {}});
}

} // namespace detail
} // namespace byways

/// A cycle of negative weight lies on a walk from the source to the target. This adds the cycle to
/// BGL's `negative_cycle`.
class negative_cycle_found : public negative_cycle, public graph::error_details {
public:
    explicit negative_cycle_found(std::vector<std::size_t> cycle)
        : m_message(byways::detail::about_edge("The graph has a negative cycle through",
                                               cycle.front(), cycle[1 % cycle.size()], ".")),
          m_vertex_indices(std::make_shared<std::vector<std::size_t>>(std::move(cycle))) {}

    const char* what() const noexcept override { return m_message.data(); }

    /// The cycle's vertices in travel order, as the vertex index map numbers them.
    const std::vector<std::size_t>& vertex_indices() const noexcept { return *m_vertex_indices; }

private:
    std::array<char, 200> m_message;
    // Shared, so that copying the exception cannot throw.
    std::shared_ptr<const std::vector<std::size_t>> m_vertex_indices;
};

/// The type that is really thrown. Catch it to get the cycle's edge descriptors.
template <class Graph>
class negative_cycle_in : public negative_cycle_found {
public:
    using edge_list = std::vector<typename graph_traits<Graph>::edge_descriptor>;

    negative_cycle_in(std::vector<std::size_t> cycle, edge_list cycle_edges)
        : negative_cycle_found(std::move(cycle)),
          m_edges(std::make_shared<edge_list>(std::move(cycle_edges))) {}

    const edge_list& edges() const noexcept { return *m_edges; }

private:
    std::shared_ptr<const edge_list> m_edges;
};

/// Shortest paths run into a cycle of zero weight, where the directed next-to-shortest path is
/// NP-hard.
class zero_weight_cycle : public bad_graph {
public:
    using bad_graph::bad_graph;
};

namespace graph {
using boost::negative_cycle_found;
using boost::negative_cycle_in;
using boost::zero_weight_cycle;

/// The type that a search for several paths really throws. Catch it to get those already found.
template <class Path>
class work_limit_exceeded_after : public work_limit_exceeded {
public:
    work_limit_exceeded_after(const std::string& message, std::vector<Path> found,
                              optional<std::size_t> steps = boost::none)
        : work_limit_exceeded(message, steps),
          m_paths(std::make_shared<std::vector<Path>>(std::move(found))) {}

    const std::vector<Path>& paths() const noexcept { return *m_paths; }

private:
    std::shared_ptr<const std::vector<Path>> m_paths;
};

} // namespace graph

} // namespace boost

#endif
