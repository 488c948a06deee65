// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_HIERARCHY_ORACLE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_HIERARCHY_ORACLE_HPP

#include <boost/graph/byways/core/hierarchy/lazy_distances.hpp>
#include <boost/graph/byways/core/hierarchy/shortcut_lengths.hpp>
#include <boost/graph/byways/core/search/distance_oracle.hpp>

namespace boost {
namespace byways {
namespace detail {

/// It allocates nothing until it is aimed.
template <class Word>
class hierarchy_oracle final : public distance_oracle<word_cost<Word>> {
public:
    using cost = word_cost<Word>;

    hierarchy_oracle(const hierarchy<>& shape, const shortcut_lengths& lengths)
        : m_shape(shape), m_from_source(shape, lengths.up, lengths.down),
          m_to_target(shape, lengths.down, lengths.up),
          m_from_other(shape, lengths.up, lengths.down) {}

    void aim(endpoints ends) override {
        start(m_from_source, ends.source);
        start(m_to_target, ends.target);
    }

    cost from_source(index v) override { return exactly(m_from_source.at(v)); }
    cost to_target(index v) override { return exactly(m_to_target.at(v)); }

    cost between(index from, index to) override {
        start(m_from_other, from);
        return exactly(m_from_other.at(to));
    }

    index next_separator(index v) const override {
        const index rank = m_shape.parent(m_shape.rank_of(v));
        return rank == none ? none : m_shape.vertex_at(rank);
    }

private:
    static void start(lazy_distances<>& distances, index root) {
        distances.reset();
        distances.add_root(root, 0);
        distances.spread();
    }

    /// A sum of the hierarchy's lengths may be too low once it reaches their largest.
    static cost exactly(double length) {
        const cost bound = detail::as_bound<Word>(length);
        return bound < detail::as_bound<Word>(detail::as_length(cost::too_long())) ||
                       bound.is_infinite()
                   ? bound
                   : cost::too_long();
    }

    const hierarchy<>& m_shape;
    lazy_distances<> m_from_source;
    lazy_distances<> m_to_target;
    lazy_distances<> m_from_other;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
