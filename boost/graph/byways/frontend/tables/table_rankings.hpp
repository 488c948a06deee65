// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_RANKINGS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_RANKINGS_HPP

// Ranks the paths of every pair of a table. The pairs of a group share the tree, and within a part
// also all else that does not depend on the far end: sorted arcs, deviation bounds and repairs.

#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/arguments/table_kinds.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/queries/budget_options.hpp>
#include <boost/graph/byways/frontend/queries/ranking_query.hpp>
#include <boost/graph/byways/frontend/results/tree_paths.hpp>
#include <boost/graph/byways/frontend/tables/path_sink.hpp>
#include <boost/graph/byways/frontend/tables/table_call.hpp>
#include <boost/graph/byways/methods/table/shared_tree.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// One thread's storage.
template <class Network, class Params>
class table_ranker {
public:
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;

    struct order {
        std::size_t k;
        const Params& params;
        const path_sink<path_type>& sink;
        optional<std::size_t> work_limit;
    };

    table_ranker(table_call<Network>& call, const order& given)
        : m_call(call), m_order(given), m_desk(call), m_shared_tree(m_desk.net),
          m_loose_tree(call.make_tree(m_desk.net)), m_shared(m_desk.net, m_shared_tree, given),
          m_loose(m_desk.net, *m_loose_tree, given) {}

    void answer(const table_part& part) {
        const pair_group& group = *part.group;
        if (group.is_shared)
            lay_out(part);
        for (std::size_t place = part.first(); place != part.end(); ++place) {
            const std::size_t row = m_call.plan().row_at(place);
            m_call.team().try_row(row, [&] {
                const endpoints ends = begin(place, group);
                if (!group.is_shared || !take_tree_path(ends, may_take_tree_paths()))
                    rank(group.is_shared && can_share(ends) ? m_shared : m_loose, ends, row);
            });
            m_call.deliver(m_desk.net, row, m_paths, m_order.sink);
        }
    }

private:
    struct ranking {
        ranking(table_network<Network>& net, target_tree<cost>& tree, const order& given)
            : state(net, tree, true, given.work_limit) {}

        query_state<table_network<Network>> state;
        ranking_call<table_network<Network>> call{state};
    };

    using may_take_tree_paths =
        flag<has_differences<cost>::value && !has_parameter<graph::prefix_filter_t, Params>::value>;

    /// The shortest path alone needs no ranking, unless a budget may rule it out.
    bool wants_tree_paths() const {
        return may_take_tree_paths::value && m_order.k == 1 && !m_has_turns &&
               !m_shared.state.is_budgeted();
    }

    bool take_tree_path(endpoints ends, std::true_type /*may*/) {
        if (!wants_tree_paths())
            return false;
        ends = m_shared.state.read(ends, m_order.params);
        const length_limit<cost>* const lengths = m_shared.state.lengths();
        const auto is_too_long = [&](const cost& total) {
            return m_desk.net.reaches_infinity(total) ||
                   (lengths != nullptr && lengths->excludes(total, total));
        };
        m_paths.resize(
            m_shared_tree.connect(ends) && !is_too_long(m_shared_tree.distance(ends.source)) ? 1
                                                                                             : 0);
        if (!m_paths.empty())
            m_tree_paths.write(ends, m_paths[0]);
        return true;
    }

    static bool take_tree_path(endpoints, std::false_type) { return false; }

    endpoints begin(std::size_t place, const pair_group& group) {
        return m_desk.net.begin(m_call.plan().pair_at(place), group);
    }

    endpoints begin_in_layers(std::size_t place, const pair_group& group) {
        return m_shared.state.layers().add_to(begin(place, group), m_order.params);
    }

    /// Under turns, the path without edges lies outside the graph that the others share.
    bool can_share(endpoints ends) const { return !m_has_turns || ends.source != ends.target; }

