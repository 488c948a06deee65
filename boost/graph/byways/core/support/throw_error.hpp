// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_THROW_ERROR_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_THROW_ERROR_HPP

#include <boost/config.hpp>
#include <boost/optional/optional.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>

namespace boost {
namespace graph {

/// A second base of the exceptions that are about some part of the input. Catch it, or cast to it,
/// to word a message of your own. Vertices go by their indices.
struct error_details {
    optional<std::size_t> vertex;      ///< The vertex at fault, or the source of the edge at fault.
    optional<std::size_t> edge_target; ///< Set if the fault is in an edge.
    optional<std::size_t> row;         ///< The row of a table, from 0.
    optional<std::size_t> limit;       ///< The `work_limit` or `memory_limit` that was reached.
};

} // namespace graph

namespace byways {
namespace detail {

/// `boost::throw_exception` wraps each type in several classes, which would add a seventh to the
/// code of a call. It is needed only where exceptions are turned off.
template <class Error>
[[noreturn]] void throw_error(const Error& error) {
#ifdef BOOST_NO_EXCEPTIONS
    boost::throw_exception(error);
#else
    throw error;
#endif
}

template <class Error>
struct detailed_error : Error, graph::error_details {
    detailed_error(const Error& error, const graph::error_details& details)
        : Error(error), graph::error_details(details) {}
};

template <class Error>
[[noreturn]] void throw_error(const Error& error, const graph::error_details& details) {
    detail::throw_error(detailed_error<Error>(error, details));
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
