// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/fields.hpp"

#include "test/support/shapes.hpp"
#include "test/support/sketch.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace byways_test {
namespace {

constexpr weight_range hops = {1, 1};

/// The vertex that a breadth-first search from `start` reaches last.
std::size_t farthest_from(const std::vector<std::vector<std::size_t>>& heads, std::size_t start) {
    std::vector<bool> is_reached(heads.size());
    std::vector<std::size_t> queue = {start};
    is_reached[start] = true;
    for (std::size_t i = 0; i < queue.size(); ++i)
        for (const std::size_t v : heads[queue[i]])
            if (!is_reached[v]) {
                is_reached[v] = true;
                queue.push_back(v);
            }
    return queue.back();
}

/// For a two-way graph that may have islands. A vertex of the highest degree is seldom on one.
instance between_far_ends(instance query) {
    std::vector<std::vector<std::size_t>> heads(query.vertex_count);
    for (const edge_spec& e : query.edges)
        heads[e.from].push_back(e.to);
    const auto busiest =
        std::max_element(heads.begin(), heads.end(),
                         [](const auto& a, const auto& b) { return a.size() < b.size(); });
    query.source = farthest_from(heads, static_cast<std::size_t>(busiest - heads.begin()));
    query.target = farthest_from(heads, query.source);
    return query;
}

/// A station's calls, as pairs of a minute and a vertex.
using call_list = std::vector<std::pair<std::int64_t, std::size_t>>;

void run_trains(dice& random, const std::vector<std::size_t>& stops, std::size_t trips,
                std::vector<call_list>& calls, sketch& result) {
    std::vector<std::int64_t> rides(stops.size());
    for (std::int64_t& ride : rides)
        ride = random.between(2, 5);
    const std::int64_t headway = random.between(5, 15);
    std::int64_t departure = random.between(0, headway - 1);
    for (std::size_t trip = 0; trip < trips; ++trip, departure += headway) {
        std::int64_t minute = departure;
        for (std::size_t i = 0; i < stops.size(); minute += rides[i++]) {
            const std::size_t call = result.add_vertex();
            calls[stops[i]].emplace_back(minute, call);
            if (i != 0)
                result.one_way(call - 1, call, rides[i - 1]);
        }
    }
}

/// In equal shares, mutations delete a base, insert one, or replace one.
std::vector<std::size_t> mutated(dice& random, const std::vector<std::size_t>& bases) {
    std::vector<std::size_t> result;
    for (const std::size_t base : bases) {
        const std::size_t fate = random.below(30);
        if (fate == 1)
            result.push_back(random.below(4));
        if (fate != 0)
            result.push_back(fate == 2 ? (base + 1 + random.below(3)) % 4 : base);
    }
    return result;
}

/// Each delay becomes the time that its signal waits for the latest one. The edges must be in
/// topological order.
void turn_delays_into_slacks(instance& circuit) {
    std::vector<std::int64_t> arrival(circuit.vertex_count);
    for (const edge_spec& e : circuit.edges)
        arrival[e.to] = std::max(arrival[e.to], arrival[e.from] + e.weight);
    for (edge_spec& e : circuit.edges)
        e.weight = arrival[e.to] - arrival[e.from] - e.weight;
}

/// Newcomers link to up to `links(random)` different vertices. Mostly they copy the choice of an
/// earlier link, and the more often they do, the larger the hubs grow.
template <class Links>
instance grown_by_copying(dice& random, std::size_t size, std::size_t copied_percent, Links links) {
    const std::size_t core_size = std::min<std::size_t>(size, 6);
    sketch result(random, complete_graph(random, core_size, hops), hops);
    std::vector<std::size_t> choices(core_size);
    std::iota(choices.begin(), choices.end(), 0);
    while (result.graph().vertex_count < size) {
        const std::size_t v = result.add_vertex();
        const std::size_t older = choices.size();
        for (std::size_t count = links(random); count != 0; --count) {
            const std::size_t choice =
                random.below(100) < copied_percent ? choices[random.below(older)] : random.below(v);
            const auto own = choices.begin() + static_cast<std::ptrdiff_t>(older);
            if (std::find(own, choices.end(), choice) != choices.end())
                continue;
            choices.push_back(choice);
            result.two_way(v, choice);
        }
    }
    result.graph().source = size / 2;
    result.graph().target = size - 1;
    return std::move(result.graph());
}

/// Row by row. A wall runs along the far sides of each room, with a door two cells wide.
std::vector<bool> open_cells(dice& random, std::size_t side, std::size_t room_side) {
    const auto is_wall = [&](std::size_t i) { return (i + 1) % room_side == 0; };
    std::vector<bool> is_open(side * side);
    for (std::size_t cell = 0; cell < is_open.size(); ++cell)
        is_open[cell] = !is_wall(cell / side) && !is_wall(cell % side) && random.below(12) != 0;
    for (std::size_t wall = room_side - 1; wall + 1 < side; wall += room_side)
        for (std::size_t start = 0; start + room_side <= side; start += room_side) {
            const std::size_t column = start + random.below(room_side - 2);
            const std::size_t line = start + random.below(room_side - 2);
            // No obstacle stands in a doorway.
            for (std::size_t i = 0; i < 6; ++i) {
                is_open[(wall - 1 + i / 2) * side + column + i % 2] = true;
                is_open[(line + i % 2) * side + wall - 1 + i / 2] = true;
            }
        }
    return is_open;
}

instance small_field(dice& random) {
    const std::size_t size = 100 + random.below(500);
    const std::size_t few = random.below(4);
    switch (random.below(13)) {
    case 0:
        return timetable(random, 2 + few / 2, 7 + size / 60);
    case 1:
        return edit_graph(random, 10 + size / 40);
    case 2:
        return timing_graph(random, 5 + 3 * few, size / (5 + 3 * few), timing_weights::slacks);
    case 3:
        return fat_tree(random, 6 + 2 * few);
    case 4:
        return payment_channels(random, size);
    case 5:
        return interactome(random, size);
    case 6:
        return sensor_network(random, size);
    case 7:
        return game_map(random, (5 + few) * (3 + size / 400), 5 + few);
    case 8:
        return genome_graph(random, size / 3);
    case 9:
        return towns(random, 2 + few / 2, 5 + size / 200);
    case 10:
        return two_hubs(random, size, few == 0 ? hops : weight_range{1, 1000});
    case 11:
        return autonomous_systems(random, size);
    default:
        return line_before_a_region(random, 2 + 4 * few, 4 * size / 5, size, {1, 10});
    }
}

} // namespace

