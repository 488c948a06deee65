// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SUPPORT_ONLY_OWNER_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SUPPORT_ONLY_OWNER_HPP

#include <memory>

namespace boost {
namespace byways {
namespace detail {

/// Whether `held` may be changed without disturbing another thread. The count alone would not order
/// the change after what a former owner has read, but dropping a reference does.
template <class T>
bool is_only_owner(const std::shared_ptr<T>& held) {
    if (held.use_count() != 1)
        return false;
    std::shared_ptr<T>(held).reset();
    return true;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
