// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BERNSTEIN_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BERNSTEIN_QUERY_HPP

#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_layers.hpp>
#include <boost/graph/byways/frontend/queries/stage_options.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>
#include <boost/graph/byways/frontend/results/replacement_builder.hpp>
#include <boost/graph/byways/papers/bernstein/replacements.hpp>
#include <boost/graph/byways/papers/bernstein/second_path.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Params, class Network>
replacements_of<Network> run_replacement_phases(Network& net, endpoints ends, double epsilon,
                                                avoided_element avoids) {
    using phases = phase_search<Network, progressive_search_t<Network, Params>>;
    replacement_builder<Network> out(net, ends, avoids);
    if (ends.are_absent())
        return out.finish();
    phases search(net, ends, epsilon);
    const optional<std::vector<arc>> shortest = search.prepare();
    if (shortest && out.set_shortest(*shortest, search.to_target(ends.source))) {
        search.set_family({*shortest, 0, {}});
        replacement_goal<Network, phases> goal(net, search, avoids, out);
        search.run(goal);
        goal.report();
    }
    return out.finish();
}

template <class Ends, class Graph, class Params>
replacement_paths<Graph, length_t<Graph, Params>>
approximate_replacements(const Graph& g, const Ends& from, const Ends& to, double epsilon,
                         avoided_element avoids, const Params& params) {
    using result = replacement_paths<Graph, length_t<Graph, Params>>;
    return detail::serve<result, bernstein_needs>(g, params, [&](const auto& accepted) {
        detail::refuse_turns(accepted, no_replacements_under_turns);
        auto&& net = detail::open_network(g, accepted, negative_weights::refuse);
        query_layers<std::decay_t<decltype(net)>> layers(net);
        const endpoints ends = layers.begin_for_a_paper(from, to, accepted);
        return detail::run_replacement_phases<Params>(net, ends, checked_epsilon(epsilon), avoids);
    });
}

template <class Ends, class Graph, class Params>
std::vector<path_t<Graph, Params>> approximate_paths(const Graph& g, const Ends& from,
                                                     const Ends& to, std::size_t k, double epsilon,
                                                     const Params& params) {
    return detail::serve<std::vector<path_t<Graph, Params>>, bernstein_needs>(
        g, params, [&](const auto& accepted) {
            auto&& net = detail::open_network(g, accepted, negative_weights::refuse);
            using own = std::decay_t<decltype(net)>;
            using ranking = approximate_ranking<own, progressive_search_t<own, Params>>;
            query_layers<own> layers(net);
            const endpoints ends = layers.begin_for_a_paper(from, to, accepted);
            const double checked = checked_epsilon(epsilon);
            return detail::answer_with(
                net, ends.are_absent() ? arc_paths() : ranking(net, ends, checked).run(k), ends);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
