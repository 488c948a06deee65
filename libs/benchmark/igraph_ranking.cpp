// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/benchmark/workloads.hpp"

#include <boost/graph/k_shortest_simple_paths.hpp>

#ifdef BYWAYS_HAS_IGRAPH
#include <igraph.h>
#endif

namespace byways_benchmark {
namespace {

#ifdef BYWAYS_HAS_IGRAPH

/// The first three queries only, since each takes many seconds.
void rank_with_igraph(row& state, const std::vector<query>& queries) {
    std::vector<igraph_integer_t> ends;
    std::vector<igraph_real_t> weights;
    for (const byways_test::edge_spec& e : new_york().edges) {
        ends.insert(ends.end(),
                    {static_cast<igraph_integer_t>(e.from), static_cast<igraph_integer_t>(e.to)});
        weights.push_back(static_cast<igraph_real_t>(e.weight));
    }
    igraph_vector_int_t end_view;
    igraph_vector_t weight_view;
    igraph_t rival;
    igraph_create(
        &rival,
        igraph_vector_int_view(&end_view, ends.data(), static_cast<igraph_integer_t>(ends.size())),
        0, true);
    igraph_vector_view(&weight_view, weights.data(), static_cast<igraph_integer_t>(weights.size()));
    const csr_graph g = build<csr_graph>(new_york());
    constexpr int k = 10;
    std::vector<double> ratios;
    for (const query& pair : std::vector<query>(queries.begin(), queries.begin() + 3)) {
        igraph_vector_int_list_t theirs;
        igraph_vector_int_list_init(&theirs, 0);
        const auto rank_by_igraph = [&] {
            return igraph_get_k_shortest_paths(&rival, &weight_view, nullptr, &theirs, k,
                                               static_cast<igraph_integer_t>(pair.first),
                                               static_cast<igraph_integer_t>(pair.second),
                                               IGRAPH_OUT);
        };
        const auto rank = [&] {
            return boost::graph::k_shortest_simple_paths(g, pair.first, pair.second, k, lengths(g));
        };
        ratios.push_back(seconds(rank_by_igraph, 1) / seconds(rank));
        const igraph_vector_int_t* const last = igraph_vector_int_list_tail_ptr(&theirs);
        std::int64_t length = 0;
        for (igraph_integer_t i = 0; i < igraph_vector_int_size(last); ++i)
            length +=
                new_york().edges[static_cast<std::size_t>(igraph_vector_int_get(last, i))].weight;
        if (length != rank().back().length)
            state.label = "the lengths differ";
        igraph_vector_int_list_destroy(&theirs);
    }
    state.counters["igraph/ours"] = median(ratios);
    state.counters["least_igraph/ours"] = *std::min_element(ratios.begin(), ratios.end());
    igraph_destroy(&rival);
}

#else

void rank_with_igraph(row& state, const std::vector<query>&) {
    state.skip("built without igraph");
}

#endif

const bool has_igraph = add_for_new_york("rival/igraph/k=10", rank_with_igraph, false);

} // namespace
} // namespace byways_benchmark
