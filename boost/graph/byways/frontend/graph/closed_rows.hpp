// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_CLOSED_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_CLOSED_ROWS_HPP

// Takes the edges and vertices that one query avoids out of the rows, as those are read. So a
// closure costs no pass over the graph.

#include <boost/config.hpp>
#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/mirror_arc.hpp>

#include <algorithm>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Whether a descriptor is one of BGL's own, which can be turned round on the spot.
template <class Edge>
using turning_test =
    decltype(std::swap(std::declval<Edge&>().m_source, std::declval<Edge&>().m_target));

/// `Network` is a `graph_network`. It can be started again on its storage.
template <class Network>
class closed_rows final : public row_filter<typename Network::cost> {
public:
    using cost = typename Network::cost;
    using vertex_type = typename Network::vertex_type;
    using edge_type = typename Network::edge_type;

    /// What is known of a vertex, as bits.
    enum mark : unsigned char {
        avoided = 1U,
        no_transit = 2U,
        as_source = 4U,
        as_target = 8U,
        /// A listed edge starts or ends here.
        near_listed_edge = 16U,
        /// The predicates have been asked.
        tested = 32U
    };

    explicit closed_rows(const Network& net) : m_net(net) { m_marks.resize(net.edges().size(), 0); }

    void reset() {
        for (const index v : m_marked)
            m_marks[v] = 0;
        m_marked.clear();
        m_vertex_tests.clear();
        m_edge_tests.clear();
        m_listed.clear();
        m_kinds = 0;
    }

    void add(index v, unsigned marks) const {
        if (m_marks[v] == 0)
            m_marked.push_back(v);
        m_marks[v] = static_cast<unsigned char>(m_marks[v] | marks);
        m_kinds |= marks;
    }

    void add_test(std::function<bool(const vertex_type&)> test, mark kind) {
        m_vertex_tests.emplace_back(std::move(test), kind);
        m_kinds |= kind;
    }
    void add_test(std::function<bool(const edge_type&)> test) {
        m_edge_tests.push_back(std::move(test));
    }

    void add(const edge_type& e, index tail, index head) {
        m_listed.push_back({key_of(tail, head), e});
        add(tail, near_listed_edge);
        add(head, near_listed_edge);
    }

    /// Must come after the last `add`, and before a row is read.
    void finish() { std::sort(m_listed.begin(), m_listed.end()); }

    bool closes_edges() const { return !m_edge_tests.empty() || !m_listed.empty(); }
    bool closes_anything() const {
        return closes_edges() || (m_kinds & (avoided | no_transit)) != 0;
    }

    bool is_avoided(index v) const { return (marks_of(v) & avoided) != 0; }
    bool is_zone(index v) const override { return (marks_of(v) & no_transit) != 0; }

    row_piece<cost> read_out(index tail, index from, row_room<cost>& room,
                             const cost& dearest) const override {
        if (bars(marks_of(tail), as_source))
            return {nullptr, nullptr, none};
        const row_piece<cost> piece =
            without_vertices(this->inner->read_out(tail, from, room, dearest), as_target, room);
        return !may_have_closed_edge(tail)
                   ? piece
                   : detail::without_links(piece, room, [&](const link<cost>& next) {
                         return may_have_closed_edge(next.other) &&
                                is_closed({tail, next.ordinal & ~negative_mark}, next.other);
                     });
    }

    row_piece<cost> read_in(index head, index from, row_room<cost>& room,
                            const best_offer<cost>* offer) const override {
        if (bars(marks_of(head), as_target))
            return {nullptr, nullptr, none};
        if (!may_have_closed_edge(head))
            return without_vertices(this->inner->read_in(head, from, room, offer), as_source, room);
        const row_piece<cost> piece =
            without_vertices(m_net.rows().read_numbered_in(head, from, room), as_source, room);
        return detail::without_links(piece, room, [&](const link<cost>& next) {
            return (offer != nullptr && !offer->may_improve(next.other)) ||
                   (may_have_closed_edge(next.other) &&
                    is_closed_into(head, next.other, next.ordinal & ~negative_mark,
                                   has_two_ways()));
        });
    }

