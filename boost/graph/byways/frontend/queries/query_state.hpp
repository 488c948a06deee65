// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_QUERY_STATE_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_QUERY_STATE_HPP

#include <boost/graph/byways/core/search/closed_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/on_demand.hpp>
#include <boost/graph/byways/frontend/arguments/rule_chains.hpp>
#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/queries/budget_options.hpp>
#include <boost/graph/byways/frontend/queries/length_limits.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_layers.hpp>
#include <boost/graph/byways/methods/budget/ruled_ranking.hpp>

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class replacement_search;

/// Whether a query may need the search with budgets. A zone in both sets of ends needs it too.
template <class Network, class Ends, class Params>
using may_need_budgets = flag<may_have<has_budgets, Params>::value ||
                              (are_sets<Network, Ends>::value && has_zones<Params>::value)>;

/// All that a query works with: the network, the tree, the rules in the form that the methods test
/// them, and the methods' storage. Every function that is named after a problem begins here, on a
/// finder too. Only the rules and methods that a call may use are compiled.
template <class Network>
class query_state {
public:
    using cost = typename Network::cost;

    /// With `has_many_queries`, no query may spend a pass over the graph on checking its resources.
    query_state(Network& searched, target_tree<cost>& its_tree, bool has_many_queries = false,
                optional<std::size_t> work_limit = boost::none)
        : net(searched), tree(its_tree), m_layers(searched), m_has_many_queries(has_many_queries),
          m_work_limit(work_limit) {}

    /// Begins a query on the network. `Ends` is a vertex, or a vector of them.
    template <class Ends, class Params>
    endpoints begin(const Ends& from, const Ends& to, const Params& params) {
        const endpoints ends = m_layers.begin(from, to, params);
        read_lengths(params);
        return read_budgets(ends, params, are_sets<Network, Ends>::value,
                            may_need_budgets<Network, Ends, Params>());
    }

    /// The same for paths between sets that have no vertex in common, and that pass through none of
    /// them.
    template <class Vertices, class Params>
    endpoints begin_apart(const Vertices& sources, const Vertices& targets, const Params& params) {
        Vertices zones = sources;
        zones.insert(zones.end(), targets.begin(), targets.end());
        using zone_option = single_option<graph::no_transit_t, Vertices>;
        const endpoints ends = m_layers.begin(
            sources, targets, joined_options<Params, zone_option>{params, {zones, {}}});
        read_lengths(params);
        return read_budgets(ends, params, false, may_have<has_budgets, Params>());
    }

    /// The same for a pair of a table, which has begun on its network.
    template <class Params>
    endpoints read(endpoints ends, const Params& params) {
        ends = m_layers.add_to(ends, params);
        read_lengths(params);
        return read_budgets(ends, params, false, may_have<has_budgets, Params>());
    }

    query_layers<Network>& layers() { return m_layers; }

    /// Adds a limit to those of the query.
    void limit_stretch(double stretch) {
        add_lengths(as_option<graph::max_stretch_t>(stretch), std::true_type());
    }

    /// Null if there is no such limit.
    const length_limit<cost>* lengths() const { return m_lengths.get(); }

    /// Calls `use(ruled_ranking)` if the query has budgets, and says whether it has. `use` is a
    /// generic lambda, so it is compiled only where they are possible.
    template <class Use>
    bool with_budgets(std::true_type /*possible*/, const Use& use) {
        if (m_has_budgets) {
            ruled().set_lengths(lengths());
            use(ruled());
        }
        return m_has_budgets;
    }
    template <class Use>
    static bool with_budgets(std::false_type, const Use&) {
        return false;
    }

    /// Calls `use(search)`, where `search(is_closed)` gives the arcs of the shortest path that
    /// takes no closed arc and keeps to the budgets. The flags say which kinds of query are
    /// possible.
    template <class MayHaveBudgets, class MayHaveNone, class Use>
    void with_path_search(endpoints ends, MayHaveBudgets with, MayHaveNone without,
                          const Use& use) {
        if (!with_budgets(with, use))
            with_closed_search(ends, use, without);
    }

