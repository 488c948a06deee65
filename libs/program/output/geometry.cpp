// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/geometry.hpp"

#include <algorithm>
#include <cmath>

namespace byways_program {

bool are_degrees(const byways_io::network& net) {
    return std::all_of(net.coordinates.begin(), net.coordinates.end(), [](const auto& at) {
        return !at || (std::fabs(at->x) <= 180 && std::fabs(at->y) <= 90);
    });
}

std::vector<polyline> cut_at_antimeridian(const polyline& points) {
    std::vector<polyline> parts(1);
    for (const byways_io::point& to : points) {
        if (!parts.back().empty() && std::fabs(to.x - parts.back().back().x) > 180) {
            const byways_io::point from = parts.back().back();
            const double edge = std::copysign(180.0, from.x);
            const double across = to.x + 2 * edge - from.x;
            const double latitude =
                across == 0 ? from.y : from.y + (to.y - from.y) * (edge - from.x) / across;
            parts.back().push_back({edge, latitude});
            parts.push_back({{-edge, latitude}});
        }
        parts.back().push_back(to);
    }
    return parts;
}

} // namespace byways_program
