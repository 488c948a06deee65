// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/tables/threads.hpp"

#include "libs/program/console.hpp"

#include <algorithm>
#include <exception>
#include <future>
#include <string>
#include <thread>
#include <vector>

namespace byways_program {
namespace {

/// Calls `work` on as many as it can of `count - 1` new threads.
std::vector<std::thread> start_helpers(std::size_t count,
                                       const std::function<void(std::size_t)>& work) {
    std::vector<std::thread> helpers;
    helpers.reserve(count);
    try {
        while (helpers.size() + 1 < count)
            helpers.emplace_back(std::cref(work), helpers.size() + 1);
    } catch (const std::exception&) {
        return helpers; // The system has run out of threads, or of memory for their stacks.
    }
    return helpers;
}

} // namespace

std::size_t usable_threads(std::size_t wanted) {
    std::promise<void> all_started;
    const std::function<void(std::size_t)> wait =
        [signal = all_started.get_future().share()](std::size_t) { signal.wait(); };
    std::vector<std::thread> helpers = start_helpers(wanted, wait);
    all_started.set_value();
    for (std::thread& helper : helpers)
        helper.join();
    if (helpers.size() + 1 == wanted)
        return wanted;
    // Stacks that have just filled the memory would leave none to work in.
    const std::size_t usable = std::clamp<std::size_t>(
        helpers.size() / 2, 1, std::max(std::thread::hardware_concurrency(), 1U));
    complain("the system cannot start " + std::to_string(wanted) + " threads; going on with " +
             std::to_string(usable));
    return usable;
}

void on_threads(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::vector<std::thread> helpers = start_helpers(count, work);
    work(0);
    for (std::thread& helper : helpers)
        helper.join();
}

} // namespace byways_program
