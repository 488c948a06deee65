// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_WAY_FRONTS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_WAY_FRONTS_HPP

// The best ways from the vertices of a region to the target, for whatever is left of the budgets.
// They are the labels of a search from the target, which goes only as far as a ranking needs.

#include <boost/graph/byways/core/search/work_allowance.hpp>
#include <boost/graph/byways/methods/budget/budget_graph.hpp>
#include <boost/graph/byways/methods/budget/budget_region.hpp>
#include <boost/graph/byways/methods/budget/label_search.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class way_fronts {
public:
    way_fronts(network<Cost>& net, work_allowance<Cost>& allowance)
        : m_terms{allowance, [&net](index v) { net.examine(v); }, 0, 0, false} {}

    /// Starts again, on a new region. The paths that are wanted cost `due` or more.
    void start(const budget_region<Cost>& region, const budget_list& budgets, const Cost& shortest,
               const Cost& due) {
        m_labels.reset();
        copy(region, budgets);
        m_horizon = m_graph.target == none ? Cost::infinity() : Cost();
        if (m_graph.target == none)
            return;
        const double rise = (std::max)(real(due) - real(shortest), real(shortest) / first_share);
        m_terms.rise = rise > 0 ? rise : m_mean_step;
        const double limit =
            real(region.left_out()) < largest ? real(region.left_out()) : no_way / 2;
        m_labels.emplace(heading<Cost>{m_graph, true}, m_terms, label_use::lookups, limit,
                         least_used_from_source());
        m_next_tree = is_word_cost<Cost>::value ? 0 : UINT64_MAX;
    }

    /// Every path of the region that keeps to the budgets, and costs less than this, ends only with
    /// ways that are found or bettered.
    const Cost& horizon() const { return m_horizon; }

    /// Looks at one more way. Trees for better bounds get a fixed share of the work.
    void advance() {
        const std::uint64_t labels = m_terms.allowance.labels();
        if (labels >= m_next_tree)
            m_next_tree = m_labels->bounds.improve_at_start(m_mean_step / gains_per_step)
                              ? labels + m_graph.out.arc_count() / links_per_label
                              : UINT64_MAX;
        m_labels->advance();
        m_horizon = m_labels->is_done() ? Cost::infinity()
                                        : cost_of(m_labels->next(), is_word_cost<Cost>());
    }

    const budget_graph<Cost>& graph() const { return m_graph; }
    std::size_t size() const { return m_labels ? m_labels->size() : 0; }
    /// A way is a link, and then its parent.
    const typename label_search<Cost>::label& operator[](index id) const { return (*m_labels)[id]; }

    /// The cheapest way from `v` that uses no more than is `left`, or `none`.
    BOOST_FORCEINLINE index best(index v, const amount_t* left) const {
        return m_labels->best(v, left);
    }
    bool has_ways(index v) const { return m_labels && m_labels->has_labels(v); }

private:
    /// The first multipliers value a whole budget at one part in this many of the shortest path.
    static constexpr double first_share = 64;
    /// New multipliers must promise one part in this many of a link's cost to be worth a tree.
    static constexpr double gains_per_step = 256;
    /// A tree over this many links takes as long as one label.
    static constexpr index links_per_label = 8;
    /// Higher costs count as this, which leaves room to add them up and to multiply them.
    static constexpr double largest =
        std::is_integral<typename Cost::value_type>::value ? 1.8e19 : 1e250;

    /// Other costs than machine words have no weights, so their ways are taken shortest first.
    template <class Word>
    static double real(word_cost<Word> value) {
        return (std::min)(static_cast<double>(value.value()), +largest);
    }
    template <class Other>
    static double real(const Other& value) {
        return value.is_infinite() ? largest : 0;
    }

    static Cost cost_of(const typename label_search<Cost>::key& next, std::true_type) {
        return Cost(static_cast<typename Cost::value_type>((std::min)(next.bound, +largest)));
    }
    static Cost cost_of(const typename label_search<Cost>::key& next, std::false_type) {
        return next.length;
    }

    void copy(const budget_region<Cost>& region, const budget_list& budgets) {
        m_terms.is_whole = m_graph.copy(
            region.vertices(), region.arcs(), [](const Cost& step) { return real(step); }, 1);
        m_terms.unit = m_terms.is_whole ? 1 : 0;
        m_graph.target = region.target();
        m_graph.sort_links();
        m_graph.limits.clear();
        for (const resource_budget& own : budgets)
            m_graph.limits.push_back(own.limit);

        m_graph.draws.clear();
        m_graph.draws.reserve(m_graph.links.size(), m_graph.links.size() * budgets.size());
        double total = 0;
        for (index id = 0; id < m_graph.links.size(); ++id, m_graph.draws.end_row()) {
            const arc own = {m_graph.names[m_graph.links[id].tail], m_graph.links[id].ordinal};
            for (index i = 0; i < budgets.size(); ++i)
                m_graph.draws.add({i, budgets[i].draw(own)});
            total += m_graph.links[id].weight;
        }
        m_mean_step = total > 0 ? total / static_cast<double>(m_graph.links.size()) : 1;
    }

    /// For each vertex and budget. It also takes the vertices out of the graph that no path can
    /// pass within some budget by itself.
    std::vector<amount_t> least_used_from_source() {
        constexpr amount_t unreached = UINT64_MAX;
        const std::size_t count = m_graph.limits.size();
        std::vector<amount_t> before(m_graph.size() * count);
        std::vector<char> is_open(m_graph.size(), 1);
        goal_tree<amount_t> least;
        for (std::size_t i = 0; i < count; ++i)
            for (const bool is_from_source : {true, false}) {
                least.grow(heading<Cost>{m_graph, is_from_source}, m_terms, +unreached,
                           [&](amount_t used, hop back) {
                               const amount_t draw =
                                   m_graph.draws.entry(static_cast<index>(back.link_id * count + i))
                                       .amount;
                               amount_t left = m_graph.limits[i] - used;
                               const bool fits = is_open[back.other] != 0 &&
                                                 detail::spend(draw, left) &&
                                                 before[back.other * count + i] <= left;
                               return fits ? used + draw : +unreached;
                           });
                for (index v = 0; v < m_graph.size(); ++v)
                    if (least.distances[v] == unreached)
                        is_open[v] = 0;
                    else if (is_from_source)
                        before[v * count + i] = least.distances[v];
            }
        m_graph.sort_links([&](index v) { return is_open[v] != 0; });
        return before;
    }

    budget_terms<Cost> m_terms;
    budget_graph<Cost> m_graph;
    optional<label_search<Cost>> m_labels; ///< Empty if the region lacks the target.
    Cost m_horizon;
    double m_mean_step = 1;
    std::uint64_t m_next_tree = 0; ///< In labels.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
