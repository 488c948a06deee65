// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ANSWER_HPP
#define BYWAYS_LIBS_SOLVER_ANSWER_HPP

#include "libs/solver/network.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace byways_solver {

struct route {
    number length;
    std::vector<vertex_id> vertices;
    std::vector<edge_id> edges;
};

/// Gives a route that has only its edges its vertices too.
inline void follow_edges(const network& net, vertex_id start, route& path) {
    path.vertices.reserve(path.edges.size() + 1);
    path.vertices.push_back(start);
    for (const edge_id e : path.edges)
        path.vertices.push_back(net.tails[e] == path.vertices.back() ? net.heads[e] : net.tails[e]);
}

/// What happens without one edge, or inner vertex, of the shortest path.
struct replacement {
    std::optional<number> length;
    std::optional<number> price;
    std::optional<route> path;
};

struct answer {
    std::optional<route> shortest;
    std::vector<route> paths;
    /// The work limit, if the search has reached it. There may then be more paths, or better ones.
    std::optional<std::size_t> stopped_at;

    std::vector<replacement> replacements;
    std::optional<std::size_t> most_vital;
    /// Builds the path of a replacement that has a length.
    std::function<route(std::size_t)> detour;
};

/// If it is not empty, it takes each path of a ranking as soon as that is found, and the answer
/// keeps none.
using route_taker = std::function<void(route)>;

/// A ranking that goes on for as long as it is asked.
class route_stream {
public:
    virtual ~route_stream() = default;

    /// Empty at its end. Throws `failure`, and must not be called after that.
    virtual std::optional<route> next() = 0;
};

/// Hears of one pair after another, by its number, and then of each of its paths.
struct ranking_listener {
    std::function<void(std::size_t)> begin_pair;
    std::function<void(number, const std::vector<edge_id>&)> add_path;
};

/// Runs the query of one pair. Throws `failure`.
using answerer = std::function<answer(const route_taker&)>;

/// Takes how many steps are done, and how many there are.
using progress_report = std::function<void(std::size_t, std::size_t)>;

/// What the failure of an edge, a vertex or a risk group does to the demands.
struct impact {
    std::uint32_t element = 0;
    double lost_amount = 0;
    double added_length = 0;
};

/// What an edge carries from the vertex `tail` to its other end.
struct edge_load {
    edge_id edge;
    vertex_id tail;
    double load;
};

struct routed_demand {
    std::vector<edge_load> loads;
    std::vector<std::size_t> unrouted_rows;
};

enum class fault {
    negative_cycle,
    negative_weight,   ///< The method allows none.
    zero_weight_cycle, ///< Chen, Wein and Zhang's method does not apply.
    length_overflow,
    heavy_weight, ///< Too heavy for the matrix methods.
    work_limit,
    memory_limit,
    too_many_records
};

/// A query that has no answer. Its message is the library's, and its members let a client word one
/// in its own terms.
class failure : public std::runtime_error {
public:
    failure(fault kind, const std::string& message, route found = {}, std::size_t reached = 0)
        : std::runtime_error(message), m_cause(kind), m_limit(reached),
          m_cycle(std::make_shared<route>(std::move(found))) {}

    fault cause() const { return m_cause; }
    /// The work limit that was reached.
    std::size_t limit() const { return m_limit; }
    /// The vertices and edges of a negative cycle. The first vertex is the last too.
    const route& cycle() const { return *m_cycle; }

    std::optional<std::size_t> row; ///< Of a table.

private:
    fault m_cause;
    std::size_t m_limit;
    std::shared_ptr<const route> m_cycle;
};

} // namespace byways_solver

#endif
