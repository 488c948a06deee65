// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_GIVEN_DISTANCES_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_GIVEN_DISTANCES_HPP

// Checks the caller's distances from the source in linear time, and finds their tree. They are
// right if no edge improves on them, and edges that attain them lead from the source to every
// vertex that can be reached.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/papers/wu/source_tree.hpp>

#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A distance that no path can have, such as a negative one, gets a cost that no path has.
template <class Network, class Distance>
typename Network::cost cost_of_distance(const Distance& distance, std::false_type) {
    using length = typename Network::length_type;
    const auto value = number_traits<length>::widen(static_cast<length>(distance));
    return detail::is_summable(value) && !detail::is_negative(value)
               ? Network::lengths_type::cost_of(value)
               : Network::cost::infinity();
}

template <class Network, class Distance>
typename Network::cost cost_of_distance(const Distance& distance,
                                        std::true_type /*real, for whole weights*/) {
    using cost = typename Network::cost;
    return distance >= 0 && distance < Distance(1e19) && std::floor(distance) == distance
               ? cost(static_cast<typename cost::value_type>(distance))
               : cost::infinity();
}

template <class Network>
class given_distances {
public:
    using cost = typename Network::cost;

    template <class Map>
    given_distances(Network& net, const Map& distances)
        : m_net(net), m_given(net.size(), cost::infinity()) {
        using distance = typename property_traits<Map>::value_type;
        using number = typename Network::weight_value;
        m_rounding = is_rounded<number>::value
                         ? (std::max)(net.tolerance(), default_tolerance<distance>())
                         : 0;
        for (index v = 0; v < net.size(); ++v)
            if (net.edges().contains(v))
                m_given[v] = detail::cost_of_distance<Network, distance>(
                    get(distances, net.descriptor(v)),
                    flag<(std::is_floating_point<distance>::value &&
                          std::is_integral<number>::value)>());
    }

    /// Distances that were summed with less precision may be right, and yet pick the wrong one of
    /// two nearly equal paths. Only then is a search needed.
    source_tree<cost> tree_from(index source) {
        if (!(m_given[source] == cost()))
            refuse(source, "the source's own distance must be zero");
        for (const double rounding : {0.0, m_rounding}) {
            source_tree<cost> tree(m_net.size(), source);
            if (follow(tree, rounding))
                return rounding == 0 || is_shortest(tree) ? std::move(tree)
                                                          : search_from_source(m_net, source);
        }
        refuse(m_wrong_vertex, m_cause);
    }

private:
    bool follow(source_tree<cost>& tree, double rounding) {
        m_wrong_vertex = none;
        std::vector<index> passed_over;
        for (std::size_t i = 0; i < tree.order.size(); ++i) {
            const index tail = tree.order[i];
            m_net.examine(tail);
            m_net.for_each_out(tail, [&](index head, const cost& step, index) {
                const cost offer = m_given[tail] + step;
                const cost slack = detail::tie_slack(offer, rounding);
                if (offer + slack < m_given[head])
                    note_fault(head, "an edge leads there by a shorter way");
                else if (!tree.contains(head) && m_given[head] + slack < offer)
                    passed_over.push_back(head);
                else if (!tree.contains(head))
                    tree.add(head, tail, tree.levels[tail] + step);
            });
        }
        for (const index v : passed_over)
            if (!tree.contains(v))
                note_fault(v, "no path there is as short as that");
        return m_wrong_vertex == none;
    }

    bool is_shortest(const source_tree<cost>& tree) const {
        bool holds = true;
        for (const index tail : tree.order)
            m_net.for_each_out(tail, [&](index head, const cost& step, index) {
                holds = holds && !(tree.levels[tail] + step < tree.levels[head]);
            });
        return holds;
    }

    /// A wrong distance makes those beyond it look wrong too, so the nearest one is named.
    void note_fault(index v, const char* cause) {
        if (m_wrong_vertex != none && !(m_given[v] < m_given[m_wrong_vertex]))
            return;
        m_wrong_vertex = v;
        m_cause = cause;
    }

    [[noreturn]] static void refuse(index v, const char* cause) {
        detail::throw_error(std::invalid_argument("source_distances is wrong at vertex " +
                                                  std::to_string(v) + ": " + cause),
                            {v, {}, {}, {}});
    }

    Network& m_net;
    std::vector<cost> m_given;
    double m_rounding;
    index m_wrong_vertex = none;
    const char* m_cause = "";
};

/// The tree of the call's `source_distances` if it has them, and otherwise that of a search.
template <class Network, class Params,
          std::enable_if_t<has_parameter<graph::source_distances_t, Params>::value, int> = 0>
source_tree<typename Network::cost> source_tree_of(Network& net, index source,
                                                   const Params& params) {
    return given_distances<Network>(net, parameter<graph::source_distances_t, Params>::in(params))
        .tree_from(source);
}

template <class Network, class Params,
          std::enable_if_t<!has_parameter<graph::source_distances_t, Params>::value, int> = 0>
source_tree<typename Network::cost> source_tree_of(Network& net, index source, const Params&) {
    return detail::search_from_source(net, source);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
