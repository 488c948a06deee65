// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_LEAST_SHARING_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_LEAST_SHARING_HPP

// Different paths that share as little as they can, and then have the least total length.
//
// The cheapest flow is such a set, unless it takes one path twice. Then this is branch and bound. A
// case fixes how some of the paths begin, and its bound is the cheapest flow from where those
// beginnings end. A case whose flow has a flaw is split at the next arc of a flawed path: one more
// path with that beginning takes the arc, or none does.

#include <boost/assert.hpp>
#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/disjoint/flow_search.hpp>
#include <boost/graph/byways/methods/disjoint/shared_cost.hpp>
#include <boost/graph/byways/methods/disjoint/shared_flow.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// It can be run again on its storage.
template <class Cost>
class least_sharing {
public:
    /// Gives the other way along an edge, or an arc whose ordinal is `none`.
    using mirror_function = std::function<arc(arc)>;

    least_sharing(network<Cost>& net, target_tree<Cost>& tree)
        : m_net(net), m_ranking(net, tree), m_flow(net), m_search(net, tree, m_flow) {}

    /// The ends must differ, and the tree must hold the source. After the first flow, it does no
    /// more than `work` in the units of the meter.
    arc_paths run(endpoints ends, std::size_t k, bool counts_vertices, mirror_function mirror,
                  work_meter::units work) {
        m_ends = ends;
        m_counts_vertices = counts_vertices;
        m_mirror = std::move(mirror);
        m_has_given_up = false;
        arc_paths ranked;
        // Two paths of a flow are the same only if there is no other, which the flow itself shows.
        if (k > 2 && !has_more_paths_than(k, ranked, work))
            return ranked;
        arc_paths first_paths;
        if (solve({}, static_cast<index>(k), k > 2 ? work : 0, first_paths) || k == 2)
            return without_repeats(first_paths);
        m_has_given_up = true;
        return completed(without_repeats(first_paths), k);
    }

    /// If so, the paths that `run` has returned may not be the best, or not all.
    bool has_given_up() const { return m_has_given_up; }

private:
    using toll = shared_cost<Cost>;

    /// Paths with one beginning, which go on by none of the `banned` ordinals. Paths that join a
    /// group later inherit its bans, so no set of paths is in two cases.
    struct group {
        std::vector<arc> prefix;
        std::vector<index> banned;
        index count;
    };

    struct open_case {
        std::vector<group> groups;
        arc_paths paths;
        index flawed_group;
        arc next; ///< That a flawed path of that group takes.
    };

    enum class flaw { nothing, repeats_a_path, returns };

    /// What is stored counts as work too, so that the limit also bounds memory.
    static constexpr work_meter::units work_per_stored_arc = 4;

    static arc_paths without_repeats(const arc_paths& paths) {
        arc_paths distinct;
        for (const std::vector<arc>& path : paths)
            if (std::find(distinct.begin(), distinct.end(), path) == distinct.end())
                distinct.push_back(path);
        return distinct;
    }

    /// Finds the best `count` paths to add to the `fixed` ones, and writes them all. False if it
    /// has done more than `work` after the first flow, whose paths it then writes.
    bool solve(const arc_paths& fixed, index count, work_meter::units work, arc_paths& paths) {
        std::vector<group> groups = {{{}, {}, count}};
        for (const std::vector<arc>& path : fixed)
            groups.push_back({path, {}, 1});
        m_cases.clear();
        m_queue.clear();
        add_case(std::move(groups));
        paths = m_cases[0].paths;
        for (const work_meter::units start = m_net.meter().reading();;) {
            BOOST_ASSERT(!m_queue.empty());
            open_case best = std::move(m_cases[m_queue.pop().second]);
            if (best.flawed_group == none) {
                paths = std::move(best.paths);
                return true;
            }
            if (m_net.meter().reading() - start >= work)
                return false;
            split(best);
        }
    }

    /// Adds the best path for those before it, while there are fewer than `k`. One path at a time
    /// takes only polynomial work.
    arc_paths completed(arc_paths paths, std::size_t k) {
        const work_meter::units end = m_net.meter().reading() + free_work(k);
        arc_paths more;
        while (paths.size() < k && m_net.meter().reading() < end &&
               solve(paths, 1, end - m_net.meter().reading(), more))
            paths = more;
        return paths;
    }

