// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_TREE_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_TREE_PATHS_HPP

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Hands out the paths of one tree, for a table that wants only the shortest. Each arc is turned
/// into the caller's descriptors once. The lengths must be sums, and the network must add no
/// vertices.
template <class Network>
class tree_paths {
public:
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;

    tree_paths(const Network& net, const target_tree<cost>& tree) : m_net(net), m_tree(tree) {}

    /// Must come whenever the tree has another root.
    void reset() { m_steps.reset(m_net.size()); }

    /// The tree must hold the source.
    void write(endpoints ends, path_type& path) {
        const index count = m_tree.edges_from(ends.source);
        path.vertices.resize(count + std::size_t(1));
        path.edges.resize(count);
        m_terms.resize(count);
        index place = lay_out(ends.source);
        m_net.in_search_order(path, [&](auto vertex, auto edge) {
            for (index i = 0; i != count; ++i) {
                const step& own = m_steps.record(place);
                *vertex++ = own.vertex;
                *edge++ = own.edge;
                m_terms[i] = own.term;
                place = own.next_place;
            }
            *vertex = m_net.descriptor(ends.target);
        });
        path.length = detail::measure(m_net, m_tree.distance(ends.source), [&](const auto& visit) {
            for (index i = 0; i != count; ++i)
                visit(m_terms[m_net.is_reversed() ? count - 1 - i : i]);
        });
    }

private:
    struct step {
        typename Network::vertex_type vertex;
        typename Network::edge_type edge;
        typename Network::term_type term;
        index next_place;
    };

    /// Returns the place of the step from `first`.
    index lay_out(index first) {
        for (index v = first; !m_steps.contains(v) && m_tree.next(v) != none; v = m_tree.next(v)) {
            const arc onwards = m_tree.next_arc(v);
            const index known = m_steps.find(m_tree.next(v));
            m_steps.insert(v, {m_net.descriptor(v), m_net.edge_of(onwards), m_net.term_of(onwards),
                               known != none ? known : m_steps.size() + 1});
        }
        return m_steps.find(first);
    }

    const Network& m_net;
    const target_tree<cost>& m_tree;
    sparse_map<step> m_steps;
    pool<typename Network::term_type> m_terms;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
