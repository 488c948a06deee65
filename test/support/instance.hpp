// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_INSTANCE_HPP
#define BYWAYS_TEST_SUPPORT_INSTANCE_HPP

// A query in a form that knows nothing of the library or of BGL.

#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <limits>
#include <vector>

namespace byways_test {

/// The weight of an edge that counts as missing. Floating-point graphs get infinity for it.
constexpr std::int64_t absent = std::numeric_limits<std::int64_t>::max();

struct edge_spec {
    std::size_t from;
    std::size_t to;
    std::int64_t weight;
};

struct instance {
    std::size_t vertex_count = 0;
    bool directed = true;
    std::size_t source = 0;
    std::size_t target = 0;
    std::vector<edge_spec> edges;
    /// The library gets `weight / scale`, as `double` unless this is 1. The oracle stays exact.
    std::int64_t scale = 1;
};

/// A path by vertex and edge numbers. `length` is in the library's units.
struct route {
    long double length = 0;
    std::vector<std::size_t> vertices;
    std::vector<std::size_t> edges;
};

/// In the form of the files in test/cases, so that a failure can become one.
std::ostream& operator<<(std::ostream& out, const instance& query);

} // namespace byways_test

#endif