    bool is_budgeted() const { return m_has_budgets; }

    /// The methods that work on the tree keep their storage from one query to the next.
    path_ranking<cost>& engine() { return m_engine.get<path_ranking<cost>>(net, tree); }
    closed_search<cost>& closed() { return m_closed.get<closed_search<cost>>(net, tree); }
    short_paths<cost>& region() { return m_region.get<short_paths<cost>>(net, tree); }
    replacement_search<cost>& replacement() {
        return m_replacement.get<replacement_search<cost>>(net, tree);
    }

    Network& net;
    target_tree<cost>& tree;
    on_demand prepared_routes; ///< The search for via routes in a hierarchy.

private:
    template <class Params>
    void read_lengths(const Params& params) {
        m_lengths.reset();
        m_has_budgets = false;
        detail::for_each_chain(params, [&](const auto& chain) {
            this->add_lengths(chain, has_length_limits<std::decay_t<decltype(chain)>>());
        });
    }

    template <class Use>
    void with_closed_search(endpoints ends, const Use& use, std::true_type) {
        closed().start(ends, lengths());
        use(closed());
    }

    template <class Use>
    static void with_closed_search(endpoints, const Use&, std::false_type) {}

    ruled_ranking<cost>& ruled() { return m_ruled.get<ruled_ranking<cost>>(net, tree); }

    template <class Chain>
    void add_lengths(const Chain& chain, std::true_type) {
        const auto limit = detail::parameter_or<graph::max_length_t>(chain, no_limit());
        const auto stretch = detail::parameter_or<graph::max_stretch_t>(chain, no_limit());
        m_lengths.reset(new chosen_length_limit<Network, std::decay_t<decltype(limit)>,
                                                std::decay_t<decltype(stretch)>>(
            net, limit, stretch, std::move(m_lengths)));
    }
    template <class Chain>
    static void add_lengths(const Chain&, std::false_type) {}

    /// Only `max_resource` makes the problem hard, so only that has a work limit.
    template <class Params>
    endpoints read_budgets(endpoints ends, const Params& params, bool has_sets, std::true_type) {
        // A few seconds and a few hundred MB, but on a huge graph enough for an easy query.
        constexpr std::size_t default_steps = 6000000;
        constexpr std::size_t steps_per_arc = 3;
        budget_reader<Network> reader(net, !m_has_many_queries);
        reader.read(params);
        if (has_sets)
            reader.keep_out_of_shared_zones(m_layers, ends.source);
        if (reader.allows_nothing)
            return endpoints::absent();
        if (reader.budgets.empty())
            return ends;

        const optional<std::size_t> given =
            reader.has_resources ? detail::given_steps_of(params, m_work_limit) : SIZE_MAX;
        ruled().set({ends, std::move(reader.budgets), given.value_or(default_steps),
                     given ? 0 : steps_per_arc});
        m_has_budgets = true;
        return ends;
    }

    template <class Params>
    static endpoints read_budgets(endpoints ends, const Params&, bool, std::false_type) {
        return ends;
    }

    query_layers<Network> m_layers;
    bool m_has_many_queries;
    optional<std::size_t> m_work_limit;
    std::unique_ptr<length_limit<cost>> m_lengths;
    bool m_has_budgets = false;
    on_demand m_ruled;
    on_demand m_engine;
    on_demand m_closed;
    on_demand m_region;
    on_demand m_replacement;
};

/// Returns `work(state, options)` for the call of a free function.
template <class Result, unsigned Needs, class Graph, class Params, class Work>
Result serve_query(const Graph& g, const Params& params, const Work& work) {
    return detail::serve<Result, Needs>(g, params, [&](const auto& accepted) {
        // A fraction of a length means nothing where weights can cancel.
        auto&& net = detail::open_network(
            g, accepted,
            (Needs & needs_fractions) != 0 ? negative_weights::refuse : negative_weights::reweight);
        target_tree<cost_of_t<decltype(net)>> tree(net, tree_growth::towards_source);
        query_state<std::decay_t<decltype(net)>> state(net, tree);
        return work(state, accepted);
    });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
