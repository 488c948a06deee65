// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "test/support/generators.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <numeric>
#include <sstream>
#include <stdexcept>

namespace byways_test {
namespace {

template <class T>
void shuffle_all(dice& random, std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i)
        std::swap(items[i - 1], items[random.below(i)]);
}

std::int64_t scaled(const std::string& text, std::int64_t scale) {
    return text == "inf" ? absent
           : scale == 1  ? std::stoll(text)
                         : std::llround(std::stod(text) * static_cast<double>(scale));
}

stored_case read_case(const std::filesystem::path& path) {
    stored_case result;
    result.name = path.stem().string();
    instance& query = result.query;
    std::vector<std::string> lengths;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) {
        std::istringstream stream(line);
        std::vector<std::string> words(std::istream_iterator<std::string>(stream), {});
        if (words.size() < 3)
            continue;
        if (words[0] == "p")
            query.vertex_count = std::stoul(words[2]);
        else if (words[0] == "a")
            query.edges.push_back({std::stoul(words[1]) - 1, std::stoul(words[2]) - 1,
                                   scaled(words.at(3), query.scale)});
        else if (words[1] == "directed")
            query.directed = words[2] == "yes";
        else if (words[1] == "source" || words[1] == "target")
            (words[1] == "source" ? query.source : query.target) = std::stoul(words[2]) - 1;
        else if (words[1] == "weights")
            query.scale = 1000;
        else if (words[1] == "bound")
            result.bound = std::stoll(words[2]);
        else if (words[1] == "lengths")
            lengths.assign(words.begin() + 2, words.end());
    }
    for (const std::string& length : lengths)
        result.lengths.push_back(scaled(length, query.scale));
    return result;
}

} // namespace

instance random_multigraph(dice& random, bool directed, weight_range weights,
                           std::size_t max_vertices) {
    const std::size_t n = 2 + random.below(max_vertices - 1);
    instance query = {n, directed, 0, random.below(40) == 0 ? 0 : n - 1, {}, weights.scale};
    const std::size_t edge_count = n + random.below(directed ? 5 * n : 2 * n);
    // Edges between near numbers give long paths, which uniform graphs of this size lack.
    const bool local = random.below(2) == 0;
    while (query.edges.size() < edge_count) {
        const std::size_t from = random.below(n);
        const std::size_t to =
            local ? std::clamp<std::size_t>(from + random.below(5), 2, n + 1) - 2 : random.below(n);
        const bool missing = weights.scale != 1 && random.below(15) == 0;
        query.edges.push_back(
            {from, to, missing ? absent : random.between(weights.low, weights.high)});
    }
    return shuffled(random, query);
}

instance random_query(dice& random) {
    const std::array<weight_range, 6> ranges = {
        {{1, 1}, {0, 1}, {0, 2}, {1, 100}, {0, 4, 10}, {1, 30, 10}}};
    const bool directed = random.below(2) == 0;
    return random_multigraph(random, directed, ranges.at(random.below(ranges.size())));
}

instance random_grid(dice& random, bool directed, std::size_t width, std::size_t height,
                     weight_range weights, std::size_t percent) {
    instance query = {width * height, directed, 0, width * height - 1, {}, weights.scale};
    const auto join = [&](std::size_t a, std::size_t b) {
        if (random.below(100) < percent)
            query.edges.push_back({a, b, random.between(weights.low, weights.high)});
        if (directed && random.below(100) < percent)
            query.edges.push_back({b, a, random.between(weights.low, weights.high)});
    };
    for (std::size_t v = 0; v < query.vertex_count; ++v) {
        if ((v + 1) % width != 0)
            join(v, v + 1);
        if (v + width < query.vertex_count)
            join(v, v + width);
    }
    return query;
}

instance chain_with_bypass(bool directed, std::size_t edge_count) {
    instance query = {edge_count + 1, directed, 0, edge_count, {}};
    for (std::size_t v = 0; v < edge_count; ++v)
        query.edges.push_back({v, v + 1, 1});
    query.edges.push_back({0, edge_count, 2 * static_cast<std::int64_t>(edge_count)});
    return query;
}

instance with_negative_weights(dice& random, instance query, std::int64_t spread) {
    std::vector<std::int64_t> potentials(query.vertex_count);
    for (std::int64_t& potential : potentials)
        potential = random.between(0, spread);
    for (edge_spec& e : query.edges)
        if (e.weight != absent)
            e.weight += potentials[e.from] - potentials[e.to];
    return query;
}

instance subdivided(dice& random, const instance& query, std::size_t max_pieces) {
    instance result = query;
    result.edges.clear();
    for (const edge_spec& e : query.edges) {
        std::size_t from = e.from;
        const std::int64_t heaviest = e.weight == absent ? 0 : std::abs(e.weight) + 2;
        for (std::size_t pieces = random.below(max_pieces); pieces != 0; --pieces) {
            result.edges.push_back({from, result.vertex_count, random.between(0, heaviest)});
            from = result.vertex_count++;
        }
        result.edges.push_back({from, e.to, e.weight});
    }
    return result;
}

std::vector<std::size_t> random_order(dice& random, std::size_t count) {
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    shuffle_all(random, order);
    return order;
}

instance shuffled(dice& random, instance query) {
    const std::vector<std::size_t> label = random_order(random, query.vertex_count);
    shuffle_all(random, query.edges);
    for (edge_spec& e : query.edges)
        e = {label[e.from], label[e.to], e.weight};
    query.source = label[query.source];
    query.target = label[query.target];
    return query;
}

std::vector<stored_case> read_cases(const std::string& folder) {
    const std::filesystem::directory_iterator listing(std::filesystem::path(BYWAYS_CASES_DIR) /
                                                      folder);
    std::vector<std::filesystem::path> paths(begin(listing), end(listing));
    if (paths.empty())
        throw std::runtime_error("no cases in " + folder);
    std::sort(paths.begin(), paths.end());
    std::vector<stored_case> cases(paths.size());
    std::transform(paths.begin(), paths.end(), cases.begin(), read_case);
    return cases;
}

} // namespace byways_test
