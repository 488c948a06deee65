// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_BUDGET_CORE_GRAPH_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_BUDGET_CORE_GRAPH_HPP

// The core of a budget graph is what is left once most links have been ruled out, and the vertices
// with only one way in have been bypassed. A long route then has vertices only where it has
// choices.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/budget/budget_graph.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Says which links of a graph those of its core stand for.
struct core_origins {
    std::vector<index> expand(const std::vector<index>& way) const {
        std::vector<index> links;
        for (auto at = way.rbegin(); at != way.rend(); ++at)
            for (index id = last[*at]; id != none; id = previous[id])
                links.push_back(id);
        std::reverse(links.begin(), links.end());
        return links;
    }

    std::vector<index> last;     ///< For each link of the core.
    std::vector<index> previous; ///< For each link of the graph, within a link of the core.
};

/// Keeps the links whose `bounds` are at most `limit`. A simple path of the core stands for a
/// simple path, because whatever comes twice to a bypassed vertex has come twice to the one before.
template <class Cost>
BOOST_NOINLINE budget_graph<Cost> core_of(const budget_graph<Cost>& g,
                                          const std::vector<double>& bounds, double limit,
                                          core_origins& origins) {
    BOOST_ASSERT(g.source != g.target && bounds.size() == g.links.size());
    std::vector<index> ways_in(g.size());
    for (index id = 0; id < bounds.size(); ++id)
        ways_in[g.links[id].head] += bounds[id] <= limit ? 1 : 0;

    budget_graph<Cost> core;
    std::vector<index> kept;
    std::vector<index> numbers(g.size(), none);
    const auto number = [&](index v) {
        if (numbers[v] == none) {
            numbers[v] = next_index(kept);
            kept.push_back(v);
            core.names.push_back(g.names[v]);
        }
        return numbers[v];
    };
    core.source = number(g.source);
    core.target = number(g.target);
    core.limits = g.limits;
    origins = {{}, std::vector<index>(g.links.size(), none)};

    // The ways from one kept vertex that have come to a bypassed one, and what each has left.
    struct stub {
        Cost length;
        double weight;
        index vertex;
        index link_id;
    };
    std::vector<stub> stubs;
    std::vector<amount_t> stubs_left;
    std::vector<amount_t> before;
    std::vector<amount_t> left;
    const std::size_t count = g.limits.size();
    for (index tail = 0; tail < kept.size(); ++tail) {

        stubs.push_back({Cost(), 0, kept[tail], none});
        stubs_left = g.limits;
        while (!stubs.empty()) {
            const stub from = stubs.back();
            stubs.pop_back();
            before.assign(stubs_left.end() - static_cast<std::ptrdiff_t>(count), stubs_left.end());
            stubs_left.resize(stubs.size() * count);
            for (const hop& next : g.out[from.vertex]) {
                if (bounds[next.link_id] > limit || next.other == kept[tail])
                    continue;
                left = before;
                if (!g.spend(next.link_id, left.data()))
                    continue;
                origins.previous[next.link_id] = from.link_id;
                const stub to = {from.length + g.links[next.link_id].step,
                                 from.weight + g.links[next.link_id].weight, next.other,
                                 next.link_id};
                if (ways_in[to.vertex] == 1 && numbers[to.vertex] == none) {
                    stubs.push_back(to);
                    stubs_left.insert(stubs_left.end(), left.begin(), left.end());
                    continue;
                }
                core.links.push_back({to.length, to.weight, tail, number(to.vertex), none});
                origins.last.push_back(to.link_id);
                for (index i = 0; i < count; ++i)
                    if (left[i] != g.limits[i])
                        core.draws.add({i, g.limits[i] - left[i]});
                core.draws.end_row();
            }
        }
    }
    core.sort_links();
    return core;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
