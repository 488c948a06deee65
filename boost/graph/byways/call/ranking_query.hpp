// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CALL_RANKING_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_CALL_RANKING_QUERY_HPP

#include <boost/graph/byways/call/constraints.hpp>
#include <boost/graph/byways/call/query.hpp>
#include <boost/graph/byways/ranking/path_ranking.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/way_in/ranked_paths.hpp>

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

    ranking_call(Network& net, target_tree<cost>& tree)
        : m_net(net), m_tree(tree), m_engine(net, tree), m_paths(net, m_engine) {}

    template <class Params>
    ranked_paths<Network>& start(endpoints ends, const Params& params, std::size_t expected) {
        m_limits.read(m_net, m_tree, ends, params);
        m_filter = filter_of(params, has_parameter<graph::prefix_filter_t, Params>());
        m_engine.start(ends, m_limits.rules());
        m_paths.start(m_filter.get(), expected);
        return m_paths;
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

    Network& m_net;
    target_tree<cost>& m_tree;
    constraints<cost> m_limits;
    filter_pointer m_filter;
    path_ranking<cost> m_engine;
    ranked_paths<Network> m_paths;
};

/// Begins a query between two vertices, or between two vectors of them.
template <class Network, class Ends>
class query_ends {
public:
    query_ends(Network& net, const Ends& from, const Ends& to)
        : m_terminals(net.size()), ends(net.begin_query(from, to, m_terminals)) {}

private:
    terminal_rows<typename Network::cost> m_terminals;

public:
    const endpoints ends;
};

template <class Network>
class query_ends<Network, typename Network::vertex_type> {
public:
    using vertex_type = typename Network::vertex_type;

    query_ends(Network& net, const vertex_type& s, const vertex_type& t)
        : ends(net.begin_query(s, t)) {}

    const endpoints ends;
};

/// One ranking with all that it needs.
template <class Graph, class Params, class Ends>
class ranking_query {
public:
    using network_type = network_t<Graph, Params>;

    ranking_query(const Graph& g, const Ends& from, const Ends& to, const Params& params,
                  std::size_t expected)
        : m_net(detail::edges_of(g, params), detail::visitor_of(params)), m_query(m_net, from, to),
          m_tree(m_net, tree_growth::towards_source), m_call(m_net, m_tree) {
        m_call.start(m_query.ends, params, expected);
    }

    ranked_paths<network_type>& paths() { return m_call.paths(); }

private:
    network_type m_net;
    query_ends<network_type, Ends> m_query;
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
