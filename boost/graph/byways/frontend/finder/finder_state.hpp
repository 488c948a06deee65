// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_FINDER_FINDER_STATE_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_FINDER_FINDER_STATE_HPP

// What a path_finder keeps from one query to the next, and which queries it refuses.

#include <boost/graph/byways/core/hierarchy/preparation.hpp>
#include <boost/graph/byways/core/hierarchy/prepared_graph.hpp>
#include <boost/graph/byways/core/search/repeatable_tree.hpp>
#include <boost/graph/byways/core/search/short_paths.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/only_owner.hpp>
#include <boost/graph/byways/frontend/finder/changed_rows.hpp>
#include <boost/graph/byways/frontend/queries/disjoint_query.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/ranking_query.hpp>
#include <boost/graph/byways/frontend/queries/replacement_query.hpp>
#include <boost/graph/byways/frontend/queries/simple_path_range.hpp>
#include <boost/graph/byways/frontend/tables/table_call.hpp>

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

struct finder_limits {

    optional<std::size_t> given; ///< The `work_limit` of every query that has none.
    std::size_t threads;         ///< For tables.
};

template <class Network>
struct finder_state : std::enable_shared_from_this<finder_state<Network>> {
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;

    using preparation_pointer = std::shared_ptr<preparation<cost>>;

    /// `source` is another network, or a graph and a visitor. `prepare(net)` may return null.
    template <class Prepare, class... Source>
    finder_state(finder_limits given, const Prepare& prepare, const Source&... source)
        : net(source...), work_limits(given), prepared(prepare(net)) {}

    /// With the same weights and new storage.
    std::shared_ptr<finder_state> fresh_copy() const { return fresh_copy(prepared); }

    std::shared_ptr<finder_state> fresh_copy(const preparation_pointer& other) const {
        return std::make_shared<finder_state>(
            work_limits, [&](Network&) { return other; }, net);
    }

    std::shared_ptr<finder_state> with_new_weights() const {
        const auto prepare = [this](Network& changed) {
            return prepared ? prepared->for_weights_of(changed) : nullptr;
        };
        return std::make_shared<finder_state>(work_limits, prepare, net.edges().reopened(),
                                              net.visitor());
    }

    bool is_prepared() const { return prepared && prepared->has_lengths(); }

    /// Returns `work()`. If that throws, the storage stays marked as unfit for another query.
    template <class Work>
    auto guarded(const Work& work) {
        is_interrupted = true;
        auto result = work();
        is_interrupted = false;
        return result;
    }

    /// Has a query's own visitor hear of the events of `target`, if its options have one.
    template <class Limits,
              std::enable_if_t<has_parameter<graph_visitor_t, Limits>::value, int> = 0>
    static void listen(Network& target, const Limits& limits) {
        target.listen(std::make_unique<
                      chosen_listener<typename Network::graph_type, path_type, visitor_t<Limits>>>(
            detail::visitor_of(limits)));
    }
    template <class Limits,
              std::enable_if_t<!has_parameter<graph_visitor_t, Limits>::value, int> = 0>
    static void listen(Network& target, const Limits&) {
        target.listen(nullptr);
    }

    /// Returns `work(network, setting)` for a table. That gets a network of its own, which shares
    /// the rows, so its sink may go on using the finder.
    template <class Limits, class Work>
    auto on_table(const Limits& limits, const Work& work) const {
        Network own(net);
        listen(own, limits);
        return work(own, table_setting<cost>{is_prepared() ? prepared : nullptr, work_limits.given,
                                             work_limits.threads});
    }

    /// A cursor over the ranking, which keeps this state alive.
    std::shared_ptr<path_cursor<path_type>> cursor() {
        return std::make_shared<owning_cursor>(this->shared_from_this());
    }

    Network net;
    finder_limits work_limits;
    preparation_pointer prepared;
    bool is_interrupted = false;
    std::unique_ptr<target_tree<cost>> tree = is_prepared()
                                                  ? prepared->make_tree(net, true)
                                                  : std::make_unique<repeatable_tree<cost>>(net);
    /// A flow's choices go by all that its tree holds, so no other query may have grown that.
    std::unique_ptr<target_tree<cost>> flow_tree =
        is_prepared() ? prepared->make_tree(net, false)
                      : std::make_unique<target_tree<cost>>(net, tree_growth::even);
    query_state<Network> query{net, *tree, true, work_limits.given};
    ranking_call<Network> ranking{query};
    disjoint_call<Network> disjoint{query, *flow_tree, work_limits.given};

private:
    class owning_cursor final : public path_cursor<path_type> {
    public:
        explicit owning_cursor(std::shared_ptr<finder_state> kept) : m_kept(std::move(kept)) {}

