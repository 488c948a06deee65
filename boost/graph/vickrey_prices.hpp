// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_VICKREY_PRICES_HPP
#define BOOST_GRAPH_VICKREY_PRICES_HPP

#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/results/replacement_builder.hpp>
#include <boost/graph/edge_replacement_paths.hpp>
#include <boost/optional/optional.hpp>

#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost {

/// What `vickrey_prices` returns.
template <class Graph, class Length>
struct path_prices {
    /// Empty if the target cannot be reached.
    optional<simple_path<Graph, Length>> shortest;

    /// One price per edge of `shortest`. A bridge has none: its owner could ask anything.
    std::vector<optional<Length>> prices;
};

namespace byways {
namespace detail {

/// `weight_at(i)` is the bare weight of edge `i` of the shortest path.
template <class Graph, class Length, class WeightAt>
path_prices<Graph, Length> prices_of(const replacement_paths<Graph, Length>& replacements,
                                     const WeightAt& weight_at) {
    using traits = number_traits<Length>;
    replacement_reader::require_avoided(replacements, avoided_element::edge);
    if (!replacement_reader::holds_sums(replacements))
        detail::throw_error(
            std::invalid_argument("prices need ordinary sums, and these replacements come from a "
                                  "distance_combine or a distance_compare"));

    path_prices<Graph, Length> result = {
        replacements.shortest, std::vector<optional<Length>>(replacements.lengths.size())};
    for (std::size_t i = 0; i < result.prices.size(); ++i) {
        if (!replacements.lengths[i])
            continue;
        result.prices[i] = traits::narrow(detail::checked_excess_plus<number_t<Length>>(
            traits::widen(*replacements.lengths[i]), traits::widen(result.shortest->length),
            weight_at(i)));
        if (!result.prices[i])
            throw_length_overflow();
    }
    return result;
}

template <class Graph, class Length, class Params>
path_prices<Graph, Length> prices_of(const Graph& g,
                                     const replacement_paths<Graph, Length>& replacements,
                                     const Params& params) {
    const auto weights = chosen_map<edge_weight_t, Graph, Params>::of(g, params);
    return detail::prices_of(replacements, [&](std::size_t i) -> number_t<Length> {
        return number_traits<Length>::widen(
            static_cast<Length>(get(weights, replacements.shortest->edges[i])));
    });
}

template <class Ends, class Graph, class Params>
path_prices<Graph, length_t<Graph, Params>> find_prices(const Graph& g, const Ends& from,
                                                        const Ends& to, const Params& params) {
    return detail::serve<path_prices<Graph, length_t<Graph, Params>>, summing_needs>(
        g, params, [&](const auto& accepted) {
            return detail::prices_of(
                g, detail::find_replacements(g, from, to, avoided_element::edge, accepted),
                accepted);
        });
}

} // namespace detail
} // namespace byways

namespace graph {

using boost::path_prices;

/// What each edge of the shortest path is paid in a Vickrey auction: the distance without it, minus
/// the shortest distance, plus its weight.
///
/// Requires: edge replacements, exact or approximate, from `g` with the same weights. Their lengths
/// must be sums.
/// Complexity: linear in the edges of the path.
/// Reference: Nisan and Ronen, "Algorithmic mechanism design", 2001.
template <class Graph, class Length, class First = no_options, class... Rest>
path_prices<Graph, Length> vickrey_prices(const Graph& g,
                                          const replacement_paths<Graph, Length>& replacements,
                                          const First& first = First(), const Rest&... rest) {
    namespace impl = byways::detail;
    return impl::serve<path_prices<Graph, Length>, impl::needs_sums>(
        g, impl::gather(first, rest...),
        [&](const auto& params) { return impl::prices_of(g, replacements, params); });
}

/// The same from `s` to `t`, with exact prices, at the cost of `edge_replacement_paths`.
template <class Graph, class Vertex, class First = no_options, class... Rest,
          class = std::enable_if_t<
              std::is_convertible<Vertex, typename graph_traits<Graph>::vertex_descriptor>::value>>
path_prices<Graph, result_length_t<Graph, First, Rest...>>
vickrey_prices(const Graph& g, Vertex s, typename graph_traits<Graph>::vertex_descriptor t,
               const First& first = First(), const Rest&... rest) {
    return byways::detail::find_prices<typename graph_traits<Graph>::vertex_descriptor>(
        g, s, t, byways::detail::gather(first, rest...));
}

/// The same from any of `sources` to any of `targets`.
template <class Graph, class First = no_options, class... Rest, class Vertex>
path_prices<Graph, result_length_t<Graph, First, Rest...>>
vickrey_prices(const Graph& g, const std::vector<Vertex>& sources,
               const std::vector<Vertex>& targets, const First& first = First(),
               const Rest&... rest) {
    return byways::detail::find_prices(g, sources, targets, byways::detail::gather(first, rest...));
}

} // namespace graph

using graph::vickrey_prices;

} // namespace boost

#endif