    bool has_more_paths_than(std::size_t k, arc_paths& ranked, work_meter::units work) {
        const work_meter::units start = m_net.meter().reading();
        m_ranking.start(m_ends, {nullptr, nullptr});
        while (m_ranking.advance()) {
            if (ranked.size() == k)
                return true;
            ranked.push_back(m_ranking.last_arcs());
            m_net.meter().charge(work_per_stored_arc * ranked.back().size());
            if (m_net.meter().reading() - start > (std::max)(work, free_work(k))) {
                m_has_given_up = true;
                ranked.resize(1);
                break;
            }
        }
        return false;
    }

    /// Finding a few paths one by one takes polynomial time, which the limit is not meant for.
    work_meter::units free_work(std::size_t k) const {
        constexpr std::size_t few_paths = 16;
        constexpr work_meter::units work_per_path = 100000;
        return (std::min)(k, few_paths) *
               (work_per_stored_arc * m_net.work_of_a_pass() + work_per_path);
    }

    index end_of(const std::vector<arc>& prefix) const {
        return prefix.empty() ? m_ends.source : m_net.head_of(prefix.back());
    }

    bool is_unfinished(const group& own) const {
        return own.count != 0 && end_of(own.prefix) != m_ends.target;
    }

    void split(const open_case& parent) {
        const group& flawed = parent.groups[parent.flawed_group];
        std::vector<group> groups = parent.groups;
        groups[parent.flawed_group].banned.push_back(parent.next.ordinal);
        add_case(std::move(groups));

        group longer = {flawed.prefix, {}, 1};
        longer.prefix.push_back(parent.next);
        groups = parent.groups;
        if (--groups[parent.flawed_group].count == 0 && flawed.banned.empty())
            groups.erase(groups.begin() + parent.flawed_group);
        const auto twin = std::find_if(groups.begin(), groups.end(), [&](const group& own) {
            return own.prefix == longer.prefix;
        });
        if (twin == groups.end())
            groups.push_back(std::move(longer));
        else if (end_of(twin->prefix) != m_ends.target)
            ++twin->count;
        else
            return;
        add_case(std::move(groups));
    }

    /// Queues a case under its bound, unless it has no paths. Of tied cases, the newest goes first.
    void add_case(std::vector<group> groups) {
        open_case added = {std::move(groups), {}, none, {none, none}};
        std::vector<index> starts;
        toll bound;
        if (!find_flow(added.groups, starts, bound))
            return;
        take_paths(added, starts, bound);
        m_queue.push({bound, none - next_index(m_cases)}, next_index(m_cases));
        m_cases.push_back(std::move(added));
    }

    bool find_flow(const std::vector<group>& groups, std::vector<index>& starts, toll& bound) {
        const bool is_first = m_cases.empty() && groups.size() == 1;
        m_flow.reset(m_ends, m_counts_vertices);
        m_search.reset(m_ends.target);
        arc_paths prefixes;
        for (const group& own : groups) {
            prefixes.insert(prefixes.end(), own.count, own.prefix);
            for (const arc a : own.prefix) {
                m_flow.take(a, true);
                if (m_mirror(a).ordinal != none && a.tail != m_ends.source)
                    m_flow.take(m_mirror(a), false);
            }
        }
        close_common_vertices(groups);
        for (const group& own : groups)
            starts.push_back(is_unfinished(own) ? add_start(own) : none);
        if (is_first)
            m_search.send_tree_path(starts[0], m_ends.source);
        bool has_flow = true;
        for (std::size_t i = 0; i < groups.size(); ++i)
            for (index sent = is_first ? 1 : 0;
                 has_flow && starts[i] != none && sent < groups[i].count; ++sent)
                has_flow = m_search.send_path(starts[i]);
        bound = m_search.take_total() + toll(shares_of(prefixes), Cost());
        for (const std::vector<arc>& prefix : prefixes)
            bound = bound + toll(0, m_net.cost_of(prefix));
        return has_flow;
    }

