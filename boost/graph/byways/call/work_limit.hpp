// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CALL_WORK_LIMIT_HPP
#define BOOST_GRAPH_BYWAYS_CALL_WORK_LIMIT_HPP

#include <boost/graph/byways/call/arguments.hpp>
#include <boost/graph/byways/network/work_meter.hpp>

#include <cstddef>
#include <cstdint>

namespace boost {
namespace byways {
namespace detail {

/// A limit that the caller gives counts steps alone, whatever work they take.
template <class Params>
search_limit search_limit_of(const Params& params, search_limit fallback) {
    return {detail::count_parameter<graph::work_limit_t>(params, fallback.steps, "work_limit"),
            has_parameter<graph::work_limit_t, Params>::value ? UINT64_MAX : fallback.work};
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
