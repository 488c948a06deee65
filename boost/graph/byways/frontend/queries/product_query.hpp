// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_PRODUCT_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_PRODUCT_QUERY_HPP

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/arguments/refusals.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/matrix.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/strassen.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/tiled.hpp>

#include <cstddef>
#include <stdexcept>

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
        fault_constant<(is_accepted ? fault::nothing : fault::bad_product_options)>(), params,
        [&](const auto& accepted) { return detail::multiply(a, b, witnesses, accepted); });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
