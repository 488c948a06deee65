// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_PATH_LENGTH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_PATH_LENGTH_HPP

#include <cstdint>
#include <type_traits>

namespace boost {
namespace graph {

/// The type in which weights are summed: 64 bits for integers, `double` for `float`, and the
/// weight's own type otherwise.
template <class Weight>
using path_length_t =
    std::conditional_t<std::is_integral<Weight>::value && sizeof(Weight) <= 8,
                       std::conditional_t<std::is_unsigned<Weight>::value && sizeof(Weight) == 8,
                                          std::uint64_t, std::int64_t>,
                       std::conditional_t<std::is_same<Weight, float>::value, double, Weight>>;

} // namespace graph

using graph::path_length_t;

} // namespace boost

#endif
