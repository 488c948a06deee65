// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_REAL_NETWORK_HPP
#define BYWAYS_TEST_SUPPORT_REAL_NETWORK_HPP

// Reads a network with exact weights, for the tests and the benchmark. Both link libs/io for it.

#include "libs/io/network.hpp"
#include "test/support/instance.hpp"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <string>

namespace byways_test {

/// `weight` names a column, where the format does not. No vertex is a zone.
inline instance read_real_network(const std::string& file, const std::string& weight = "") {
    byways_io::read_options options;
    options.weight = weight;
    const byways_io::network read = byways_io::read_network(file, options);
    instance result = {read.names.size(), read.directed, 0, 0, {}};
    for (int place = 0; place < read.weights.decimals; ++place)
        result.scale *= 10;
    const auto weight_of = [&](std::size_t i) -> std::int64_t {
        if (!read.weights.is_integral())
            return std::llround(read.weights.reals[i] * static_cast<double>(result.scale));
        return read.weights.integers.empty() ? 1 : read.weights.integers[i];
    };
    for (std::size_t i = 0; i < read.edges.size(); ++i)
        result.edges.push_back({read.edges[i].tail, read.edges[i].head, weight_of(i)});
    return result;
}

/// The path of a file of the shared data. Without the file, the test ends as skipped.
inline std::string shared_file(const std::string& name) {
    const char* const setting = std::getenv("BYWAYS_SHARED_DIR");
    std::string file = std::string(setting != nullptr ? setting : "../shared") + '/' + name;
    if (!std::filesystem::exists(file)) {
        std::cout << "skipped, since " << file << " is absent" << std::endl;
        std::_Exit(77); // CTest's code for a skipped test.
    }
    return file;
}

} // namespace byways_test

#endif
