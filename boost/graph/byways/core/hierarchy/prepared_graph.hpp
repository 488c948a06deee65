// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_PREPARED_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_CORE_HIERARCHY_PREPARED_GRAPH_HPP

// Prepares a finder's graph: finds an order, builds the hierarchy, and gives it its lengths.

#include <boost/graph/byways/core/hierarchy/dissection.hpp>
#include <boost/graph/byways/core/hierarchy/hierarchy.hpp>
#include <boost/graph/byways/core/hierarchy/preparation.hpp>
#include <boost/graph/byways/core/hierarchy/shortcut_lengths.hpp>
#include <boost/graph/byways/core/hierarchy/steered_tree.hpp>
#include <boost/graph/byways/core/hierarchy/topology.hpp>
#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/stored_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Word>
class prepared_graph final : public preparation<word_cost<Word>> {
public:
    using cost = word_cost<Word>;
    using pointer = std::shared_ptr<preparation<cost>>;

    explicit prepared_graph(std::shared_ptr<const hierarchy<>> shape) : m_shape(std::move(shape)) {}

    /// `done` steps of progress have come before.
    bool find_lengths(network<cost>& net, std::size_t done) {
        const auto report = [&](index ranks) { net.progress(done + ranks, done + net.size()); };
        m_has_lengths = customization<cost>(*m_shape, *net.view().rows, m_lengths).find_all(report);
        if (m_has_lengths)
            report(net.size());
        return m_has_lengths;
    }

    bool has_lengths() const override { return m_has_lengths; }

    std::unique_ptr<target_tree<cost>> make_tree(network<cost>& net,
                                                 bool shares_trees) const override {
        return std::make_unique<steered_tree<Word>>(net, *m_shape, m_lengths, shares_trees);
    }

    pointer for_weights_of(network<cost>& net) const override {
        const auto next = std::make_shared<prepared_graph>(m_shape);
        return net.size() == m_shape->size() &&
                       (net.has_costs_per_query() || next->find_lengths(net, 0))
                   ? next
                   : nullptr;
    }

    pointer copy() const override {
        const auto twin = std::make_shared<prepared_graph>(m_shape);
        twin->m_lengths = {detail::copy_of(m_lengths.up), detail::copy_of(m_lengths.down)};
        twin->m_has_lengths = m_has_lengths;
        return twin;
    }

    bool has_all(const vertex_pairs& edges) const override {
        return std::all_of(edges.begin(), edges.end(), [this](const auto& ends) {
            return m_shape->between(ends.first, ends.second) != none;
        });
    }

    void update(const row_source<cost>& rows, const vertex_pairs& changed,
                const std::function<void()>& change_rows) override {
        customization<cost> changes(*m_shape, rows, m_lengths);
        changes.expect_update();
        for (const auto& ends : changed)
            changes.note_change(ends.first, ends.second);
        change_rows();
        changes.update();
    }

private:
    std::shared_ptr<const hierarchy<>> m_shape;
    shortcut_lengths m_lengths;
    bool m_has_lengths = false;
};

/// Beyond this, a hierarchy would save a query too little for its memory, and for what new weights
/// cost. A grid of 600 by 600 is just within it.
inline hierarchy_size largest_useful_hierarchy(const topology& g) {
    // Dijkstra's search takes about as long for a vertex as for this many arcs.
    constexpr std::uint64_t arcs_per_vertex = 30;
    constexpr std::uint64_t triangles_per_shortcut = 100;
    const std::uint64_t pass = arcs_per_vertex * g.size() + g.neighbours.arc_count();
    return {(std::min)(pass, std::uint64_t(none - 1)), triangles_per_shortcut * pass};
}

/// Null if it would not help. `net` has the `rows`, and no query has begun on it. An empty `order`
/// leaves the choice to us.
template <class Word>
std::shared_ptr<preparation<word_cost<Word>>>
prepare_graph(network<word_cost<Word>>& net, const stored_rows<word_cost<Word>>& rows,
              pool<index> order) {
    // A topology has each edge both ways.
    if (net.has_costs_per_query() || rows.arc_count() >= none / 2)
        return nullptr;
    const topology g = detail::topology_of(net.size(), [&](auto add) {
        for (index tail = 0; tail < net.size(); ++tail)
            for (const auto& next : rows.out()[tail])
                add(tail, next.other);
    });
    const hierarchy_size most = detail::largest_useful_hierarchy(g);
    if (order.empty())
        order = dissection<>(most.triangles, [&](index placed) {
                    net.progress(placed, 2 * std::size_t(net.size()));
                }).run(g);
    const auto shape = std::make_shared<hierarchy<>>();
    if (order.empty() || !shape->build(g, order, most))
        return nullptr;
    const auto prepared = std::make_shared<prepared_graph<Word>>(shape);
    prepared->find_lengths(net, net.size());
    return prepared;
}

/// The hierarchy's bounds are of use only to sums of machine words.
template <class Cost>
std::shared_ptr<preparation<Cost>> prepare_graph(network<Cost>&, const stored_rows<Cost>&,
                                                 const pool<index>&) {
    return nullptr;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
