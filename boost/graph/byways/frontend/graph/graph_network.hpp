// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_GRAPH_NETWORK_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_GRAPH_NETWORK_HPP

// The network of one caller's graph, maps and visitor. It joins the other parts of this folder.

#include <boost/graph/byways/core/network/end_set.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/reduced_rows.hpp>
#include <boost/graph/byways/core/network/symmetry.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/on_demand.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/mirror_arc.hpp>
#include <boost/graph/byways/frontend/graph/query_listener.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/interface/visitor.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

enum class negative_weights { reweight, refuse };

/// A method that never looks at in-edges spares the network building them.
enum class searched_edges { both, out_only };

/// What lies below the potentials of one query. A cycle through a closed part or a banned turn is
/// none.
template <class Cost>
struct rules_below_potentials {
    row_filter<Cost>* closed = nullptr;
    /// Then, if the graph has a negative cycle, the potentials wait for `reduce_states`.
    bool has_turns = false;
};

/// `Edges` is a `weighted_graph`, and `Rows` is `live_rows` or `copied_rows` of it.
template <class Edges, class Rows, class Visitor>
class graph_network final : public network<typename Edges::cost> {
public:
    using cost = typename Edges::cost;
    using graph_type = typename Edges::graph_type;
    using vertex_type = typename Edges::vertex_type;
    using edge_type = typename Edges::edge_type;
    using lengths_type = typename Edges::lengths_type;
    using length_type = typename Edges::length_type;
    using weight_value = typename Edges::weight_value;
    using term_type = typename Edges::term_type;
    using path_type = typename Edges::path_type;
    using visitor_type = Visitor;
    using rows_type = Rows;
    using is_surely_symmetric = detail::is_surely_symmetric<Edges>;

    /// Checks every weight, whether or not a search will reach it.
    graph_network(Edges edges, Visitor vis, negative_weights policy = negative_weights::reweight,
                  searched_edges searched = searched_edges::both)
        : m_edges(std::move(edges)), m_visitor(std::move(vis)), m_survey(m_edges),
          m_rows(m_edges, m_survey, searched == searched_edges::both),
          m_whole{&m_rows.source(), m_edges.size(), m_survey.least_cost(), false} {
        m_survey.check_laws();
        describe();
        if (m_survey.has_met_negative_weight())
            remove_negative_weights(policy, has_differences<cost>());
    }

    /// Another network on the same copied rows, which does not repeat the checks.
    graph_network(const graph_network& other) : graph_network(other, other.m_visitor) {}

    graph_network(const graph_network& other, Visitor vis)
        : network<cost>(), m_edges(other.m_edges), m_visitor(std::move(vis)), m_survey(m_edges),
          m_rows(m_edges, other.m_rows), m_whole(other.m_whole), m_mirrored(other.m_mirrored) {
        m_reduced.copy(other.m_reduced, m_rows.source());
        if (m_reduced.are_in_use())
            show_reduced_rows(has_differences<cost>());
        describe();
    }

    const Edges& edges() const { return m_edges; }
    const graph_type& graph() const { return m_edges.graph(); }
    const lengths_type& lengths() const { return m_edges.lengths(); }
    vertex_type descriptor(index v) const { return m_edges.descriptor(this->junction(v)); }
    edge_type edge_of(arc a) const { return m_rows.edge_of(this->real_arc(a)); }
    edge_type unchecked_edge_of(arc a) const { return m_rows.unchecked_edge_of(this->real_arc(a)); }
    term_type term_of(arc a) const {
        return detail::with_turn(*this, a, m_rows.term_of(this->real_arc(a)));
    }
    static constexpr bool is_reversed() { return false; }

    /// The other way along an edge of an undirected graph, or an arc whose ordinal is `none`. Both
    /// are real arcs.
    arc mirror_of(arc a, row_room<cost>& room) const {
        return is_undirected<graph_type>::value
                   ? detail::mirror_arc(this->real_rows(), m_rows, a, room)
                   : arc{none, none};
    }

    /// Calls `write` with iterators over a path's vertices and edges, as the searches pass them.
    template <class Write>
    static void in_search_order(path_type& path, const Write& write) {
        write(path.vertices.begin(), path.edges.begin());
    }

    const Rows& rows() const { return m_rows; }

    /// Copied rows that no other network sees, for a change in which no arc will cost less than
    /// `least`. There must be no potentials.
    Rows& rows_to_change(const cost& least) {
        BOOST_ASSERT(!m_reduced.are_in_use());
        if (m_rows.is_shared())
            m_rows.stop_sharing();
        m_whole.rows = &m_rows.source();
        m_whole.least_cost = (std::min)(m_whole.least_cost, least);
        m_mirrored = boost::none;
        ++this->m_revision;
        this->show(m_whole);
        return m_rows;
    }

