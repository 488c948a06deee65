// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_GRAPHS_HPP
#define BYWAYS_TEST_SUPPORT_GRAPHS_HPP

// Carries instances into BGL, and results back. The suites keep to these four graph types.

#include "test/support/instance.hpp"
#include "test/support/oracle.hpp"

#include <boost/graph/byways/frontend/interface/replacement_paths.hpp>
#include <boost/graph/byways/frontend/interface/visitor.hpp>

#include <boost/graph/adjacency_list.hpp>
#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <functional>
#include <iterator>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace byways_test {

template <class Weight>
using numbered_edge = boost::property<boost::edge_weight_t, Weight,
                                      boost::property<boost::edge_index_t, std::size_t>>;

template <class Direction, class Weight>
using test_graph = boost::adjacency_list<boost::vecS, boost::vecS, Direction, boost::no_property,
                                         numbered_edge<Weight>>;

using digraph = test_graph<boost::directedS, std::int64_t>;
using real_digraph = test_graph<boost::bidirectionalS, double>;
using undirected_graph = test_graph<boost::undirectedS, std::int64_t>;
using real_undirected_graph = test_graph<boost::undirectedS, double>;

template <class Weight>
Weight weight_as(const instance& query, const edge_spec& e) {
    if (e.weight == absent)
        return std::numeric_limits<Weight>::infinity();
    return static_cast<Weight>(e.weight) / static_cast<Weight>(query.scale);
}

template <class Graph>
Graph build(const instance& query) {
    using weight = typename Graph::edge_property_type::value_type;
    Graph g(query.vertex_count);
    for (std::size_t i = 0; i < query.edges.size(); ++i)
        add_edge(query.edges[i].from, query.edges[i].to,
                 numbered_edge<weight>(weight_as<weight>(query, query.edges[i]), i), g);
    return g;
}

/// The instance with `convert(weight)` on each edge.
template <class Direction, class Convert>
auto build_with(const instance& query, Convert convert) {
    using weight = decltype(convert(std::int64_t()));
    test_graph<Direction, weight> g(query.vertex_count);
    for (std::size_t i = 0; i < query.edges.size(); ++i)
        add_edge(query.edges[i].from, query.edges[i].to,
                 numbered_edge<weight>(convert(query.edges[i].weight), i), g);
    return g;
}

template <class Use>
void with_digraph(const instance& query, Use use) {
    query.scale == 1 ? use(build<digraph>(query)) : use(build<real_digraph>(query));
}

template <class Use>
void with_undirected_graph(const instance& query, Use use) {
    query.scale == 1 ? use(build<undirected_graph>(query))
                     : use(build<real_undirected_graph>(query));
}

/// Calls `use(g)` with whichever of the four types suits the instance.
template <class Use>
void with_graph(const instance& query, Use use) {
    query.directed ? with_digraph(query, use) : with_undirected_graph(query, use);
}

/// A length as the oracle compares it. A suite specializes this for a length type of its own.
template <class Length>
struct plain_length {
    static long double of(const Length& length) { return static_cast<long double>(length); }
};

/// Also requires each edge to be oriented as travelled.
template <class Graph, class Length>
route to_route(const Graph& g, const boost::simple_path<Graph, Length>& path) {
    route result = {plain_length<Length>::of(path.length), path.vertices, {}};
    for (std::size_t i = 0; i < path.edges.size(); ++i) {
        if (source(path.edges[i], g) != path.vertices.at(i))
            BOOST_FAIL("an edge is not oriented as travelled");
        result.edges.push_back(get(boost::edge_index, g, path.edges[i]));
    }
    return result;
}

template <class Graph, class Path>
std::optional<route> to_route(const Graph& g, const boost::optional<Path>& path) {
    return path ? std::optional<route>(to_route(g, *path)) : std::nullopt;
}

template <class Graph, class Paths>
std::vector<route> to_routes(const Graph& g, const Paths& paths) {
    std::vector<route> result;
    std::transform(paths.begin(), paths.end(), std::back_inserter(result),
                   [&](const auto& path) { return to_route(g, path); });
    return result;
}

template <class Graph, class Length>
replacement_routes to_routes(const Graph& g, const boost::replacement_paths<Graph, Length>& found) {
    replacement_routes result = {
        found.avoids() == boost::avoided_element::vertex, to_route(g, found.shortest), {}};
    for (std::size_t i = 0; i < found.lengths.size(); ++i) {
        const auto path = found.path(i);
        if (path.has_value() != found.lengths[i].has_value() ||
            (path &&
             plain_length<Length>::of(path->length) != plain_length<Length>::of(*found.lengths[i])))
            BOOST_FAIL("a replacement's path and length disagree");
        result.routes.push_back(to_route(g, path));
    }
    return result;
}

struct event_log {
    std::size_t examined = 0;
    std::size_t paths = 0;
    std::vector<boost::search_progress> progress;
    std::size_t stop_at = 0;      ///< Throw `stopped` at this examined vertex.
    std::size_t stop_at_step = 0; ///< The same for reports of progress.
};

struct stopped {};

class logging_visitor : public boost::default_path_visitor {
public:
    explicit logging_visitor(event_log& log) : m_log(&log) {}

    template <class Graph>
    void examine_vertex(std::size_t v, const Graph& g) {
        if (v >= num_vertices(g))
            BOOST_FAIL("the visitor saw a vertex that is not the caller's");
        if (++m_log->examined == m_log->stop_at)
            throw stopped();
    }
    template <class Path, class Graph>
    void path_found(const Path&, const Graph&) {
        ++m_log->paths;
    }
    template <class Graph>
    void progress(boost::search_progress state, const Graph&) {
        m_log->progress.push_back(state);
        if (m_log->progress.size() == m_log->stop_at_step)
            throw stopped();
    }

private:
    event_log* m_log;
};

/// For BOOST_CHECK_EXCEPTION.
inline auto says(const std::string& words) {
    return [words](const std::exception& error) {
        return std::string(error.what()).find(words) != std::string::npos;
    };
}

/// Runs `work` on a thread with a stack of 1 MiB.
void on_small_stack(const std::function<void()>& work);

} // namespace byways_test

#endif
