// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PYTHON_BINDING_TABLES_HPP
#define BYWAYS_PYTHON_BINDING_TABLES_HPP

#include "libs/python/binding/lender.hpp"

#include <nanobind/nanobind.h>

namespace byways_python {

/// Adds the calls that take a table of pairs or demands.
void bind_tables(nanobind::class_<lender>& engine);

} // namespace byways_python

#endif
