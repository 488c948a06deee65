// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_DISJOINT_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_DISJOINT_QUERY_HPP

// A flow keeps paths apart in edges and vertices. It knows no groups and no limits, and under turns
// it cannot tell that several states are one junction, or one two-way edge. So for such a query it
// gives only a bound, and the answer if its paths happen to keep every rule. Otherwise the search
// by conflicts takes over.

#include <boost/graph/byways/core/support/on_demand.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/work_limit.hpp>
#include <boost/graph/byways/frontend/graph/group_reader.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/query_state.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>
#include <boost/graph/byways/methods/disjoint/conflict_search.hpp>
#include <boost/graph/byways/methods/disjoint/few_paths.hpp>
#include <boost/graph/byways/methods/disjoint/least_sharing.hpp>
#include <boost/graph/byways/methods/disjoint/successive_paths.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Whether a query may have rules that a flow cannot keep.
template <class Params>
using may_have_conflicts =
    flag<has_groups<Params>::value || may_have<has_length_limits, Params>::value ||
         has_budgets<Params>::value || has_turns<Params>::value>;

/// The mean of `count` costs, or less.
template <class Word>
word_cost<Word> mean_or_less(word_cost<Word> total, std::size_t count) {
    return word_cost<Word>(total.value() / static_cast<Word>(count));
}

template <class Cost>
Cost mean_or_less(const Cost&, std::size_t) {
    return Cost();
}

/// The searches for disjoint paths on a network, under the options of each call.
template <class Network>
class disjoint_call {
public:
    using cost = typename Network::cost;
    using vertex_type = typename Network::vertex_type;
    using path_list = std::vector<typename Network::path_type>;

    disjoint_call(query_state<Network>& state, target_tree<cost>& flow_tree,
                  optional<std::size_t> work_limit = boost::none)
        : m_state(state), m_net(state.net), m_flow_tree(flow_tree), m_flow(state.net, flow_tree),
          m_work_limit(work_limit) {}

    /// `Ends` is a vertex, or a vector of them.
    template <class Ends, class Params>
    path_list run(const Ends& from, const Ends& to, std::size_t k, disjoint_in kind,
                  const Params& params) {
        // A few seconds and a few hundred MB.
        constexpr std::size_t default_steps = 1600000;
        m_steps = detail::given_steps_of(params, m_work_limit).value_or(default_steps);
        const endpoints ends = begin(from, to, params);
        m_apart = {ends, kind,
                   m_net.view().real_rows != nullptr ? &m_state.layers().ends() : nullptr};
        m_has_given_up = false;
        arc_paths found = m_flow.run(m_apart, k);
        const std::size_t flow_count = found.size();
        if (flow_count != 0)
            improve(found, k, params, may_have_conflicts<Params>());
        if (m_has_given_up)
            detail::throw_error(graph::work_limit_exceeded_after<typename Network::path_type>(
                "the search for the best set of disjoint paths stopped at its work_limit; raise "
                "it, or ask for fewer",
                detail::answer_with(m_net, found, ends), m_steps));
        if (found.size() != flow_count)
            m_net.progress(found.size(), k);
        return detail::answer_with(m_net, found, ends);
    }

private:
    using toll = shared_cost<cost>;

    /// Ranking so many paths costs less than a flow on a large graph, and little beside the search
    /// for a set on a small one.
    static constexpr std::size_t few_paths = 200;

    template <class Params>
    using may_share = has_parameter<graph::allow_sharing_t, Params>;

    template <class Params>
    endpoints begin(const vertex_type& s, const vertex_type& t, const Params& params) {
        return m_state.begin(s, t, params);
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
        return m_state.begin_apart(sources, targets, params);
    }

    template <class Params>
    bool wants_sharing(const Params& params) const {
        return detail::parameter_or<graph::allow_sharing_t>(params, false) &&
               m_apart.ends.source != m_apart.ends.target;
    }

    /// Whether a flow counts the shares of edges and vertices rightly.
    bool has_exact_flow() const {
        return m_net.view().turns == nullptr ||
               (m_apart.kind == disjoint_in::edges && !detail::has_two_way_edges(m_net.graph()));
    }

