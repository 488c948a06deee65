// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_PATH_FINDER_HPP
#define BOOST_GRAPH_PATH_FINDER_HPP

#include <boost/graph/byways/frontend/finder/finder_state.hpp>
#include <boost/graph/byways/frontend/queries/next_query.hpp>
#include <boost/graph/byways/frontend/queries/overlap_query.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/simple_path_range.hpp>
#include <boost/graph/byways/frontend/queries/via_query.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>
#include <boost/graph/byways/frontend/tables/table_queries.hpp>
#include <boost/graph/byways/frontend/tables/table_routes.hpp>
#include <boost/graph/edge_loads.hpp>
#include <boost/graph/failure_impacts.hpp>
#include <boost/graph/many_pairs_k_shortest_simple_paths.hpp>
#include <boost/graph/most_vital.hpp>
#include <boost/graph/vickrey_prices.hpp>

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {

/// Answers many queries on one graph. It checks the weights, copies them and allocates storage
/// once, so a query costs only what it searches. Consecutive queries with one target share its
/// backward search. No answer depends on the queries before it.
///
/// The graph and the maps must outlive the finder. It answers for the weights that it read when it
/// was made or last updated, and reads none in between, so they may change while it searches.
/// A finder serves one thread at a time; a copy has its own storage and does not repeat the checks.
///
/// Requires: a VertexListGraph and IncidenceGraph, and any lengths that BGL's Dijkstra accepts.
/// Complexity: making one takes a pass over the graph, and a Bellman-Ford search if a weight is
/// negative. Each query has the requirements and the worst case of the free function of its name.
template <class Graph, class First = graph::no_options, class... Rest>
class path_finder {
public:
    using vertex_descriptor = typename graph_traits<Graph>::vertex_descriptor;
    using edge_descriptor = typename graph_traits<Graph>::edge_descriptor;
    using length_type = graph::result_length_t<Graph, First, Rest...>;
    using path_type = simple_path<Graph, length_type>;
    using range_type = simple_path_range<Graph, length_type>;
    using replacements_type = replacement_paths<Graph, length_type>;
    using prices_type = path_prices<Graph, length_type>;

    /// Takes the maps, a visitor, and the rules that are to hold for every query.
    explicit path_finder(const Graph& g, const First& first = First(), const Rest&... rest)
        : m_state(byways::detail::serve<std::shared_ptr<state>, byways::detail::finder_needs>(
              g, byways::detail::gather(first, rest...),
              [&](const auto& accepted) {
                  namespace impl = byways::detail;
                  return std::make_shared<state>(
                      impl::finder_limits{impl::given_steps_of(accepted),
                                          impl::count_parameter<graph::thread_count_t>(
                                              accepted, 1, "thread_count")},
                      [](const auto&) { return nullptr; }, impl::edges_of(g, accepted),
                      impl::visitor_of(accepted));
              })),
          m_rules(byways::detail::gather(first, rest...)) {}
    explicit path_finder(const Graph&&, const First& = First(), const Rest&...) = delete;

    path_finder(const path_finder& other)
        : m_state(other.m_state->fresh_copy()), m_rules(other.m_rules) {}
    path_finder(path_finder&&) noexcept = default;
    path_finder& operator=(path_finder other) noexcept {
        m_state = std::move(other.m_state);
        m_rules = std::move(other.m_rules);
        return *this;
    }
    ~path_finder() = default;

    /// Builds a hierarchy of shortcuts, after which queries give the same lengths far sooner. It
    /// returns false, and changes nothing, if that would not help on this graph or with these
    /// lengths.
    ///
    /// Requires: lengths that are sums of built-in numbers or durations, and a graph with small
    /// separators.
    /// Complexity: it gives up beyond 30 shortcuts for each vertex and one for each arc.
    /// Reference: Dibbelt, Strasser and Wagner, "Customizable contraction hierarchies", 2016;
    /// Strasser and Zeitz, "A fast and tight heuristic for A* in road networks", 2021.
    bool prepare() {
        return keep<bool>([](auto& kept) {
            return kept->is_prepared() || byways::detail::prepare_finder(kept, {});
        });
    }

    /// The same with a range that has each vertex once, the least important first.
    template <class VertexRange>
    bool prepare(const VertexRange& order) {
        return keep<bool>([&](auto& kept) {
            return byways::detail::prepare_finder(
                kept, byways::detail::checked_order(kept->net.edges(), order));
        });
    }

    bool is_prepared() const {
        return byways::detail::serve_or_refuse<bool>(
            own_fault(), m_state, [](auto& kept) { return kept->is_prepared(); });
    }

    /// Reads and checks all the weights again. If it throws, the finder keeps the old ones.
    void update_weights() {
        keep<void>([](auto& kept) { kept = kept->with_new_weights(); });
    }

    /// The same, if only the weights of a range of edges have changed.
    template <class EdgeRange = std::initializer_list<edge_descriptor>>
    void update_weights(const EdgeRange& edges) {
        keep<void>([&](auto& kept) { byways::detail::update_some_weights(kept, edges); });
    }

    /// In each query, `limits` takes the limits and rules that the free function does, and a
    /// visitor. They come on top of the finder's own.
    template <class Limits = graph::no_options>
    std::vector<path_type> k_shortest_simple_paths(vertex_descriptor s, vertex_descriptor t,
                                                   std::size_t k, const Limits& limits = Limits()) {
        return rank(s, t, k, limits);
    }

    /// The same for the paths from any of `sources` to any of `targets`. Each may also be a list in
    /// braces. Where both lists can be vertices, they are vertices.
    template <class Limits = graph::no_options, class Vertex,
              class = std::enable_if_t<std::is_same<Vertex, vertex_descriptor>::value>>
    std::vector<path_type> k_shortest_simple_paths(const std::vector<Vertex>& sources,
                                                   const std::vector<Vertex>& targets,
                                                   std::size_t k, const Limits& limits = Limits()) {
        return rank(sources, targets, k, limits);
    }

    // These take the sets from which `Vertex` cannot be deduced, such as two lists in braces. They
    // must not compete with the overloads for two vertices:
    // - `volatile` makes them the worse match where braces can be either, as on a grid.
    // - No template arguments name one of them by themselves, since `Named` takes all that are
    //   given. So `&path_finder::k_shortest_simple_paths<>` is a single function.
    std::vector<path_type> k_shortest_simple_paths(const std::vector<vertex_descriptor>& sources,
                                                   const std::vector<vertex_descriptor>& targets,
                                                   std::size_t k,
                                                   const graph::no_options& limits = {}) volatile {
        return const_cast<path_finder&>(*this).rank(sources, targets, k, limits);
    }
    template <class... Named, class Limits>
    std::vector<path_type> k_shortest_simple_paths(const std::vector<vertex_descriptor>& sources,
                                                   const std::vector<vertex_descriptor>& targets,
                                                   std::size_t k, const Limits& limits) volatile {
        return const_cast<path_finder&>(*this).rank(sources, targets, k, limits);
    }

    /// The range takes the finder's storage along. A query that comes while the range is still
    /// alive therefore starts by making a copy of the finder.
    template <class Limits = graph::no_options>
    range_type shortest_simple_paths(vertex_descriptor s, vertex_descriptor t,
                                     const Limits& limits = Limits()) {
        return rank_lazily(s, t, limits);
    }

    template <class Limits = graph::no_options, class Vertex,
              class = std::enable_if_t<std::is_same<Vertex, vertex_descriptor>::value>>
    range_type shortest_simple_paths(const std::vector<Vertex>& sources,
                                     const std::vector<Vertex>& targets,
                                     const Limits& limits = Limits()) {
        return rank_lazily(sources, targets, limits);
    }

    // As for `k_shortest_simple_paths`.
    range_type shortest_simple_paths(const std::vector<vertex_descriptor>& sources,
                                     const std::vector<vertex_descriptor>& targets,
                                     const graph::no_options& limits = {}) volatile {
        return const_cast<path_finder&>(*this).rank_lazily(sources, targets, limits);
    }
    template <class... Named, class Limits>
    range_type shortest_simple_paths(const std::vector<vertex_descriptor>& sources,
                                     const std::vector<vertex_descriptor>& targets,
                                     const Limits& limits) volatile {
        return const_cast<path_finder&>(*this).rank_lazily(sources, targets, limits);
    }

    template <class Limits = graph::no_options>
    optional<path_type> second_shortest_path(vertex_descriptor s, vertex_descriptor t,
                                             const Limits& limits = Limits()) {
        return byways::detail::second_of(rank(s, t, 2, limits));
    }

    template <class Limits = graph::no_options, class Vertex>
    optional<path_type> second_shortest_path(const std::vector<Vertex>& sources,
                                             const std::vector<Vertex>& targets,
                                             const Limits& limits = Limits()) {
        return byways::detail::second_of(rank(sources, targets, 2, limits));
    }

    template <class Limits = graph::no_options>
    optional<path_type> next_to_shortest_path(vertex_descriptor s, vertex_descriptor t,
                                              const Limits& limits = Limits()) {
        return find_next(s, t, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    optional<path_type> next_to_shortest_path(const std::vector<Vertex>& sources,
                                              const std::vector<Vertex>& targets,
                                              const Limits& limits = Limits()) {
        return find_next(sources, targets, limits);
    }

    template <class Limits = graph::no_options>
    std::vector<path_type> limited_overlap_paths(vertex_descriptor s, vertex_descriptor t,
                                                 std::size_t k, double max_overlap,
                                                 const Limits& limits = Limits()) {
        return limit_overlap(s, t, k, max_overlap, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    std::vector<path_type>
    limited_overlap_paths(const std::vector<Vertex>& sources, const std::vector<Vertex>& targets,
                          std::size_t k, double max_overlap, const Limits& limits = Limits()) {
        return limit_overlap(sources, targets, k, max_overlap, limits);
    }

    template <class Limits = graph::no_options>
    std::vector<path_type> alternative_paths(vertex_descriptor s, vertex_descriptor t,
                                             std::size_t k, const Limits& limits = Limits()) {
        return find_via_routes(s, t, k, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    std::vector<path_type> alternative_paths(const std::vector<Vertex>& sources,
                                             const std::vector<Vertex>& targets, std::size_t k,
                                             const Limits& limits = Limits()) {
        return find_via_routes(sources, targets, k, limits);
    }

    template <class Limits = graph::no_options>
    std::vector<path_type> edge_disjoint_paths(vertex_descriptor s, vertex_descriptor t,
                                               std::size_t k, const Limits& limits = Limits()) {
        return separate(s, t, k, byways::detail::disjoint_in::edges, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    std::vector<path_type> edge_disjoint_paths(const std::vector<Vertex>& sources,
                                               const std::vector<Vertex>& targets, std::size_t k,
                                               const Limits& limits = Limits()) {
        return separate(sources, targets, k, byways::detail::disjoint_in::edges, limits);
    }

    template <class Limits = graph::no_options>
    std::vector<path_type> vertex_disjoint_paths(vertex_descriptor s, vertex_descriptor t,
                                                 std::size_t k, const Limits& limits = Limits()) {
        return separate(s, t, k, byways::detail::disjoint_in::vertices, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    std::vector<path_type> vertex_disjoint_paths(const std::vector<Vertex>& sources,
                                                 const std::vector<Vertex>& targets, std::size_t k,
                                                 const Limits& limits = Limits()) {
        return separate(sources, targets, k, byways::detail::disjoint_in::vertices, limits);
    }

    template <class Limits = graph::no_options>
    replacements_type edge_replacement_paths(vertex_descriptor s, vertex_descriptor t,
                                             const Limits& limits = Limits()) {
        return replace(s, t, avoided_element::edge, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    replacements_type edge_replacement_paths(const std::vector<Vertex>& sources,
                                             const std::vector<Vertex>& targets,
                                             const Limits& limits = Limits()) {
        return replace(sources, targets, avoided_element::edge, limits);
    }

    template <class Limits = graph::no_options>
    replacements_type vertex_replacement_paths(vertex_descriptor s, vertex_descriptor t,
                                               const Limits& limits = Limits()) {
        return replace(s, t, avoided_element::vertex, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    replacements_type vertex_replacement_paths(const std::vector<Vertex>& sources,
                                               const std::vector<Vertex>& targets,
                                               const Limits& limits = Limits()) {
        return replace(sources, targets, avoided_element::vertex, limits);
    }

    template <class Limits = graph::no_options>
    prices_type vickrey_prices(vertex_descriptor s, vertex_descriptor t,
                               const Limits& limits = Limits()) {
        return price(s, t, limits);
    }

    template <class Limits = graph::no_options, class Vertex>
    prices_type vickrey_prices(const std::vector<Vertex>& sources,
                               const std::vector<Vertex>& targets,
                               const Limits& limits = Limits()) {
        return price(sources, targets, limits);
    }

    template <class Limits = graph::no_options>
    optional<vital_element<edge_descriptor, length_type>>
    most_vital_edge(vertex_descriptor s, vertex_descriptor t, const Limits& limits = Limits()) {
        return graph::most_vital_edge(edge_replacement_paths(s, t, limits));
    }

    template <class Limits = graph::no_options, class Vertex>
    optional<vital_element<edge_descriptor, length_type>>
    most_vital_edge(const std::vector<Vertex>& sources, const std::vector<Vertex>& targets,
                    const Limits& limits = Limits()) {
        return graph::most_vital_edge(edge_replacement_paths(sources, targets, limits));
    }

    template <class Limits = graph::no_options>
    optional<vital_element<vertex_descriptor, length_type>>
    most_vital_vertex(vertex_descriptor s, vertex_descriptor t, const Limits& limits = Limits()) {
        return graph::most_vital_vertex(vertex_replacement_paths(s, t, limits));
    }

    template <class Limits = graph::no_options, class Vertex>
    optional<vital_element<vertex_descriptor, length_type>>
    most_vital_vertex(const std::vector<Vertex>& sources, const std::vector<Vertex>& targets,
                      const Limits& limits = Limits()) {
        return graph::most_vital_vertex(vertex_replacement_paths(sources, targets, limits));
    }

    /// A table of any query. For each row of `pairs`, a thread calls `query(copy, row)` with its
    /// copy of the finder, and `sink(row, result)` then gets what that returns: in any order, and
    /// never on two threads at once. It first prepares this finder, if the table has enough
    /// targets. `options` takes `thread_count`, `at_work_limit` and `allow_preparing`.
    template <class Pairs = std::vector<std::pair<vertex_descriptor, vertex_descriptor>>,
              class Query, class Sink, class Options = graph::no_options>
    void many_pairs(const Pairs& pairs, const Query& query, Sink&& sink,
                    const Options& options = Options()) {
        namespace impl = byways::detail;
        using fault = impl::fault_in_pairs<fault_in<Options>, Graph, Pairs, impl::any_sink, int>;
        impl::serve_or_refuse<void>(typename fault::type(), m_state, [&](const auto& kept) {
            impl::query_table(*this, kept->net.edges(), pairs, query, sink, options,
                              kept->work_limits.threads);
        });
    }

    /// A table allocates storage of its own, and leaves the finder as it is.
    template <class Pairs = std::vector<std::pair<vertex_descriptor, vertex_descriptor>>,
              class Sink, class Limits = graph::no_options>
    void many_pairs_k_shortest_simple_paths(const Pairs& pairs, std::size_t k, Sink&& sink,
                                            const Limits& limits = Limits()) const {
        namespace impl = byways::detail;
        using fault = impl::fault_in_pairs<fault_in<Limits>, Graph, Pairs, Sink, path_type>;
        impl::serve_or_refuse<void>(typename fault::type(), m_state, [&](const auto& kept) {
            kept->on_table(limits, [&](auto& net, const auto& setting) {
                impl::rank_table(net, pairs, k, impl::path_sink_of(net, sink), m_rules.with(limits),
                                 setting);
            });
        });
    }

    template <class Pairs = std::vector<std::pair<vertex_descriptor, vertex_descriptor>>,
              class Sink, class Limits = graph::no_options>
    void many_pairs_alternative_paths(const Pairs& pairs, std::size_t k, Sink&& sink,
                                      const Limits& limits = Limits()) const {
        namespace impl = byways::detail;
        using fault =
            impl::fault_in_pairs<fault_in<Limits, impl::via_needs>, Graph, Pairs, Sink, path_type>;
        impl::serve_or_refuse<void>(typename fault::type(), m_state, [&](const auto& kept) {
            kept->on_table(limits, [&](auto& net, const auto& setting) {
                impl::route_table(net, pairs, k, impl::path_sink_of(net, sink),
                                  m_rules.with(limits), setting);
            });
        });
    }

    template <class Demands = std::vector<graph::demand<vertex_descriptor>>,
              class Limits = graph::no_options>
    std::vector<graph::failure_impact<edge_descriptor>>
    edge_failure_impacts(const Demands& demands, const Limits& limits = Limits()) const {
        namespace impl = byways::detail;
        return weigh<std::vector<graph::failure_impact<edge_descriptor>>,
                     fault_in<Limits, impl::impact_needs>>(
            demands, limits, impl::impact_finder<impl::failing_edges>());
    }

    template <class Demands = std::vector<graph::demand<vertex_descriptor>>,
              class Limits = graph::no_options>
    std::vector<graph::failure_impact<vertex_descriptor>>
    vertex_failure_impacts(const Demands& demands, const Limits& limits = Limits()) const {
        namespace impl = byways::detail;
        return weigh<std::vector<graph::failure_impact<vertex_descriptor>>,
                     fault_in<Limits, impl::impact_needs>>(
            demands, limits, impl::impact_finder<impl::failing_vertices>());
    }

    /// The type of the integers that name the risk groups, whether those are the finder's or a
    /// query's.
    template <class Limits = graph::no_options>
    using group_type = byways::detail::group_in_t<
        byways::detail::joined_options<Limits, byways::detail::params_t<First, Rest...>>>;

    template <class Demands = std::vector<graph::demand<vertex_descriptor>>,
              class Limits = graph::no_options>
    std::vector<graph::failure_impact<group_type<Limits>>>
    group_failure_impacts(const Demands& demands, const Limits& limits = Limits()) const {
        namespace impl = byways::detail;
        using fault =
            impl::fault_in_groups<fault_in<Limits, impl::impact_needs | impl::needs_groups>, Limits,
                                  params>;
        return weigh<std::vector<graph::failure_impact<group_type<Limits>>>, fault>(
            demands, limits, impl::group_impact_finder<group_type<Limits>>());
    }

    template <class Demands = std::vector<graph::demand<vertex_descriptor>>,
              class Limits = graph::no_options>
    graph::routed_demand<edge_descriptor> edge_loads(const Demands& demands,
                                                     const Limits& limits = Limits()) const {
        namespace impl = byways::detail;
        return weigh<graph::routed_demand<edge_descriptor>, fault_in<Limits, impl::load_needs>>(
            demands, limits, impl::load_finder());
    }

    // Released programs may hold pointers to these, which a default argument would not satisfy.
    optional<path_type> next_to_shortest_path(vertex_descriptor s, vertex_descriptor t) {
        return next_to_shortest_path<>(s, t);
    }
    std::vector<path_type> edge_disjoint_paths(vertex_descriptor s, vertex_descriptor t,
                                               std::size_t k) {
        return edge_disjoint_paths<>(s, t, k);
    }
    std::vector<path_type> vertex_disjoint_paths(vertex_descriptor s, vertex_descriptor t,
                                                 std::size_t k) {
        return vertex_disjoint_paths<>(s, t, k);
    }
    replacements_type edge_replacement_paths(vertex_descriptor s, vertex_descriptor t) {
        return edge_replacement_paths<>(s, t);
    }
    replacements_type vertex_replacement_paths(vertex_descriptor s, vertex_descriptor t) {
        return vertex_replacement_paths<>(s, t);
    }
    prices_type vickrey_prices(vertex_descriptor s, vertex_descriptor t) {
        return vickrey_prices<>(s, t);
    }
    optional<vital_element<edge_descriptor, length_type>> most_vital_edge(vertex_descriptor s,
                                                                          vertex_descriptor t) {
        return most_vital_edge<>(s, t);
    }
    optional<vital_element<vertex_descriptor, length_type>> most_vital_vertex(vertex_descriptor s,
                                                                              vertex_descriptor t) {
        return most_vital_vertex<>(s, t);
    }

private:
    using params = byways::detail::params_t<First, Rest...>;
    using state = typename byways::detail::finder_state_of<Graph, params>::type;
    template <class Limits, unsigned Needs = byways::detail::ranking_needs>
    using fault_in = byways::detail::fault_in_limits<Graph, params, Limits, Needs>;

    using own_fault = byways::detail::fault_of<Graph, params, byways::detail::finder_needs>;

    template <class Result, class Work>
    Result keep(const Work& work) {
        return byways::detail::serve_or_refuse<Result>(own_fault(), m_state, work);
    }

    /// Returns `work(state, options)`, where the options include the finder's own rules.
    template <class Result, unsigned Needs, class Limits, class Work>
    Result serve(const Limits& limits, const Work& work) {
        return byways::detail::serve_or_refuse<Result>(
            fault_in<Limits, Needs>(), m_state, [&](auto& kept) {
                if (!byways::detail::is_only_owner(kept) || kept->is_interrupted)
                    kept = kept->fresh_copy();
                kept->listen(kept->net, limits);
                return kept->guarded([&] { return work(*kept, m_rules.with(limits)); });
            });
    }

    template <class Ends, class Limits>
    std::vector<path_type> rank(const Ends& from, const Ends& to, std::size_t k,
                                const Limits& limits) {
        return serve<std::vector<path_type>, byways::detail::ranking_needs>(
            limits, [&](auto& kept, const auto& all) {
                return kept.ranking.start(from, to, all, k).take(k);
            });
    }

    template <class Ends, class Limits>
    range_type rank_lazily(const Ends& from, const Ends& to, const Limits& limits) {
        return serve<range_type, byways::detail::ranking_needs>(
            limits, [&](auto& kept, const auto& all) {
                kept.ranking.start(from, to, all, 0);
                return byways::detail::range_maker::wrap<path_type, range_type>(kept.cursor());
            });
    }

    template <class Ends, class Limits>
    optional<path_type> find_next(const Ends& from, const Ends& to, const Limits& limits) {
        namespace impl = byways::detail;
        return serve<optional<path_type>, impl::summing_needs>(
            limits, [&](auto& kept, const auto& all) {
                return impl::next_to_shortest(kept.query, from, to, all,
                                              impl::tie_limit_of(limits, kept.work_limits.given));
            });
    }

    template <class Ends, class Limits>
    std::vector<path_type> limit_overlap(const Ends& from, const Ends& to, std::size_t k,
                                         double max_overlap, const Limits& limits) {
        namespace impl = byways::detail;
        return serve<std::vector<path_type>, impl::overlap_needs>(
            limits, [&](auto& kept, const auto& all) {
                return impl::limit_overlap(kept.query, from, to, k, max_overlap, all,
                                           impl::label_limit_of(limits, kept.work_limits.given));
            });
    }

    template <class Ends, class Limits>
    std::vector<path_type> find_via_routes(const Ends& from, const Ends& to, std::size_t k,
                                           const Limits& limits) {
        namespace impl = byways::detail;
        return serve<std::vector<path_type>, impl::via_needs>(
            limits, [&](auto& kept, const auto& all) {
                using has_plateau =
                    impl::flag<impl::has_parameter<graph::min_plateau_t, Limits>::value>;
                return impl::via_routes<has_plateau>(kept.query, from, to, k, all);
            });
    }

    template <class Ends, class Limits>
    replacements_type replace(const Ends& from, const Ends& to, avoided_element avoids,
                              const Limits& limits) {
        namespace impl = byways::detail;
        return serve<replacements_type, impl::ruled_needs>(
            limits, [&](auto& kept, const auto& all) {
                return impl::replace_exactly(kept.query, from, to, avoids, all);
            });
    }

    template <class Ends, class Limits>
    prices_type price(const Ends& from, const Ends& to, const Limits& limits) {
        namespace impl = byways::detail;
        return serve<prices_type, impl::summing_needs>(limits, [&](auto& kept, const auto& all) {
            std::vector<impl::arc> shortest;
            return impl::prices_of(
                impl::replace_exactly(kept.query, from, to, avoided_element::edge, all, &shortest),
                [&](std::size_t i) {
                    return kept.net.rows().term_of(kept.net.real_arc(shortest[i]));
                });
        });
    }

    template <class Ends, class Limits>
    std::vector<path_type> separate(const Ends& from, const Ends& to, std::size_t k,
                                    byways::detail::disjoint_in kind, const Limits& limits) {
        return serve<std::vector<path_type>, byways::detail::disjoint_needs>(
            limits,
            [&](auto& kept, const auto& all) { return kept.disjoint.run(from, to, k, kind, all); });
    }

    template <class Result, class Fault, class Demands, class Limits, class Find>
    Result weigh(const Demands& demands, const Limits& limits, Find find) const {
        namespace impl = byways::detail;
        return impl::serve_or_refuse<Result>(
            impl::fault_in_demands<Fault, Graph, Demands>(), m_state, [&](const auto& kept) {
                return kept->on_table(limits, [&](auto& net, const auto& setting) {
                    return find(net, demands, m_rules.with(limits), setting);
                });
            });
    }

    std::shared_ptr<state> m_state;
    byways::detail::standing_rules<params> m_rules;
};

namespace graph {

using boost::path_finder;

/// A `path_finder` for `g`, with its type deduced. Its requirements and complexity are those of
/// `path_finder`.
template <class Graph, class First = no_options, class... Rest>
path_finder<Graph, First, Rest...> make_path_finder(const Graph& g, const First& first = First(),
                                                    const Rest&... rest) {
    return path_finder<Graph, First, Rest...>(g, first, rest...);
}

template <class Graph, class First = no_options, class... Rest>
void make_path_finder(const Graph&&, const First& = First(), const Rest&...) = delete;

} // namespace graph

using graph::make_path_finder;

} // namespace boost

#endif
