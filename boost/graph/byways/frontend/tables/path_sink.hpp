// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_PATH_SINK_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_PATH_SINK_HPP

#include <boost/graph/byways/frontend/arguments/table_kinds.hpp>

#include <cstddef>
#include <functional>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Path>
using path_sink = std::function<void(std::size_t, std::vector<Path>&)>;

/// A sink may take the paths away, unless it asks for a plain reference.
template <class Network, class Sink>
path_sink<typename Network::path_type> path_sink_of(const Network&, Sink& sink) {
    using paths = std::vector<typename Network::path_type>;
    using passed = std::conditional_t<passes<sink_test, Sink, paths&&>::value, paths&&, paths&>;
    return [&sink](std::size_t row, paths& found) { sink(row, static_cast<passed>(found)); };
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
