// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_CUT_FLOOD_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_CUT_FLOOD_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// A target behind a bridge would make a search from the source exhaust the graph. A flood from the
/// target shows that much sooner, and gets a fixed share of the search's work.
template <class Cost>
class cut_flood {
public:
    explicit cut_flood(const network<Cost>& net) : m_net(net) {}

    void begin_search() { m_next_test = first_test(); }

    /// Whether the target is known to be cut off from a search that has done `work` so far.
    /// `spread(v)` must `reach` all that has a way into `v`, and say whether it has met the search.
    template <class Spread>
    bool finds_cut(std::size_t work, index target, Spread spread) {
        if (work < m_next_test)
            return false;
        m_next_test = 2 * work;
        const work_meter::units limit = m_net.meter().reading() + work / share();
        m_flooded.reset(m_net.size());
        reach(target);
        for (index id = 0; id < m_flooded.size(); ++id)
            if (spread(m_flooded.vertex(id)) || m_net.meter().reading() > limit)
                return false;
        return true;
    }

    void reach(index v) { m_flooded[v] = true; }

private:
    /// Most searches end before this much work, and need no flood.
    static std::size_t first_test() { return threshold<std::size_t>(1024, 1); }
    /// All the floods of a search then add a quarter to its work, at most.
    static std::size_t share() { return threshold<std::size_t>(8, 1); }

    const network<Cost>& m_net;
    sparse_map<bool> m_flooded;
    std::size_t m_next_test = first_test();
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
