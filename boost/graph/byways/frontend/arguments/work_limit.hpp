// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_WORK_LIMIT_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_WORK_LIMIT_HPP

#include <boost/graph/byways/core/network/work_meter.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>

#include <cstddef>
#include <cstdint>

#include <boost/optional/optional.hpp>

namespace boost {
namespace byways {
namespace detail {

template <class Count>
search_limit given_limit(Count steps, search_limit) {
    const option_link<Count, graph::work_limit_t, no_property> option(steps);
    return search_limit::of(detail::count_parameter<graph::work_limit_t>(option, 0, "work_limit"));
}

template <class Count>
search_limit given_limit(const optional<Count>& steps, search_limit fallback) {
    return steps ? detail::given_limit(*steps, fallback) : fallback;
}

template <class Params>
search_limit search_limit_of(const Params& params, search_limit fallback) {
    return detail::given_limit(detail::parameter_or<graph::work_limit_t>(params, optional<int>()),
                               fallback);
}

/// The `work_limit` of a call or of a finder, if it has one.
template <class Params>
optional<std::size_t> given_steps_of(const Params& params,
                                     const optional<std::size_t>& fallback = boost::none) {
    const search_limit limit = detail::search_limit_of(params, {0, 0});
    return limit.work == 0 ? fallback : limit.steps;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