    private:
        bool next(path_type& path) override {
            return m_kept->guarded([&] { return m_kept->ranking.paths().next(path); });
        }

        std::shared_ptr<finder_state> m_kept;
    };
};

/// The indices of a caller's order, after those that the graph hides.
template <class Edges, class Order>
pool<index> checked_order(const Edges& g, const Order& order) {
    pool<index> indices;
    for (index v = 0; v < g.size(); ++v)
        if (!g.contains(v))
            indices.push_back(v);
    std::vector<bool> is_listed(g.size());
    for (const auto& v : order) {
        indices.push_back(
            g.locate(static_cast<typename Edges::vertex_type>(v), "vertex of the order"));
        if (is_listed[indices.back()])
            detail::throw_error(std::invalid_argument("the order has a vertex twice"));
        is_listed[indices.back()] = true;
    }
    if (indices.size() != g.size())
        detail::throw_error(std::invalid_argument("the order lacks a vertex of the graph"));
    return indices;
}

/// Each of these leaves `kept` as it was if it throws.
template <class State>
bool prepare_finder(std::shared_ptr<State>& kept, pool<index> order) {
    std::shared_ptr<State> next = std::make_shared<State>(
        kept->work_limits,
        [&](auto& net) {
            return detail::prepare_graph(net, net.rows().stored(), std::move(order));
        },
        kept->net);
    if (!next->is_prepared())
        return false;
    kept = std::move(next);
    return true;
}

template <class State, class Range>
void update_some_weights(std::shared_ptr<State>& kept, const Range& edges) {
    changed_rows<decltype(kept->net)> changes;
    if (!changes.read(kept->net, edges) ||
        (kept->prepared && !kept->prepared->has_all(changes.pairs()))) {
        kept = kept->with_new_weights();
        return;
    }
    if (changes.pairs().empty())
        return;
    if (!detail::is_only_owner(kept) || (kept->prepared && !detail::is_only_owner(kept->prepared)))
        kept = kept->fresh_copy(kept->prepared ? kept->prepared->copy() : nullptr);
    auto& rows = kept->net.rows_to_change(changes.least_step());
    if (kept->prepared)
        kept->prepared->update(rows.source(), changes.pairs(), [&] { changes.write(rows); });
    else
        changes.write(rows);
}

/// The rules that stand for all the queries of a finder, and of its copies.
template <class Params, bool = has_rules<Params>::value || has_groups<Params>::value>
class standing_rules {
public:
    explicit standing_rules(const Params&) {}

    template <class Limits>
    static const Limits& with(const Limits& limits) {
        return limits;
    }
};

template <class Params>
class standing_rules<Params, true> {
public:
    explicit standing_rules(const Params& params)
        : m_params(std::make_shared<const Params>(params)) {}

    template <class Limits>
    joined_options<Limits, Params> with(const Limits& limits) const {
        return {limits, *m_params};
    }

private:
    std::shared_ptr<const Params> m_params;
};

/// A finder that is refused has no network, and each use of it gives the same one message.
template <class Graph, class Params, fault Fault = fault_of<Graph, Params, finder_needs>::value>
struct finder_state_of {
    using type = fault_constant<Fault>;
};
template <class Graph, class Params>
struct finder_state_of<Graph, Params, fault::nothing> {
    using type = finder_state<kept_network_t<Graph, Params>>;
};

/// Whether `Limits` holds nothing that the finder fixed when it was made.
template <class Limits>
using holds_only_limits =
    flag<is_chain<Limits>::value && !has_parameter<edge_weight_t, Limits>::value &&
         !has_parameter<vertex_index_t, Limits>::value &&
         !has_parameter<graph::length_tolerance_t, Limits>::value &&
         leaves_lengths_alone<Limits>::value>;

template <class Graph, class Params, class Limits>
constexpr fault fault_in_query(unsigned needs) {
    if (!holds_only_limits<Limits>::value)
        return fault::fixed_by_the_finder;
    if (!passes<visitor_test, visitor_t<Limits>, Graph, path_t<Graph, Params>>::value)
        return fault::bad_visitor;
    if (may_have<has_stretch, Limits>::value && !can_stretch<Graph, Params>::value)
        return fault::bad_stretch;
    return fault_in_rules<Graph, Limits, Params>(needs);
}

template <class Graph, class Params, class Limits, unsigned Needs,
          fault Own = fault_of<Graph, Params,
                               (Needs | needs_groups) & ~(needs_via_options | needs_sharing |
                                                          needs_filter | needs_edge_ids)>::value>
using fault_in_limits =
    fault_constant<Own != fault::nothing ? Own : fault_in_query<Graph, Params, Limits>(Needs)>;

} // namespace detail
} // namespace byways
} // namespace boost

#endif