    work_meter::units work() const { return search_limit::of(m_steps).steps_as_work(); }

    std::function<arc(arc)> mirrors() {
        return [this](arc a) {
            return m_net.is_added(a) ? arc{none, none} : m_net.mirror_of(a, m_room);
        };
    }

    toll toll_of(const arc_paths& paths, std::int64_t shares = 0) const {
        cost total;
        for (const std::vector<arc>& arcs : paths)
            total = total + m_net.cost_of(arcs);
        return {shares, total};
    }

    /// Turns the paths of the flow into the answer.
    template <class Params>
    void improve(arc_paths& found, std::size_t k, const Params& params,
                 std::false_type /*may have conflicts*/) {
        if (wants_sharing(params) && found.size() < k)
            share(found, k, may_share<Params>());
    }

    template <class Params>
    void improve(arc_paths& found, std::size_t k, const Params& params, std::true_type) {
        if (!has_groups<Params>::value && m_state.lengths() == nullptr && !m_state.is_budgeted() &&
            has_exact_flow())
            return improve(found, k, params, std::false_type());
        group_reader<typename Network::edge_type> reader(params);
        arc_lookups lookups = {mirrors(), nullptr};
        if (has_groups<Params>::value)
            lookups.groups = [&](arc a) -> const std::vector<index>& {
                return reader.groups_of(m_net.unchecked_edge_of(a));
            };
        m_meter_limit = UINT64_MAX;
        conflicts().start(m_apart, std::move(lookups), limits(may_have<has_budgets, Params>()),
                          wants_sharing(params));
        conflicts().offer(found, k);
        if (wants_sharing(params))
            share_under_rules(found, k, may_have<has_budgets, Params>(), may_share<Params>());
        else
            keep_apart(found);
        m_has_given_up = m_has_given_up || conflicts().has_given_up();
        found = conflicts().best_paths();
    }

    /// The first paths that keep to the limits, and one more than `k` unless there are no more or
    /// it has given up.
    template <class MayHaveBudgets>
    arc_paths rank(std::size_t k, MayHaveBudgets may_have_budgets) {
        arc_paths ranked;
        const auto under_budgets = [&](auto& ruled) {
            ruled.start({}, m_steps);
            m_has_given_up =
                !detail::rank_beyond(m_net, ruled, k, this->work(), ranked) || ruled.has_given_up();
        };
        if (!m_state.with_budgets(may_have_budgets, under_budgets)) {
            m_state.engine().start(m_apart.ends, {m_state.lengths(), nullptr});
            m_has_given_up = !detail::rank_beyond(m_net, m_state.engine(), k, work(), ranked);
        }
        return ranked;
    }

    least_sharing<cost>& sharing() {
        return m_sharing.get<least_sharing<cost>>(m_net, m_flow_tree, m_state.closed());
    }

    void share(arc_paths& found, std::size_t k, std::true_type /*possible*/) {
        arc_paths shared = k > 2 ? rank(k, std::false_type()) : arc_paths();
        if (k == 2 || shared.size() > k) {
            shared = sharing().run(m_apart, k, mirrors(), work());
            m_has_given_up = sharing().has_given_up();
        }
        if (shared.size() > found.size() || !m_has_given_up)
            found = std::move(shared);
    }

    static void share(arc_paths&, std::size_t, std::false_type) {}

    conflict_search<cost>& conflicts() {
        return m_conflicts.get<conflict_search<cost>>(m_net, m_state.closed());
    }

    void start_the_clock() {
        const work_meter::units now = m_net.meter().reading();
        m_meter_limit = now + (std::min)(work(), UINT64_MAX - now);
    }

    /// The steps that a search under budgets may still take.
    std::size_t steps_left() const {
        const work_meter::units left =
            m_meter_limit - (std::min)(m_meter_limit, m_net.meter().reading());
        return static_cast<std::size_t>(
            std::min<work_meter::units>(m_steps, left / search_limit::of(1).steps_as_work()));
    }

