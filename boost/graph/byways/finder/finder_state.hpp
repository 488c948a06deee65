// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FINDER_FINDER_STATE_HPP
#define BOOST_GRAPH_BYWAYS_FINDER_FINDER_STATE_HPP

// What a path_finder keeps from one query to the next, and which queries it refuses.

#include <boost/graph/byways/call/disjoint_query.hpp>
#include <boost/graph/byways/call/query.hpp>
#include <boost/graph/byways/call/ranking_query.hpp>
#include <boost/graph/byways/call/simple_path_range.hpp>
#include <boost/graph/byways/finder/repeatable_tree.hpp>
#include <boost/graph/byways/replacement/replacement_search.hpp>
#include <boost/graph/byways/search/short_paths.hpp>
#include <boost/graph/byways/search/target_tree.hpp>

#include <cstddef>
#include <memory>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

struct finder_limits {
    search_limit ties;
    search_limit labels;
    optional<std::size_t> given; ///< For the searches whose defaults are their own.
};

template <class Network>
struct finder_state : std::enable_shared_from_this<finder_state<Network>> {
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;

    /// `source` is another network, or a graph and a visitor.
    template <class... Source>
    explicit finder_state(finder_limits given, const Source&... source)
        : net(source...), work_limits(given) {}

    /// With the same weights and new storage.
    std::shared_ptr<finder_state> fresh_copy() const {
        return std::make_shared<finder_state>(work_limits, net);
    }

    std::shared_ptr<finder_state> with_new_weights() const {
        return std::make_shared<finder_state>(work_limits, net.edges().reopened(), net.visitor());
    }

    /// Returns `work()`. If that throws, the storage stays marked as unfit for another query.
    template <class Work>
    auto guarded(const Work& work) {
        is_interrupted = true;
        auto result = work();
        is_interrupted = false;
        return result;
    }

    /// A cursor over the ranking, which keeps this state alive.
    std::shared_ptr<path_cursor<path_type>> cursor() {
        return std::make_shared<owning_cursor>(this->shared_from_this());
    }

    Network net;
    finder_limits work_limits;
    bool is_interrupted = false;
    repeatable_tree<cost> tree{net};
    ranking_call<Network> ranking{net, tree, true, work_limits.given};
    replacement_search<cost> replacement{net, tree};
    short_paths<cost> region{net, tree};
    disjoint_call<Network> disjoint{net, tree_growth::even, work_limits.given};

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

/// A finder that is refused has no network, and each use of it gives the same one message.
template <class Graph, class Params, fault Fault = fault_of<Graph, Params, plain_needs>::value>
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
         !has_parameter<graph_visitor_t, Limits>::value &&
         !has_parameter<graph::length_tolerance_t, Limits>::value &&
         leaves_lengths_alone<Limits>::value>;

template <class Graph, class Params, class Limits>
constexpr fault fault_in_query(unsigned needs) {
    if (!holds_only_limits<Limits>::value)
        return fault::fixed_by_the_finder;
    if (has_parameter<graph::max_stretch_t, Limits>::value && !can_stretch<Graph, Params>::value)
        return fault::bad_stretch;
    return fault_in_rules<Graph, Limits>(needs);
}

template <class Graph, class Params, class Limits, unsigned Needs,
          fault Own = fault_of<Graph, Params,
                               (Needs & ~(needs_via_options | needs_closures | needs_sharing)) |
                                   plain_needs>::value>
using fault_in_limits =
    fault_constant<Own != fault::nothing ? Own : fault_in_query<Graph, Params, Limits>(Needs)>;

} // namespace detail
} // namespace byways
} // namespace boost

#endif
