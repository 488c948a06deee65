// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_BUDGET_EDGE_PRICE_HPP
#define BOOST_GRAPH_BYWAYS_BUDGET_EDGE_PRICE_HPP

// A Lagrangian bound for paths of at most `limit` edges, each of which draws 1 on that budget. The
// priced tree grows from both ends over the network itself, since a copy would cost more than it.

#include <boost/graph/byways/length/cost.hpp>
#include <boost/graph/byways/pricing/price_chooser.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A network backwards, with a price on each arc. A tree into the source gives distances from it.
template <class Cost>
class priced_reverse final : public row_filter<Cost> {
public:
    row_piece<Cost> read_out(index v, index from, row_room<Cost>& room,
                             const Cost&) const override {
        return priced(this->inner->read_in(v, from, room, nullptr), room);
    }
    row_piece<Cost> read_in(index v, index from, row_room<Cost>& room,
                            const best_offer<Cost>*) const override {
        return priced(this->inner->read_out(v, from, room, Cost::infinity()), room);
    }
    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        this->inner->fetch(side == row_side::out ? row_side::in : row_side::out, vertices, count);
    }

    Cost price;

private:
    row_piece<Cost> priced(const row_piece<Cost>& piece, row_room<Cost>& room) const {
        return detail::rewrite(piece, room, [this](link<Cost>& next) {
            next.step = next.step + price;
            return true;
        });
    }
};

/// Says which ways to the target are of no use to any path below a horizon. A price needs costs
/// that can be multiplied, so this form, for all but machine words, rules out nothing.
template <class Cost>
class edge_price {
public:
    explicit edge_price(network<Cost>&) {}
    void choose(endpoints, index, const Cost&, index, const Cost&, index) {}
    void raise_horizon(const Cost&) {}
    static Cost horizon() { return Cost::infinity(); }
    static bool admits(index, index, const Cost&) { return true; }
};

template <class Word>
class edge_price<word_cost<Word>> {
public:
    using cost = word_cost<Word>;

    explicit edge_price(network<cost>& net) : m_net(net), m_reverse(net) {}

    /// Starts from the cheapest path and from one with the fewest edges, which is within the limit.
    BOOST_NOINLINE void choose(endpoints ends, index limit, const cost& least_cost, index its_edges,
                               const cost& cost_of_fewest, index fewest_edges) {
        BOOST_ASSERT(fewest_edges <= limit);
        m_limit = limit;
        m_gap = 0;
        m_horizon = cost();
        m_is_exact = !(real(cost_of_fewest) * (m_limit + 1) < largest);
        if (m_is_exact)
            return;
        m_priced.inner = m_net.view().rows;
        const double spread = real(cost_of_fewest) - real(least_cost);
        if (its_edges <= limit || !(spread > 0)) {
            try_price(ends, cost());
            return;
        }
        // The first edges are the cheapest to save, so the first price is the slope of a parabola.
        const double saved = its_edges - fewest_edges;
        const double first = spread / saved * (std::min)(1.0, 2 * (its_edges - m_limit) / saved);
        price_chooser chooser({m_limit}, first * m_limit);
        chooser.restart(real(least_cost));
        chooser.add_way(real(least_cost), {static_cast<double>(its_edges)});
        chooser.add_way(real(cost_of_fewest), {static_cast<double>(fewest_edges)});
        cost price(static_cast<Word>(first));
        for (int round = 1;; ++round) {
            const double edges = try_price(ends, price);
            chooser.add_way(m_least + real(price) * (m_limit - edges), {edges});
            const std::vector<double> better = chooser.propose(m_least + gaps_per_tree * m_gap);
            if (round == most_rounds || better.empty() ||
                cost(static_cast<Word>(better[0])) == price)
                return;
            price = cost(static_cast<Word>(better[0]));
        }
    }

    /// Moves the horizon beyond `total`, and the further the more often this is called.
    void raise_horizon(const cost& total) {
        m_gap = (std::max)(2 * m_gap, headroom * (real(total) - m_least));
        const double horizon = (std::max)(m_least + m_gap, real(total) * (1 + margin)) +
                               (std::is_integral<Word>::value ? 1 : 0);
        m_is_exact = m_is_exact || !(horizon < largest) || !(real(total) < horizon) ||
                     horizon > useless_stretch * ((std::max)(m_least, 0.0) + 2);
        if (m_is_exact) {
            m_horizon = cost::infinity();
            return;
        }
        m_horizon = cost(static_cast<Word>(horizon));
        m_allowance = (horizon + real(m_priced.price) * m_limit) * (1 + margin);
        m_from_source.widen_to(
            cost(static_cast<Word>(m_allowance + (std::is_integral<Word>::value ? 1 : 0))));
    }

    /// Every path that takes a way which is not admitted costs at least this much.
    const cost& horizon() const { return m_horizon; }

    bool admits(index v, index edge_count, const cost& to_target) const {
        return m_is_exact ||
               (m_from_source.contains(v) && real(m_from_source.distance(v)) + real(to_target) +
                                                     real(m_priced.price) * edge_count <=
                                                 m_allowance);
    }

private:
    /// Each round takes a tree, and rough prices rule out nearly as much as the best.
    static constexpr int most_rounds = 3;
    /// A price is worth its tree if it may raise the bound by so many first gaps.
    static constexpr double gaps_per_tree = 4;
    /// The first gap is half the price, but at least one part in this many of a priced edge.
    static constexpr double gaps_per_edge = 32;
    /// A new horizon is so many times as far above the bound as the path that called for it.
    static constexpr double headroom = 1.5;
    /// A horizon of so many times the bound rules out too little to pay.
    static constexpr double useless_stretch = 4;
    /// Beyond this size a price could overflow, or be lost in the rounding.
    static constexpr double largest = 1e15;
    /// More than the fraction by which rounding can move a sum.
    static constexpr double margin = 1e-9;

    static double real(const cost& value) { return static_cast<double>(value.value()); }

    /// Grows the tree at this price, and returns the edges of the cheapest path.
    double try_price(endpoints ends, cost price) {
        m_priced.price = price;
        m_reverse.show({&m_priced, m_net.size(), m_net.least_cost() + price, true});
        m_from_source.connect({ends.target, ends.source});
        const double priced = real(m_from_source.distance(ends.target));
        const double edges = m_from_source.edges_from(ends.target);
        m_least = priced - real(price) * m_limit;
        m_gap = (std::max)(real(price) / 2, priced / (edges + 1) / gaps_per_edge);
        return edges;
    }

    network<cost>& m_net;
    priced_reverse<cost> m_priced;
    derived_network<cost> m_reverse;
    target_tree<cost> m_from_source{m_reverse, tree_growth::towards_source};
    double m_limit = 0;
    double m_least = 0; ///< The Lagrangian bound itself.
    double m_gap = 0;
    double m_allowance = 0;
    cost m_horizon;
    bool m_is_exact = false; ///< Whether everything is admitted.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
