// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_DISTANCE_PRODUCT_WORKERS_HPP
#define BOOST_GRAPH_BYWAYS_DISTANCE_PRODUCT_WORKERS_HPP

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <exception>
#include <future>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Calls `work(next_task)` on up to `threads` threads, this one included. `next_task()` hands out
/// the numbers from 0, and the work ends at the first that is not below `task_count`.
template <class Work>
void share_tasks(std::size_t task_count, std::size_t threads, const Work& work) {
    std::atomic<std::size_t> next(0);
    const auto run = [&] { work([&] { return next++; }); };
    // These futures wait on destruction, so an exception leaves no thread behind.
    std::vector<std::future<void>> helpers;
    for (std::size_t i = 1; i < (std::min)(threads, task_count); ++i)
        helpers.push_back(std::async(std::launch::async, run));
    run();
    for (std::future<void>& helper : helpers)
        helper.get();
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
