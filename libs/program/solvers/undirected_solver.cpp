// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/solvers/graph_solver.hpp"

#include <boost/graph/adjacency_list.hpp>

namespace byways_program {
namespace {

/// Leaves out the edges of every zone but the `ends`.
template <class Weight>
struct undirected_model {
    undirected_model(const byways_io::network& net, vertex_pair ends) : graph(net.names.size()) {
        const auto is_closed = [&](vertex_id v) {
            return !net.is_zone.empty() && net.is_zone[v] && v != ends.source && v != ends.target;
        };
        for (std::uint32_t i = 0; i < net.edges.size(); ++i)
            if (!net.weights.is_infinite[i] && !is_closed(net.edges[i].tail) &&
                !is_closed(net.edges[i].head))
                add_edge(net.edges[i].tail, net.edges[i].head, {weight_of<Weight>(net, i), i},
                         graph);
    }

    static constexpr bool can_have_turns = false;
    static std::pair<std::size_t, std::size_t> ends_of(vertex_pair ends) {
        return {ends.source, ends.target};
    }
    static vertex_id file_vertex(std::size_t v) { return static_cast<vertex_id>(v); }
    static vertex_id first_vertex(std::size_t v, std::uint32_t) { return file_vertex(v); }
    static std::size_t added_edges() { return 0; }
    static bool has_shared_zones() { return false; }
    static std::int64_t zone_draw(std::size_t, std::size_t) { return 0; }

    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                          file_edge<Weight>, boost::no_property, boost::vecS>
        graph;
};

std::unique_ptr<solver> make_solver_between(const byways_io::network& net, const request& asked,
                                            vertex_pair ends) {
    return net.weights.is_integral()
               ? make_graph_solver<undirected_model<std::int64_t>>(net, asked, ends)
               : make_graph_solver<undirected_model<double>>(net, asked, ends);
}

/// An undirected zone cannot be split in two, but a directed one can, and an edge is the same as
/// two arcs to the exact methods. The papers' methods get an undirected graph of their own for each
/// query.
class zoned_solver final : public solver {
public:
    zoned_solver(const byways_io::network& net, const request& asked)
        : m_network(net), m_asked(asked) {
        if (asked.algorithm != method::exact && asked.algorithm != method::via)
            return;
        auto impatient = std::make_shared<request>(asked);
        if (asked.task == command::next)
            impatient->work_limit = 1000;
        m_two_way = make_directed_solver(net, *impatient);
        m_two_way_request = std::move(impatient);
    }

    zoned_solver(const zoned_solver& other)
        : m_network(other.m_network), m_asked(other.m_asked),
          m_two_way_request(other.m_two_way_request),
          m_two_way(other.m_two_way ? other.m_two_way->clone() : nullptr) {}

    answer solve(vertex_pair ends) override {
        try {
            if (m_two_way)
                return m_two_way->solve(ends);
        } catch (const byways_io::input_error&) {
            // Two arcs of no weight are a cycle, which only the undirected method can always pass.
            if (m_asked.task != command::next)
                throw;
        }
        return make_solver_between(m_network, m_asked, ends)->solve(ends);
    }

    std::string rank(vertex_pair ends, const std::function<void(route)>& take) override {
        return m_two_way ? m_two_way->rank(ends, take)
                         : make_solver_between(m_network, m_asked, ends)->rank(ends, take);
    }

    void rank_many(const std::vector<vertex_pair>& pairs, std::size_t threads,
                   const ranking_listener& listener) override {
        m_two_way->rank_many(pairs, threads, listener);
    }

    void prepare(const progress_report& report) override {
        if (m_two_way)
            m_two_way->prepare(report);
    }

    std::unique_ptr<solver> clone() const override { return std::make_unique<zoned_solver>(*this); }

private:
    const byways_io::network& m_network;
    const request& m_asked;
    std::shared_ptr<const request> m_two_way_request;
    std::unique_ptr<solver> m_two_way;
};

} // namespace

std::unique_ptr<solver> make_undirected_solver(const byways_io::network& net,
                                               const request& asked) {
    return net.is_zone.empty() ? make_solver_between(net, asked, {0, 0})
                               : std::make_unique<zoned_solver>(net, asked);
}

} // namespace byways_program
