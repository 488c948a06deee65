// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PYTHON_BINDING_ARRAYS_HPP
#define BYWAYS_PYTHON_BINDING_ARRAYS_HPP

// Between NumPy and vectors.

#include "libs/solver/network.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace byways_python {

namespace nb = nanobind;

template <class Value>
using array_of = nb::ndarray<const Value, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

template <class Value>
std::vector<Value> to_vector(const array_of<Value>& values) {
    std::vector<Value> copy(values.data(), values.data() + values.size());
    return copy;
}

/// The array holds 64-bit integers or doubles.
inline byways_solver::column to_column(const nb::handle& values) {
    if (array_of<std::int64_t> integers; nb::try_cast(values, integers, false))
        return to_vector(integers);
    return to_vector(nb::cast<array_of<double>>(values, false));
}

/// The array takes the vector over.
template <class Vector>
nb::object to_array(Vector values) {
    auto kept = std::make_unique<Vector>(std::move(values));
    const nb::capsule owner(kept.get(),
                            [](void* own) noexcept { delete static_cast<Vector*>(own); });
    Vector* const held = kept.release();
    return nb::ndarray<nb::numpy, typename Vector::value_type, nb::ndim<1>>(held->data(),
                                                                            {held->size()}, owner)
        .cast();
}

inline nb::object column_to_array(byways_solver::column values) {
    return std::visit([](auto& own) { return to_array(std::move(own)); }, values);
}

/// An empty one of the type that `like` has.
inline byways_solver::column empty_column(const byways_solver::column& like) {
    return std::visit(
        [](const auto& own) { return byways_solver::column(std::decay_t<decltype(own)>()); }, like);
}

inline void append(byways_solver::column& values, byways_solver::number value) {
    std::visit(
        [&](auto& own) {
            using element = typename std::decay_t<decltype(own)>::value_type;
            own.push_back(
                std::visit([](auto given) { return static_cast<element>(given); }, value));
        },
        values);
}

} // namespace byways_python

#endif