instance timetable(dice& random, std::size_t side, std::size_t trips) {
    sketch result(random, 2, 1, hops);
    std::vector<call_list> calls(side * side);
    std::vector<std::size_t> stops(side);
    for (std::size_t line = 0; line < 2 * side; ++line) {
        for (std::size_t i = 0; i < side; ++i)
            stops[i] = line < side ? line * side + i : i * side + line - side;
        run_trains(random, stops, trips, calls, result);
        std::reverse(stops.begin(), stops.end());
        run_trains(random, stops, trips, calls, result);
    }
    for (call_list& station : calls) {
        std::sort(station.begin(), station.end());
        for (std::size_t i = 1; i < station.size(); ++i)
            result.one_way(station[i - 1].second, station[i].second,
                           station[i].first - station[i - 1].first);
    }
    result.one_way(0, calls.front().front().second, calls.front().front().first);
    for (const auto& call : calls.back())
        result.one_way(call.second, 1, 0);
    return std::move(result.graph());
}

instance edit_graph(dice& random, std::size_t length) {
    std::vector<std::size_t> first(length);
    for (std::size_t& base : first)
        base = random.below(4);
    const std::vector<std::size_t> second = mutated(random, first);
    const std::size_t width = second.size() + 1;
    const std::size_t size = (length + 1) * width;
    sketch result(random, size, size - 1, hops);
    for (std::size_t v = 0; v < size; ++v) {
        const std::size_t i = v / width;
        const std::size_t j = v % width;
        if (i < first.size())
            result.one_way(v, v + width);
        if (j < second.size())
            result.one_way(v, v + 1);
        if (i < first.size() && j < second.size())
            result.one_way(v, v + width + 1, first[i] == second[j] ? 0 : 1);
    }
    return std::move(result.graph());
}

