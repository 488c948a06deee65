// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_REPLACEMENT_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_REPLACEMENT_PATHS_HPP

#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/interface/simple_path.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <stdexcept>
#include <unordered_map>
#include <vector>

namespace boost {

namespace byways {
namespace detail {

template <class Network>
class replacement_builder;
struct replacement_reader;

/// Cuts the loops out of a walk. `head(step)` numbers the vertex at which a step ends.
template <class Step, class Head>
void erase_loops(std::vector<Step>& walk, Head head) {
    std::unordered_map<index, std::size_t> last_arrival;
    for (std::size_t i = 0; i < walk.size(); ++i)
        last_arrival[head(walk[i])] = i;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < walk.size(); i = last_arrival[head(walk[kept++])] + 1)
        walk[kept] = walk[i];
    walk.resize(kept);
}

} // namespace detail
} // namespace byways

/// The shortest path, and the best way round each of its edges or inner vertices. It holds its own
/// copies of the descriptors, and does not refer to the graph.
template <class Graph, class Length>
class replacement_paths {
public:
    using length_type = Length;
    using path_type = simple_path<Graph, Length>;

    /// Empty if the target cannot be reached.
    optional<path_type> shortest;

    /// `lengths[i]` is the distance without `shortest->edges[i]`, or without
    /// `shortest->vertices[i + 1]`. It is empty where no path is left.
    std::vector<optional<Length>> lengths;

    avoided_element avoids() const { return m_avoids; }

    /// Builds the path behind `lengths[i]`, in time linear in its size.
    optional<path_type> path(std::size_t i) const {
        if (i >= lengths.size())
            byways::detail::throw_error(
                std::out_of_range("there is no replacement with this number"));
        if (!lengths[i])
            return boost::none;
        const detour& way = m_detours[i];
        path_type result;
        result.length = *lengths[i];
        if (way.leave >= m_added) {
            result.vertices.push_back(shortest->vertices.front());
            follow_shortest(result, 0, way.leave - m_added);
        }
        for (const index id : steps_of(way)) {
            if (m_steps[id].head_index == byways::detail::none)
                continue;
            if (!result.vertices.empty())
                result.edges.push_back(m_steps[id].edge);
            result.vertices.push_back(m_steps[id].head);
        }
        follow_shortest(result, way.rejoin - m_added, shortest->edges.size());
        return result;
    }

private:
    template <class>
    friend class byways::detail::replacement_builder;
    friend struct byways::detail::replacement_reader;
    using index = byways::detail::index;

    /// Detours share their steps, so that all of them together take no more room than the search.
    struct step {
        typename path_type::edge_descriptor edge;
        typename path_type::vertex_descriptor head;
        index head_index; ///< `none` for the step from a target to an added terminal.
        index link;
    };

    using detour = byways::detail::detour_chains;

    std::vector<index> steps_of(const detour& way) const {
        std::vector<index> walk;
        for (index id = way.last_outbound; id != byways::detail::none; id = m_steps[id].link)
            walk.push_back(id);
        std::reverse(walk.begin(), walk.end());
        for (index id = way.first_inbound; id != byways::detail::none; id = m_steps[id].link)
            walk.push_back(id);
        // Cycles of zero weight can make the two chains cross.
        byways::detail::erase_loops(walk, [this](index id) { return m_steps[id].head_index; });
        return walk;
    }

    void follow_shortest(path_type& result, std::size_t from, std::size_t to) const {
        for (std::size_t i = from; i < to; ++i) {
            result.edges.push_back(shortest->edges[i]);
            result.vertices.push_back(shortest->vertices[i + 1]);
        }
    }

    avoided_element m_avoids = avoided_element::edge;
    /// 1 between sets of ends, where the positions of a detour count from an added terminal. A
    /// detour that leaves there starts with a step to its own source.
    index m_added = 0;
    /// Only where lengths are not ordinary sums: the first of the worst replacements, since the
    /// caller's comparison is not kept.
    index m_worst = byways::detail::none;
    std::vector<step> m_steps;
    std::vector<detour> m_detours;
};

namespace graph {
using boost::avoided_element;
using boost::replacement_paths;
} // namespace graph

} // namespace boost

#endif
