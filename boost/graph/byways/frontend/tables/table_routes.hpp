// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_ROUTES_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_ROUTES_HPP

// Finds the via routes of every pair of a table, for one block of targets at a time. The threads
// first grow the trees into those targets, which they all share. Then each takes a source, grows
// its tree, and answers its pairs of the block.

#include <boost/graph/byways/frontend/queries/via_query.hpp>
#include <boost/graph/byways/frontend/tables/table_call.hpp>
#include <boost/graph/byways/methods/alternatives/shared_trees.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A plateau of this share of the shortest length loses few routes, and bounds the search.
constexpr double default_plateau_of_tables = 0.1;

/// The trees of one block.
template <class Cost>
struct target_block {
    sparse_map<std::size_t> places;      ///< For each target, the place of one of its pairs.
    std::vector<whole_tree<Cost>> trees; ///< By the numbers of those.
};

template <class Network, class Params>
struct route_order {
    std::size_t k;
    via_options options;
    const Params& params;
    const path_sink<typename Network::path_type>& sink;
    optional<std::size_t> work_limit;
    target_block<typename Network::cost> block;
};

/// Whether two whole trees can answer a pair.
template <class Cost>
bool has_two_trees(const table_rows<Cost>& rows, endpoints pair) {
    return pair.source != pair.target && !rows.is_avoided(pair.source) &&
           !rows.is_avoided(pair.target);
}

/// One thread's view of the graph that the trees of all pairs share.
template <class Network, class Params>
class shared_route_desk {
public:
    using cost = typename Network::cost;

    shared_route_desk(table_call<Network>& call, route_order<Network, Params>& given)
        : m_call(call), m_order(given), m_desk(call), m_loose_tree(call.make_tree(m_desk.net)),
          m_shared(m_desk.net, *m_loose_tree, true, given.work_limit) {
        m_shared.layers().share_states();
    }

protected:
    endpoints begin_shared(std::size_t place) {
        const endpoints pair = m_desk.net.begin(m_call.plan().pair_at(place), {0, 0, true, false});
        m_desk.net.open_zones();
        const endpoints ends = m_shared.read(pair, m_order.params);
        if (m_desk.net.view().turns != nullptr)
            m_desk.net.view().turns->number_all_states();
        return ends;
    }

    table_call<Network>& m_call;
    route_order<Network, Params>& m_order;
    typename table_call<Network>::desk m_desk;
    std::unique_ptr<target_tree<cost>> m_loose_tree;
    /// It has the rules, but runs no search of its own.
    query_state<table_network<Network>> m_shared;
};

/// Each part is one target of the block.
template <class Network, class Params>
class tree_planter : public shared_route_desk<Network, Params> {
public:
    using shared_route_desk<Network, Params>::shared_route_desk;

    void answer(const table_part& part) {
        auto& block = this->m_order.block;
        const endpoints ends =
            this->begin_shared(block.places.record(static_cast<index>(part.number)));
        if (!ends.are_absent())
            block.trees[part.number].grow_into(ends.target, this->m_desk.net, m_search);
        this->m_desk.net.in_turn([] {});
    }

private:
    dijkstra_search<typename Network::cost> m_search;
};

/// Each part is the pairs of one source, or some loose ones.
template <class Network, class Params>
class table_router : public shared_route_desk<Network, Params> {
public:
    using shared_route_desk<Network, Params>::shared_route_desk;

    void answer(const table_part& part) {
        table_call<Network>& call = this->m_call;
        for (std::size_t place = part.first(); place != part.end(); ++place) {
            const std::size_t row = call.plan().row_at(place);
            const endpoints pair = call.plan().pair_at(place);
            optional<path_list> paths;
            call.team().try_row(row, [&] {
                if (part.group->is_shared && detail::has_two_trees(call.rows(), pair))
                    paths = by_shared_trees(place, pair.target);
                if (!paths)
                    paths = by_itself(pair);
            });
            if (!paths)
                paths.emplace();
            call.deliver(this->m_desk.net, row, *paths, this->m_order.sink);
        }
    }

private:
    using cost = typename Network::cost;
    using query = via_query<table_network<Network>, Params, may_have<has_budgets, Params>>;
    using path_list = typename query::path_list;

