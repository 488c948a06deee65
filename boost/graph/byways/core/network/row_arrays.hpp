// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_ROW_ARRAYS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_ROW_ARRAYS_HPP

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// One side of a graph that lies in plain arrays, as a compressed_sparse_row_graph does. The
/// searches read those in place, which on thin graphs is a good deal faster than a virtual call for
/// each row.
struct row_arrays {
    template <class Cost>
    using can_give = flag<std::is_same<Cost, word_cost<double>>::value ||
                          std::is_same<Cost, word_cost<std::uint64_t>>::value>;

    /// Null if this side has no such arrays.
    const std::size_t* starts = nullptr;
    const std::size_t* others = nullptr;
    const std::size_t* edge_numbers = nullptr; ///< Only for in-arcs.
    /// A longer row is left to its `row_source`.
    std::size_t longest_row = 0;

    /// The weight of each edge is this many bytes after the last. None is negative.
    const char* weights = nullptr;
    std::size_t stride = 0;
    bool are_narrow = false; ///< Whether a weight has 32 bits, and not 64.

    /// False for an absent edge.
    BOOST_FORCEINLINE bool read(std::size_t edge, word_cost<std::uint64_t>& step) const {
        step = cost_traits<std::uint64_t>::of(are_narrow ? at<std::uint32_t>(edge)
                                                         : at<std::uint64_t>(edge));
        return true;
    }

    BOOST_FORCEINLINE bool read(std::size_t edge, word_cost<double>& step) const {
        const double weight = are_narrow ? at<float>(edge) : at<double>(edge);
        step = cost_traits<double>::of(weight);
        // Fast math may lose a test on the number itself.
        return word_cost<double>(weight).bits() != bits_of_infinity;
    }

    /// Never called, since it cannot give such a cost.
    template <class Cost>
    static bool read(std::size_t, Cost&) {
        return false;
    }

private:
    static constexpr std::uint64_t bits_of_infinity = std::uint64_t(0x7FF) << 52U;

    template <class Number>
    BOOST_FORCEINLINE Number at(std::size_t edge) const {
        Number weight = 0;
        std::memcpy(&weight, weights + edge * stride, sizeof weight);
        return weight;
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