instance timing_graph(dice& random, std::size_t levels, std::size_t width, timing_weights weights) {
    const std::size_t gates = levels * width;
    const std::size_t clock = gates;
    const std::size_t latches = gates + 1;
    sketch result(random, gates + 2, latches, {10, 120}); // Picoseconds.
    result.graph().source = clock;
    std::vector<bool> is_used(gates);
    for (std::size_t gate = 0; gate < width; ++gate)
        result.one_way(clock, gate);
    for (std::size_t gate = width; gate < gates; ++gate)
        for (std::size_t i = 0, inputs = 1 + random.below(3); i < inputs; ++i) {
            const std::size_t level = gate / width;
            const std::size_t back =
                1 + (i == 0 ? 0 : random.below(std::min<std::size_t>(level, 4)));
            const std::size_t place = (gate + 8 * width - 8 + random.below(17)) % width;
            const std::size_t input = (level - back) * width + place;
            result.one_way(input, gate);
            is_used[input] = true;
        }
    for (std::size_t gate = 0; gate < gates; ++gate)
        if (!is_used[gate])
            result.one_way(gate, latches);
    if (weights == timing_weights::slacks)
        turn_delays_into_slacks(result.graph());
    else
        for (edge_spec& e : result.graph().edges)
            e.weight = -e.weight;
    return std::move(result.graph());
}

instance fat_tree(dice& random, std::size_t ports) {
    const std::size_t half = ports / 2;
    const std::size_t per_layer = ports * half;
    const std::size_t first_lower = per_layer * half;
    const std::size_t first_upper = first_lower + per_layer;
    const std::size_t first_core = first_upper + per_layer;
    sketch result(random, first_core + half * half, first_lower - 1, hops);
    for (std::size_t i = 0; i < per_layer; ++i)
        for (std::size_t port = 0; port < half; ++port) {
            result.two_way(i * half + port, first_lower + i);
            result.two_way(first_lower + i, first_upper + i / half * half + port);
            result.two_way(first_upper + i, first_core + i % half * half + port);
        }
    return std::move(result.graph());
}

instance payment_channels(dice& random, std::size_t size) {
    instance query = grown_by_copying(random, size, 70, [](dice& own) { return 1 + own.below(6); });
    for (edge_spec& e : query.edges)
        e.weight = random.below(3) == 0 ? 0 : random.between(1, 2000);
    return query;
}

instance interactome(dice& random, std::size_t size) {
    const instance links =
        grown_by_copying(random, size, 55, [](dice& own) { return 1 + own.below(19); });
    sketch result(random, size, links.target, {0, 0, 1000000});
    result.graph().source = links.source;
    for (const edge_spec& e : links.edges)
        if (e.from > e.to) {
            // Databases give three digits, from 0.15 up, and most scores are low.
            const std::int64_t score = random.between(150, random.between(150, 999));
            result.two_way(e.from, e.to,
                           std::llround(-1e6 * std::log(static_cast<double>(score) / 1000)));
        }
    return std::move(result.graph());
}

instance sensor_network(dice& random, std::size_t size) {
    // There is one point to a million square units, so a circle of this radius holds ten.
    constexpr std::int64_t reach = 1784;
    const std::int64_t side = std::llround(1000 * std::sqrt(static_cast<double>(size)));
    std::vector<std::pair<std::int64_t, std::int64_t>> points(size);
    for (auto& [x, y] : points) {
        x = random.between(0, side);
        y = random.between(0, side);
    }
    std::sort(points.begin(), points.end());
    sketch result(random, size, 0, {0, 0, 1000000});
    for (std::size_t u = 0; u < size; ++u)
        for (std::size_t v = u + 1; v < size && points[v].first - points[u].first <= reach; ++v) {
            const std::int64_t dx = points[v].first - points[u].first;
            const std::int64_t dy = points[v].second - points[u].second;
            if (dx * dx + dy * dy <= reach * reach)
                result.two_way(u, v, dx * dx + dy * dy);
        }
    return between_far_ends(std::move(result.graph()));
}

instance game_map(dice& random, std::size_t side, std::size_t room_side) {
    const std::vector<bool> is_open = open_cells(random, side, room_side);
    sketch result(random, 0, 0, {1000, 1000, 1000});
    std::vector<std::size_t> vertex_at(is_open.size());
    for (std::size_t cell = 0; cell < is_open.size(); ++cell) {
        if (!is_open[cell])
            continue;
        const std::size_t v = vertex_at[cell] = result.add_vertex();
        const bool has_left = cell % side != 0 && is_open[cell - 1];
        const bool has_above = cell >= side && is_open[cell - side];
        if (has_left)
            result.two_way(vertex_at[cell - 1], v);
        if (has_above)
            result.two_way(vertex_at[cell - side], v);
        if (has_left && has_above && is_open[cell - side - 1]) {
            result.two_way(vertex_at[cell - side - 1], v, 1414);
            result.two_way(vertex_at[cell - side], vertex_at[cell - 1], 1414);
        }
    }
    return between_far_ends(std::move(result.graph()));
}