    /// With the longest paths laid out first, the others cross few chains.
    void lay_out(const table_part& part) {
        m_shared_tree.start_over(!m_has_turns);
        m_shared.state.layers().share_states();
        m_shared.state.engine().begin_one_target();
        m_tree_paths.reset();
        // This tells whether there are budgets, which are the same for all pairs.
        if (m_order.k == 1 && !m_has_turns)
            m_shared.state.read(begin(part.first(), *part.group), m_order.params);
        if (wants_tree_paths())
            return;
        m_depths.clear();
        for (std::size_t place = part.first(); place != part.end(); ++place) {
            if (!can_share(m_call.plan().pair_at(place)))
                continue;
            const endpoints ends = begin_in_layers(place, *part.group);
            if (m_shared_tree.connect(ends))
                m_depths.emplace_back(m_shared_tree.edges_from(ends.source), place);
        }
        std::sort(m_depths.begin(), m_depths.end());
        for (; !m_depths.empty(); m_depths.pop_back())
            m_shared.state.engine().lay_out(begin_in_layers(m_depths.back().second, *part.group));
    }

    void rank(ranking& engine, endpoints ends, std::size_t row) {
        const auto work = [&] {
            engine.call.start_between(ends, m_order.params, m_order.k).fill(m_paths, m_order.k);
        };
#ifdef BOOST_NO_EXCEPTIONS
        static_cast<void>(row);
        work();
#else
        using given_up = graph::work_limit_exceeded_after<path_type>;
        try {
            work();
        } catch (const given_up& error) {
            m_paths = error.paths();
            throw given_up(about_row("for the pair", row, ", ") + error.what(), m_paths,
                           error.limit);
        }
#endif
    }

    table_call<Network>& m_call;
    const order& m_order;
    bool m_has_turns = detail::sets_turns(m_order.params);
    typename table_call<Network>::desk m_desk;
    shared_tree<cost> m_shared_tree;
    std::unique_ptr<target_tree<cost>> m_loose_tree;
    ranking m_shared;
    ranking m_loose;
    tree_paths<table_network<Network>> m_tree_paths{m_desk.net, m_shared_tree};
    std::vector<std::pair<index, std::size_t>> m_depths;
    std::vector<path_type> m_paths; ///< What the sink leaves of them is used again.
};

template <class Network, class Pairs, class Params>
void rank_table(Network& net, const Pairs& pairs, std::size_t k,
                const path_sink<typename Network::path_type>& sink, const Params& params,
                const table_setting<typename Network::cost>& setting) {
    // A part starts without sorted arcs and bounds, so it should be large. But threads need several
    // parts to end together, and the chains of a huge part would be cut up by all its paths.
    // A pair with one path is so cheap that only large parts pay.
    constexpr std::size_t wanted_parts = 12;
    const auto smallest_part = threshold<std::size_t>(k == 1 ? 4096 : 256, 3);
    constexpr std::size_t largest_part = 4096;
    constexpr std::size_t loose_pairs_per_part = 4;
    // A filter must see the prefixes, and the caller's own combine may care about order.
    constexpr bool may_reverse = has_differences<typename Network::cost>::value &&
                                 !has_parameter<graph::prefix_filter_t, Params>::value;
    table_plan plan = detail::plan_pairs(net.edges(), pairs, may_reverse);
    detail::check_budgets(net, params, may_have<has_budgets, Params>());
    table_call<Network> call(net, std::move(plan), params, setting, {1, 1, 0});
    const typename table_ranker<Network, Params>::order given = {k, params, sink,
                                                                 setting.work_limit};
    const std::size_t shared_pairs_per_part =
        (std::min)((std::max)(call.plan().size() / wanted_parts, smallest_part), largest_part);
    call.plan().sort_groups();
    call.template run<table_ranker<Network, Params>>(
        call.plan().groups(),
        [=](const pair_group& group) {
            return 1 + (group.size() - 1) /
                           (group.is_shared ? shared_pairs_per_part : loose_pairs_per_part);
        },
        given);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
