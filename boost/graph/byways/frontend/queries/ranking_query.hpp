// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_RANKING_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_RANKING_QUERY_HPP

#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_state.hpp>
#include <boost/graph/byways/frontend/results/ranked_paths.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Search, class Cost, class Path>
void throw_if_given_up(const path_budget<Cost>& search, std::size_t ranked,
                       std::vector<Path>& found) {
    if (static_cast<const Search&>(search).has_given_up())
        detail::throw_error(graph::work_limit_exceeded_after<Path>(
            "the search for path " + std::to_string(ranked + 1) +
                " under a limit on a resource stopped at its work_limit; raise it",
            std::move(found), static_cast<const Search&>(search).step_limit()));
}

/// The rankings of a network, one at a time, under the options of each call.
template <class Network>
class ranking_call {
public:
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;

    explicit ranking_call(query_state<Network>& state)
        : m_state(state), m_paths(state.net, state.engine()) {}

    /// `Ends` is a vertex, or a vector of them.
    template <class Ends, class Params>
    ranked_paths<Network>& start(const Ends& from, const Ends& to, const Params& params,
                                 std::size_t expected) {
        return start_engine(m_state.begin(from, to, params), params, expected,
                            may_need_budgets<Network, Ends, Params>());
    }

    /// The same for a pair of a table.
    template <class Params>
    ranked_paths<Network>& start_between(endpoints ends, const Params& params,
                                         std::size_t expected) {
        return start_engine(m_state.read(ends, params), params, expected,
                            may_have<has_budgets, Params>());
    }

    ranked_paths<Network>& paths() { return m_paths; }

private:
    using filter_pointer = std::unique_ptr<prefix_test<path_type>>;

    template <class Params>
    filter_pointer filter_of(const Params& params, std::true_type) const {
        return filter_pointer(
            new chosen_prefix_test<Network, std::function<bool(const path_type&)>>(
                m_state.net, m_state.engine(),
                parameter<graph::prefix_filter_t, Params>::in(params)));
    }

    template <class Params>
    static filter_pointer filter_of(const Params&, std::false_type) {
        return nullptr;
    }

    template <class Params, class MayHaveBudgets>
    ranked_paths<Network>& start_engine(endpoints ends, const Params& params, std::size_t expected,
                                        MayHaveBudgets may_have_budgets) {
        m_filter = filter_of(params, has_parameter<graph::prefix_filter_t, Params>());
        m_paths.start(m_filter.get(), expected);
        path_budget<cost>* budget = nullptr;
        m_state.with_budgets(may_have_budgets, [&](auto& ruled) {
            auto& search = ruled.start_search();
            budget = &search;
            m_paths.end_with(budget,
                             &throw_if_given_up<std::decay_t<decltype(search)>, cost, path_type>);
        });
        m_state.engine().start(ends, {m_state.lengths(), budget});
        return m_paths;
    }

    query_state<Network>& m_state;
    filter_pointer m_filter;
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
          m_tree(m_net, tree_growth::towards_source), m_state(m_net, m_tree), m_call(m_state) {
        m_call.start(from, to, params, expected);
    }

    ranked_paths<network_type>& paths() { return m_call.paths(); }

private:
    network_type m_net;

    target_tree<typename network_type::cost> m_tree;
    query_state<network_type> m_state;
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
