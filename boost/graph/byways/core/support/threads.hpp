// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_THREADS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_THREADS_HPP

// The one place that starts threads. MinGW's win32 model has neither std::thread nor std::mutex, so
// there the calling thread does all the work. BOOST_NO_CXX11_HDR_MUTEX is not the test, since it is
// also set where only timed mutexes are missing.

#include <boost/config.hpp>
#include <boost/core/no_exceptions_support.hpp>

#include <cstddef>
#include <exception>
#include <mutex>

#ifndef BOOST_NO_CXX11_HDR_THREAD
#include <thread>
#include <vector>
#endif

namespace boost {
namespace byways {
namespace detail {

#ifndef BOOST_NO_CXX11_HDR_THREAD
using helper_mutex = std::mutex;

/// The threads that work beside the calling one, until this is destroyed.
class helper_threads {
public:
    helper_threads() = default;
    helper_threads(const helper_threads&) = delete;
    helper_threads& operator=(const helper_threads&) = delete;
    ~helper_threads() {
        for (std::thread& helper : m_threads)
            helper.join();
    }

    /// Calls `work(1)` to `work(count)` on a thread each, as far as the system has threads and
    /// memory for them.
    template <class Work>
    void hire(std::size_t count, const Work& work){
        BOOST_TRY{while (size() < count) m_threads.emplace_back(work, size() + 1);
} BOOST_CATCH(const std::exception&) {
}
BOOST_CATCH_END
}

std::size_t size() const {
    return m_threads.size();
}
static void yield() {
    std::this_thread::yield();
}

private:
std::vector<std::thread> m_threads;
};
#else
/// It guards nothing against the caller's own threads, so it serves only within one call.
struct helper_mutex {
    void lock() {}
    void unlock() {}
};

struct helper_threads {
    template <class Work>
    void hire(std::size_t, const Work&) {}
    std::size_t size() const { return 0; }
    static void yield() {}
};
#endif

using helper_lock = std::lock_guard<helper_mutex>;

} // namespace boost
} // namespace byways
} // namespace boost

#endif
