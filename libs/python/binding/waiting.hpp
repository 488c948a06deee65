// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PYTHON_BINDING_WAITING_HPP
#define BYWAYS_PYTHON_BINDING_WAITING_HPP

// Python handles a signal only on its main thread, and only when that holds the interpreter's lock.

#include "libs/solver/answer.hpp"
#include "libs/solver/request.hpp"

#include <nanobind/nanobind.h>

#include <atomic>
#include <chrono>
#include <cstddef>
#include <future>
#include <memory>
#include <thread>
#include <utility>

namespace byways_python {

namespace nb = nanobind;

/// Taking the lock may mean waiting for another thread, so it is not done more often.
constexpr std::chrono::milliseconds poll_interval(30);

inline void throw_if_signalled() {
    if (PyErr_CheckSignals() != 0)
        throw nb::python_error();
}

/// The `poll` of a request that runs on its caller's thread.
inline void poll_for_signals() {
    thread_local std::chrono::steady_clock::time_point due;
    if (const auto now = std::chrono::steady_clock::now(); now >= due) {
        due = now + poll_interval;
        const nb::gil_scoped_acquire lock;
        throw_if_signalled();
    }
}

/// Returns `work(request, report)`, which runs on a thread of its own. That serves the calls that
/// have long stretches without a poll, or that poll on other threads. This one only waits, and
/// tells `progress` how many steps are done. If that or a signal throws, the work is left to stop
/// by itself, so it must own all that it uses.
template <class Work>
auto wait_for(byways_solver::request asked, const nb::handle& progress, Work work) {
    struct shared_state {
        std::atomic<bool> is_abandoned = false;
        std::atomic<std::size_t> done = 0;
    };
    struct abandoned {};

    const auto state = std::make_shared<shared_state>();
    asked.poll = [state] {
        if (state->is_abandoned.load(std::memory_order_relaxed))
            throw abandoned();
    };
    const byways_solver::progress_report report = [state](std::size_t done, std::size_t) {
        state->done.store(done, std::memory_order_relaxed);
    };
    std::packaged_task task([asked = std::move(asked), report, work = std::move(work)]() mutable {
        return work(asked, report);
    });
    auto result = task.get_future();
    std::thread(std::move(task)).detach();
    try {
        for (bool is_ready = false; !is_ready;) {
            {
                const nb::gil_scoped_release unlocked;
                is_ready = result.wait_for(poll_interval) == std::future_status::ready;
            }
            throw_if_signalled();
            if (!progress.is_none())
                progress(state->done.load());
        }
    } catch (...) {
        state->is_abandoned = true;
        throw;
    }
    return result.get();
}

} // namespace byways_python

#endif
