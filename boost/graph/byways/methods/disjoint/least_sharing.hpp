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

#include <boost/graph/byways/core/length/score.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/queue/cost_heap.hpp>
#include <boost/graph/byways/core/search/closed_search.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/disjoint/few_paths.hpp>
#include <boost/graph/byways/methods/disjoint/flow_search.hpp>
#include <boost/graph/byways/methods/disjoint/path_trie.hpp>
#include <boost/graph/byways/methods/disjoint/shared_cost.hpp>
#include <boost/graph/byways/methods/disjoint/shared_flow.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <unordered_map>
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

    /// `tree` is for the flows. `closed` may have another.
    least_sharing(network<Cost>& net, target_tree<Cost>& tree, closed_search<Cost>& closed)
        : m_net(net), m_closed(closed), m_flow(net), m_search(net, tree, m_flow) {}

    /// The ends must differ, the tree must hold the source, and more than two paths must exist if
    /// they are asked for. After the first flow, it does no more than `work` in the units of the
    /// meter.
    arc_paths run(const separation<Cost>& apart, std::size_t k, mirror_function mirror,
                  work_meter::units work) {
        m_apart = apart;
        m_mirror = std::move(mirror);
        m_mirrors.clear();
        m_has_given_up = false;
        if (k > 2)
            m_closed.start(apart.ends, nullptr);
        arc_paths first_paths;
        // Two paths of a flow are the same only if there is no other.
        if (solve({}, static_cast<index>(k), k > 2 ? work : 0, first_paths) || k == 2)
            return without_repeats(first_paths);
        m_has_given_up = true;
        return completed(without_repeats(first_paths), k);
    }

    /// If so, the paths that `run` has returned may not be the best, or not all.
    bool has_given_up() const { return m_has_given_up; }

    std::int64_t shares_of(const arc_paths& paths) {
        std::vector<std::uint64_t> uses;
        for (const std::vector<arc>& path : paths)
            for (const arc a : path) {
                if (m_flow.counts(a))
                    uses.push_back(edge_key(a));
                const index head = m_net.head_of(a);
                if (m_flow.counts(head))
                    uses.push_back(key_of({head, none}));
            }
        m_net.meter().charge(work_per_stored_arc * uses.size());
        std::sort(uses.begin(), uses.end());
        return uses.end() - std::unique(uses.begin(), uses.end());
    }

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

    static arc_paths without_repeats(const arc_paths& paths) {
        arc_paths distinct;
        path_trie seen;
        for (const std::vector<arc>& path : paths)
            if (seen.insert(path))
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
        const work_meter::units end = m_net.meter().reading() + detail::free_work(m_net, k);
        arc_paths more;
        while (paths.size() < k && m_net.meter().reading() < end &&
               solve(paths, 1, end - m_net.meter().reading(), more))
            paths = more;
        return paths;
    }

    index end_of(const std::vector<arc>& prefix) const {
        return prefix.empty() ? m_apart.ends.source : m_net.head_of(prefix.back());
    }

    bool is_unfinished(const group& own) const {
        return own.count != 0 && end_of(own.prefix) != m_apart.ends.target;
    }

    /// A flow may leave a dead end by a vertex of the beginning, and would have every way into it
    /// tried.
    bool has_a_path(const group& own) {
        const index end = end_of(own.prefix);
        mark_vertices(own.prefix);
        return bool(m_closed([&](arc a) {
            return m_positions.contains(a.tail)
                       ? !(a == own.prefix[m_positions.at(a.tail)])
                       : a.tail == end && std::find(own.banned.begin(), own.banned.end(),
                                                    a.ordinal) != own.banned.end();
        }));
    }

    void split(const open_case& parent) {
        const group& flawed = parent.groups[parent.flawed_group];
        std::vector<group> groups = parent.groups;
        groups[parent.flawed_group].banned.push_back(parent.next.ordinal);
        if (has_a_path(groups[parent.flawed_group]))
            add_case(std::move(groups));

        group longer = {flawed.prefix, {}, 1};
        longer.prefix.push_back(parent.next);
        if (!has_a_path(longer))
            return;
        groups = parent.groups;
        if (--groups[parent.flawed_group].count == 0 && flawed.banned.empty())
            groups.erase(groups.begin() + parent.flawed_group);
        const auto twin = std::find_if(groups.begin(), groups.end(), [&](const group& own) {
            return own.prefix == longer.prefix;
        });
        if (twin == groups.end())
            groups.push_back(std::move(longer));
        else if (end_of(twin->prefix) != m_apart.ends.target)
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
        m_flow.reset(m_apart);
        m_search.reset(m_apart.ends.target);
        arc_paths prefixes;
        for (const group& own : groups) {
            prefixes.insert(prefixes.end(), own.count, own.prefix);
            for (const arc a : own.prefix) {
                m_flow.take(a, true);
                if (mirror_of(a).ordinal != none && a.tail != m_apart.ends.source)
                    m_flow.take(mirror_of(a), false);
            }
        }
        close_common_vertices(groups);
        for (const group& own : groups)
            starts.push_back(is_unfinished(own) ? add_start(own) : none);
        if (is_first)
            m_search.send_tree_path(starts[0], m_apart.ends.source);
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

    /// Finding it takes a pass over two rows.
    arc mirror_of(arc a) {
        const auto known = m_mirrors.find(key_of(a));
        return known != m_mirrors.end() ? known->second : m_mirrors[key_of(a)] = m_mirror(a);
    }

    /// The same for both ways along an edge.
    std::uint64_t edge_key(arc a) {
        const arc back = mirror_of(a);
        return key_of(back.ordinal != none && back.tail < a.tail ? back : a);
    }

    /// Uses up the flow, and finds a flaw: a path that comes twice or is not simple, or sharing
    /// that the flow has not paid for. The first flow pays for all.
    void take_paths(open_case& own, const std::vector<index>& starts, const toll& bound) {
        std::vector<index> group_numbers;
        bool has_return = false;
        path_trie earlier;
        // Whole paths go first, so that the others can keep away from them.
        for (const bool wants_whole : {true, false})
            for (index i = 0; i < own.groups.size(); ++i)
                for (index n = 0; (starts[i] == none) == wants_whole && n < own.groups[i].count;
                     ++n) {
                    std::vector<arc> path = own.groups[i].prefix;
                    const bool is_simple = wants_whole || follow_flow(starts[i], path, earlier);
                    has_return = has_return || !is_simple;
                    if (!(earlier.insert(path) && is_simple) &&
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
        std::vector<std::uint64_t> edges;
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

    /// Continues `path` to the target, away from the `earlier` ones wherever the flow allows. False
    /// if it returns to its own beginning.
    bool follow_flow(index node, std::vector<arc>& path, const path_trie& earlier) {
        const std::size_t fixed = path.size();
        std::vector<index> places = {path_trie::root};
        for (const arc a : path)
            places.push_back(earlier.after(places.back(), a));
        mark_vertices(path);
        bool is_simple = true;
        while (node != m_apart.ends.target) {
            m_net.examine(m_flow.vertex_of(node));
            auto& next = m_flow[least_followed(node, earlier, places.back())];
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
            places.resize(path.size() + 1);
            places.push_back(earlier.after(places.back(), next.real));
            path.push_back(next.real);
        }
        return is_simple;
    }

    /// Of the arcs out of `node` that have flow, that which the fewest of the earlier paths take
    /// from `place`, for each unit.
    index least_followed(index node, const path_trie& earlier, index place) {
        index best = none;
        double least = 0;
        for (index id = m_flow.first_out(node); id != none; id = m_flow[id].next_out) {
            m_net.meter().charge(work_per_stored_arc);
            if (m_flow[id].flow == 0)
                continue;
            const double crowding =
                (earlier.count(earlier.after(place, m_flow[id].real)) + 0.5) / m_flow[id].flow;
            if (best == none || crowding < least) {
                best = id;
                least = crowding;
            }
        }
        BOOST_ASSERT(best != none);
        return best;
    }

    network<Cost>& m_net;
    closed_search<Cost>& m_closed;
    shared_flow<Cost> m_flow;
    flow_search<Cost> m_search;

    separation<Cost> m_apart = {};
    mirror_function m_mirror;
    std::unordered_map<std::uint64_t, arc> m_mirrors;
    bool m_has_given_up = false;

    std::vector<open_case> m_cases;
    cost_heap<score<toll>, index> m_queue;
    sparse_map<index> m_positions; ///< On the path in hand.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