instance genome_graph(dice& random, std::size_t sites) {
    sketch result(random, sites + 1, sites, {20, 300});
    for (std::size_t site = 0; site < sites; ++site) {
        const std::size_t kind = random.below(50);
        if (kind == 0) {
            // The copies of a repeat are one vertex, so a path may also skip what lies between.
            const std::size_t repeat = result.add_vertex();
            const std::size_t earlier = site - random.below(std::min<std::size_t>(site, 30) + 1);
            result.one_way(site, repeat);
            result.one_way(repeat, site + 1);
            if (earlier != site) {
                result.one_way(earlier, repeat);
                result.one_way(repeat, earlier + 1);
            }
        } else if (kind == 1) {
            // A tandem repeat.
            result.one_way(site, site + 1);
            result.one_way(site + 1, site);
        } else {
            // Most variants change one base, and so tie. The others insert a few.
            const std::int64_t onwards = random.between(20, 300);
            for (std::size_t i = 0, alleles = kind < 7 ? 3 : 2; i < alleles; ++i) {
                const std::size_t allele = result.add_vertex();
                result.one_way(site, allele, random.below(8) == 0 ? random.between(2, 50) : 1);
                result.one_way(allele, site + 1, onwards);
            }
        }
    }
    return std::move(result.graph());
}

instance towns(dice& random, std::size_t towns_per_side, std::size_t town_side) {
    const std::size_t town_size = town_side * town_side;
    const std::size_t count = towns_per_side * towns_per_side;
    sketch result(random, count * town_size, count * town_size - 1, {50, 200}); // Metres.
    // `across` is the step towards the other town, and `along` the step along the bank.
    const auto add_bridges = [&](std::size_t town, std::size_t other, std::size_t across,
                                 std::size_t along) {
        for (std::size_t bridges = 1 + random.below(3); bridges != 0; --bridges) {
            const std::size_t place = random.below(town_side) * along;
            result.two_way(town * town_size + (town_side - 1) * across + place,
                           other * town_size + place, random.between(500, 2000));
        }
    };
    for (std::size_t town = 0; town < count; ++town) {
        for (const edge_spec& e : random_grid(random, false, town_side, town_side, hops).edges)
            result.two_way(town * town_size + e.from, town * town_size + e.to);
        if ((town + 1) % towns_per_side != 0)
            add_bridges(town, town + 1, 1, town_side);
        if (town + towns_per_side < count)
            add_bridges(town, town + towns_per_side, town_side, 1);
    }
    return std::move(result.graph());
}

instance two_hubs(dice& random, std::size_t rim_size, weight_range weights) {
    sketch result(random, wheel(random, rim_size, weights), weights);
    result.add_hub(rim_size);
    return std::move(result.graph());
}

instance autonomous_systems(dice& random, std::size_t size) {
    return grown_by_copying(random, size, 82, [](dice& own) -> std::size_t {
        const std::size_t percentile = own.below(100);
        return percentile < 40 ? 1 : percentile < 85 ? 2 : 3 + own.below(6);
    });
}

instance line_before_a_region(dice& random, std::size_t line_size, std::size_t entrances,
                              std::size_t region_size, weight_range weights) {
    const std::size_t target = line_size + region_size;
    const std::size_t way_out = target - 1;
    sketch result(random, target + 1, target, weights);
    for (std::size_t v = 0; v < line_size; ++v) {
        if (v != 0)
            result.one_way(v - 1, v, weights.scale);
        result.one_way(v, target, 100 * weights.scale);
        result.one_way(way_out, v, weights.scale);
    }
    result.one_way(way_out, target, 1000000 * weights.scale);
    for (std::size_t i = 0; i < entrances; ++i)
        result.one_way(line_size - 1, line_size + i * region_size / entrances);
    for (std::size_t i = 0; i < region_size; ++i) {
        // A cycle through the region lets all of it reach the way out.
        result.one_way(line_size + i, line_size + (i + 1) % region_size);
        for (int arc = 0; arc < 3; ++arc)
            result.one_way(line_size + i, line_size + random.below(region_size));
    }
    return std::move(result.graph());
}

instance random_field(dice& random) {
    instance query = small_field(random);
    if (random.below(2) == 0) {
        query.source = random.below(query.vertex_count);
        query.target = random.below(query.vertex_count);
    }
    return random.below(2) == 0 ? shuffled(random, query) : query;
}

} // namespace byways_test
