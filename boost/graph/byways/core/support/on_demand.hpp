// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_ON_DEMAND_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_ON_DEMAND_HPP

#include <boost/config.hpp>

#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// An object that is made when it is first asked for, and kept. Its type is hidden, so a call that
/// never asks compiles none of it.
class on_demand {
public:
    on_demand() = default;
    on_demand(const on_demand&) = delete;
    on_demand& operator=(const on_demand&) = delete;
    ~on_demand() { clear(); }

    /// `T` must be the same each time. The arguments serve only to make it.
    template <class T, class... Arguments>
    T& get(Arguments&&... arguments) {
        if (m_object == nullptr) {
            m_object = new T(std::forward<Arguments>(arguments)...);
            m_destroy = [](void* object) { delete static_cast<T*>(object); };
        }
        return *static_cast<T*>(m_object);
    }

    BOOST_NOINLINE void clear() {
        if (m_object != nullptr)
            m_destroy(std::exchange(m_object, nullptr));
    }

private:
    void* m_object = nullptr;
    void (*m_destroy)(void*) = nullptr;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
