// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_STAGE_OPTIONS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_STAGE_OPTIONS_HPP

#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/interface/progressive_visitor.hpp>
#include <boost/graph/byways/papers/bernstein/progressive_search.hpp>

#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Params>
using heap_choice_t = decltype(detail::parameter_or<graph::queue_type_t>(
    std::declval<Params>(), heap_of<heap::fibonacci_heap>()));

/// The progressive search with the heap and the visitor of a call.
template <class Network, class Params>
using progressive_search_t =
    progressive_search<Network, heap_choice_t<Params>, stage_events<Network>>;

} // namespace detail
} // namespace byways
} // namespace boost

#endif
