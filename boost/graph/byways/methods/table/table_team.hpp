// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_TEAM_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_TEAM_HPP

// The threads that answer one table. The work is cut into parts that do not depend on the number of
// threads, and each part is answered as if it were the first. So the answers do not depend on that
// number either.

#include <boost/graph/byways/core/support/limit_errors.hpp>
#include <boost/graph/byways/core/support/threads.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/methods/table/table_plan.hpp>

#include <boost/core/no_exceptions_support.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Part `number` of the `count` that a group has.
struct table_part {
    /// Where this part begins and ends, if `size` things are dealt out to the group's parts.
    std::size_t first_of(std::size_t size) const { return boundary(number, size); }
    std::size_t end_of(std::size_t size) const { return boundary(number + 1, size); }

    /// The same for the places of the group's own pairs.
    std::size_t first() const { return group->first + first_of(group->size()); }
    std::size_t end() const { return group->first + end_of(group->size()); }

    std::size_t boundary(std::size_t parts, std::size_t size) const {
        return size / count * parts + (std::min)(parts, size % count);
    }

    const pair_group* group = nullptr;
    std::size_t number = 0;
    std::size_t count = 0;
};

/// Hears of a row that has reached its work limit.
using limit_handler = std::function<void(std::size_t, const work_limit_exceeded&)>;

/// The driver of every kind of table. It may run again, unless it has thrown.
class table_team {
public:
    /// Without a handler, a row that reaches its work limit ends the table.
    table_team(std::size_t threads, limit_handler at_work_limit)
        : m_threads(threads), m_at_work_limit(std::move(at_work_limit)) {}

    void use_one_thread() { m_threads = 1; }

    /// Calls `work` on each thread, this one included, and passes on the first exception. `work`
    /// goes on for as long as `take` gives it a part.
    void run(const std::vector<pair_group>& groups,
             const std::function<std::size_t(const pair_group&)>& parts_of,
             const std::function<void()>& work) {
        std::size_t parts = 0;
        for (const pair_group& group : groups)
            if (group.size() != 0) {
                m_unbegun.push_back({&group, 0, parts_of(group)});
                parts += m_unbegun.back().count;
            }
        std::reverse(m_unbegun.begin(), m_unbegun.end());
        if (parts != 0) {
            helper_threads helpers;
            helpers.hire((std::min)(m_threads, parts) - 1, [&](std::size_t) { guard(work); });
            guard(work);
        }
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

    /// Replaces a thread's last part by its next. Every thread that works on a group needs the
    /// group's tree, so it joins another's group only when no new one is left. The parts of a group
    /// go out in order.
    bool take(table_part& part) {
        const helper_lock lock(m_mutex);
        auto open = std::find_if(m_begun.begin(), m_begun.end(),
                                 [&](const table_part& next) { return next.group == part.group; });
        if (open == m_begun.end() && !m_unbegun.empty()) {
            open = m_begun.insert(m_begun.end(), m_unbegun.back());
            m_unbegun.pop_back();
        }
        if (m_begun.empty() || m_is_stopped)
            return false;
        open = open == m_begun.end() ? m_begun.begin() : open;
        part = *open;
        if (++open->number == open->count)
            m_begun.erase(open);
        return true;
    }

    /// Runs the search of one row, whose number an error then carries. False if it has reached its
    /// work limit, and the handler has heard of that.
    template <class Search>
    bool try_row(std::size_t row, const Search& search) {
#ifdef BOOST_NO_EXCEPTIONS
        static_cast<void>(row);
        search();
#else
        try {
            search();
        } catch (work_limit_exceeded& error) {
            error.row = row;
            if (!m_at_work_limit)
                throw;
            in_turn([&] { m_at_work_limit(row, error); });
            return false;
        } catch (graph::error_details& error) {
            error.row = row;
            throw;
        }
#endif
        return true;
    }

    /// Calls the caller's code, which no two threads do at once, and none after an exception.
    template <class Work>
    void in_turn(const Work& work) {
        const helper_lock lock(m_turn);
        stop_if_asked();
        if (std::exchange(m_is_turn_unfinished, true))
            detail::throw_error(stopped());
        work();
        m_is_turn_unfinished = false;
    }

    void stop_if_asked() const {
        if (m_is_stopped.load(std::memory_order_relaxed))
            detail::throw_error(stopped());
    }

private:
    /// Unwinds a thread once another has failed.
    struct stopped : std::exception {};

    void guard(const std::function<void()>& work) noexcept {
        BOOST_TRY {
            work();
            return;
        }
        BOOST_CATCH(const stopped&) {}
        BOOST_CATCH(...) {
            const helper_lock lock(m_mutex);
            if (!m_failure)
                m_failure = std::current_exception();
        }
        BOOST_CATCH_END
        m_is_stopped = true;
    }

    std::size_t m_threads;
    limit_handler m_at_work_limit;
    helper_mutex m_mutex;
    std::vector<table_part> m_unbegun; ///< The next is last.
    std::vector<table_part> m_begun;   ///< The next part of each group that has more.
    std::exception_ptr m_failure;
    std::atomic<bool> m_is_stopped{false};

    /// Each search reads the flag above all the time, so this keeps out of its cache line.
    alignas(64) helper_mutex m_turn;
    bool m_is_turn_unfinished = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
