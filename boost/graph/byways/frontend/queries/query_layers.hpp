// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_QUERY_LAYERS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_QUERY_LAYERS_HPP

// The rules that change the graph are layers of rows, and always lie in this order: closures,
// potentials, merging, and then either turns or the terminals of sets. Only where the graph has a
// negative cycle do the potentials lie on top of the turns.

#include <boost/graph/byways/core/network/merged_rows.hpp>
#include <boost/graph/byways/core/network/terminal_rows.hpp>
#include <boost/graph/byways/core/support/on_demand.hpp>
#include <boost/graph/byways/frontend/queries/begin_query.hpp>
#include <boost/graph/byways/frontend/queries/turn_options.hpp>

#include <algorithm>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Params>
void refuse_turns(const Params& params, const char* message) {
    if (detail::sets_turns(params))
        detail::throw_error(std::invalid_argument(message));
}

constexpr const char* no_replacements_under_turns =
    "a paper's replacement paths cannot keep to turn_costs; use edge_replacement_paths";

/// Only the layers that a call may have are compiled.
template <class Network>
class query_layers {
public:
    using cost = typename Network::cost;
    using vertex_type = typename Network::vertex_type;

    explicit query_layers(Network& net) : m_net(net) {}

    /// Begins a query on the network, and returns its ends as the searches see them.
    template <class Params>
    endpoints begin(const vertex_type& s, const vertex_type& t, const Params& params) {
        return add_to(detail::begin_query(m_net, s, t, params), params);
    }
    template <class Params>
    endpoints begin(const std::vector<vertex_type>& sources,
                    const std::vector<vertex_type>& targets, const Params& params) {
        const index origin = m_net.edges().size();
        detail::begin_between_sets(m_net, sources, targets, params, sets());
        merge(params, may_have<has_merging, Params>());
        if (sets().sources.links().empty())
            return endpoints::absent();
        if (!add_turns(params, {origin, origin + 1}, {1, 1}))
            m_net.extend(m_terminals.get<terminal_rows<cost>>(origin, sets()), origin + 2, {1, 1});
        return {origin, origin + 1};
    }

    /// As `begin`, for a paper's method, which has no budgets.
    template <class Ends, class Params>
    endpoints begin_for_a_paper(const Ends& from, const Ends& to, const Params& params) {
        // Other ways to give a limit do not compile.
        detail::for_each_chain(params, [](const auto& chain) {
            using own = std::decay_t<decltype(chain)>;
            if (has_length_limits<own>::value || has_budgets<own>::value)
                detail::throw_error(
                    std::invalid_argument("the papers' methods cannot keep to max_length, "
                                          "max_stretch, max_edges or max_resource"));
        });
        const endpoints ends = begin(from, to, params);
        if (are_sets<Network, Ends>::value && has_shared_zone())
            detail::throw_error(std::invalid_argument(
                "a paper's method cannot keep paths out of a vertex of no_transit that is both a "
                "source and a target"));
        return ends;
    }

    /// Whether paths between sets may both start and end at `v`, but not pass it. Only the layer of
    /// turns can see to that.
    bool is_shared_zone(index v) const {
        return m_net.view().turns == nullptr && sets().sources.contains(v) &&
               sets().targets.contains(v) && m_net.real_rows().is_zone(v);
    }
    bool has_shared_zone() const {
        const row_room<cost>& starts = sets().sources.links();
        return std::any_of(starts.begin(), starts.end(),
                           [this](const link<cost>& start) { return is_shared_zone(start.other); });
    }

    /// The layers above the potentials, for a query between two vertices that has begun.
    template <class Params>
    endpoints add_to(endpoints ends, const Params& params) {
        merge(params, may_have<has_merging, Params>());
        return add_turns_between(ends, params, may_have<has_turns, Params>());
    }

    /// The queries from here on have the same rows below the turns, so they see the same states.
    void share_states(bool shares = true) {
        m_shares_states = shares;
        m_shared_view.rows = nullptr;
    }

    /// The ends of a query whose view has added vertices.
    const end_sets<cost>& ends() const { return sets(); }

private:
    /// False if the query has none.
    template <class Params>
    bool add_turns(const Params& params, endpoints ends, added_arcs added) {
        const bool has_rule = may_have<has_turns, Params>::value && detail::sets_turns(params);
        if (has_rule)
            add_turns(params, ends, added,
                      flag<(may_have<has_turns, Params>::value && has_differences<cost>::value)>());
        return has_rule;
    }
    end_sets<cost>& sets() const { return m_sets.get<end_sets<cost>>(); }

    template <class Params>
    void merge(const Params& params, std::true_type /*possible*/) {
        bool merges = false;
        detail::for_each_chain(params, [&](const auto& chain) {
            merges = merges || detail::parameter_or<graph::merge_parallel_edges_t>(chain, false);
        });
        if (merges)
            m_net.apply(m_merged.get<merged_rows<cost>>(m_net.edges().size()));
    }
    template <class Params>
    static void merge(const Params&, std::false_type) {}

    template <class Params>
    endpoints add_turns_between(endpoints ends, const Params& params, std::true_type /*possible*/) {
        if (ends.are_absent() || !detail::sets_turns(params))
            return ends;
        // From a vertex to itself there is only the path without edges.
        const bool stays = ends.source == ends.target;
        const endpoints extended = {ends.source, stays ? ends.source : m_net.edges().size() + 1};
        BOOST_ASSERT(!(stays && m_shares_states));
        sets().reset(m_net.edges().size());
        if (!m_shares_states)
            sets().sources.add(ends.source);
        sets().targets.add(ends.target);
        if (!m_shares_states || m_shared_view.rows == nullptr) {
            add_turns(params, extended, {0, stays ? 0U : 1U});
            m_shared_view = m_net.view();
            m_shared_view.is_per_query = false;
        }
        if (m_shares_states)
            m_net.show(m_shared_view);
        return extended;
    }
    template <class Params>
    static endpoints add_turns_between(endpoints ends, const Params&, std::false_type) {
        return ends;
    }

    template <class Params>
    void add_turns(const Params& params, endpoints ends, added_arcs added,
                   std::true_type /*possible*/) {
        auto& turns = m_turns.get<turn_rows<cost>>();
        const index size = turns.reset(*m_net.view().rows, m_net.size(), sets(),
                                       detail::turn_rule_of(m_net, params));
        m_net.extend_by_turns(turns, size, added);
        m_net.reduce_states(m_net, ends);
    }
    template <class Params>
    static void add_turns(const Params&, endpoints, added_arcs, std::false_type) {
        detail::throw_error(std::invalid_argument("turn_costs needs lengths that are sums"));
    }

    Network& m_net;
    mutable on_demand m_sets;
    bool m_shares_states = false;
    /// It has no rows until it is known.
    network_view<cost> m_shared_view = {nullptr, 0, cost(), false};
    on_demand m_merged;
    on_demand m_turns;
    on_demand m_terminals;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