    /// The flow cannot tell paths apart, so it can keep them only off what all of them have passed.
    void close_common_vertices(const std::vector<group>& groups) {
        m_positions.reset(m_net.size());
        index unfinished = 0;
        for (const group& own : groups) {
            if (!is_unfinished(own))
                continue;
            ++unfinished;
            for (const arc a : own.prefix)
                ++m_positions[m_net.head_of(a)];
        }
        for (index id = 0; id < m_positions.size(); ++id)
            if (m_positions.record(id) == unfinished)
                m_flow.close(m_positions.vertex(id));
    }

    void mark_vertices(const std::vector<arc>& path) {
        m_positions.reset(m_net.size());
        for (index i = 0; i < path.size(); ++i)
            m_positions[path[i].tail] = i;
    }

    index add_start(const group& own) {
        mark_vertices(own.prefix);
        return m_flow.add_start(end_of(own.prefix), [&](index ordinal, index head) {
            return !m_positions.contains(head) &&
                   std::find(own.banned.begin(), own.banned.end(), ordinal) == own.banned.end();
        });
    }

    /// The same for both ways along an edge.
    std::pair<index, index> edge_key(arc a) const {
        const arc back = m_mirror(a);
        return back.ordinal != none && back.tail < a.tail ? std::make_pair(back.tail, back.ordinal)
                                                          : std::make_pair(a.tail, a.ordinal);
    }

    std::int64_t shares_of(const arc_paths& paths) {
        std::vector<std::pair<index, index>> uses;
        for (const std::vector<arc>& path : paths)
            for (const arc a : path) {
                uses.push_back(edge_key(a));
                const index head = m_net.head_of(a);
                if (m_counts_vertices && head != m_ends.target)
                    uses.emplace_back(head, none);
            }
        m_net.meter().charge(work_per_stored_arc * uses.size());
        std::sort(uses.begin(), uses.end());
        return uses.end() - std::unique(uses.begin(), uses.end());
    }

    /// Uses up the flow, and finds a flaw: a path that comes twice or is not simple, or sharing
    /// that the flow has not paid for. The first flow pays for all.
    void take_paths(open_case& own, const std::vector<index>& starts, const toll& bound) {
        std::vector<index> group_numbers;
        bool has_return = false;
        // Whole paths go first, so that the others can keep away from them.
        for (const bool wants_whole : {true, false})
            for (index i = 0; i < own.groups.size(); ++i)
                for (index n = 0; (starts[i] == none) == wants_whole && n < own.groups[i].count;
                     ++n) {
                    std::vector<arc> path = own.groups[i].prefix;
                    const flaw found =
                        wants_whole ? flaw::nothing : follow_flow(starts[i], path, own.paths);
                    has_return = has_return || found == flaw::returns;
                    if (found != flaw::nothing &&
                        (own.flawed_group == none || own.groups[own.flawed_group].prefix.size() <
                                                         own.groups[i].prefix.size())) {
                        own.flawed_group = i;
                        own.next = path[own.groups[i].prefix.size()];
                    }
                    own.paths.push_back(std::move(path));
                    group_numbers.push_back(i);
                }
        if (has_return)
            blame_shortest_beginning(own, group_numbers);
        if (own.flawed_group == none && !(m_cases.empty() && own.groups.size() == 1) &&
            shares_of(own.paths) > bound.shares()) {
            blame_unpaid_share(own, group_numbers);
        }
    }

    /// A path can return to its beginning only by a vertex that some other has not passed yet. So
    /// that one must catch up, or else every way of returning would be tried.
    void blame_shortest_beginning(open_case& own, const std::vector<index>& group_numbers) const {
        for (std::size_t i = 0; i < own.paths.size(); ++i) {
            const group& behind = own.groups[group_numbers[i]];
            if (is_unfinished(behind) &&
                behind.prefix.size() < own.groups[own.flawed_group].prefix.size()) {
                own.flawed_group = group_numbers[i];
                own.next = own.paths[i][behind.prefix.size()];
            }
        }
    }

