// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_REPLACEMENT_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_REPLACEMENT_REPLACEMENT_SEARCH_HPP

#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/methods/replacement/cut_crossing.hpp>
#include <boost/graph/byways/methods/replacement/detour_sweep.hpp>
#include <boost/graph/byways/methods/replacement/path_blocks.hpp>

#include <limits>

namespace boost {
namespace byways {
namespace detail {

/// Exact replacement paths. It can be run again on its storage.
template <class Cost>
class replacement_search {
public:
    replacement_search(network<Cost>& net, target_tree<Cost>& tree)
        : m_net(net), m_tree(tree), m_blocks(tree), m_sweep(net, tree, m_blocks) {}

    /// False if it has given up, because its rescans cost `patience` times its first scans.
    BOOST_NOINLINE bool sweep(endpoints ends, avoided_element avoids, detour_sink<Cost>& out,
                              double patience) {
        if (!m_tree.connect(ends))
            return true;
        m_blocks.reset(m_net, ends);
        return !out.set_shortest(m_blocks.arcs(), m_tree.distance(ends.source)) ||
               m_sweep.run(avoids, out, patience);
    }

    /// After the sweep has given up on edges.
    void finish(bool is_symmetric, detour_sink<Cost>& out) {
        if (is_symmetric)
            cut_crossing<Cost>(m_net, m_tree, m_blocks).run(out);
        else
            m_sweep.run(avoided_element::edge, out, (std::numeric_limits<double>::max)());
    }

private:
    network<Cost>& m_net;
    target_tree<Cost>& m_tree;
    path_blocks<Cost> m_blocks;
    detour_sweep<Cost> m_sweep;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
