// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_LIVE_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_LIVE_ROWS_HPP

// Reads each row from the caller's graph when it is asked for. One query seldom needs them all, so
// this costs less than a copy.

#include <boost/graph/byways/core/network/row_source.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/prefetch.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/graph/csr_arrays.hpp>
#include <boost/graph/byways/frontend/graph/edge_finder.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>

#include <boost/config.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Map>
struct is_associative_map : std::false_type {};

template <class Container>
struct is_associative_map<associative_property_map<Container>> : std::true_type {};

template <class Container>
struct is_associative_map<const_associative_property_map<Container>> : std::true_type {};

/// Only edges and weights that lie in arrays are worth loading early. A filter, a computed weight
/// or a lookup in a map would do its work twice.
template <class Graph, class WeightMap>
using lies_in_arrays =
    flag<can_jump<typename graph_traits<Graph>::out_edge_iterator>::value &&
         !is_associative_map<WeightMap>::value &&
         std::is_lvalue_reference<decltype(get(std::declval<const WeightMap&>(),
                                               std::declval<edge_t<Graph>>()))>::value>;

template <class Iterator>
void skip_edges(Iterator& edge, index count, std::true_type /*can jump*/) {
    edge += static_cast<typename std::iterator_traits<Iterator>::difference_type>(count);
}

template <class Iterator>
void skip_edges(Iterator&, index, std::false_type) {}

template <class Graph>
using in_edge_iterator_t =
    std::enable_if_t<!std::is_void<typename graph_traits<Graph>::in_edge_iterator>::value,
                     typename graph_traits<Graph>::in_edge_iterator>;

/// Where the edges into a vertex come from. Those that an undirected graph stores do not say
/// which way an edge was read, so they are not used.
struct mirrored_in_edges {};
struct stored_in_edges {};
struct listed_in_edges {};

template <class Edges, class Graph = typename Edges::graph_type>
using in_edge_kind_t = std::conditional_t<
    is_surely_symmetric<Edges>::value, mirrored_in_edges,
    std::conditional_t<!is_undirected<Graph>::value &&
                           std::is_convertible<typename graph_traits<Graph>::traversal_category,
                                               bidirectional_graph_tag>::value,
                       stored_in_edges, listed_in_edges>>;

/// `Edges` is a `weighted_graph`.
template <class Edges>
class live_rows final : public row_source<typename Edges::cost> {
public:
    using cost = typename Edges::cost;
    using edge_type = typename Edges::edge_type;
    using in_edge_kind = in_edge_kind_t<Edges>;

    /// Shows every weight to `survey`.
    live_rows(const Edges& g, weight_survey<Edges>& survey, bool wants_in_edges) : m_graph(g) {
        if (!(wants_in_edges && list_in_edges(&survey, in_edge_kind())))
            survey.check_all();
        m_has_negative_weights = survey.has_met_negative_weight();
    }

    /// Must come before `read_in`, unless the constructor was asked for in-edges.
    void provide_in_edges() {
        if (m_first_in.empty())
            list_in_edges(nullptr, in_edge_kind());
    }

    const row_source<cost>& source() const { return *this; }

    edge_type edge_of(arc a) const {
        return m_finder.find(m_graph.graph(), m_graph.descriptor(a.tail), a);
    }

    edge_type unchecked_edge_of(arc a) const { return edge_of(a); }
    typename Edges::term_type term_of(arc a) const { return m_graph.term_of(edge_of(a)); }

    /// Calls `visit(edge)` for the edges out of `tail` that are not absent.
    template <class Visit>
    void for_each_edge(index tail, const Visit& visit) const {
        m_graph.for_each_edge(tail, [&](const edge_type& e, const auto&, index) { visit(e); });
    }

    /// As `read_in`, with the ordinals that `in_edge_finder` needs.
    row_piece<cost> read_numbered_in(index head, index from, row_room<cost>& room) const {
        return read_numbered_in(head, from, room, in_edge_kind());
    }

