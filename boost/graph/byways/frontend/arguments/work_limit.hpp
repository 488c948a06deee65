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
optional<std::size_t> given_steps(Count steps) {
    const option_link<Count, graph::work_limit_t, no_property> option(steps);
    return detail::count_parameter<graph::work_limit_t>(option, 0, "work_limit");
}

template <class Count>
optional<std::size_t> given_steps(const optional<Count>& steps) {
    return steps ? detail::given_steps(*steps) : boost::none;
}

/// The `work_limit` of a call, or else the `standing` one of its finder.
template <class Params>
optional<std::size_t> given_steps_of(const Params& params,
                                     const optional<std::size_t>& standing = boost::none) {
    const optional<std::size_t> own =
        detail::given_steps(detail::parameter_or<graph::work_limit_t>(params, optional<int>()));
    return own ? own : standing;
}

/// By default a million ties are ranked, unless they take several seconds or hundreds of megabytes.
template <class Params>
search_limit tie_limit_of(const Params& params,
                          const optional<std::size_t>& standing = boost::none) {
    return detail::given_steps_of(params, standing)
        .map(&search_limit::of)
        .value_or(search_limit{1000000, 100000000});
}

/// For each route. The default work stands for a few seconds and a few hundred MB.
template <class Params>
search_limit label_limit_of(const Params& params,
                            const optional<std::size_t>& standing = boost::none) {
    return detail::given_steps_of(params, standing)
        .map(&search_limit::of)
        .value_or(search_limit{20000000, 700000000});
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
