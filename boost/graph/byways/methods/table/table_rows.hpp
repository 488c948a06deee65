// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_ROWS_HPP

// The rows that the searches of a table read. Its rules are the same for every pair, so they are
// applied once, and a tree can serve many pairs.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/network/stored_rows.hpp>
#include <boost/graph/byways/core/structure/compact_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/prefetch.hpp>
#include <boost/graph/byways/methods/table/hub_rows.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// Every arc turned round. A search for the paths into a vertex then finds those out of it.
template <class Cost>
class reversed_rows final : public row_source<Cost> {
public:
    explicit reversed_rows(const stored_rows<Cost>& forward)
        : m_forward(forward), m_out(forward.out().size(), [&](auto add) {
              for (index tail = 0; tail < forward.out().size(); ++tail)
                  for (const link<Cost>& next : forward.out()[tail])
                      if (next.ordinal != none)
                          add(next.other, {next.step, tail, next.ordinal});
          }) {
        m_forward_ordinals.reserve(m_out.arc_count());
        for (index v = 0; v < m_out.size(); ++v)
            for (index ordinal = 0; ordinal < m_out[v].size(); ++ordinal)
                m_forward_ordinals.push_back(
                    std::exchange(m_out.entry(m_out.start(v) + ordinal).ordinal, ordinal));
    }

    /// A loop's ordinal is moved beyond those of the row.
    void add_loops(index v, row_room<Cost>& loops) const override {
        std::size_t i = loops.size();
        for (m_forward.add_loops(v, loops); i != loops.size(); ++i)
            loops[i].ordinal += next_index(m_out[v]);
    }

    arc forward_arc(arc a) const {
        if (a.ordinal >= m_out[a.tail].size())
            return {a.tail, a.ordinal - next_index(m_out[a.tail])};
        const index id = m_out.start(a.tail) + a.ordinal;
        return {m_out.entry(id).other, m_forward_ordinals[id]};
    }

    const compact_rows<link<Cost>>& out() const { return m_out; }

    row_piece<Cost> read_out(index tail, index, row_room<Cost>&, const Cost&) const override {
        return {m_out[tail].begin(), m_out[tail].end(), none};
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>*) const override {
        return m_forward.read_out(head, from, room, Cost::infinity());
    }

    link<Cost> read_arc(arc a) const override { return m_out[a.tail][a.ordinal]; }

    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        const auto& wanted = side == row_side::out ? m_out : m_forward.out();
        for (std::size_t i = 0; i < count; ++i)
            detail::prefetch(wanted[vertices[i]].begin());
    }

    std::size_t arc_count() const override { return m_forward.arc_count(); }

private:
    const stored_rows<Cost>& m_forward;
    compact_rows<link<Cost>> m_out;
    pool<index> m_forward_ordinals;
};

enum class vertex_rule : unsigned char { open, no_transit, avoided };

/// Lets paths enter no zone but the root. They may leave any, so one tree serves every source.
template <class Cost>
class zoned_rows final : public row_filter<Cost> {
public:
    explicit zoned_rows(const pool<vertex_rule>& rules) : m_rules(rules) {}

    row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                             const Cost& dearest) const override {
        if (root == none)
            return this->inner->read_out(tail, from, room, dearest);
        return detail::without_links(this->inner->read_out(tail, from, room, dearest), room,
                                     [this](const link<Cost>& next) { return bars(next.other); });
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>* offer) const override {
        return bars(head) ? row_piece<Cost>{nullptr, nullptr, none}
                          : this->inner->read_in(head, from, room, offer);
    }

    bool is_zone(index v) const override { return m_rules[v] != vertex_rule::open; }

    index root = none; ///< With `none`, it bars no zone, and only says which they are.

private:
    bool bars(index v) const {
        return m_rules[v] != vertex_rule::open && v != root && root != none;
    }

    const pool<vertex_rule>& m_rules;
};

/// All the threads of a table share this.
template <class Cost>
class table_rows {
public:
    explicit table_rows(const stored_rows<Cost>& whole) : m_forward(&whole) {}

    /// Takes a copy of the rows as `net` shows them, in place of the whole graph's.
    void copy(const network<Cost>& net) {
        compact_rows<link<Cost>> out;
        row_room<Cost> loops;
        out.reserve(net.size(), m_forward->arc_count());
        for (index tail = 0; tail < net.size(); ++tail) {
            net.for_each_out(tail, [&](index head, const Cost& step, index ordinal) {
                out.add({step, head, ordinal});
            });
            out.end_row();
            net.view().rows->add_loops(tail, loops);
        }
        m_copy = std::make_unique<stored_rows<Cost>>(std::move(out), false, std::move(loops));
        m_forward = m_copy.get();
    }

    void provide_reversed() { m_reversed = std::make_unique<reversed_rows<Cost>>(forward()); }

    const stored_rows<Cost>& forward() const { return *m_forward; }
    bool has_reversed() const { return m_reversed != nullptr; }
    const reversed_rows<Cost>& reversed() const { return *m_reversed; }

    bool is_avoided(index v) const { return !rules.empty() && rules[v] == vertex_rule::avoided; }

    /// For each vertex, or empty if all are open.
    pool<vertex_rule> rules;
    hub_rows<Cost> hubs; ///< It has none under turns, where a route may turn round at a leaf.

private:
    const stored_rows<Cost>* m_forward;
    std::unique_ptr<stored_rows<Cost>> m_copy;
    std::unique_ptr<reversed_rows<Cost>> m_reversed;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
