// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_DETOUR_SINK_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_DETOUR_SINK_HPP

// How every method hands over its replacement paths. frontend/results/replacement_builder.hpp
// receives them.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost {

/// What each replacement avoids: an edge, or an inner vertex, of the shortest path.
enum class avoided_element { edge, vertex };

namespace byways {
namespace detail {

/// A chain linked back to position `leave`, then a chain linked on to position `rejoin`.
struct detour_chains {
    index leave;
    index last_outbound;
    index first_inbound;
    index rejoin;
};

template <class Cost>
class detour_sink {
public:
    /// False if `distance_inf` rules the path out, which leaves nothing to replace.
    virtual bool set_shortest(const std::vector<arc>& arcs, const Cost& total) = 0;

    /// The number of replacements.
    index size() const { return m_size; }

    /// False for the replacement of a part that cannot fail, which `set` ignores.
    virtual bool wants(index) const { return true; }

    /// Stores one edge of a detour. `link` is the step before it, or after it in an inbound chain.
    index add_step(arc a, index link) {
        store_step(a, link);
        m_origins.push_back(link == none ? a.tail : m_origins[link]);
        return next_index(m_origins) - 1;
    }

    /// Stores the way from `node` to the root of a search's tree, and returns its step, or `none`
    /// for a root. What an earlier call has stored is shared.
    ///
    ///     step_of(node)   a reference to the node's step, which is `none` until it is stored
    ///     link_of(node)   the node's arc, and the next node towards the root
    template <class IsRoot, class StepOf, class LinkOf>
    index add_chain(index node, IsRoot is_root, StepOf step_of, LinkOf link_of) {
        while (!is_root(node) && step_of(node) == none) {
            const std::pair<arc, index> way = link_of(node);
            m_unstored.push_back({way.first, std::exchange(node, way.second)});
        }
        index step = is_root(node) ? none : step_of(node);
        for (; !m_unstored.empty(); m_unstored.pop_back())
            step = step_of(m_unstored.back().node) = add_step(m_unstored.back().via, step);
        return step;
    }

    /// The vertex at which the outbound chain that ends with `step` starts.
    index origin_of(index step) const { return m_origins[step]; }

    /// Replacement `i` takes `way`, and costs `total` from the source to the target.
    virtual void set(index i, const Cost& total, const detour_chains& way) = 0;

protected:
    ~detour_sink() = default;

    virtual void store_step(arc a, index link) = 0;

    void expect(std::size_t replacements, std::size_t steps) {
        m_size = static_cast<index>(replacements);
        m_origins.reserve(steps);
    }

private:
    struct unstored {
        arc via;
        index node;
    };

    index m_size = 0;
    pool<index> m_origins;
    pool<unstored> m_unstored;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