    /// The rows before they are reduced, and their potentials.
    const row_source<cost>& signed_rows() const { return m_rows.source(); }
    const reduced_rows<cost>& potentials() const { return m_reduced; }

    /// Whether the graph is undirected, and every edge costs the same both ways. Unless the types
    /// show that, finding out takes a pass over the graph.
    bool is_symmetric() {
        return is_symmetric(
            flag<(is_undirected<graph_type>::value && !is_surely_symmetric::value)>());
    }

    /// The filter of a query's closures, which keeps its storage from one query to the next.
    template <class Filter>
    Filter& closures() {
        return m_closures.get<Filter>(*this);
    }

    /// Checks the endpoints, and that no negative cycle lies between them.
    endpoints begin_query(const vertex_type& s, const vertex_type& t,
                          rules_below_potentials<cost> rules = {}) {
        const endpoints ends = {m_edges.locate(s, "source"), m_edges.locate(t, "target")};
        if (begin_between({&ends.source, &ends.source + 1}, {&ends.target, &ends.target + 1},
                          rules))
            this->set_potentials(m_reduced.potential(ends.source), m_reduced.potential(ends.target),
                                 m_reduced.highest());
        return ends;
    }

    /// Puts the potentials on top of the turns of `net`, which is this network or a view of it.
    void reduce_states(network<cost>& net, endpoints ends) {
        if (!m_reduced.are_per_query())
            return;
        net.apply(m_reduced);
        reduce_walks(net, {&ends.source, &ends.source + 1}, {&ends.target, &ends.target + 1});
        net.set_potentials(m_reduced.potential(ends.source), m_reduced.potential(ends.target),
                           m_reduced.highest());
    }

    /// Calls `read` while the network shows the whole graph as `closed` lets it through. There must
    /// be no negative cycle.
    template <class Read>
    void show_through(row_filter<cost>& closed, const Read& read) {
        BOOST_ASSERT(!m_reduced.are_per_query());
        begin_between({}, {}, {&closed});
        read();
        begin_between({}, {}, {});
    }

    pool<index> locate_all(const std::vector<vertex_type>& vertices, const char* role) const {
        pool<index> indices;
        for (const vertex_type& v : vertices)
            indices.push_back(m_edges.locate(v, role));
        return indices;
    }

    /// As `begin_query` for the paths from any of `starts` to any of `stops`. It fills in `ends`,
    /// for a layer that adds terminals.
    void begin_between_sets(const pool<index>& starts, const pool<index>& stops,
                            rules_below_potentials<cost> rules, end_sets<cost>& ends) {
        const bool is_reduced =
            begin_between({starts.begin(), starts.end()}, {stops.begin(), stops.end()}, rules);
        const auto potential = [&](index v) {
            return is_reduced ? m_reduced.potential(v) : cost();
        };
        ends.reset(m_whole.size);
        cost sink_potential;
        for (const index v : stops)
            if (!potential(v).is_infinite())
                sink_potential = (std::max)(sink_potential, potential(v));
        for (const index v : starts)
            if (!potential(v).is_infinite())
                ends.sources.add(v, potential(v));
        for (const index v : stops)
            if (!potential(v).is_infinite())
                ends.targets.add(v, is_reduced ? m_reduced.rest_of_potential(sink_potential, v)
                                               : cost());
        this->set_potentials(cost(), sink_potential, m_reduced.highest());
    }

    /// What the weights of a path of cost `total` come to, if that fits.
    optional<weight_value> try_total(const cost& total) const {
        return lengths().try_total(total + this->m_source_potential, this->m_target_potential);
    }

    bool reaches_infinity(const cost& total) const override {
        return lengths_type::is_marked &&
               lengths().reaches_infinity(total + this->m_source_potential,
                                          this->m_target_potential);
    }

    /// The first such edge is looked for only now. Other lengths than sums have no mark for it.
    [[noreturn]] BOOST_NOINLINE void throw_negative_edge() const {
        graph::error_details details;
        row_room<cost> room;
        for (index tail = 0; tail < m_edges.size() && !details.vertex; ++tail)
            detail::read_row(signed_rows(), row_side::out, tail, room, [&](const link<cost>& next) {
                if ((next.ordinal & negative_mark) != 0 && !details.vertex)
                    details = {tail, next.other, {}, {}};
            });
        detail::throw_error(negative_edge(), details);
    }

