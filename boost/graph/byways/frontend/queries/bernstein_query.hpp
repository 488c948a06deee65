// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BERNSTEIN_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BERNSTEIN_QUERY_HPP

#include <boost/graph/byways/frontend/queries/query.hpp>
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
replacements_of<Network> run_replacement_phases(Network& net,
                                                const typename Network::vertex_type& s,
                                                const typename Network::vertex_type& t,
                                                double epsilon, avoided_element avoids) {
    using phases = phase_search<Network, progressive_search_t<Network, Params>>;
    const endpoints ends = net.begin_query(s, t);
    phases search(net, ends, checked_epsilon(epsilon));
    replacement_builder<Network> out(net, ends, avoids);
    const optional<std::vector<arc>> shortest = search.prepare();
    if (shortest && out.set_shortest(*shortest, search.to_target(ends.source))) {
        search.set_family({*shortest, 0, {}});
        replacement_goal<Network, phases> goal(net, search, avoids, out);
        search.run(goal);
        goal.report();
    }
    return out.finish();
}

template <class Graph, class Params>
replacement_paths<Graph, length_t<Graph, Params>>
approximate_replacements(const Graph& g, const vertex_t<Graph>& s, const vertex_t<Graph>& t,
                         double epsilon, avoided_element avoids, const Params& params) {
    using result = replacement_paths<Graph, length_t<Graph, Params>>;
    return detail::serve<result, bernstein_needs>(g, params, [&](const auto& accepted) {
        auto&& net = detail::open_network(g, accepted, negative_weights::refuse);
        return detail::run_replacement_phases<Params>(net, s, t, epsilon, avoids);
    });
}

template <class Graph, class Params>
std::vector<path_t<Graph, Params>> approximate_paths(const Graph& g, const vertex_t<Graph>& s,
                                                     const vertex_t<Graph>& t, std::size_t k,
                                                     double epsilon, const Params& params) {
    return detail::serve<std::vector<path_t<Graph, Params>>, bernstein_needs>(
        g, params, [&](const auto& accepted) {
            auto&& net = detail::open_network(g, accepted, negative_weights::refuse);
            const endpoints ends = net.begin_query(s, t);
            using own = std::decay_t<decltype(net)>;
            approximate_ranking<own, progressive_search_t<own, Params>> ranking(
                net, ends, checked_epsilon(epsilon));
            return detail::answer_with(net, ranking.run(k), ends);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
