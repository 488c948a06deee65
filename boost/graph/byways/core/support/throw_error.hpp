// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_THROW_ERROR_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_THROW_ERROR_HPP

#include <boost/config.hpp>
#include <boost/throw_exception.hpp>

namespace boost {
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

} // namespace detail
} // namespace byways
} // namespace boost

#endif
