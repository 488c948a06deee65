// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_VERTEX_TABLE_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_VERTEX_TABLE_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdio>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost {

template <class Property, class Vertex>
struct vec_adj_list_vertex_id_map;

namespace byways {
namespace detail {

template <class Graph>
using vertex_t = typename graph_traits<Graph>::vertex_descriptor;
template <class Graph>
using edge_t = typename graph_traits<Graph>::edge_descriptor;

template <class IndexMap>
struct is_identity_map : std::false_type {};
template <class T>
struct is_identity_map<typed_identity_property_map<T>> : std::true_type {};
template <class Property, class Vertex>
struct is_identity_map<vec_adj_list_vertex_id_map<Property, Vertex>> : std::true_type {};

[[noreturn]] inline void throw_not_a_vertex(const char* role) {
    std::array<char, 64> text = {};
    std::snprintf(text.data(), text.size(), "the %s is not a vertex of the graph", role);
    detail::throw_error(std::out_of_range(text.data()));
}

/// Translates between the caller's vertex descriptors and indices, and checks both.
template <class Graph, class IndexMap>
class vertex_table {
public:
    using vertex_type = vertex_t<Graph>;

    vertex_table(const Graph& g, IndexMap indices) : m_indices(indices) {
        // Two numbers stay free for the terminals of a query with several sources and targets.
        if (static_cast<std::size_t>(num_vertices(g)) >= none - 2)
            detail::throw_error(std::length_error("the graph has more than 2^32 - 4 vertices"));
        m_size = static_cast<index>(num_vertices(g));
        if (!is_plain(g, std::integral_constant<bool, (is_identity::value && is_counted::value)>()))
            list_vertices(g);
    }

    index size() const { return m_size; }
    const IndexMap& indices() const { return m_indices; }

    /// False for the vertices that a filtered graph hides.
    bool contains(index v) const { return m_present.empty() || m_present[v] != 0; }

    index index_of(const vertex_type& v) const { return static_cast<index>(get(m_indices, v)); }
    vertex_type descriptor(index v) const { return descriptor(v, is_identity()); }

    /// As `index_of`, for a descriptor that comes from the caller. `none` if it is not a vertex.
    index find(const vertex_type& v) const {
        if (can_look_up(v, std::is_integral<vertex_type>(), std::is_pointer<vertex_type>())) {
            const auto i = static_cast<std::size_t>(get(m_indices, v));
            if (i < m_size && contains(static_cast<index>(i)) &&
                descriptor(static_cast<index>(i)) == v)
                return static_cast<index>(i);
        }
        return none;
    }

private:
    using is_identity = std::integral_constant<bool, is_identity_map<IndexMap>::value &&
                                                         std::is_integral<vertex_type>::value>;
    using is_counted = std::is_convertible<
        typename iterator_traversal<typename graph_traits<Graph>::vertex_iterator>::type,
        random_access_traversal_tag>;

    /// Whether the vertices are simply 0 to n - 1, which needs no table.
    bool is_plain(const Graph& g, std::true_type) {
        const auto all = vertices(g);
        m_largest = static_cast<vertex_type>(m_size - 1);
        return static_cast<std::size_t>(all.second - all.first) == m_size &&
               (m_size == 0 || (*all.first == 0 && *(all.second - 1) == m_largest));
    }
    static bool is_plain(const Graph&, std::false_type) { return false; }

    void list_vertices(const Graph& g) {
        m_present.resize(m_size);
        m_descriptors.resize(is_identity::value ? 0 : m_size);
        for (auto all = vertices(g); all.first != all.second; ++all.first) {
            const vertex_type v = *all.first;
            const auto i = static_cast<std::size_t>(get(m_indices, v));
            if (i >= m_size || m_present[i] != 0)
                detail::throw_error(
                    std::invalid_argument("the vertex index map must give each vertex its own "
                                          "number below num_vertices"));
            m_present[i] = 1;
            if (!is_identity::value)
                m_descriptors[i] = v;
            note_largest(v, std::is_integral<vertex_type>());
        }
    }

    void note_largest(const vertex_type& v, std::true_type) {
        m_largest = (std::max)(m_largest, v);
    }
    static void note_largest(const vertex_type&, std::false_type) {}

    bool can_look_up(const vertex_type& v, std::true_type, std::false_type) const {
        return m_size != 0 && static_cast<std::size_t>(v) <= static_cast<std::size_t>(m_largest);
    }
    static bool can_look_up(const vertex_type& v, std::false_type, std::true_type) {
        return v != nullptr;
    }
    static bool can_look_up(const vertex_type&, std::false_type, std::false_type) { return true; }

    static vertex_type descriptor(index v, std::true_type) { return static_cast<vertex_type>(v); }
    vertex_type descriptor(index v, std::false_type) const { return m_descriptors[v]; }

    IndexMap m_indices;
    index m_size = 0;
    vertex_type m_largest = vertex_type();
    std::vector<unsigned char> m_present;
    std::vector<vertex_type> m_descriptors;
};

} // namespace detail
} // namespace byways

} // namespace boost

#endif
