// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_VERSION_HPP
#define BOOST_GRAPH_BYWAYS_VERSION_HPP

/// Major version * 100000 + minor version * 100 + patch, as `BOOST_VERSION` is written.
#define BOOST_BYWAYS_VERSION 400

#endif
