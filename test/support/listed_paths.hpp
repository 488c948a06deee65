// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_LISTED_PATHS_HPP
#define BYWAYS_TEST_SUPPORT_LISTED_PATHS_HPP

#include "test/support/demand.hpp"
#include "test/support/route_checks.hpp"
#include "test/support/rule_mixes.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>

namespace byways_test {

using length_list = std::vector<std::int64_t>;

inline length_list first_of(length_list lengths, std::size_t k) {
    lengths.resize(std::min(lengths.size(), k));
    return lengths;
}

inline bool holds(const vertex_list& list, std::size_t element) {
    return std::count(list.begin(), list.end(), element) != 0;
}

/// The length of the best of `paths` without a part, or `absent`.
inline std::int64_t best_without(const std::vector<exact_route>& paths, std::size_t part,
                                 bool is_vertex) {
    for (const exact_route& path : paths)
        if (!holds(is_vertex ? path.vertices : path.edges, part))
            return path.length;
    return absent;
}

/// Checks answers against the list of all the paths that a query allows, shortest first.
class listed_paths {
public:
    listed_paths(const instance& graph, std::vector<exact_route> paths)
        : query(graph), m_paths(std::move(paths)) {
        for (const exact_route& path : m_paths)
            m_lengths[{path.vertices, path.edges}] = path.length;
    }

    void check_ranking(const std::vector<route>& found, std::size_t k) const {
        BYWAYS_DEMAND(lengths(found) == first_of(lengths_of(m_paths), k));
    }

    /// The least length above the shortest, if there is one.
    length_list next_length() const {
        for (const exact_route& path : m_paths)
            if (path.length != m_paths.front().length)
                return {path.length};
        return {};
    }

    void check_replacements(
        const replacement_routes& found,
        const std::function<bool(std::int64_t, std::int64_t)>& is_right = std::equal_to<>()) const {
        const auto& [of_vertices, shortest, routes] = found;
        BYWAYS_DEMAND(length(shortest) == (m_paths.empty() ? absent : m_paths[0].length));
        const std::size_t edges = shortest ? shortest->edges.size() : 0;
        BYWAYS_DEMAND(routes.size() == edges - (of_vertices && edges != 0 ? 1 : 0));
        for (std::size_t i = 0; i < routes.size(); ++i) {
            const std::size_t part = of_vertices ? shortest->vertices[i + 1] : shortest->edges[i];
            BYWAYS_DEMAND(is_right(length(routes[i]), best_without(m_paths, part, of_vertices)));
            BYWAYS_DEMAND(!routes[i] ||
                          !holds(of_vertices ? routes[i]->vertices : routes[i]->edges, part));
        }
    }

    /// Requires a path that is allowed, and reports its true length. No path has the length
    /// `absent`.
    std::int64_t length(const std::optional<route>& path) const {
        if (!path)
            return absent;
        const auto known = m_lengths.find({path->vertices, path->edges});
        BYWAYS_DEMAND(known != m_lengths.end() &&
                      std::llround(path->length * query.scale) == known->second);
        return known->second;
    }

    /// The same for paths that must be different, and in order.
    length_list lengths(const std::vector<route>& paths) const {
        length_list result;
        std::set<std::pair<vertex_list, vertex_list>> seen;
        for (const route& path : paths) {
            result.push_back(length(path));
            BYWAYS_DEMAND(seen.emplace(path.vertices, path.edges).second);
        }
        BYWAYS_DEMAND(std::is_sorted(result.begin(), result.end()));
        return result;
    }

protected:
    const instance& query; ///< BYWAYS_DEMAND prints it by this name.
    std::vector<exact_route> m_paths;

private:
    std::map<std::pair<vertex_list, vertex_list>, std::int64_t> m_lengths;
};

} // namespace byways_test

#endif
