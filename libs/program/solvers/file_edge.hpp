// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_FILE_EDGE_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_FILE_EDGE_HPP

#include "libs/io/network.hpp"

#include <cstdint>
#include <variant>

namespace byways_program {

/// The position of an arc that stands for no edge of the file.
constexpr std::uint32_t no_edge = UINT32_MAX;

template <class Weight>
struct file_edge {
    Weight weight;
    std::uint32_t position;
};

template <class Weight>
Weight weight_of(const byways_io::network& net, std::size_t edge) {
    return std::get<Weight>(net.weights[edge]);
}

} // namespace byways_program

#endif