    optional<path_list> by_shared_trees(std::size_t place, index target) {
        const route_order<Network, Params>& order = this->m_order;
        const endpoints ends = this->begin_shared(place);
        m_search.trees.set_target_tree(order.block.trees[order.block.places.find(target)]);
        if (ends.are_absent() || !m_search.trees.connect(ends))
            return path_list();
        return query(this->m_shared, ends, order.k, order.options, order.params)
            .by_connected(m_search);
    }

    path_list by_itself(endpoints pair) {
        const route_order<Network, Params>& order = this->m_order;
        const endpoints ends =
            m_loose.read(this->m_desk.net.begin(pair, this->m_call.plan().loose()), order.params);
        return query(m_loose, ends, order.k, order.options, order.params)
            .by_best_means(std::true_type(), !this->m_call.rows().rules.empty());
    }

    query_state<table_network<Network>> m_loose{this->m_desk.net, *this->m_loose_tree, true,
                                                this->m_order.work_limit};
    const via_limits m_limits = this->m_order.options.limits(1);
    via_search<walked_trees<shared_trees<cost>>> m_search{this->m_desk.net, m_limits};
};

/// A larger block has the sources' trees grown less often, but takes more memory.
template <class Network>
std::size_t block_size_for(const Network& net, bool has_turns) {
    constexpr std::size_t most_labels = 10000000; // 160 MB with built-in numbers.
    constexpr std::size_t fewest_targets = 8;
    const auto most_targets = threshold<std::size_t>(256, 3);
    const std::size_t labels = 1 + net.size() + (has_turns ? net.view().rows->arc_count() : 0);
    return (std::min)((std::max)(most_labels / labels, fewest_targets), most_targets);
}

template <class Network, class Pairs, class Params>
void route_table(Network& net, const Pairs& pairs, std::size_t k,
                 const path_sink<typename Network::path_type>& sink, const Params& params,
                 const table_setting<typename Network::cost>& setting) {
    // In the work of a pair's shortest path, and in passes for the trees at its two ends.
    constexpr double loose_pair = 3;
    constexpr double two_trees = 3;
    constexpr std::size_t loose_pairs_per_part = 4;
    route_order<Network, Params> order = {
        k, {params, default_plateau_of_tables}, params, sink, setting.work_limit, {}};
    if (net.potentials().are_in_use())
        net.throw_negative_edge();
    table_plan plan = detail::plan_pairs(net.edges(), pairs, false);
    detail::check_budgets(net, params, may_have<has_budgets, Params>());
    net.is_symmetric(); // The threads then find the answer stored.
    table_call<Network> call(net, std::move(plan), params, setting,
                             {loose_pair, 0, two_trees,
                              k != 0 && order.options.min_plateau > 0 ? tree_sharing::where_it_pays
                                                                      : tree_sharing::never,
                              detail::block_size_for(net, detail::sets_turns(params))});
    for (const pair_group& block : call.plan().groups()) {
        const std::vector<pair_group> runs = call.plan().runs_of(block);
        sparse_map<std::size_t>& targets = order.block.places;
        targets.reset(net.size());
        for (const pair_group& run : runs)
            for (std::size_t place = run.first; run.is_shared && place != run.end; ++place)
                if (detail::has_two_trees(call.rows(), call.plan().pair_at(place)))
                    targets[call.plan().pair_at(place).target] = place;
        order.block.trees.resize(targets.size());
        call.template run<tree_planter<Network, Params>>(
            {{0, targets.size(), true, false}}, [](const pair_group& all) { return all.size(); },
            order);
        call.template run<table_router<Network, Params>>(
            runs,
            [](const pair_group& run) {
                return run.is_shared ? 1 : 1 + (run.size() - 1) / loose_pairs_per_part;
            },
            order);
    }
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
