// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_DISJOINT_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_DISJOINT_QUERY_HPP

#include <boost/graph/byways/core/network/joined_ends.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_layers.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>
#include <boost/graph/byways/methods/disjoint/least_sharing.hpp>
#include <boost/graph/byways/methods/disjoint/successive_paths.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The searches for disjoint paths on a network, under the options of each call.
template <class Network>
class disjoint_call {
public:
    using cost = typename Network::cost;
    using vertex_type = typename Network::vertex_type;
    using path_list = std::vector<typename Network::path_type>;

    disjoint_call(Network& net, target_tree<cost>& tree,
                  optional<std::size_t> work_limit = boost::none)
        : m_net(net), m_tree(tree), m_layers(net), m_strict(net, tree), m_work_limit(work_limit) {}

    /// `Ends` is a vertex, or a vector of them.
    template <class Ends, class Params>
    path_list run(const Ends& from, const Ends& to, std::size_t k, disjoint_in kind,
                  const Params& params) {
        detail::refuse_limits(params);
        if (kind == disjoint_in::vertices || detail::has_two_way_edges(m_net.graph()) ||
            detail::parameter_or<graph::allow_sharing_t>(params, false))
            detail::refuse_turns(params, "only edge-disjoint paths in a directed graph can keep to "
                                         "turn_costs, and not with allow_sharing");
        const endpoints ends = begin(from, to, params);
        const auto build = [&](const arc_paths& found) {
            return this->paths_of(found, ends, are_sets<Network, Ends>());
        };
        // Under turns, an edge is a vertex.
        arc_paths found =
            m_strict.run(ends, k, m_net.view().turns != nullptr ? disjoint_in::vertices : kind);
        if (!found.empty() && found.size() < k && ends.source != ends.target &&
            !share(found, ends, k, kind, params, has_parameter<graph::allow_sharing_t, Params>()))
            detail::throw_error(graph::work_limit_exceeded_after<typename Network::path_type>(
                "the search for paths that share least stopped at its work_limit; raise it, or ask "
                "for fewer",
                build(found), steps_of(params)));
        return build(found);
    }

private:
    template <class Params>
    endpoints begin(const vertex_type& s, const vertex_type& t, const Params& params) {
        return m_layers.begin(s, t, params);
    }

    template <class Params>
    endpoints begin(const std::vector<vertex_type>& sources,
                    const std::vector<vertex_type>& targets, const Params& params) {
        pool<index> sorted = m_net.locate_all(sources, "source");
        std::sort(sorted.data(), sorted.data() + sorted.size());
        for (const index v : m_net.locate_all(targets, "target"))
            if (std::binary_search(sorted.begin(), sorted.end(), v))
                detail::throw_error(
                    std::invalid_argument("vertex " + std::to_string(v) +
                                          " is both a source and a target of disjoint paths"),
                    {v, {}, {}, {}});
        // No path passes through an end, so neither turns nor a negative cycle may lead through
        // one.
        std::vector<vertex_type> zones = sources;
        zones.insert(zones.end(), targets.begin(), targets.end());
        const auto no_transit = as_option<graph::no_transit_t>(zones);
        const end_sets<cost>* ends = &m_layers.gather_sets(
            sources, targets,
            joined_options<Params, std::decay_t<decltype(no_transit)>>{params, no_transit});
        const endpoints terminals = {m_net.size(), m_net.size() + 1};
        if (m_layers.add_turns(params, terminals, {0, 1})) {
            m_turn_ends.reset(m_net.size());
            m_net.for_each_out(terminals.source, [&](index v, const cost& step, index) {
                m_turn_ends.sources.add(v, step);
            });
            m_turn_ends.targets.add(terminals.target);
            ends = &m_turn_ends;
        }
        const index origin = m_net.size();
        m_joined = std::make_unique<joined_ends<cost>>(*m_net.view().rows, origin, *ends);
        m_net.extend(*m_joined, origin + 2, m_net.view().added);
        return {origin, origin + 1};
    }

    path_list paths_of(const arc_paths& found, endpoints ends, std::false_type /*sets*/) {
        return detail::answer_with(m_net, found, ends);
    }

    path_list paths_of(const arc_paths& found, endpoints, std::true_type) {
        const joined_ends<cost>& joined = *m_joined;
        return detail::build_in_order(m_net, found, [&](std::vector<arc> arcs, const cost& total) {
            arcs.front() = joined.real_arc(arcs.front());
            arcs.resize(arcs.size() - m_net.view().added.after);
            return detail::real_path(m_net, arcs.data(), arcs.data() + arcs.size(),
                                     joined.inner->read_arc(arcs.back()).other, total);
        });
    }

    template <class Params>
    std::size_t steps_of(const Params& params) const {
        // A few seconds and a few hundred MB.
        constexpr std::size_t default_steps = 1600000;
        return detail::given_steps_of(params, m_work_limit).value_or(default_steps);
    }

    /// False if it has reached its limit.
    template <class Params>
    bool share(arc_paths& found, endpoints ends, std::size_t k, disjoint_in kind,
               const Params& params, std::true_type) {
        if (!parameter<graph::allow_sharing_t, Params>::in(params))
            return true;
        least_sharing<cost>& search = m_sharing.get<least_sharing<cost>>(m_net, m_tree);
        row_room<cost> room;
        const auto mirror = [&](arc a) {
            return m_net.is_terminal(a.tail) || m_net.is_terminal(m_net.head_of(a))
                       ? arc{none, none}
                       : m_net.mirror_of(a, room);
        };
        arc_paths shared = search.run(ends, k, kind == disjoint_in::vertices, mirror,
                                      search_limit::of(steps_of(params)).steps_as_work());
        if (shared.size() > found.size() || !search.has_given_up())
            found = std::move(shared);
        if (!search.has_given_up())
            m_net.progress(found.size(), k);
        return !search.has_given_up();
    }

    template <class Params>
    static bool share(arc_paths&, endpoints, std::size_t, disjoint_in, const Params&,
                      std::false_type) {
        return true;
    }

    Network& m_net;
    target_tree<cost>& m_tree;
    query_layers<Network> m_layers;
    end_sets<cost> m_turn_ends;
    std::unique_ptr<joined_ends<cost>> m_joined;
    successive_paths<cost> m_strict;
    optional<std::size_t> m_work_limit;
    on_demand m_sharing;
};

template <class Graph, class Ends, class Params>
std::vector<path_t<Graph, Params>> find_disjoint_paths(const Graph& g, const Ends& from,
                                                       const Ends& to, std::size_t k,
                                                       disjoint_in kind, const Params& params) {
    return detail::serve<std::vector<path_t<Graph, Params>>, disjoint_needs>(
        g, params, [&](const auto& accepted) {
            auto&& net = detail::open_network(g, accepted);
            target_tree<cost_of_t<decltype(net)>> tree(net, tree_growth::towards_source);
            return disjoint_call<std::decay_t<decltype(net)>>(net, tree).run(from, to, k, kind,
                                                                             accepted);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