    Visitor& visitor() { return m_visitor; }
    const Visitor& visitor() const { return m_visitor; }
    /// Has a query's own visitor hear of the events too, until the next call. It may be null.
    void listen(std::unique_ptr<query_listener<graph_type, path_type>> listener) {
        m_listener = std::move(listener);
        watch();
    }

    void found(const path_type& path) {
        m_visitor.path_found(path, graph());
        if (m_listener)
            m_listener->path_found(path, graph());
    }

    void progress(std::size_t done, std::size_t total) override {
        m_visitor.progress(search_progress{done, total}, graph());
        if (m_listener)
            m_listener->progress(search_progress{done, total}, graph());
    }

private:
    void notify_examine(index v) override {
        m_visitor.examine_vertex(descriptor(v), graph());
        if (m_listener)
            m_listener->examine_vertex(descriptor(v), graph());
    }

    void watch() {
        const bool is_idle = std::is_same<Visitor, default_path_visitor>::value && !m_listener;
        this->m_watched_vertices = is_idle ? 0 : m_edges.size();
    }

    void describe() {
        watch();
        this->m_tolerance = lengths().tolerance();
        this->m_rounding = lengths().rounding();
        this->show(m_whole);
    }

    /// False if the potentials have to wait.
    bool begin_between(vertex_span sources, vertex_span targets,
                       rules_below_potentials<cost> rules) {
        network_view<cost> seen = m_whole;
        const row_source<cost>* open = &m_rows.source();
        if (rules.closed != nullptr) {
            rules.closed->inner = std::exchange(open, rules.closed);
            seen.is_per_query = true;
        }
        const bool waits = rules.has_turns && m_reduced.are_per_query();
        if (m_reduced.are_in_use() && !waits)
            m_reduced.rest_on(*open);
        else
            seen.rows = open;
        this->show(seen);
        if (m_reduced.are_per_query() && !waits)
            reduce_walks(*this, sources, targets);
        return !waits;
    }

    void reduce_walks(network<cost>& net, vertex_span sources, vertex_span targets) {
        pool<arc> cycle = m_reduced.restrict_to_walks(net, sources, targets);
        for (std::size_t i = 0; i < cycle.size(); ++i)
            cycle[i] = net.real_arc(cycle[i]);
        if (!cycle.empty())
            throw_negative_cycle(cycle);
    }

    [[noreturn]] BOOST_NOINLINE void throw_negative_cycle(const pool<arc>& backwards) const {
        std::vector<std::size_t> indices(backwards.size());
        std::vector<edge_type> cycle_edges(backwards.size());
        for (std::size_t i = 0; i < backwards.size(); ++i) {
            indices[i] = backwards[backwards.size() - 1 - i].tail;
            cycle_edges[i] = edge_of(backwards[backwards.size() - 1 - i]);
        }
        detail::throw_error(
            negative_cycle_in<graph_type>(std::move(indices), std::move(cycle_edges)));
    }

    static bool is_symmetric(std::false_type) { return is_surely_symmetric::value; }

    bool is_symmetric(std::true_type /*unknown*/) {
        if (!m_mirrored) {
            m_rows.provide_in_edges();
            m_mirrored = detail::has_mirrored_rows(m_rows.source(), m_edges.size());
        }
        return *m_mirrored;
    }

    /// A negative edge that can be travelled both ways is a negative cycle by itself.
    void remove_negative_weights(negative_weights policy, std::true_type yes) {
        if (may_be_one_way<edge_type>::value)
            m_mirrored = false;
        if (policy == negative_weights::refuse || is_symmetric())
            throw_negative_edge();
        m_reduced.reduce_all(*this, m_rows.source());
        if (m_reduced.are_per_query())
            m_rows.provide_in_edges();
        show_reduced_rows(yes);
    }

    void remove_negative_weights(negative_weights, std::false_type) const { throw_negative_edge(); }

    void show_reduced_rows(std::true_type) {
        m_whole = {&m_reduced, m_edges.size(), cost(), m_reduced.are_per_query()};
        this->show(m_whole);
    }

    static void show_reduced_rows(std::false_type) {}

    Edges m_edges;
    Visitor m_visitor;
    std::unique_ptr<query_listener<graph_type, path_type>> m_listener;
    weight_survey<Edges> m_survey;
    Rows m_rows;
    reduced_rows<cost> m_reduced;
    network_view<cost> m_whole; ///< Before any query has applied its filters.
    optional<bool> m_mirrored;
    on_demand m_closures;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
