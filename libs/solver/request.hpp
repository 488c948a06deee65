// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_REQUEST_HPP
#define BYWAYS_LIBS_SOLVER_REQUEST_HPP

#include "libs/solver/network.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace byways_solver {

enum class problem { paths, next, replace, prices, alternatives, disjoint, failures, loads };

enum class method {
    exact,
    bernstein,
    wu,
    chen_wein_zhang,
    via,
    plateau,
    apsp,
    buckets,
    sampling,
    recursive,
    deterministic_zwick
};

struct resource_limit {
    std::shared_ptr<const column> amounts; ///< None is negative.
    number limit;
};

/// Costs by the edge that is left, the junction, and the edge that is entered. Infinity bans a
/// turn, and one that is not listed is free. Where the weights are integers, the other costs must
/// be whole.
using turn_table = std::map<std::tuple<edge_id, vertex_id, edge_id>, number>;

/// By edge, the numbers of its risk groups. It may end early. A way back is in the groups of its
/// edge.
using group_table = std::vector<std::vector<std::uint32_t>>;

/// Each member stands for the library's option of its name.
struct rules {
    std::vector<edge_id> avoid_edges;
    std::vector<vertex_id> avoid_vertices;
    std::vector<vertex_id> no_transit;
    bool merge_parallel_edges = false;
    std::optional<number> max_length;
    std::optional<double> max_stretch;
    std::optional<std::size_t> max_edges;
    std::vector<resource_limit> max_resource;
    std::shared_ptr<const turn_table> turn_costs;
    bool bans_u_turns = false;

    bool has_turns() const { return bans_u_turns || turn_costs; }
    bool has_limits() const { return max_length || max_stretch || has_budgets(); }
    bool has_budgets() const { return max_edges || !max_resource.empty(); }
};

/// A question about a network, but for its ends.
struct request : rules {
    problem task = problem::paths;
    method algorithm = method::exact;
    std::size_t k = 10;
    /// Vertices fail in place of edges, or disjoint paths share none.
    bool avoids_vertices = false;
    bool allows_sharing = false;
    /// Groups fail in place of edges, or disjoint paths share none.
    std::shared_ptr<const group_table> risk_groups;
    double max_overlap = 0.5;
    double local_optimality = 0.25;
    std::optional<double> min_plateau; ///< By default 0.1 for `plateau`, and 0 for `via`.
    double epsilon = 0.1;
    std::uint64_t seed = 1;
    std::optional<std::size_t> work_limit;
    std::size_t memory_limit = std::size_t(1) << 31U;
    std::size_t threads = 1; ///< For tables and demands.

    /// Whether `next` also finds the shortest path.
    bool wants_shortest = true;
    /// Replacements get their paths if there are at most this many, since all the paths together
    /// take the square of the shortest one's size.
    std::size_t most_detours = SIZE_MAX;

    /// If it is set, the searches call it often, on any of their threads. It may throw to end the
    /// call.
    std::function<void()> poll;
    /// If it is set, it hears of a row of a table that has reached its work limit, and of that
    /// limit, and the table goes on.
    std::function<void(std::size_t, std::size_t)> at_work_limit;

    bool takes_via_routes() const {
        return algorithm == method::via || algorithm == method::plateau;
    }
    double least_plateau() const {
        return min_plateau.value_or(algorithm == method::plateau ? 0.1 : 0);
    }
    bool follows_a_paper() const { return algorithm != method::exact && !takes_via_routes(); }
    bool is_approximate() const { return algorithm == method::bernstein; }
    bool uses_matrices() const { return algorithm >= method::apsp; }
    bool lists_paths() const { return task != problem::replace && task != problem::prices; }
    bool takes_demands() const { return task == problem::failures || task == problem::loads; }
    bool wants_different_routes() const {
        return task == problem::alternatives || task == problem::disjoint;
    }
};

struct vertex_pair {
    vertex_id source;
    vertex_id target;
};

/// A path may start at any of the sources, and end at any of the targets.
struct end_sets {
    std::vector<vertex_id> sources;
    std::vector<vertex_id> targets;

    bool is_one_pair() const { return sources.size() == 1 && targets.size() == 1; }
};

struct demand {
    vertex_id source;
    vertex_id target;
    double amount;
};

} // namespace byways_solver

#endif