    /// Finds the edge of a link into `head`, in a directed graph.
    class in_edge_finder {
    public:
        edge_type find(const live_rows& rows, index head, index tail, index ordinal) {
            return find(rows, head, {tail, ordinal}, in_edge_kind());
        }

    private:
        using graph_type = typename Edges::graph_type;

        edge_type find(const live_rows& rows, index head, arc a, stored_in_edges) {
            return m_finder.find(rows.m_graph.graph(), rows.m_graph.descriptor(head),
                                 {head, a.ordinal});
        }
        static edge_type find(const live_rows& rows, index, arc a, listed_in_edges) {
            return rows.edge_of(a);
        }

        edge_finder<graph_type, incoming, type_or<int*, in_edge_iterator_t, graph_type>> m_finder;
    };

    row_piece<cost> read_out(index tail, index from, row_room<cost>& room,
                             const cost& dearest) const override {
        if (!m_graph.contains(tail))
            return {nullptr, nullptr, none};
        return read(
            out_edges(m_graph.descriptor(tail), m_graph.graph()), tail, from, room,
            [&](const edge_type& e) { return m_graph.head_of(e); }, dearest);
    }

    row_piece<cost> read_in(index head, index from, row_room<cost>& room,
                            const best_offer<cost>* offer) const override {
        return read_in(head, from, room, offer, in_edge_kind());
    }

    link<cost> read_arc(arc a) const override {
        const edge_type e = edge_of(a);
        link<cost> result = {};
        m_graph.write_link(result, a.tail, m_graph.head_of(e), m_graph.weight_of(e), a.ordinal);
        return result;
    }

    /// A vertex's edges are two or three cache misses away, one after another. Starting those for
    /// several vertices together lets them overlap.
    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        for (std::size_t i = 0; i < count && side == row_side::out; ++i)
            fetch_in(vertices[i], mirrored_in_edges());
        for (std::size_t i = 0; i < count && side == row_side::in; ++i)
            fetch_in(vertices[i], in_edge_kind());
    }

    row_arrays arrays(row_side side) const override {
        row_arrays found =
            m_has_negative_weights ? row_arrays() : detail::csr_arrays(m_graph, side);
        found.longest_row = long_row() - 1;
        return found;
    }

    std::size_t arc_count() const override { return m_graph.count_edges(); }

    void add_loops(index v, row_room<cost>& loops) const override {
        pool<edge_type> known;
        m_graph.for_each_edge(v, [&](const edge_type& e, const auto& weight, index ordinal) {
            link<cost> loop = {};
            if (!m_graph.write_link(loop, v, m_graph.head_of(e), weight, ordinal) &&
                m_graph.is_new_loop(e, known))
                loops.push_back(loop);
        });
    }

