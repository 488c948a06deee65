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
#include <mutex>

#ifndef BOOST_NO_CXX11_HDR_THREAD
#include <system_error>
#include <thread>
#include <vector>
#endif

namespace boost {
namespace byways {
namespace detail {

#ifndef BOOST_NO_CXX11_HDR_THREAD

using helper_mutex = std::mutex;

/// The threads that work beside the calling one. Their owner must `join` them.
class helper_threads {
public:
    /// Starts `work` on one more thread. False if the system has no more to give.
    template <class Work>
    bool hire(const Work& work) {
        BOOST_TRY {
            m_threads.emplace_back(work);
        }
        BOOST_CATCH(const std::system_error&) {
            return false;
        }
        BOOST_CATCH_END
        return true;
    }

    std::size_t size() const { return m_threads.size(); }

    void join() {
        for (std::thread& helper : m_threads)
            helper.join();
    }

    static void yield() { std::this_thread::yield(); }

private:
    std::vector<std::thread> m_threads;
};

#else

/// It guards nothing against the caller's own threads, so it serves only within one call.
struct helper_mutex {
    void lock() {}
    void unlock() {}
};

class helper_threads {
public:
    template <class Work>
    bool hire(const Work&) {
        return false;
    }
    std::size_t size() const { return 0; }
    void join() {}
    static void yield() {}
};

#endif

using helper_lock = std::lock_guard<helper_mutex>;

} // namespace detail
} // namespace byways
} // namespace boost

#endif
