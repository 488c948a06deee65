// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_TURN_BUILDER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TURN_GRAPH_TURN_BUILDER_HPP

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/arguments/rule_kinds.hpp>
#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>
#include <boost/graph/byways/frontend/turn_graph/turn_arrays.hpp>
#include <boost/graph/byways/frontend/turn_graph/turn_graph.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// A type that holds both a weight and a turn's cost. Small integers are promoted, as in any sum.
template <class Weight, class Turn, class Common = std::common_type_t<Weight, Turn>>
using turn_sum_t = std::conditional_t<
    std::is_integral<Common>::value,
    std::common_type_t<std::conditional_t<std::is_integral<Common>::value, Common, int>, int>,
    std::conditional_t<std::is_same<Common, float>::value && !std::is_same<Weight, Turn>::value &&
                           std::is_integral<Weight>::value,
                       double, Common>>;

template <class Weight, class TurnCost, class Edge>
using turn_weight_t = turn_sum_t<Weight, turn_cost_t<TurnCost, Edge>>;

/// Fills in the rows of a turn graph. `Edges` is a `weighted_graph`.
template <class Edges, class Weight>
class turn_builder {
public:
    using edge_type = typename Edges::edge_type;
    using rows_type = turn_arrays<typename Edges::vertex_type, edge_type, Weight>;

    turn_builder(const Edges& g, rows_type& rows) : m_graph(g), m_rows(rows) {}

    template <class TurnCost>
    void build(TurnCost& turn_cost) {
        list_ways();
        reserve();
        for (index from = 0; from < m_rows.way_count(); ++from) {
            const index junction = m_ways.entry(from).head;
            for (index to = m_ways.start(junction); to != m_ways.start(junction + 1); ++to)
                if (to != from)
                    add_turn(turn_cost(m_rows.ways[from], m_rows.ways[to]), to);
            end_row_at(junction);
        }
        for (index junction = 0; junction < m_graph.size(); ++junction) {
            for (index to = m_ways.start(junction); to != m_ways.start(junction + 1); ++to)
                add(to, m_ways.entry(to).weight);
            end_row_at(junction);
        }
        for (index junction = 0; junction < m_graph.size(); ++junction)
            m_rows.heads.end_row();
        m_rows.in = compact_rows<turn_edge>(m_rows.heads.size(), [this](auto add_in) {
            for (index tail = 0; tail < m_rows.arrival(0); ++tail)
                for (index id = m_rows.heads.start(tail); id != m_rows.heads.start(tail + 1); ++id)
                    add_in(m_rows.heads.entry(id), {tail, id});
        });
    }

private:
    using traits = number_traits<Weight>;

    struct way {
        Weight weight;
        index head;
    };

    void list_ways() {
        weight_survey<Edges> survey(m_graph);
        const std::size_t count = m_graph.count_edges();
        detail::checked_edge_count(count + 2 * std::size_t(m_graph.size()));
        m_ways.reserve(m_graph.size(), count);
        m_rows.ways.reserve(count);
        m_rows.junctions.reserve(m_graph.size());
        for (index tail = 0; tail < m_graph.size(); ++tail) {
            m_rows.junctions.push_back(m_graph.descriptor(tail));
            pool<edge_type> loops;
            m_graph.for_each_edge(tail, [&](const edge_type& e, const auto& weight, index) {
                const index head = m_graph.head_of(e);
                survey.check(tail, head, weight);
                if (head == tail && !m_graph.is_new_loop(e, loops))
                    return;
                m_rows.ways.push_back(e);
                m_ways.add({Weight(get(m_graph.weights(), e)), head});
            });
            m_ways.end_row();
        }
    }

    /// Around a hub most turns may be banned, so this trusts their number only so far.
    void reserve() {
        constexpr std::size_t most_turns_per_way = 8;
        std::size_t turns = 0;
        for (index from = 0; from < m_rows.way_count(); ++from)
            turns += (std::min)(m_ways[m_ways.entry(from).head].size(), most_turns_per_way);
        const std::size_t count =
            (std::min<std::size_t>)(turns + 2 * m_ways.arc_count() + m_graph.size(), none);
        m_rows.heads.reserve(m_rows.arrival(m_graph.size()), count);
        m_rows.weights.reserve(count);
    }

    template <class Answer>
    void add_turn(const Answer& answer, index to) {
        if (!answer)
            return;
        const number_t<Weight> cost = traits::widen(Weight(*answer));
        if (!detail::is_summable(cost) || detail::is_negative(cost) != detail::is_negative(*answer))
            detail::throw_error(
                std::invalid_argument("the cost of a turn is NaN or minus infinity, or is negative "
                                      "where the weights are unsigned"));
        if (detail::is_infinite(cost))
            return;
        const auto sum = traits::narrow(
            detail::checked_sum<number_t<Weight>>(cost, traits::widen(m_ways.entry(to).weight)));
        if (!sum)
            throw_length_overflow();
        add(to, *sum);
    }

    void add(index head, const Weight& weight) {
        detail::checked_edge_count(m_rows.weights.size());
        m_rows.heads.add(head);
        m_rows.weights.push_back(weight);
    }

    void end_row_at(index junction) {
        add(m_rows.arrival(junction), zero_of<Weight>());
        m_rows.heads.end_row();
    }

    const Edges& m_graph;
    rows_type& m_rows;
    compact_rows<way> m_ways;
};

template <class Turns, class Edges, class TurnCost>
Turns build_turn_graph(Edges g, TurnCost& turn_cost) {
    using builder = turn_builder<Edges, typename Turns::weight_type>;
    const auto rows = std::make_shared<typename builder::rows_type>();
    builder(g, *rows).build(turn_cost);
    const auto& original = g.graph();
    rows->locate = [kept = std::move(g)](const typename Edges::vertex_type& v, const char* role) {
        return kept.locate(v, role);
    };
    return turn_graph_access::make<Turns>(original, rows);
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
