// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_MAPPED_LABELS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_MAPPED_LABELS_HPP

// The space of the public `progressive_dijkstra`: the whole graph, with the labels in the caller's
// property maps.

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/queries/query.hpp>
#include <boost/graph/byways/frontend/queries/stage_options.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>

#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <iterator>
#include <limits>
#include <stdexcept>

namespace boost {
namespace byways {
namespace detail {

template <class Graph, class Params, class Threshold>
class mapped_labels {
public:
    using network_type = network_t<Graph, Params>;
    using cost = typename network_type::cost;

    mapped_labels(const Graph& g, const Threshold& threshold, const Params& params)
        : m_net(detail::edges_of(g, params), detail::visitor_of(params), negative_weights::refuse,
                searched_edges::out_only),
          m_threshold(threshold), m_distances(parameter<vertex_distance_t, Params>::in(params)),
          m_predecessors(detail::parameter_or<vertex_predecessor_t>(params, dummy_property_map())),
          m_unlabelled(unlabelled(params, has_parameter<distance_inf_t, Params>())) {
        BOOST_CONCEPT_ASSERT((ReadWritePropertyMapConcept<distance_map_type, vertex_t<Graph>>));
    }

    void initialize() {
        for (auto all = vertices(m_net.graph()); all.first != all.second; ++all.first) {
            const vertex_t<Graph> v = *all.first;
            put(m_distances, v, m_unlabelled);
            put(m_predecessors, v, v);
        }
    }

    template <class Stages>
    void run(const Stages& stages) {
        progressive_search_t<network_type, Params> search(m_net);
        const auto count =
            static_cast<std::size_t>(std::distance(std::begin(stages), std::end(stages)));
        std::size_t stage = 0;
        for (const auto& seeds : stages) {
            search.start_stage(stage);
            for (const auto& seed : seeds) {
                const index v = m_net.edges().locate(seed.first, "seed");
                const cost start = checked_cost(static_cast<length_type>(seed.second));
                if (start < label(v))
                    lower(v, start, {v, none}, true);
                search.seed(*this, v);
            }
            search.finish_stage(*this);
            m_net.progress(++stage, count);
        }
    }

    cost label(index v) const {
        const distance_type distance = get(m_distances, m_net.descriptor(v));
        return distance < m_unlabelled ? checked_cost(static_cast<length_type>(distance))
                                       : cost::infinity();
    }
    static const cost& key(index, const cost& distance) { return distance; }
    static bool is_finished(const cost&) { return false; }

    template <class Relax>
    void scan(index tail, Relax relax) const {
        const cost here = label(tail);
        m_net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
            relax(head, here + step, ordinal);
        });
    }

    bool is_significant(const cost& old, const cost& candidate) const {
        return m_threshold(distance_of(old), distance_of(candidate));
    }

    void lower(index v, const cost& candidate, arc via, bool) {
        put(m_distances, m_net.descriptor(v), distance_of(candidate));
        put(m_predecessors, m_net.descriptor(v), m_net.descriptor(via.tail));
    }

private:
    using length_type = typename network_type::length_type;
    using number = typename network_type::weight_value;
    using distance_map_type = parameter_t<vertex_distance_t, Params>;
    using distance_type = map_value_t<distance_map_type>;

    static distance_type unlabelled(const Params& params, std::true_type) {
        return static_cast<distance_type>(parameter<distance_inf_t, Params>::in(params));
    }
    static distance_type unlabelled(const Params&, std::false_type) {
        return number_traits<distance_type>::largest();
    }

    static cost checked_cost(const length_type& distance) {
        const number value = number_traits<length_type>::widen(distance);
        if (!detail::is_summable(value) || detail::is_negative(value))
            detail::throw_error(std::invalid_argument("a seed or a label is negative or NaN"));
        return detail::is_infinite(value) ? cost::infinity() : cost_traits<number>::of(value);
    }

    distance_type distance_of(const cost& total) const {
        const length_type length =
            detail::length_of<network_type>(cost_traits<number>::difference(total, cost()));
        const auto distance = static_cast<distance_type>(length);
        if (!(distance < m_unlabelled) ||
            (!is_rounded<number>::value &&
             !is_same_length(static_cast<length_type>(distance), length)))
            throw_length_overflow();
        return distance;
    }

    static bool is_same_length(const length_type& a, const length_type& b) {
        return !(a < b) && !(b < a);
    }

    network_type m_net;
    Threshold m_threshold;
    distance_map_type m_distances;
    decltype(detail::parameter_or<vertex_predecessor_t>(std::declval<Params>(),
                                                        dummy_property_map())) m_predecessors;
    distance_type m_unlabelled;
};

enum class first_labels { none_set, in_the_map };

template <class Graph, class Stages, class Threshold, class Params>
void run_stages(const Graph& g, const Stages& stages, const Threshold& threshold,
                first_labels labels, const Params& params) {
    detail::serve<void, paper_needs | needs_labels>(g, params, [&](const auto& accepted) {
        mapped_labels<Graph, std::decay_t<decltype(accepted)>, Threshold> space(g, threshold,
                                                                                accepted);
        if (labels == first_labels::none_set)
            space.initialize();
        space.run(stages);
    });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
