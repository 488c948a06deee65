// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_RANKING_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_RANKING_QUERY_HPP

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/queries/budget_options.hpp>
#include <boost/graph/byways/frontend/queries/constraints.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/results/ranked_paths.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The rankings of a network and a tree, one at a time, under the options of each call.
template <class Network>
class ranking_call {
public:
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;

    /// With `has_many_queries`, no query may spend a pass over the graph on checking its resources.
    ranking_call(Network& net, target_tree<cost>& tree, bool has_many_queries,
                 optional<std::size_t> work_limit = boost::none)
        : m_net(net), m_tree(tree), m_has_many_queries(has_many_queries), m_work_limit(work_limit),
          m_engine(net, tree), m_paths(net, m_engine) {}

    /// `Ends` is a vertex, or a vector of them.
    template <class Ends, class Params>
    ranked_paths<Network>& start(const Ends& from, const Ends& to, const Params& params,
                                 std::size_t expected) {
        using has_sets_and_zones = flag<!std::is_same<Ends, typename Network::vertex_type>::value &&
                                        has_parameter<graph::no_transit_t, Params>::value>;
        return start_between(detail::begin_query(m_net, from, to, params), params, expected,
                             has_sets_and_zones());
    }

    /// The same for a query that has begun on the network.
    template <class Params, class HasZones = std::false_type>
    ranked_paths<Network>& start_between(endpoints ends, const Params& params, std::size_t expected,
                                         HasZones has_zones = HasZones()) {
        m_limits.read(m_net, params);
        m_filter = filter_of(params, has_parameter<graph::prefix_filter_t, Params>());
        m_paths.start(m_filter.get(), expected);
        path_budget<cost>* const budget = start_budgets(
            ends, params, has_zones, flag<(has_budgets<Params>::value || HasZones::value)>());
        m_engine.start(ends, {m_limits.lengths(), budget});
        return m_paths;
    }

    /// As for `path_ranking`, which must see the arcs that it will see in the rankings.
    template <class Params>
    void lay_out(endpoints ends, const Params& params) {
        m_limits.read(m_net, params);
        m_engine.lay_out(ends);
    }

    ranked_paths<Network>& paths() { return m_paths; }
    path_ranking<cost>& engine() { return m_engine; }

private:
    using filter_pointer = std::unique_ptr<prefix_test<path_type>>;

    template <class Params>
    filter_pointer filter_of(const Params& params, std::true_type) const {
        return filter_pointer(
            new chosen_prefix_test<Network, std::function<bool(const path_type&)>>(
                m_net, parameter<graph::prefix_filter_t, Params>::in(params)));
    }

    template <class Params>
    static filter_pointer filter_of(const Params&, std::false_type) {
        return nullptr;
    }

    /// Only `max_resource` makes the problem hard, so only that has a work limit.
    template <class Params, class HasZones>
    path_budget<cost>* start_budgets(endpoints& ends, const Params& params, HasZones has_zones,
                                     std::true_type) {
        // A few seconds and a few hundred MB, but on a huge graph enough for an easy query.
        constexpr std::size_t default_steps = 10000000;
        constexpr std::size_t steps_per_arc = 4;
        budget_reader<Network> reader(m_net, !m_has_many_queries);
        reader.read(params);
        keep_out_of_zones(reader, ends, has_zones);
        if (reader.allows_nothing)
            ends = endpoints::absent();
        if (reader.budgets.empty())
            return nullptr;
        if (!m_budget)
            m_budget.reset(new budget_ranking<cost>(m_net, m_tree));
        const optional<std::size_t> given =
            reader.has_resources ? detail::given_steps_of(params, m_work_limit) : SIZE_MAX;
        static_cast<budget_ranking<cost>&>(*m_budget).start(ends, std::move(reader.budgets),
                                                            given.value_or(default_steps),
                                                            given ? 0 : steps_per_arc);
        m_paths.end_with(m_budget.get(), &throw_if_given_up<cost, path_type>);
        return m_budget.get();
    }

    template <class Params>
    static path_budget<cost>* start_budgets(endpoints&, const Params&, std::false_type,
                                            std::false_type) {
        return nullptr;
    }

    static void keep_out_of_zones(budget_reader<Network>& reader, endpoints ends, std::true_type) {
        reader.keep_out_of_shared_zones(ends);
    }
    static void keep_out_of_zones(budget_reader<Network>&, endpoints, std::false_type) {}

    Network& m_net;
    target_tree<cost>& m_tree;
    bool m_has_many_queries;
    optional<std::size_t> m_work_limit;
    constraints<cost> m_limits;
    std::unique_ptr<path_budget<cost>> m_budget;
    filter_pointer m_filter;
    path_ranking<cost> m_engine;
    ranked_paths<Network> m_paths;
};

/// One ranking with all that it needs.
template <class Graph, class Params, class Ends>
class ranking_query {
public:
    using network_type = network_t<Graph, Params>;

    ranking_query(const Graph& g, const Ends& from, const Ends& to, const Params& params,
                  std::size_t expected)
        : m_net(detail::edges_of(g, params), detail::visitor_of(params)),
          m_tree(m_net, tree_growth::towards_source), m_call(m_net, m_tree, false) {
        m_call.start(from, to, params, expected);
    }

    ranked_paths<network_type>& paths() { return m_call.paths(); }

private:
    network_type m_net;

    target_tree<typename network_type::cost> m_tree;
    ranking_call<network_type> m_call;
};

template <class Graph, class Ends, class Params>
std::vector<path_t<Graph, Params>> rank_paths(const Graph& g, const Ends& from, const Ends& to,
                                              std::size_t k, const Params& params) {
    return detail::serve<std::vector<path_t<Graph, Params>>, ranking_needs>(
        g, params, [&](const auto& accepted) {
            using query = ranking_query<Graph, std::decay_t<decltype(accepted)>, Ends>;
            return query(g, from, to, accepted, k).paths().take(k);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
