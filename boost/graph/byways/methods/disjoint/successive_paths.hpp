// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SUCCESSIVE_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_SUCCESSIVE_PATHS_HPP

// Suurballe's method. Each search adds one path to the flow, and may undo arcs of the earlier ones.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/methods/disjoint/flow_search.hpp>
#include <boost/graph/byways/methods/disjoint/separation.hpp>
#include <boost/graph/byways/methods/disjoint/shared_flow.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// It can be run again on its storage.
template <class Cost>
class successive_paths {
public:
    successive_paths(network<Cost>& net, target_tree<Cost>& tree)
        : m_net(net), m_tree(tree), m_flow(net), m_search(net, tree, m_flow) {}

    arc_paths run(const separation<Cost>& apart, std::size_t k) {
        const endpoints ends = apart.ends;
        if (k == 0 || !m_tree.connect(ends))
            return {};
        if (!m_tree.distance(ends.source).fits())
            throw_length_overflow();
        if (ends.source == ends.target)
            return arc_paths(1);
        m_flow.reset(apart);
        m_search.reset(ends.target);

        m_search.send_tree_path(ends.source, ends.source);
        m_net.progress(1, k);
        for (std::size_t count = 1; count < k && m_search.send_path(ends.source, count + 1 == k);)
            m_net.progress(++count, k);
        return m_flow.take_disjoint_paths();
    }

private:
    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    shared_flow<Cost> m_flow;
    flow_search<Cost, Cost> m_search;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
