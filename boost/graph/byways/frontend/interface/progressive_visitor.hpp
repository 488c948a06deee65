// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_PROGRESSIVE_VISITOR_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_PROGRESSIVE_VISITOR_HPP

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/frontend/interface/visitor.hpp>

#include <boost/concept_check.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/visitors.hpp>
#include <boost/type_traits/make_void.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost {

/// Event tags for `make_progressive_dijkstra_visitor`, beside those of `make_path_visitor` and
/// BGL's `on_discover_vertex` and `on_edge_relaxed`.
struct on_start_stage {};
struct on_finish_stage {};
struct on_edge_suppressed {};

template <class Visitor, class Graph>
struct ProgressiveDijkstraVisitorConcept {
    BOOST_CONCEPT_USAGE(ProgressiveDijkstraVisitorConcept) {
        vis->start_stage(std::size_t(0), *g);
        vis->discover_vertex(*u, *g);
        vis->edge_relaxed(*e, *g);
        vis->edge_suppressed(*e, *g);
        vis->finish_stage(std::size_t(0), *g);
    }

private:
    Visitor* vis;
    const Graph* g;
    typename graph_traits<Graph>::vertex_descriptor* u;
    typename graph_traits<Graph>::edge_descriptor* e;
};

/// A path visitor with the events of `progressive_dijkstra`. The `bernstein_` functions send them
/// too.
template <class Visitors = null_visitor>
class progressive_dijkstra_visitor : public path_visitor<Visitors> {
public:
    using path_visitor<Visitors>::path_visitor;

    /// Stages count from 0, and do so again whenever the labels are reset.
    template <class Graph>
    void start_stage(std::size_t stage, const Graph& g) {
        this->template notify<on_start_stage>(stage, g);
    }

    /// `u` enters the queue, which happens at most once in a stage.
    template <class Vertex, class Graph>
    void discover_vertex(const Vertex& u, const Graph& g) {
        this->template notify<on_discover_vertex>(u, g);
    }

    template <class Edge, class Graph>
    void edge_relaxed(const Edge& e, const Graph& g) {
        this->template notify<on_edge_relaxed>(e, g);
    }

    /// `e` would lower its head's label, but by too little.
    template <class Edge, class Graph>
    void edge_suppressed(const Edge& e, const Graph& g) {
        this->template notify<on_edge_suppressed>(e, g);
    }

    template <class Graph>
    void finish_stage(std::size_t stage, const Graph& g) {
        this->template notify<on_finish_stage>(stage, g);
    }
};

using default_progressive_dijkstra_visitor = progressive_dijkstra_visitor<>;

template <class Visitors>
progressive_dijkstra_visitor<Visitors> make_progressive_dijkstra_visitor(Visitors visitors) {
    return progressive_dijkstra_visitor<Visitors>(std::move(visitors));
}

namespace byways {
namespace detail {

/// Sends the stage events, if the network's visitor has them.
template <class Network, class = void>
struct stage_events {
    static void start_stage(Network&, std::size_t) {}
    static void discover(Network&, index) {}
    static void relaxed(Network&, arc) {}
    static void suppressed(Network&, arc) {}
    static void finish_stage(Network&, std::size_t) {}
};

template <class Network>
struct stage_events<Network, void_t<decltype(std::declval<Network&>().visitor().start_stage(
                                 std::size_t(0), std::declval<Network&>().graph()))>> {
    static void start_stage(Network& net, std::size_t stage) {
        BOOST_CONCEPT_ASSERT((ProgressiveDijkstraVisitorConcept<typename Network::visitor_type,
                                                                typename Network::graph_type>));
        net.visitor().start_stage(stage, net.graph());
    }
    static void discover(Network& net, index v) {
        net.visitor().discover_vertex(net.descriptor(v), net.graph());
    }
    static void relaxed(Network& net, arc a) {
        net.visitor().edge_relaxed(net.edge_of(a), net.graph());
    }
    static void suppressed(Network& net, arc a) {
        net.visitor().edge_suppressed(net.edge_of(a), net.graph());
    }
    static void finish_stage(Network& net, std::size_t stage) {
        net.visitor().finish_stage(stage, net.graph());
    }
};

} // namespace detail
} // namespace byways

namespace graph {
using boost::default_progressive_dijkstra_visitor;
using boost::make_progressive_dijkstra_visitor;
using boost::on_edge_suppressed;
using boost::on_finish_stage;
using boost::on_start_stage;
using boost::progressive_dijkstra_visitor;
using boost::ProgressiveDijkstraVisitorConcept;
} // namespace graph

} // namespace boost

#endif