    void add_loops(index v, row_room<cost>& loops) const override {
        row_room<cost> all;
        this->inner->add_loops(v, all);
        for (const link<cost>& loop : all)
            if (!is_avoided(v) &&
                !is_named(m_net.rows().unchecked_edge_of({v, loop.ordinal}), v, v))
                loops.push_back(loop);
    }

private:
    using has_two_ways = is_undirected<typename Network::graph_type>;

    struct listed_edge {
        friend bool operator<(const listed_edge& a, const listed_edge& b) {
            return a.ends < b.ends;
        }

        std::uint64_t ends;
        edge_type edge;
    };

    static std::uint64_t key_of(index tail, index head) {
        return std::uint64_t(tail) << 32U | head;
    }

    /// Whether a vertex may not be left, or not be entered. `end` is the role that lets a zone be.
    static bool bars(unsigned marks, mark end) {
        return (marks & avoided) != 0 || (marks & (no_transit | end)) == no_transit;
    }

    BOOST_FORCEINLINE unsigned marks_of(index v) const {
        if (!m_vertex_tests.empty() && (m_marks[v] & tested) == 0)
            ask_about(v);
        return m_marks[v];
    }

    BOOST_NOINLINE void ask_about(index v) const {
        unsigned marks = tested;
        for (const auto& own : m_vertex_tests)
            marks |= m_net.edges().contains(v) && own.first(m_net.descriptor(v)) ? own.second : 0U;
        add(v, marks);
    }

    bool may_have_closed_edge(index v) const {
        return !m_edge_tests.empty() || (m_marks[v] & near_listed_edge) != 0;
    }

    BOOST_FORCEINLINE row_piece<cost> without_vertices(const row_piece<cost>& piece, mark end,
                                                       row_room<cost>& room) const {
        return (m_kinds & (avoided | no_transit)) == 0
                   ? piece
                   : detail::without_links(piece, room, [&](const link<cost>& next) {
                         return bars(marks_of(next.other), end);
                     });
    }

    bool is_named(const edge_type& e, index tail, index head) const {
        for (const auto& test : m_edge_tests)
            if (test(e))
                return true;
        if (m_listed.empty())
            return false;
        const auto same_ends =
            std::equal_range(m_listed.begin(), m_listed.end(), listed_edge{key_of(tail, head), e});
        return std::any_of(same_ends.first, same_ends.second,
                           [&](const listed_edge& own) { return own.edge == e; });
    }

    bool is_closed(arc a, index head) const {
        const edge_type e = m_net.rows().unchecked_edge_of(a);
        return is_named(e, a.tail, head) ||
               (has_two_ways::value &&
                is_named_backwards(e, a, head, passes<turning_test, edge_type>()));
    }

    bool is_named_backwards(edge_type e, arc a, index head,
                            std::true_type /*can be turned*/) const {
        std::swap(e.m_source, e.m_target);
        return is_named(e, head, a.tail);
    }

    bool is_named_backwards(const edge_type&, arc a, index head, std::false_type) const {
        if (!has_two_ways::value)
            return false;
        const arc back = detail::mirror_arc(*this->inner, m_net.rows(), a, m_room);
        return back.ordinal != none && is_named(m_net.rows().unchecked_edge_of(back), head, a.tail);
    }

    /// Where the graph is surely symmetric, a row of in-arcs is really one of out-arcs.
    bool is_closed_into(index head, index tail, index ordinal,
                        std::true_type /*undirected*/) const {
        return Network::is_surely_symmetric::value ? is_closed({head, ordinal}, tail)
                                                   : is_closed({tail, ordinal}, head);
    }

    bool is_closed_into(index head, index tail, index ordinal, std::false_type) const {
        return is_named(m_in_edges.find(m_net.rows(), head, tail, ordinal), tail, head);
    }

    const Network& m_net;
    mutable pool<unsigned char> m_marks;
    mutable pool<index> m_marked;
    mutable unsigned m_kinds = 0; ///< All the marks that a vertex may have.
    std::vector<std::pair<std::function<bool(const vertex_type&)>, unsigned>> m_vertex_tests;
    std::vector<std::function<bool(const edge_type&)>> m_edge_tests;
    std::vector<listed_edge> m_listed;
    mutable typename Network::rows_type::in_edge_finder m_in_edges;
    mutable row_room<cost> m_room;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
