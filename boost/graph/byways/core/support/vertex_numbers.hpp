// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_VERTEX_NUMBERS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_VERTEX_NUMBERS_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>

#include <boost/config.hpp>

#include <cstddef>
#include <cstdlib>
#include <new>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// A number for each vertex, which is `none` at first. Only the pages that are used cost anything.
class vertex_numbers {
public:
    vertex_numbers() = default;
    vertex_numbers(vertex_numbers&& other) noexcept
        : m_successors(std::exchange(other.m_successors, nullptr)),
          m_size(std::exchange(other.m_size, 0)) {}
    vertex_numbers& operator=(vertex_numbers&& other) noexcept {
        std::swap(m_successors, other.m_successors);
        std::swap(m_size, other.m_size);
        return *this;
    }
    ~vertex_numbers() { std::free(m_successors); }

    /// Makes room for the vertices below `count`. All numbers must be `none`.
    BOOST_NOINLINE void cover(index count) {
        if (count < m_size)
            return;
        detail::let_allocation_fail();
        // The system hands calloc its pages as they are first touched.
        void* const larger = std::calloc(count + std::size_t(1), sizeof(index));
        if (larger == nullptr)
            detail::throw_error(std::bad_alloc());
        std::free(std::exchange(m_successors, static_cast<index*>(larger)));
        m_size = count + std::size_t(1);
    }

    index operator[](index v) const {
        BOOST_BYWAYS_SLOW_ASSERT(v < m_size);
        return m_successors[v] - 1;
    }
    void set(index v, index number) { m_successors[v] = number + 1; }

private:
    index* m_successors = nullptr; ///< Each number plus one, so that zeroed memory means `none`.
    std::size_t m_size = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
