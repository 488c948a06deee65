// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_COPIED_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_COPIED_ROWS_HPP

// Reads the caller's graph once, into rows of our own, and never reads a weight again. A
// path_finder does this, so that the caller may change weights while it searches. So does any call
// on a graph that may list its edges differently each time.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/stored_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/only_owner.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/graph/edge_finder.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>

#include <boost/config.hpp>
#include <boost/graph/graph_traits.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// `Edges` is a `weighted_graph`. Copies of this share their rows.
template <class Edges>
class copied_rows {
public:
    using cost = typename Edges::cost;
    using edge_type = typename Edges::edge_type;
    using term_type = typename Edges::term_type;

    /// Some rows as they have been read, with their descriptors and terms if those are kept.
    struct reading {
        compact_rows<link<cost>> out;
        std::vector<edge_type> edges;
        std::vector<term_type> terms;
        row_room<cost> loops;
        std::vector<edge_type> loop_edges;
    };

    /// Shows every weight to `survey`.
    copied_rows(const Edges& g, weight_survey<Edges>& survey, bool) : m_graph(g) {
        reading all;
        const std::size_t count = detail::checked_edge_count(g.count_edges());
        all.out.reserve(g.size(), count);
        all.edges.reserve(keeps_edges::value ? count : 0);
        for (index tail = 0; tail < g.size(); ++tail)
            append_row(tail, survey, all);
        if (!has_stable_edges<graph_type>::value)
            require_lasting_descriptors(all.out, all.edges);
        all.edges.insert(all.edges.end(), all.loop_edges.begin(), all.loop_edges.end());
        m_copy = std::make_shared<copy>(
            copy{{std::move(all.out), is_surely_symmetric<Edges>::value, std::move(all.loops)},
                 std::move(all.edges),
                 std::move(all.terms)});
    }

    copied_rows(const Edges& g, const copied_rows& other) : m_graph(g), m_copy(other.m_copy) {}

    void append_row(index tail, weight_survey<Edges>& survey, reading& rows) const {
        const Edges& g = m_graph;
        const auto add = [&](const link<cost>& next, const edge_type& e) {
            rows.out.add(next);
            if (keeps_edges::value)
                rows.edges.push_back(e);
            if (keeps_terms::value)
                rows.terms.push_back(g.term_of(e));
        };
        bool has_absent = false;
        pool<edge_type> known_loops;
        g.for_each_edge(
            tail,
            [&](const edge_type& e, const auto& weight, index ordinal) {
                survey.check(tail, g.head_of(e), weight);
                link<cost> next = {};
                if (g.write_link(next, tail, g.head_of(e), weight, ordinal))
                    return add(next, e);
                if (!g.is_new_loop(e, known_loops))
                    return;
                rows.loops.push_back(next);
                if (keeps_edges::value)
                    rows.loop_edges.push_back(e);
            },
            [&](const edge_type&) { has_absent = true; });
        if (has_absent)
            g.for_each_edge(
                tail, [](const edge_type&, const auto&, index) {},
                [&](const edge_type& e) {
                    if (g.head_of(e) != tail && g.head_of(e) < g.size())
                        add({cost(), g.head_of(e), none}, e);
                });
        rows.out.end_row();
    }

    const stored_rows<cost>& stored() const { return m_copy->rows; }
    bool is_shared() const { return !detail::is_only_owner(m_copy); }
    void stop_sharing() { m_copy = std::make_shared<copy>(*m_copy); }

    /// Puts row `i` of what `append_row` has read in the place of that of `tail`. Lengths must be
    /// sums.
    void replace_row(index tail, const reading& rows, index i) {
        m_copy->rows.replace_out(tail, rows.out[i].begin(), rows.out[i].end());
        for (index n = 0; keeps_edges::value && n < rows.out[i].size(); ++n)
            m_copy->edges[stored().out().start(tail) + n] = rows.edges[rows.out.start(i) + n];
    }
    void replace_in(index tail, index head) { m_copy->rows.replace_in(tail, head); }

    static void provide_in_edges() {}

