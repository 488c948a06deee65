// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_DISTANCE_PRODUCT_HPP
#define BOOST_GRAPH_DISTANCE_PRODUCT_HPP

#include <boost/graph/byways/call/arguments.hpp>
#include <boost/graph/byways/call/refusals.hpp>
#include <boost/graph/byways/distance_product/matrix.hpp>
#include <boost/graph/byways/distance_product/strassen.hpp>
#include <boost/graph/byways/distance_product/tiled.hpp>
#include <boost/graph/byways/support/throw_error.hpp>

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>

namespace boost {

/// The default value of `product_method`, which uses the processor's vector registers.
struct tiled_product {};
/// The value of `product_method` that takes the paper's route, through Strassen's method.
struct strassen_product {};

namespace byways {
namespace detail {

template <class Params>
std::size_t memory_limit_of(const Params& params) {
    return detail::count_parameter<graph::memory_limit_t>(params, std::size_t(1) << 31U,
                                                          "memory_limit");
}

template <class T, class Params>
distance_matrix<T> multiply_by(tiled_product, const distance_matrix<T>& a,
                               const distance_matrix<T>& b, witness_matrix* witnesses,
                               const Params& params) {
    const std::size_t threads = detail::thread_count_of(params);
    distance_matrix<T> result;
    detail::multiply_in_tiles(a, b, result, witnesses, threads, best_instruction_set());
    return result;
}

template <class T, class Params>
distance_matrix<T> multiply_by(strassen_product, const distance_matrix<T>& a,
                               const distance_matrix<T>& b, witness_matrix* witnesses,
                               const Params& params) {
    distance_matrix<T> result = detail::ring_product(a, b, detail::memory_limit_of(params));
    if (witnesses)
        *witnesses = detail::scan_for_witnesses(a, b, result);
    return result;
}

template <class T, class Params>
distance_matrix<T> multiply(const distance_matrix<T>& a, const distance_matrix<T>& b,
                            witness_matrix* witnesses, const Params& params) {
    if (a.columns() != b.rows())
        detail::throw_error(std::invalid_argument(
            "the first matrix must have as many columns as the second has rows"));
    if (a.columns() >= std::size_t(witness_matrix::infinity()))
        detail::throw_error(std::length_error("the first matrix has more than 2^31 - 2 columns"));
    return detail::multiply_by(
        detail::parameter_or<graph::product_method_t>(params, tiled_product()), a, b, witnesses,
        params);
}

template <class T, class Params>
distance_matrix<T> multiply_if_accepted(const distance_matrix<T>& a, const distance_matrix<T>& b,
                                        witness_matrix* witnesses, const Params& params) {
    constexpr bool is_accepted = is_chain<Params>::value && leaves_lengths_alone<Params>::value;
    return detail::serve_or_refuse<distance_matrix<T>>(
        fault_constant < is_accepted ? fault::nothing : fault::bad_product_options > (), params,
        [&](const auto& accepted) { return detail::multiply(a, b, witnesses, accepted); });
}

} // namespace detail
} // namespace byways

namespace graph {

using boost::strassen_product;
using boost::tiled_product;

/// The matrix whose entry (i, j) is the least `a(i, k) + b(k, j)`. Throws `std::overflow_error` if
/// one does not fit `T`.
///
/// Requires: a signed integer `T` of up to 64 bits, and as many columns in `a` as rows in `b`.
/// Complexity: O(n^3) for n by n matrices, with the default `product_method`.
/// Reference: for `strassen_product`, Vassilevska Williams, "Faster replacement paths", 2010.
template <class T, class Options = no_options>
distance_matrix<T> distance_product(const distance_matrix<T>& a, const distance_matrix<T>& b,
                                    const Options& options = Options()) {
    return byways::detail::multiply_if_accepted(a, b, nullptr, options);
}

/// The distance product, and the least k behind each of its entries. Its requirements, complexity
/// and reference are those of `distance_product`.
template <class T, class Options = no_options>
distance_matrix<T>
distance_product_with_witnesses(const distance_matrix<T>& a, const distance_matrix<T>& b,
                                witness_matrix& witnesses, const Options& options = Options()) {
    witness_matrix found; // `witnesses` may be an operand.
    distance_matrix<T> result = byways::detail::multiply_if_accepted(a, b, &found, options);
    witnesses = std::move(found);
    return result;
}

} // namespace graph

using graph::distance_product;
using graph::distance_product_with_witnesses;

} // namespace boost

#endif
