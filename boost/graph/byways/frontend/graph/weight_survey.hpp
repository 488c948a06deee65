// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_WEIGHT_SURVEY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_WEIGHT_SURVEY_HPP

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/weight_flaw.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/vertex_table.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>

#include <boost/config.hpp>
#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost {

template <class Function, class Map, class Result>
class transform_value_property_map;

namespace detail {
template <class Vertex, class EdgeIndex>
struct csr_edge_index_map;
} // namespace detail

namespace byways {
namespace detail {

/// Whether a map of a compressed_sparse_row_graph reads nothing but an edge's number.
template <class Map>
struct reads_edge_number : std::false_type {};

template <class Iterator, class Vertex, class EdgeIndex, class T, class Reference>
struct reads_edge_number<iterator_property_map<
    Iterator, boost::detail::csr_edge_index_map<Vertex, EdgeIndex>, T, Reference>>
    : std::true_type {};

template <class Function, class Map, class Result>
struct reads_edge_number<transform_value_property_map<Function, Map, Result>>
    : reads_edge_number<Map> {};

/// Whether the edges of a graph are the numbers below `num_edges`, in descriptors like those of a
/// compressed_sparse_row_graph.
template <class Graph>
struct numbers_its_edges : is_csr_graph<Graph> {};

/// The least weight, if all are known to be zero or more without a walk over the vertices. That
/// walk mispredicts a branch per vertex, which costs a tenth of a whole query on a road network.
template <class Weight, class Graph, class WeightMap>
optional<Weight> least_plain_weight(const Graph& g, const WeightMap& weights, std::true_type) {
    const auto count = num_edges(g);
    if (count == 0)
        return Weight();
    // The least weight seldom changes, so this costs one predictable branch per edge.
    Weight least = get(weights, edge_t<Graph>{0, 0});
    for (edge_t<Graph> e{0, 0}; e.idx < count; ++e.idx)
        if (BOOST_UNLIKELY(!(get(weights, e) >= least))) {
            least = get(weights, e);
            if (!(least >= Weight()))
                return boost::none;
        }
    return detail::is_negative(least) ? optional<Weight>() : least;
}

/// Unsigned weights need no check, and zero will do for their least.
template <class Weight, class Graph, class WeightMap>
optional<Weight> least_plain_weight(const Graph&, const WeightMap&, std::false_type) {
    return std::is_unsigned<Weight>::value ? Weight() : optional<Weight>();
}

[[noreturn]] inline void throw_unusable_weight(index tail, index head, weight_flaw flaw) {
    const char* const cause =
        flaw == weight_flaw::fractional
            ? " has a fraction, which Dijkstra's integer distances would cut off"
            : " is NaN or minus infinity";
    throw_bad_edge("the weight of", tail, head, cause);
}

inline std::size_t checked_edge_count(std::size_t count) {
    if (count >= none - 2)
        detail::throw_error(std::length_error("the graph has more than 2^32 - 4 edges"));
    return count;
}

/// Checks the weights of a `weighted_graph`.
template <class Edges>
class weight_survey {
public:
    using weight_value = typename Edges::weight_value;
    using cost = typename Edges::cost;

    explicit weight_survey(const Edges& g) : m_graph(g) {}

    void check(index tail, index head, const weight_value& weight) {
        if (BOOST_UNLIKELY(head >= m_graph.size()))
            throw_bad_edge("there is no vertex at the end of", tail, head, "");
        const weight_flaw flaw = m_graph.lengths().flaw_of(weight);
        if (BOOST_UNLIKELY(flaw != weight_flaw::nothing && flaw != weight_flaw::negative))
            throw_unusable_weight(tail, head, flaw);
        m_any_negative |= flaw == weight_flaw::negative;
        note_least(weight, has_differences<cost>());
    }

    void check_all() {
        if (passes_at_a_glance(
                flag<(!Edges::lengths_type::is_marked && std::is_arithmetic<own_weight>::value)>()))
            return;
        for (index tail = 0; tail < m_graph.size(); ++tail)
            m_graph.for_each_edge(tail, [&](const auto& e, const weight_value& weight, index) {
                check(tail, m_graph.head_of(e), weight);
            });
    }

    /// Tries the caller's own operations on the first few weights.
    void check_laws() const { check_laws(has_differences<typename Edges::cost>()); }

    bool has_met_negative_weight() const { return m_any_negative; }

    /// No edge costs less.
    cost least_cost() const {
        return m_has_least && !m_any_negative ? m_graph.lengths().cost_of(m_least) : cost();
    }

private:
    using weight_map = typename Edges::weight_map_type;
    using own_weight = std::remove_cv_t<typename property_traits<weight_map>::value_type>;

    static bool passes_at_a_glance(std::false_type) { return false; }

    bool passes_at_a_glance(std::true_type /*plain numbers*/) {
        using is_flat = flag<numbers_its_edges<typename Edges::graph_type>::value &&
                             reads_edge_number<weight_map>::value>;
        const auto least =
            detail::least_plain_weight<own_weight>(m_graph.graph(), m_graph.weights(), is_flat());
        if (least && !detail::is_infinite(*least))
            note_least(m_graph.lengths().value_of(*least), std::true_type());
        return least.has_value();
    }

    void note_least(const weight_value& weight, std::true_type /*sums*/) {
        if (BOOST_UNLIKELY(!m_has_least || weight < m_least)) {
            m_least = weight;
            m_has_least = true;
        }
    }
    static void note_least(const weight_value&, std::false_type) {}

    static void check_laws(std::true_type /*sums*/) {}
    void check_laws(std::false_type) const {
        constexpr std::size_t sample_size = 32;
        std::vector<weight_value> sample;
        for (index tail = 0; tail < m_graph.size() && sample.size() < sample_size; ++tail)
            m_graph.for_each_edge(tail, [&](const auto&, const weight_value& weight, index) {
                if (sample.size() < sample_size)
                    sample.push_back(weight);
            });
        for (std::size_t i = 2; i < sample.size() && !m_any_negative; ++i)
            m_graph.lengths().check_laws(sample[i - 2], sample[i - 1], sample[i]);
    }

    const Edges& m_graph;
    weight_value m_least = zero_of<weight_value>();
    bool m_has_least = false;
    bool m_any_negative = false;
};

} // namespace detail
} // namespace byways

} // namespace boost

#endif
