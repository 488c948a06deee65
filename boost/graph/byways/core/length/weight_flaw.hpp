// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_WEIGHT_FLAW_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_WEIGHT_FLAW_HPP

// What the rules for lengths can find wrong with a weight.

namespace boost {
namespace byways {
namespace detail {

enum class weight_flaw {
    nothing,
    /// It makes a path better. Only sums can make up for that; see reduced_rows.hpp.
    negative,
    not_a_number,
    /// It has a fraction, which Dijkstra would cut off because the caller's distances are integers.
    fractional
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