private:
    using graph_type = typename Edges::graph_type;
    using weight_value = typename Edges::weight_value;
    using is_worth_fetching = lies_in_arrays<graph_type, typename Edges::weight_map_type>;

    struct listed_edge {
        index tail;
        index next;
        typename Edges::lengths_type::stored_type weight;
    };

    /// A row that cannot be resumed in the middle is read whole.
    template <class Iterator, class OtherEnd>
    BOOST_FORCEINLINE row_piece<cost> read(std::pair<Iterator, Iterator> edges, index v, index from,
                                           row_room<cost>& room, OtherEnd other_end,
                                           const cost dearest) const {
        detail::skip_edges(edges.first, from, can_jump<Iterator>());
        link<cost>* first = room.data();
        index count = 0;
        index ordinal = from;
        for (; edges.first != edges.second; ++edges.first, ++ordinal) {
            const edge_type e = *edges.first;
            const weight_value weight = m_graph.weight_of(e);
            if (m_graph.is_dearer(weight, dearest) ||
                BOOST_UNLIKELY(m_graph.lengths().is_absent(weight)))
                continue;
            if (can_jump<Iterator>::value && count == piece_size())
                break;
            if (!can_jump<Iterator>::value && count == room.size())
                first = detail::enlarge<cost>(room, 2 * std::size_t(count));
            if (m_graph.write_link(first[count], v, other_end(e), weight, ordinal))
                ++count;
        }
        return {first, first + count, edges.first == edges.second ? none : ordinal,
                ordinal - from - count};
    }

    row_piece<cost> read_in(index head, index from, row_room<cost>& room, const best_offer<cost>*,
                            mirrored_in_edges) const {
        return read_out(head, from, room, cost::infinity());
    }

    row_piece<cost> read_in(index head, index from, row_room<cost>& room,
                            const best_offer<cost>* offer, stored_in_edges) const {
        if (!m_graph.contains(head))
            return {nullptr, nullptr, none};
        const auto edges = in_edges(m_graph.descriptor(head), m_graph.graph());
        if (offer == nullptr || !is_long(head, is_worth_fetching()))
            return read(
                edges, head, from, room, [&](const edge_type& e) { return m_graph.tail_of(e); },
                cost::infinity());
        return read_wanted(edges, head, from, room, *offer);
    }

    /// A graph stores weights by tail, so a long row reads them from all over its memory. Those
    /// that are wanted are fetched together. No other in-row is read between two pieces.
    template <class Iterator>
    BOOST_NOINLINE row_piece<cost> read_wanted(std::pair<Iterator, Iterator> edges, index head,
                                               index from, row_room<cost>& room,
                                               const best_offer<cost>& offer) const {
        auto in = from == 0 ? edges.first : *m_next_in;
        edge_type wanted[links_per_piece];
        index passed_over = 0;
        std::size_t count = 0;
        for (; in != edges.second && count != piece_size(); ++in)
            if (offer.may_improve(m_graph.tail_of(*in)))
                fetch_weight(wanted[count++] = *in, is_worth_fetching());
            else
                ++passed_over;
        m_next_in = in;
        link<cost>* last = room.data();
        for (std::size_t i = 0; i != count; ++i) {
            const weight_value weight = m_graph.weight_of(wanted[i]);
            if (!m_graph.lengths().is_absent(weight) &&
                m_graph.write_link(*last, head, m_graph.tail_of(wanted[i]), weight, 0))
                ++last;
        }
        return {room.data(), last, in == edges.second ? none : 1, passed_over};
    }

    /// In a shorter row, a wrong guess at which edges are wanted costs more than reading them all.
    static std::size_t long_row() { return threshold<std::size_t>(12, 2); }

    bool is_long(index head, std::true_type /*worth fetching*/) const {
        return static_cast<std::size_t>(in_degree(m_graph.descriptor(head), m_graph.graph())) >=
               long_row();
    }

    static bool is_long(index, std::false_type) { return false; }

    BOOST_FORCEINLINE void fetch_weight(const edge_type& e, std::true_type) const {
        detail::prefetch(std::addressof(get(m_graph.weights(), e)));
    }

    static void fetch_weight(const edge_type&, std::false_type) {}

    row_piece<cost> read_in(index head, index from, row_room<cost>& room, const best_offer<cost>*,
                            listed_in_edges) const {
        return read_listed(head, from, room, [](index) { return 0U; });
    }

    row_piece<cost> read_numbered_in(index head, index from, row_room<cost>& room,
                                     listed_in_edges) const {
        return read_listed(head, from, room, [this](index id) { return ordinal_of(id); });
    }

    template <class Kind>
    row_piece<cost> read_numbered_in(index head, index from, row_room<cost>& room,
                                     Kind kind) const {
        return read_in(head, from, room, nullptr, kind);
    }

    /// A list runs from later edges to earlier ones, so it is resumed at one more than an edge's
    /// number, which is never 0.
    template <class Ordinal>
    BOOST_FORCEINLINE row_piece<cost> read_listed(index head, index from, row_room<cost>& room,
                                                  Ordinal ordinal) const {
        link<cost>* const first = room.data();
        std::size_t count = 0;
        index id = from == 0 ? m_first_in[head] : from - 1;
        for (; id != none && count != piece_size(); id = m_listed[id].next)
            if (m_graph.write_link(first[count], head, m_listed[id].tail,
                                   static_cast<weight_value>(m_listed[id].weight), ordinal(id)))
                ++count;
        return {first, first + count, id == none ? none : id + 1};
    }

    /// The edges of a tail lie in a row, and few tails have many.
    index ordinal_of(index id) const {
        const index tail = m_listed[id].tail;
        std::size_t reach = 4;
        while (reach < id && m_listed[id - reach].tail == tail)
            reach *= 2;
        const listed_edge* const own = m_listed.data() + id;
        return static_cast<index>(own - std::partition_point(own - std::min<std::size_t>(reach, id),
                                                             own, [&](const listed_edge& other) {
                                                                 return other.tail < tail;
                                                             }));
    }

    /// Linked lists can be built in the one pass that checks the weights; arrays would need two.
    BOOST_NOINLINE bool list_in_edges(weight_survey<Edges>* survey, listed_in_edges) {
        m_listed.reserve(detail::checked_edge_count(m_graph.count_edges()));
        m_first_in.resize(m_graph.size(), none);
        for (index tail = 0; tail < m_graph.size(); ++tail) {
            const std::size_t first = m_listed.size();
            m_graph.for_each_edge(
                tail, [&](const edge_type& e, const weight_value& weight, index ordinal) {
                    const index head = m_graph.head_of(e);
                    if (survey != nullptr)
                        survey->check(tail, head, weight);
                    const auto kept = static_cast<decltype(listed_edge::weight)>(weight);
                    // An absent edge keeps its place, for `ordinal_of`, but is in no list.
                    if (BOOST_UNLIKELY(m_listed.size() != first + ordinal))
                        m_listed.resize(first + ordinal, {tail, none, kept});
                    m_listed.push_back(
                        {tail, std::exchange(m_first_in[head], next_index(m_listed)), kept});
                });
        }
        return true;
    }

    template <class Kind>
    static bool list_in_edges(weight_survey<Edges>*, Kind) {
        return false;
    }

    BOOST_FORCEINLINE void fetch_in(index v, mirrored_in_edges) const {
        fetch_first([&] { return out_edges(m_graph.descriptor(v), m_graph.graph()); },
                    [&](const edge_type& e) { return m_graph.head_of(e); }, is_worth_fetching());
    }

    BOOST_FORCEINLINE void fetch_in(index v, stored_in_edges) const {
        fetch_first([&] { return in_edges(m_graph.descriptor(v), m_graph.graph()); },
                    [&](const edge_type& e) { return m_graph.tail_of(e); }, is_worth_fetching());
    }

    BOOST_FORCEINLINE void fetch_in(index v, listed_in_edges) const {
        if (m_first_in[v] != none)
            detail::prefetch(&m_listed[m_first_in[v]]);
    }

    template <class Row, class OtherEnd>
    BOOST_FORCEINLINE void fetch_first(Row row, OtherEnd other_end, std::true_type) const {
        const auto edges = row();
        if (edges.first == edges.second)
            return;
        const edge_type e = *edges.first;
        fetch_weight(e, std::true_type());
        detail::keep_load(other_end(e));
    }

    template <class Row, class OtherEnd>
    static void fetch_first(Row, OtherEnd, std::false_type) {}

    const Edges& m_graph;
    bool m_has_negative_weights = false;
    mutable edge_finder<graph_type> m_finder;
    mutable optional<type_or<int, in_edge_iterator_t, graph_type>> m_next_in;
    pool<index> m_first_in;
    pool<listed_edge> m_listed;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