    /// Finds the open part of a path that comes soonest to an edge of another's open part.
    void blame_unpaid_share(open_case& own, const std::vector<index>& group_numbers) {
        const auto fixed_edges = [&](std::size_t i) {
            return own.groups[group_numbers[i]].prefix.size();
        };
        std::vector<std::pair<index, index>> edges;
        for (std::size_t i = 0; i < own.paths.size(); ++i)
            for (std::size_t position = fixed_edges(i); position < own.paths[i].size(); ++position)
                edges.push_back(edge_key(own.paths[i][position]));
        std::sort(edges.begin(), edges.end());
        std::size_t soonest = SIZE_MAX;
        for (std::size_t i = 0; i < own.paths.size(); ++i) {
            const auto first = own.paths[i].begin() + static_cast<std::ptrdiff_t>(fixed_edges(i));
            const auto shared = std::find_if(first, own.paths[i].end(), [&](arc a) {
                const auto uses = std::equal_range(edges.begin(), edges.end(), edge_key(a));
                return uses.second - uses.first > 1;
            });
            const std::size_t wait = shared == own.paths[i].end()
                                         ? SIZE_MAX - 1
                                         : static_cast<std::size_t>(shared - first);
            if (first != own.paths[i].end() && wait < soonest) {
                soonest = wait;
                own.flawed_group = group_numbers[i];
                own.next = *first;
            }
        }
        BOOST_ASSERT(own.flawed_group != none);
    }

    /// Continues `path` to the target, away from the `earlier` ones wherever the flow allows. It
    /// may be one of those all the same, or return to its own beginning.
    flaw follow_flow(index node, std::vector<arc>& path, const arc_paths& earlier) {
        const std::size_t fixed = path.size();
        std::vector<const std::vector<arc>*> alike;
        for (const std::vector<arc>& other : earlier)
            if (other.size() > fixed && std::equal(path.begin(), path.end(), other.begin()))
                alike.push_back(&other);
        mark_vertices(path);
        bool is_simple = true;
        while (node != m_ends.target) {
            auto& next = m_flow[least_followed(node, path.size(), alike)];
            --next.flow;
            node = next.to;
            if (next.real.ordinal == none)
                continue;
            const index seen =
                m_positions.contains(next.real.tail) ? m_positions.at(next.real.tail) : none;
            if (seen <= fixed)
                is_simple = false;
            else if (seen < path.size() && path[seen].tail == next.real.tail)
                path.resize(seen);
            if (seen > fixed)
                m_positions[next.real.tail] = next_index(path);
            alike.erase(std::remove_if(alike.begin(), alike.end(),
                                       [&](const std::vector<arc>* other) {
                                           return !takes(*other, path.size(), next.real);
                                       }),
                        alike.end());
            path.push_back(next.real);
        }
        if (!is_simple)
            return flaw::returns;
        return std::find(earlier.begin(), earlier.end(), path) == earlier.end()
                   ? flaw::nothing
                   : flaw::repeats_a_path;
    }

    static bool takes(const std::vector<arc>& path, std::size_t position, arc a) {
        return position < path.size() && path[position] == a;
    }

    /// Of the arcs out of `node` that have flow, that which the fewest of `alike` take for each
    /// unit.
    index least_followed(index node, std::size_t position,
                         const std::vector<const std::vector<arc>*>& alike) {
        index best = none;
        double least = 0;
        for (index id = m_flow.first_out(node); id != none; id = m_flow[id].next_out) {
            if (m_flow[id].flow == 0)
                continue;
            const auto followers =
                std::count_if(alike.begin(), alike.end(), [&](const std::vector<arc>* other) {
                    return takes(*other, position, m_flow[id].real);
                });
            const double crowding = (static_cast<double>(followers) + 0.5) / m_flow[id].flow;
            m_net.meter().charge(work_per_stored_arc + alike.size());
            if (best == none || crowding < least) {
                best = id;
                least = crowding;
            }
        }
        BOOST_ASSERT(best != none);
        return best;
    }

    network<Cost>& m_net;
    path_ranking<Cost> m_ranking;
    shared_flow<Cost> m_flow;
    flow_search<Cost> m_search;
    endpoints m_ends = {none, none};
    bool m_counts_vertices = false;
    mirror_function m_mirror;
    bool m_has_given_up = false;

    std::vector<open_case> m_cases;
    cost_heap<score<toll>, index> m_queue;
    sparse_map<index> m_positions; ///< On the path in hand.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
