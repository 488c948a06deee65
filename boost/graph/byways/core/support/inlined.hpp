// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_INLINED_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_INLINED_HPP

// Marks a lambda that runs once per edge. At -O2, compilers leave many of those as calls.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define BOOST_BYWAYS_INLINED __attribute__((always_inline))
#else
#define BOOST_BYWAYS_INLINED
#endif

#endif
