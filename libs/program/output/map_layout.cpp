// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/map_layout.hpp"

#include "libs/program/output/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace byways_program {
namespace {

using byways_io::point;
using byways_io::vertex_id;
using neighbour_lists = std::vector<std::vector<vertex_id>>;

neighbour_lists list_neighbours(const byways_io::network& net) {
    neighbour_lists neighbours(net.names.size());
    for (const byways_io::link ends : net.edges) {
        neighbours[ends.tail].push_back(ends.head);
        neighbours[ends.head].push_back(ends.tail);
    }
    return neighbours;
}

/// The `starts`, and then the others by their number of edges from those, up to `most` in all.
std::vector<vertex_id> spread(const neighbour_lists& neighbours,
                              const std::vector<vertex_id>& starts, std::size_t most,
                              std::vector<bool>& is_reached) {
    std::vector<vertex_id> order;
    const auto reach = [&](vertex_id v) {
        if (!is_reached[v])
            order.push_back(v);
        is_reached[v] = true;
    };
    std::for_each(starts.begin(), starts.end(), reach);
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows.
    for (std::size_t i = 0; i < order.size(); ++i)
        for (const vertex_id next : neighbours[order[i]])
            if (order.size() < most)
                reach(next);
    return order;
}

/// A vertex without coordinates goes to the middle of its neighbours.
void fill_gaps(const neighbour_lists& neighbours, const std::vector<vertex_id>& missing,
               std::vector<bool> is_placed, std::vector<point>& places) {
    constexpr int rounds = 20;
    for (int round = 0; round < rounds; ++round)
        for (const vertex_id v : missing) {
            point sum = {0, 0};
            double count = 0;
            for (const vertex_id next : neighbours[v])
                if (is_placed[next]) {
                    sum = {sum.x + places[next].x, sum.y + places[next].y};
                    ++count;
                }
            places[v] = {sum.x / count, sum.y / count};
            is_placed[v] = true;
        }
}

/// Shrinks or stretches the places until they are about `extent` points across.
void scale(const std::vector<vertex_id>& vertices, bool is_in_degrees, double extent,
           std::vector<point>& places) {
    point low = places[vertices[0]];
    point high = low;
    for (const vertex_id v : vertices) {
        low = {std::min(low.x, places[v].x), std::min(low.y, places[v].y)};
        high = {std::max(high.x, places[v].x), std::max(high.y, places[v].y)};
    }
    // Away from the equator, a degree of longitude is shorter than one of latitude.
    const double squeeze = is_in_degrees ? std::cos((low.y + high.y) * std::acos(-1.0) / 360) : 1;
    const double width = squeeze * (high.x - low.x);
    const double height = high.y - low.y;
    // A long, thin network may take more room along its length.
    const double size = std::max(std::sqrt(width) * std::sqrt(height), std::max(width, height) / 2);
    const auto scaled = [&](double offset) {
        return std::isnormal(size) ? offset / size * extent : 0;
    };
    for (const vertex_id v : vertices)
        places[v] = {scaled(squeeze * (places[v].x - low.x)), scaled(places[v].y - low.y)};
}

} // namespace

map_layout lay_out_map(const byways_io::network& net, const std::vector<vertex_id>& focus) {
    constexpr std::size_t most_to_lay_out = 400;
    const neighbour_lists neighbours = list_neighbours(net);
    map_layout map = {std::vector<bool>(net.names.size()), {}};
    std::vector<vertex_id> located;
    for (vertex_id v = 0; v < net.coordinates.size(); ++v)
        if (net.coordinates[v])
            located.push_back(v);
    if (2 * located.size() <= net.names.size()) {
        spread(neighbours, focus, most_to_lay_out, map.is_shown);
        if (net.names.size() <= most_to_lay_out)
            map.is_shown.assign(net.names.size(), true);
        return map;
    }
    map.places.resize(net.names.size());
    std::vector<bool> is_placed(net.names.size());
    for (const vertex_id v : located) {
        map.places[v] = *net.coordinates[v];
        is_placed[v] = true;
    }
    const std::vector<vertex_id> order = spread(neighbours, located, SIZE_MAX, map.is_shown);
    fill_gaps(neighbours,
              {order.begin() + static_cast<std::ptrdiff_t>(located.size()), order.end()}, is_placed,
              map.places);
    scale(order, are_degrees(net),
          std::clamp(70 * std::sqrt(static_cast<double>(order.size())), 500.0, 1100.0), map.places);
    return map;
}

point label_placer::place(point wanted, double width, double height) {
    // A sunflower's spiral passes every nearby spot, and the nearest first.
    constexpr double golden_angle = 2.399963;
    constexpr double stride = 9;
    box own = {wanted, width, height};
    const auto overlaps = [&](const box& other) {
        return 2 * std::fabs(own.middle.x - other.middle.x) < own.width + other.width &&
               2 * std::fabs(own.middle.y - other.middle.y) < own.height + other.height;
    };
    for (int step = 1; std::any_of(m_taken.begin(), m_taken.end(), overlaps); ++step)
        own.middle = {wanted.x + stride * std::sqrt(step) * std::cos(golden_angle * step),
                      wanted.y + stride * std::sqrt(step) * std::sin(golden_angle * step)};
    m_taken.push_back(own);
    return own.middle;
}

} // namespace byways_program
