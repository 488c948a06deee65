// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_BUDGET_EDGE_PRICE_HPP
#define BOOST_GRAPH_BYWAYS_BUDGET_EDGE_PRICE_HPP

// A Lagrangian bound for paths of at most `limit` edges. Charge a price for each edge. A path
// within the limit costs at least the cheapest priced path, less the price of `limit` edges. The
// best price is the one at which the cheapest path has just about `limit` edges.

#include <boost/graph/byways/length/cost.hpp>
#include <boost/graph/byways/search/target_tree.hpp>
#include <boost/graph/byways/support/index.hpp>

#include <algorithm>
#include <cstddef>
#include <type_traits>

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

/// A path as the price sees it.
struct path_size {
    double cost;
    double edges;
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
    /// Each round tries the price at which the best paths on either side of the limit tie.
    BOOST_NOINLINE void choose(endpoints ends, index limit, const cost& least_cost, index its_edges,
                               const cost& cost_of_fewest, index fewest_edges) {
        path_size over = {real(least_cost), static_cast<double>(its_edges)};
        path_size within = {real(cost_of_fewest), static_cast<double>(fewest_edges)};
        m_limit = limit;
        m_gap = 0;
        m_horizon = cost();
        // Beyond this size a price could overflow, or be lost in the rounding.
        m_is_exact = !(within.cost * (m_limit + 1) < 1e15);
        if (m_is_exact)
            return;
        m_priced.inner = m_net.view().rows;
        for (int round = 0; round < most_rounds; ++round) {
            const double tie =
                over.edges <= m_limit ? 0 : (within.cost - over.cost) / (over.edges - within.edges);
            // The first edges are the cheapest to save, so the first guess follows a parabola.
            const double share = round != 0 || tie == 0
                                     ? 1
                                     : 2 * (over.edges - m_limit) / (over.edges - within.edges);
            const cost guess(static_cast<Word>((std::max)(tie * (std::min)(share, 1.0), 0.0)));
            if (round != 0 && guess == m_priced.price)
                return;
            m_priced.price = guess;
            m_reverse.show({&m_priced, m_net.size(), m_net.least_cost() + guess, true});
            m_from_source.connect({ends.target, ends.source});
            const double price = real(m_priced.price);
            const double priced = real(m_from_source.distance(ends.target));
            const double edges = m_from_source.edges_from(ends.target);
            m_least = priced - price * m_limit;
            m_gap = (std::max)(price, priced / (edges + 1) / 16) / 2;
            if (edges == m_limit || tie == 0 ||
                (round != 0 && within.cost + price * within.edges - priced <= 4 * m_gap))
                return;
            (edges > m_limit ? over : within) = {priced - price * edges, edges};
        }
    }

    /// Moves the horizon beyond `total`, and the further the more often this is called.
    void raise_horizon(const cost& total) {
        m_gap = (std::max)(2 * m_gap, 1.5 * (real(total) - m_least));
        const double horizon = (std::max)(m_least + m_gap, real(total) * (1 + margin)) +
                               (std::is_integral<Word>::value ? 1 : 0);
        m_is_exact = m_is_exact || !(horizon < 1e15) || !(real(total) < horizon) ||
                     horizon > 4 * (std::max)(m_least, 0.0) + 8;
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
    static constexpr int most_rounds = 3;
    static constexpr double margin = 1e-9;

    static double real(const cost& value) { return static_cast<double>(value.value()); }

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
