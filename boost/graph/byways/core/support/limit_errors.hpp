// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_LIMIT_ERRORS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_LIMIT_ERRORS_HPP

// The public exceptions that the methods themselves throw.

#include <boost/graph/byways/core/support/throw_error.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace boost {

/// A search has used up its `work_limit`.
class work_limit_exceeded : public std::runtime_error, public graph::error_details {
public:
    using std::runtime_error::runtime_error;
    work_limit_exceeded(const std::string& message, optional<std::size_t> steps)
        : std::runtime_error(message), graph::error_details{{}, {}, {}, steps} {}
};

/// A method's matrices would pass its `memory_limit`.
class memory_limit_exceeded : public std::length_error, public graph::error_details {
public:
    using std::length_error::length_error;
    memory_limit_exceeded(const std::string& message, std::size_t bytes)
        : std::length_error(message), graph::error_details{{}, {}, {}, bytes} {}
};

namespace graph {
using boost::memory_limit_exceeded;
using boost::work_limit_exceeded;
} // namespace graph

} // namespace boost

#endif
