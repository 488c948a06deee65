// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_SPLIT_EXCURSIONS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_SPLIT_EXCURSIONS_HPP

// The cheapest rising excursion by halving the ranks, in linear memory. Ignoring the order of the
// ends gives a lower bound for a range of ranks, which disposes of most ranges at once.

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/chen_wein_zhang/corridor.hpp>

#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class split_excursion_search {
public:
    explicit split_excursion_search(const corridor<Cost>& g) : m_graph(g) {}

    middle_part<Cost> run() {
        for (std::vector<ranks> pending = {{0, m_graph.rank_count() - 1}}; !pending.empty();) {
            const ranks range = pending.back();
            pending.pop_back();
            if (range.first == range.last ||
                settles({range.first, range.last - 1}, {range.first + 1, range.last}))
                continue;
            const index middle = range.first + (range.last - range.first) / 2;
            const ranks lower = {range.first, middle};
            const ranks upper = {middle + 1, range.last};
            settles(lower, upper);
            pending.insert(pending.end(), {lower, upper});
        }
        return m_best;
    }

private:
    struct ranks {
        index first;
        index last;
    };

    /// Finds the cheapest excursion between the two ranges. False if it beats the best but does not
    /// rise.
    bool settles(ranks origins, ranks ends) {
        middle_part<Cost> found = {m_best.excess, none, none, {}};
        arc arrival = {none, none};
        const auto off_dag = [&](const corridor<Cost>& g, index tail, auto&& visit) {
            g.for_each_out(tail, [&](index head, const Cost& excess, index ordinal) {
                const Cost total = m_search.at(tail).distance + excess;
                if (!(total < found.excess) || g.is_dag_arc(tail, head, excess))
                    return;
                if (g.rank(head) == none) {
                    visit(head, excess);
                } else if (g.rank(head) >= ends.first && g.rank(head) <= ends.last) {
                    found = {total, none, g.rank(head), {}};
                    arrival = {tail, ordinal};
                }
            });
        };
        m_search.reset(m_graph.size());
        for (index rank = origins.first; rank <= origins.last; ++rank)
            m_search.add_root(m_graph.ranked(rank));
        while (m_search.settle_next(m_graph, off_dag) != none) {
        }
        if (found.to == none)
            return true;
        const std::vector<index> path = m_search.path_to(arrival.tail);
        found.from = m_graph.rank(path.front());
        if (found.from >= found.to)
            return false;
        detail::append_cheapest_arcs(m_graph, path, found.arcs);
        found.arcs.push_back(arrival);
        m_best = std::move(found);
        return true;
    }

    const corridor<Cost>& m_graph;
    dijkstra_search<Cost> m_search;
    middle_part<Cost> m_best;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
