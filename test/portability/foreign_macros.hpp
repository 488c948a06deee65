// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_PORTABILITY_FOREIGN_MACROS_HPP
#define BYWAYS_TEST_PORTABILITY_FOREIGN_MACROS_HPP

// All of Byways, with the macros of Windows and Qt in force.

// Windows's own standard headers are written to survive the macros; others are not.
#include <algorithm>
#include <array>
#include <atomic>
#include <bitset>
#include <chrono>
#include <cmath>
#include <complex>
#include <deque>
#include <functional>
#include <future>
#include <iomanip>
#include <iostream>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <queue>
#include <random>
#include <regex>
#include <set>
#include <sstream>
#include <thread>
#include <unordered_map>
#include <unordered_set>
#include <valarray>
#include <vector>
#ifdef __cpp_lib_ranges
#include <ranges>
#endif

#ifdef _WIN32
#include <windows.h>
#else
// NOLINTBEGIN(bugprone-macro-parentheses)
#define min(a, b) the min macro was expanded
#define max(a, b) the max macro was expanded
// NOLINTEND(bugprone-macro-parentheses)

// The lower-case macros of <windows.h>, and those of its others that are plain words.
#define near
#define far
#define pascal
#define cdecl
#define small char
#define hyper long
#define interface struct
#define IN
#define OUT
#define CONST const
#define ERROR 0
#define DELETE 0
#define INFINITE 0
#endif

// Qt's.
#define slots
#define signals public
#define emit
#define foreach Q_FOREACH
#define forever for (;;)

#include <boost/graph/byways.hpp>

#endif
