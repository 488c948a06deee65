// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_WORKERS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_DISTANCE_PRODUCT_WORKERS_HPP

#include <boost/graph/byways/core/support/threads.hpp>

#include <atomic>
#include <cstddef>
#include <functional>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// Threads that go through the steps of one product together. Waking a thread costs as much as a
/// short step, so between steps they yield rather than sleep.
class crew {
public:
    /// Hands out the numbers of a step's tasks. The step ends for a thread at the first number that
    /// is too large.
    using task_source = std::atomic<std::size_t>;

    crew() = default;
    crew(const crew&) = delete;
    crew& operator=(const crew&) = delete;
    ~crew() { m_dismissed = true; }

    /// Starts `count` threads, or as many as the system gives.
    void hire(std::size_t count) {
        m_helpers.hire(count, [this](std::size_t member) { help(member); });
    }

    std::size_t size() const { return m_helpers.size() + 1; }

    /// Calls `work(tasks, member)` on every thread, this one included. It must not throw.
    void run(std::function<void(task_source&, std::size_t)> work) noexcept {
        m_work = std::move(work);
        m_tasks = 0;
        m_busy = m_helpers.size();
        ++m_step;
        m_work(m_tasks, 0);
        while (m_busy != 0)
            helper_threads::yield();
    }

private:
    void help(std::size_t member) {
        for (std::size_t done = 0; !m_dismissed; helper_threads::yield())
            if (m_step != done) {
                m_work(m_tasks, member);
                ++done;
                --m_busy;
            }
    }

    std::function<void(task_source&, std::size_t)> m_work;
    task_source m_tasks{0};
    std::atomic<std::size_t> m_step{0};
    std::atomic<std::size_t> m_busy{0};
    std::atomic<bool> m_dismissed{false};
    helper_threads m_helpers; ///< Last, so that they end before the rest does.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
