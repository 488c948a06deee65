// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_SECOND_PATH_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_SECOND_PATH_HPP

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/second_path_ranking.hpp>
#include <boost/graph/byways/papers/bernstein/phase_search.hpp>

#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Keeps the best detour of all, under the additive threshold of section 7.
template <class Search>
class second_path_goal {
public:
    using cost = typename Search::cost;

    explicit second_path_goal(const Search& search) : m_search(search) {}

    /// Half of Lemma 7.1's lower bound, times epsilon'. While no path is known, only unlabelled
    /// vertices pass. The gain must exceed this: the paper adds it where it should subtract.
    void start_phase() {
        m_threshold =
            m_best.is_infinite() ? m_best : detail::share_of(m_best, 4 * m_search.divisor());
    }
    void start_sub_phase() {}
    void start_stage(start_interval) {}

    const cost& threshold(const cost&) const { return m_threshold; }
    const cost& bound() const { return m_best; }
    bool is_finished(const cost& least_key) const { return !(least_key < m_best); }

    bool arrive(index position, const cost& total, index record) {
        if (!(total < m_best))
            return false;
        m_best = total;
        m_rejoin = position;
        m_record = record;
        return true;
    }

    void finish_stage(start_interval) {}
    void finish_sub_phase() {
        if (m_record != none)
            m_reversed_detour.clear();
        for (; m_record != none; m_record = m_search.records()[m_record].parent)
            m_reversed_detour.push_back(m_search.records()[m_record].via);
    }
    void finish_phase(std::size_t, std::size_t) {}

    optional<std::vector<arc>> best_path(const std::vector<arc>& base) const {
        if (m_best.is_infinite())
            return boost::none;
        std::vector<arc> arcs(base.begin(),
                              base.begin() + m_search.position_of(m_reversed_detour.back().tail));
        arcs.insert(arcs.end(), m_reversed_detour.rbegin(), m_reversed_detour.rend());
        arcs.insert(arcs.end(), base.begin() + m_rejoin, base.end());
        return arcs;
    }

private:
    const Search& m_search;
    cost m_best = cost::infinity();
    cost m_threshold;
    index m_rejoin = none;
    index m_record = none;
    std::vector<arc> m_reversed_detour;
};

template <class Network, class Stages>
class approximate_ranking {
public:
    using cost = typename Network::cost;

    approximate_ranking(Network& net, endpoints ends, double epsilon)
        : m_net(net), m_ends(ends), m_search(net, ends, epsilon) {}

    /// The first two paths need no exact tails, since nothing is built on the second.
    arc_paths run(std::size_t k) {
        optional<std::vector<arc>> shortest = m_search.prepare();
        if (!shortest)
            return {};
        return detail::rank_by_second_paths(
            m_net, std::move(*shortest), k, [&](const path_family& family) {
                m_search.set_family(family);
                second_path_goal<search_type> goal(m_search);
                m_search.run(goal);
                optional<std::vector<arc>> arcs = goal.best_path(family.base);
                if (arcs && k > 2)
                    this->shorten_tail(*arcs, family.base);
                return arcs;
            });
    }

private:
    using search_type = phase_search<Network, Stages>;

    /// Lemma 2.1 needs every base to be a shortest path, so beyond its first new arc a candidate
    /// takes the exact shortest way that keeps off its prefix.
    void shorten_tail(std::vector<arc>& arcs, const std::vector<arc>& base) {
        arcs.erase(std::mismatch(arcs.begin(), arcs.end(), base.begin()).first + 1, arcs.end());
        const std::size_t kept = arcs.size();
        const auto off_prefix = [&](const Network& net, index v, auto&& visit) {
            net.for_each_out(v, [&](index head, const cost& step, index) {
                if (m_search.position_of(head) >= kept && !m_search.to_target(head).is_infinite())
                    visit(head, step);
            });
        };
        const auto steered = [&](index v, const cost& distance) {
            return distance + m_search.to_target(v);
        };
        m_tail.reset(m_net.size());
        m_tail.add_root(m_net.head_of(arcs.back()));
        while (m_tail.settle_next(m_net, off_prefix, steered) != m_ends.target) {
        }
        detail::append_cheapest_arcs(m_net, m_tail.path_to(m_ends.target), arcs);
    }

    Network& m_net;
    endpoints m_ends;
    search_type m_search;
    dijkstra_search<cost> m_tail;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
