// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_ROUTE_SINK_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_ROUTE_SINK_HPP

#include <boost/graph/byways/core/support/index.hpp>

#include <string>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Takes the routes of a search for alternatives, and says what only the caller's graph can.
template <class Cost>
class route_sink {
public:
    virtual void keep(const std::vector<arc>& arcs, const Cost& total) = 0;

    /// Appends the real arcs that are the edge of the real arc `a` travelled the other way.
    virtual void add_mirrors(arc a, std::vector<arc>& arcs) = 0;

    /// Throws `work_limit_exceeded_after`, with the routes that it has kept.
    virtual void throw_at_limit(const std::string& message, std::size_t limit) = 0;

protected:
    ~route_sink() = default;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
