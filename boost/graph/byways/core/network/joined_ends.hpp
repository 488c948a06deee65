// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_JOINED_ENDS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_JOINED_ENDS_HPP

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// Makes one vertex of all the sources, the origin, and one of all the targets, the sink. Unlike
/// the added arcs of `terminal_rows`, that leaves nothing which disjoint paths would have to share.
template <class Cost>
class joined_ends final : public row_filter<Cost> {
public:
    void reset(index vertex_count) {
        m_origin = vertex_count;
        m_ends.reset(vertex_count);
    }

    index origin() const { return m_origin; }
    index sink() const { return m_origin + 1; }

    /// `step` is added to each arc at the vertex. A vertex that is added twice counts once.
    void add_source(index v, const Cost& step) { add(v, {step, origin()}); }
    void add_target(index v, const Cost& step) { add(v, {step, sink()}); }

    /// Must come after those, once the rows below are known.
    void gather_rows() {
        m_out.clear();
        m_in.clear();
        m_real_arcs.clear();
        for (index id = 0; id < m_ends.size(); ++id) {
            const index v = m_ends.vertex(id);
            const bool is_source = m_ends.record(id).joined == origin();
            detail::read_row(*this->inner, is_source ? row_side::out : row_side::in, v, m_room,
                             [&](link<Cost> next) {
                                 if (!join(next, is_source ? sink() : origin()))
                                     return;
                                 next.step = next.step + m_ends.record(id).step;
                                 if (!is_source)
                                     return m_in.push_back(next);
                                 m_real_arcs.push_back({v, next.ordinal});
                                 m_out.push_back({next.step, next.other, next_index(m_out)});
                             });
        }
    }

    /// The arc of the rows below.
    arc real_arc(arc a) const { return a.tail == origin() ? m_real_arcs[a.ordinal] : a; }

    row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                             const Cost& dearest) const override {
        if (tail >= origin() || m_ends.contains(tail))
            return whole_row_if(tail == origin(), m_out);
        return detail::rewrite(this->inner->read_out(tail, from, room, dearest), room,
                               [this](link<Cost>& next) { return join(next, sink()); });
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>*) const override {
        if (head >= origin() || m_ends.contains(head))
            return whole_row_if(head == sink(), m_in);
        return detail::rewrite(this->inner->read_in(head, from, room, nullptr), room,
                               [this](link<Cost>& next) { return join(next, origin()); });
    }

    link<Cost> read_arc(arc a) const override {
        if (a.tail == origin())
            return m_out[a.ordinal];
        link<Cost> own = this->inner->read_arc(a);
        join(own, sink());
        return own;
    }

    void fetch(row_side, const index*, std::size_t) const override {}

private:
    struct end {
        Cost step;
        index joined;
    };

    void add(index v, const end& role) {
        if (!m_ends.contains(v))
            m_ends.insert(v, role);
    }

    /// Leads a link to `open` in place of one of its vertices. False for a link to the other set.
    bool join(link<Cost>& next, index open) const {
        if (!m_ends.contains(next.other))
            return true;
        const end& reached = m_ends.at(next.other);
        next = {next.step + reached.step, reached.joined, next.ordinal};
        return reached.joined == open;
    }

    static row_piece<Cost> whole_row_if(bool is_wanted, const row_room<Cost>& links) {
        return {links.data(), links.data() + (is_wanted ? links.size() : 0), none};
    }

    index m_origin = none;
    sparse_map<end> m_ends;
    row_room<Cost> m_out;
    row_room<Cost> m_in;
    pool<arc> m_real_arcs; ///< By the ordinals of the origin.
    row_room<Cost> m_room;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
