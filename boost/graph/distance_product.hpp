// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_DISTANCE_PRODUCT_HPP
#define BOOST_GRAPH_DISTANCE_PRODUCT_HPP

#include <boost/graph/byways/frontend/queries/product_query.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/distance_product/matrix.hpp>

#include <stdexcept>
#include <utility>

namespace boost {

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
