// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_WU_ZIGZAG_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_WU_ZIGZAG_SEARCH_HPP

// The shortest zigzag (section 3): a path within D that climbs to a component, the top, goes back
// down to another, the bottom, and then on to the target. Its excess is twice their distance.

#include <boost/graph/byways/core/structure/digraph.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/papers/wu/flows.hpp>
#include <boost/graph/byways/papers/wu/zero_components.hpp>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <unordered_map>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// The paper's types I to IV, by whether the bottom lies on every way to the top, and the top on
/// every way on from the bottom.
enum class zigzag_type { free, bound_at_both, bound_at_bottom, bound_at_top };

struct zigzag {
    zigzag_type type = zigzag_type::free;
    index bottom = none;
    index top = none;
    vertex_pairs links; ///< For `bound_at_both`: the ends of three ways from the bottom to the top.
};

/// For each component, the nearest vertex outside it that dominates it.
inline std::vector<index> outer_dominators(const zero_components& components,
                                           const dominator_tree& tree) {
    std::vector<index> outer(components.count(), none);
    for (const index v : tree.preorder())
        if (outer[components.of(v)] == none)
            outer[components.of(v)] = tree.parent(v);
    return outer;
}

class zigzag_search {
public:
    /// `improves(low, high)` says whether a descent between those vertices beats all that `accept`
    /// has been given.
    zigzag_search(const union_graph& d, const zero_components& components,
                  std::function<bool(index, index)> improves,
                  std::function<void(const zigzag&)> accept)
        : m_union(d), m_components(components), m_before(components.contracted().from_source),
          m_after(components.contracted().from_target), m_improves(std::move(improves)),
          m_accept(std::move(accept)) {}

    /// Type II comes last because it must lose ties: its construction relies on there being no
    /// other zigzag as short.
    template <class OnDemand = void>
    void run() {
        find_free();
        if (m_union.zero_edges.empty())
            return;
        find_bound_at_one_end(zigzag_type::bound_at_bottom, m_components.oriented().from_source,
                              m_before, m_after);
        find_bound_at_one_end(zigzag_type::bound_at_top, m_components.oriented().from_target,
                              m_after, m_before);
        find_bound_at_both();
    }

private:
    bool improves(index bottom, index top) const {
        const index low = m_components.representative(bottom);
        const index high = m_components.representative(top);
        return m_union.tiers[low] < m_union.tiers[high] && m_improves(low, high);
    }

    /// Type I. The candidates are the arcs of Z, and one pair round each run of components that
    /// dominate one another in turn.
    void find_free() {
        std::vector<index> run_start(m_components.count());
        for (index v = 1; v < m_components.count(); ++v) {
            for (const index tail : m_components.contracted().graph.in()[v])
                try_free(tail, v);
            const index before = m_before.parent(v);
            run_start[v] = m_after.parent(before) == v ? run_start[before] : v;
            try_free(m_before.parent(run_start[v]), m_after.parent(v));
        }
    }

    /// The paper's predicate beta 1. Topological numbers decide it, where distances would not.
    void try_free(index bottom, index top) {
        if (bottom != none && top != none && m_before.parent(top) < bottom &&
            top < m_after.parent(bottom) && improves(bottom, top))
            m_accept({zigzag_type::free, bottom, top, {}});
    }

    /// Type III, or type IV in the mirror. Two disjoint ways lead from the near component to the
    /// far one unless one of its vertices dominates that. Lemma 28's flow would accept too much.
    void find_bound_at_one_end(zigzag_type type, const dominator_tree& vertex_tree,
                               const dominator_tree& behind, const dominator_tree& ahead) {
        const std::vector<index> outer = outer_dominators(m_components, vertex_tree);
        for (index far_end = 0; far_end < m_components.count(); ++far_end) {
            const index near_end = behind.parent(far_end);
            if (near_end == none || ahead.parent(near_end) == far_end ||
                m_components.of(outer[far_end]) == near_end)
                continue;
            const zigzag found = {
                type, (std::min)(near_end, far_end), (std::max)(near_end, far_end), {}};
            if (improves(found.bottom, found.top))
                m_accept(found);
        }
    }

    /// Type II. Lemma 25's networks overlap where candidates nest, which makes them quadratic, so
    /// each way from the bottom to the top is reduced to a link between its ends.
    template <class OnDemand = void>
    void find_bound_at_both() {
        const dominated_graph& oriented = m_components.oriented();
        std::vector<vertex_pairs> links(m_components.count());
        std::vector<index> open_vertex(m_components.count(), none);
        vertex_pairs ancestors; // Each with the open vertex that it hides.
        for (const index v : oriented.from_source.preorder()) {
            for (; !ancestors.empty() && ancestors.back().first != oriented.from_source.parent(v);
                 ancestors.pop_back())
                open_vertex[m_components.of(ancestors.back().first)] = ancestors.back().second;
            ancestors.emplace_back(v, std::exchange(open_vertex[m_components.of(v)], v));
            for (const index head : oriented.graph.out()[v]) {
                const index top = m_components.of(head);
                const index bottom = m_before.parent(top);
                if (top != m_components.of(v) && m_after.parent(bottom) == top &&
                    open_vertex[bottom] != none)
                    links[top].emplace_back(open_vertex[bottom], head);
            }
        }
        for (index top = 0; top < m_components.count(); ++top)
            if (links[top].size() >= 3 && improves(m_before.parent(top), top))
                try_links(top, links[top]);
    }

    /// Lemma 23, with a capacity of one on each distinct link, which the paper leaves out.
    template <class OnDemand = void>
    void try_links(index top, vertex_pairs& links) {
        std::sort(links.begin(), links.end());
        links.erase(std::unique(links.begin(), links.end()), links.end());
        flow_network<OnDemand> flow(3);
        std::unordered_map<index, index> nodes;
        std::vector<index> vertices;
        const auto node_of = [&](index v) {
            const auto entry = nodes.emplace(v, next_index(vertices));
            if (entry.second) {
                vertices.push_back(v);
                m_components.of(v) == top ? flow.add_sink(flow.add_node(2), 2)
                                          : flow.add_source(flow.add_node(2), 2);
            }
            return entry.first->second;
        };
        for (const auto& link : links) {
            const index start = node_of(link.first);
            flow.add_arc(start, node_of(link.second));
        }
        zigzag found = {zigzag_type::bound_at_both, m_before.parent(top), top, {}};
        for (const vertex_sequence& path : flow.paths())
            found.links.emplace_back(vertices[path.front()], vertices[path.back()]);
        if (found.links.size() == 3)
            m_accept(found);
    }

    const union_graph& m_union;
    const zero_components& m_components;
    const dominator_tree& m_before;
    const dominator_tree& m_after;
    std::function<bool(index, index)> m_improves;
    std::function<void(const zigzag&)> m_accept;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
