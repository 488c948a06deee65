// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_TABLE_SHARED_TREE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_TABLE_SHARED_TREE_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>

#include <boost/assert.hpp>

#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// The tree of a group of pairs. Its window only grows from one source to the next, so whatever a
/// ranking has worked out from it stays true.
template <class Cost>
class shared_tree final : public target_tree<Cost> {
public:
    explicit shared_tree(network<Cost>& net) : target_tree<Cost>(net, tree_growth::even) {}

    /// Has the next query start with the smallest window. With `keeps_labels`, they serve it if it
    /// has the same target.
    void start_over(bool keeps_labels) {
        m_is_open = false;
        if (!keeps_labels)
            this->forget();
    }

    bool connect(endpoints ends) override {
        if (ends.are_absent())
            return false;
        BOOST_ASSERT(!m_is_open || this->is_rooted_at(ends.target));
        if (!this->is_rooted_at(ends.target))
            this->plant(ends.target);
        if (!std::exchange(m_is_open, true))
            this->show_evenly(1);
        this->set_source(ends.source);
        while (!this->contains(ends.source) && !this->horizon().is_infinite())
            this->widen(0);
        return this->contains(ends.source);
    }

private:
    bool m_is_open = false;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
