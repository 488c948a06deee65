// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_WIDTHS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_WIDTHS_HPP

// What `prefer_widest` passes for Dijkstra's parameters. It does not know the type of the lengths,
// so its zero and its infinity become values only once that is known.

#include <boost/graph/byways/core/length/number_traits.hpp>

#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

struct narrower {
    template <class Length, class Weight>
    Length operator()(const Length& length, const Weight& weight) const {
        return weight < length ? static_cast<Length>(weight) : length;
    }
};

/// The width of a path with no edges if `IsFull`, and otherwise that of no path.
template <bool IsFull>
struct extreme_width {
    template <class Length>
    static Length as() {
        return IsFull ? number_traits<Length>::largest() : zero_of<Length>();
    }

    /// For BGL's Dijkstra. A conversion to any class would be ambiguous with its constructors.
    template <class Length, std::enable_if_t<std::is_arithmetic<Length>::value, int> = 0>
    operator Length() const {
        return as<Length>();
    }
};

/// What the caller gave for `distance_zero` or `distance_inf`, now that the lengths are known.
template <class Length, class Value>
const Value& given_length(const Value& value) {
    return value;
}

template <class Length, bool IsFull>
Length given_length(const extreme_width<IsFull>&) {
    return extreme_width<IsFull>::template as<Length>();
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
