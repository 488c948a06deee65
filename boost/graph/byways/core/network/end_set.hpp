// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_END_SET_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_END_SET_HPP

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

namespace boost {
namespace byways {
namespace detail {

/// The sources or the targets of a query. Each has a step, which a path pays to start or end there.
template <class Cost>
class end_set {
public:
    void reset(index vertex_count) {
        m_numbers.reset(vertex_count);
        m_links.clear();
    }

    /// A vertex that is added twice counts once.
    void add(index v, const Cost& step = Cost()) {
        if (!contains(v))
            m_links.push_back({step, v, m_numbers.insert(v, true)});
    }

    bool contains(index v) const { return m_numbers.contains(v); }
    const Cost& step_of(index v) const { return m_links[m_numbers.find(v)].step; }

    /// The row of a terminal that is joined to them all.
    const row_room<Cost>& links() const { return m_links; }

private:
    sparse_map<bool> m_numbers;
    row_room<Cost> m_links;
};

template <class Cost>
struct end_sets {
    void reset(index vertex_count) {
        sources.reset(vertex_count);
        targets.reset(vertex_count);
    }

    end_set<Cost> sources;
    end_set<Cost> targets;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
