// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_REPEATABLE_TREE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_REPEATABLE_TREE_HPP

// A finder has two promises to keep: queries with one target share their tree, and no answer
// depends on earlier queries. It should also search from both ends when the target is new.
//
// Two things allow all three. The rule for ties gives each vertex one label, however the tree has
// grown. And a query sees only the paths up to a horizon, which rises by a rule that knows nothing
// but the query.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// The horizon rises by fractions, so other costs than machine words get an even tree.
template <class Cost>
class repeatable_tree final : public target_tree<Cost> {
public:
    explicit repeatable_tree(network<Cost>& net) : target_tree<Cost>(net, tree_growth::even) {}
};

template <class Word>
class repeatable_tree<word_cost<Word>> : public target_tree<word_cost<Word>> {
public:
    using cost = word_cost<Word>;

    explicit repeatable_tree(network<cost>& net) : base(net, tree_growth::towards_source) {}

    bool connect(endpoints ends) override {
        if (ends.are_absent() || !reach_source(ends))
            return false;
        m_shortest = this->distance(ends.source);
        m_widenings = 0;
        const cost first_excess(
            m_shortest.value() /
            (std::max)(+parts_of_a_path, parts_of_an_edge * this->edges_from(ends.source)));
        m_least_rise = (std::max)(first_excess, this->m_net.least_cost());
        if (std::is_integral<Word>::value)
            m_least_rise = (std::max)(m_least_rise, cost(1));
        narrow_to(first_excess);
        return true;
    }

    /// The real work depends on earlier queries, so this guesses that it doubles each time.
    std::size_t step() const override { return base::least_step() << (std::min)(m_widenings, 20U); }

    void widen(std::size_t) override {
        if (this->horizon().is_infinite())
            return;
        if (++m_widenings > most_widenings() || m_least_rise == cost())
            return this->complete();
        narrow_to(m_excess + (std::max)(cost(m_excess.value() / 2), m_least_rise));
    }

protected:
    /// Plants the tree if need be, and settles the source. False if it has no path.
    virtual bool reach_source(endpoints ends) {
        const index last_source = this->set_source(ends.source);
        if (!this->is_rooted_at(ends.target)) {
            this->plant(ends.target);
            this->set_growth(tree_growth::towards_source);
        } else if (ends.source != last_source) {
            // More sources are likely to follow, and an even tree serves them all.
            this->m_both.stop();
            this->set_growth(tree_growth::even);
        }

        const unmetered scope(this->m_net.meter());
        if (!this->m_both.is_on() && !this->reach_source_evenly())
            this->m_both.start(this->source());
        if (this->m_backward.rank(ends.source) == none && this->m_both.is_on())
            cover(this->m_both.meet());
        return this->m_backward.rank(ends.source) != none;
    }

    /// Settles the vertices of all paths up to `total`.
    virtual void cover(const cost& total) {
        const cost limit = beyond_rounding(total);
        const unmetered scope(this->m_net.meter());
        while (!this->m_both.is_on()) {
            const cost radius = this->m_backward.radius();
            if (limit < radius || radius.is_infinite())
                return;
            if (this->has_use_for_two_sides() && this->m_backward.work() > 4 * base::head_start())
                this->m_both.start(this->source());
            else
                this->m_both.step_backwards();
        }
        this->m_both.settle_all_up_to(limit);
    }

    /// Sums in another order round differently, so a cover goes a good way beyond its total.
    static cost beyond_rounding(const cost& total) {
        constexpr double margin = 1e-9;
        return total + detail::tie_slack(total, margin);
    }

    cost m_shortest;

private:
    using base = target_tree<cost>;

    /// The first horizon is above the shortest path by a part of it, or by a part of its mean edge
    /// if that is less. On a road network that is enough for a short ranking, and costs little.
    static constexpr Word parts_of_a_path = 64;
    static constexpr Word parts_of_an_edge = 2;
    /// By then the horizon is many times the shortest path.
    static unsigned most_widenings() { return threshold<unsigned>(24, 2); }

    void narrow_to(const cost& excess) {
        const cost horizon = m_shortest + excess;
        m_excess = excess;
        cover(horizon);
        this->narrow(horizon);
        if (!horizon.fits())
            this->complete();
    }

    cost m_excess;
    cost m_least_rise;
    unsigned m_widenings = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
