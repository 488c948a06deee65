// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/zones.hpp"

#include "libs/io/text/words.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace byways_io {

void set_zones(std::vector<zone_entry> entries, const std::string& label, network& into) {
    std::map<std::string, std::pair<int, std::optional<vertex_id>>> best;
    std::vector<vertex_id> centroids;
    std::vector<vertex_id> namesakes;
    for (zone_entry& own : entries) {
        const std::string name(without_point_zero(into.names[own.node]));
        if (own.is_centroid)
            centroids.push_back(own.node);
        if (own.is_centroid && own.zone.empty())
            own.zone = name;
        if (own.zone.empty())
            continue;
        if (own.zone == name)
            namesakes.push_back(own.node);
        const int rank = own.is_centroid ? 3 : own.zone == name ? 2 : 1;
        auto& [best_rank, node] = best[own.zone];
        if (rank >= best_rank)
            node = rank > best_rank || node == own.node ? std::optional(own.node) : std::nullopt;
        best_rank = std::max(best_rank, rank);
    }
    into.numbers_zones_as_nodes = 2 * namesakes.size() > best.size();
    // So GMNS's own example shows its centroids. Where most nodes are zones, they are junctions
    // too.
    if (centroids.empty() && into.numbers_zones_as_nodes &&
        2 * namesakes.size() < into.names.size()) {
        centroids = namesakes;
        into.warnings.push_back(label + ": no node is marked as a centroid, so the " +
                                std::to_string(centroids.size()) +
                                " that have their zone's name are taken for centroids, and no "
                                "route passes through them");
    }
    for (const vertex_id v : centroids) {
        into.is_zone.resize(into.names.size());
        into.is_zone[v] = true;
    }
    std::set<vertex_id> listed(into.zones.begin(), into.zones.end());
    for (const auto& [zone, chosen] : best)
        into.zone_nodes.emplace(zone, chosen.second);
    for (const zone_entry& own : entries)
        if (!own.zone.empty() && into.zone_nodes[own.zone] == own.node &&
            listed.insert(own.node).second)
            into.zones.push_back(own.node);
}

} // namespace byways_io