    template <class MayHaveBudgets>
    path_limits<cost> limits(MayHaveBudgets may_have_budgets) {
        path_limits<cost> all = {m_flow_tree.distance(m_apart.ends.source), m_state.lengths(),
                                 nullptr, nullptr};
        m_state.with_budgets(may_have_budgets, [&](auto& ruled) {
            all.can_afford = [&ruled](const std::vector<arc>& arcs) {
                return ruled.can_afford(arcs);
            };
            all.search = [this, &ruled](const std::function<bool(arc)>& is_closed,
                                        optional<std::vector<arc>>& arcs) {
                ruled.start(ruled.closing(is_closed), this->steps_left());
                arcs = ruled.advance() ? boost::make_optional(ruled.last_arcs()) : boost::none;
                // Where costs hold for one query alone, each start grows the tree anew.
                m_net.meter().charge(search_limit::of(ruled.steps_taken()).steps_as_work() +
                                     (m_net.has_costs_per_query() ? m_state.tree.work() : 0));
                return !ruled.has_given_up();
            };
        });
        return all;
    }

    /// It asks for one path more than it has, until there is no such set. `flow` has the most that
    /// there can be.
    void keep_apart(const arc_paths& flow) {
        conflict_search<cost>& search = conflicts();
        const auto solve = [&](std::size_t count) {
            const toll floor = toll_of(count == flow.size() ? flow : m_flow.run(m_apart, count));
            return !search.is_too_long(detail::mean_or_less(floor.size(), count)) &&
                   search.solve(count, floor, m_meter_limit);
        };
        if (search.reaches(flow.size(), toll_of(flow)))
            return;
        search.mend(flow.size());
        start_the_clock();
        const std::size_t known = search.best_count();
        for (std::size_t count = known + 1; count <= flow.size() && solve(count);)
            ++count;
        if (search.best_count() == known && known != 0 && !search.has_given_up())
            solve(known);
    }

    template <class MayHaveBudgets>
    void share_under_rules(const arc_paths& flow, std::size_t k, MayHaveBudgets may_have_budgets,
                           std::true_type /*possible*/) {
        conflict_search<cost>& search = conflicts();
        toll floor = flow.size() == k ? toll_of(flow) : toll(1, cost());
        if (search.reaches(k, floor))
            return;
        // Where many paths must share much, their cases outnumber the sets of a short list.
        const std::size_t most_listed =
            k > threshold<std::size_t>(2, 3) ? (std::max)(k, +few_paths) : k;
        const arc_paths ranked = rank(most_listed, may_have_budgets);
        search.offer(ranked, k);
        if (ranked.size() <= k)
            return;
        start_the_clock();
        if (!std::exchange(m_has_given_up, false) && ranked.size() <= most_listed)
            return search.choose_among(ranked, k, m_meter_limit);
        arc_paths shared = flow;
        if (flow.size() < k && has_exact_flow()) {
            shared = sharing().run(m_apart, k, mirrors(), work());
            floor = sharing().has_given_up() ? floor : toll_of(shared, sharing().shares_of(shared));
        }
        search.offer(shared, k);
        if (flow.size() == k)
            search.mend(k);
        start_the_clock();
        search.solve(k, floor, m_meter_limit);
    }

    template <class MayHaveBudgets>
    static void share_under_rules(const arc_paths&, std::size_t, MayHaveBudgets, std::false_type) {}

    query_state<Network>& m_state;
    Network& m_net;
    target_tree<cost>& m_flow_tree;
    successive_paths<cost> m_flow;
    optional<std::size_t> m_work_limit;
    on_demand m_sharing;
    on_demand m_conflicts;
    row_room<cost> m_room;

    // The query in hand.
    separation<cost> m_apart = {};
    std::size_t m_steps = 0;
    work_meter::units m_meter_limit = 0;
    bool m_has_given_up = false;
};

template <class Graph, class Ends, class Params>
std::vector<path_t<Graph, Params>> find_disjoint_paths(const Graph& g, const Ends& from,
                                                       const Ends& to, std::size_t k,
                                                       disjoint_in kind, const Params& params) {
    return detail::serve_query<std::vector<path_t<Graph, Params>>, disjoint_needs>(
        g, params, [&](auto& state, const auto& all) {
            return disjoint_call<std::decay_t<decltype(state.net)>>(state, state.tree)
                .run(from, to, k, kind, all);
        });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