    const row_source<cost>& source() const { return m_copy->rows; }

    /// Throws if the edge no longer leads where it did.
    edge_type edge_of(arc a) const {
        const edge_type e = find_edge(a, keeps_edges());
        if (m_graph.head_of(e) != m_copy->rows.read_arc(a).other)
            throw_changed_graph();
        return e;
    }

    edge_type unchecked_edge_of(arc a) const { return find_edge(a, keeps_edges()); }

    term_type term_of(arc a) const { return find_term(m_copy->rows.number_of(a), keeps_terms()); }

    /// These three are as in live_rows.hpp.
    template <class Visit>
    void for_each_edge(index tail, const Visit& visit) const {
        for (const link<cost>& next : stored().out()[tail])
            if (next.ordinal != none)
                visit(unchecked_edge_of({tail, next.ordinal & ~negative_mark}));
    }

    row_piece<cost> read_numbered_in(index head, index from, row_room<cost>& room) const {
        return m_copy->rows.read_in(head, from, room, nullptr);
    }

    struct in_edge_finder {
        static edge_type find(const copied_rows& rows, index, index tail, index ordinal) {
            return rows.unchecked_edge_of({tail, ordinal});
        }
    };

private:
    using graph_type = typename Edges::graph_type;

    /// Where an ordinal leads straight to its edge, the descriptors would only take up memory.
    using keeps_edges =
        flag<!has_stable_edges<graph_type>::value ||
             !can_jump<typename graph_traits<graph_type>::out_edge_iterator>::value>;

    /// Only the caller's own operations may see more of a weight than its cost shows.
    using keeps_terms = flag<!has_differences<cost>::value>;

    struct copy {
        stored_rows<cost> rows;
        std::vector<edge_type> edges;
        std::vector<term_type> terms;
    };

    term_type find_term(index number, std::true_type) const { return m_copy->terms[number]; }

    term_type find_term(index number, std::false_type) const {
        const link<cost>& own = stored().entry(number);
        return cost_traits<term_type>::back(own.step, (own.ordinal & negative_mark) != 0);
    }

    edge_type find_edge(arc a, std::true_type) const {
        return m_copy->edges[m_copy->rows.number_of(a)];
    }

    edge_type find_edge(arc a, std::false_type) const {
        const auto tail = m_graph.descriptor(a.tail);
        if (a.ordinal >= static_cast<std::size_t>(out_degree(tail, m_graph.graph())))
            throw_changed_graph();
        return edge_finder<graph_type>::find(m_graph.graph(), tail, a);
    }

    bool is_unchanged(const edge_type& e, const link<cost>& before) const {
        const auto weight = m_graph.weight_of(e);
        link<cost> now = {};
        if (m_graph.lengths().is_absent(weight) ||
            m_graph.lengths().flaw_of(weight) == weight_flaw::not_a_number)
            return false;
        m_graph.write_link(now, none, m_graph.head_of(e), weight, 0);
        return now.other == before.other && !(now.step < before.step) &&
               !(before.step < now.step) && now.ordinal == (before.ordinal & negative_mark);
    }

    /// Descriptors that refer to a buffer which each `out_edges` refills cannot be returned. The
    /// last rows show that, and are the ones whose memory is still there.
    void require_lasting_descriptors(const compact_rows<link<cost>>& out,
                                     const std::vector<edge_type>& edges) const {
        constexpr int rows_to_try = 16;
        int tried = 0;
        for (index tail = out.size(); tail-- != 0 && tried < rows_to_try;) {
            tried += out[tail].empty() ? 0 : 1;
            for (index id = out.start(tail); id != out.start(tail + 1); ++id)
                if (out.entry(id).ordinal != none && !is_unchanged(edges[id], out.entry(id)))
                    detail::throw_error(std::invalid_argument(
                        "an edge descriptor of this graph loses its target or its weight at the "
                        "next call of out_edges, so a path cannot hold it; let the descriptor "
                        "carry them, or copy the graph into an adjacency_list"));
        }
    }

    const Edges& m_graph;
    std::shared_ptr<copy> m_copy;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
