// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_VARIANTS_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_VASSILEVSKA_WILLIAMS_VARIANTS_HPP

// The paper's four algorithms. Each takes the split graph and offers its detours to a table.

#include <boost/graph/byways/papers/vassilevska_williams/all_pairs.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/detour_table.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/piece_graph.hpp>
#include <boost/graph/byways/papers/vassilevska_williams/walk_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <stdexcept>
#include <vector>

namespace boost {

enum class vassilevska_williams_variant {
    apsp,                    ///< Algorithm 1 on Floyd-Warshall. It draws no random numbers.
    apsp_zwick,              ///< Algorithm 1 on Zwick's sampled method.
    buckets,                 ///< Algorithm 2.
    sampling,                ///< Algorithm 3.
    recursive,               ///< Section 4.
    apsp_deterministic_zwick ///< Algorithm 1 on Zwick's bridging sets. No random numbers either.
};

namespace byways {
namespace detail {

/// How much of the paper's machinery a run has used.
struct variant_statistics {
    std::size_t pieces = 0;
    std::size_t dropped_by_sampling = 0;
    std::size_t depth = 0;
    std::size_t bridges = 0;
};

class circumventing_paths {
public:
    /// `branching` is the paper's Z, or 0 for a default. `progress` gets the number of edges that
    /// are finished.
    circumventing_paths(const matrix_tools& tools, const path_profile& path, std::size_t branching,
                        std::size_t record_bytes, std::function<void(std::size_t)> progress)
        : m_tools(tools), m_path(path), m_branching(branching), m_records(record_bytes),
          m_pairs(tools, m_records), m_table(path, m_records), m_progress(std::move(progress)) {}

    void run(vassilevska_williams_variant variant, split_graph g) {
        using kind = vassilevska_williams_variant;
        choose_sizes(variant, g);
        if (variant == kind::buckets)
            return solve_in_buckets(g);
        if (variant == kind::sampling)
            return solve_by_sampling(std::move(g));
        if (variant == kind::recursive)
            return solve_recursively(std::move(g), 1);
        if (variant == kind::apsp_deterministic_zwick)
            m_statistics.bridges = m_pairs.zwick_by_bridging_sets(g);
        else if (variant == kind::apsp_zwick)
            m_pairs.zwick(g);
        else
            m_pairs.floyd_warshall(g);
        offer_between_terminals(g);
        m_progress(g.terminal_count() - 1);
    }

    const std::vector<detour_cells>& detours() const { return m_table.detours(); }
    const variant_statistics& statistics() const { return m_statistics; }

private:
    /// The paper's Z is both the number of edges between samples and the number of branches. A
    /// sample shrinks the graph only if Z is above c ln n, and with so many branches no graph that
    /// fits in memory would recurse. So by default the two are apart: each level keeps half of the
    /// nodes and has four branches, which makes its work half of that above. The other defaults are
    /// the paper's.
    void choose_sizes(vassilevska_williams_variant variant, const split_graph& g) {
        using kind = vassilevska_williams_variant;
        const auto bounded = [](double size) {
            return static_cast<index>(std::ceil((std::min)((std::max)(size, 2.0), 1e9)));
        };
        m_hops = m_branches = bounded(static_cast<double>(m_branching));
        m_bucket_size = size_of_branches(g);
        if (m_branching != 0 ||
            (variant != kind::buckets && variant != kind::sampling && variant != kind::recursive))
            return;
        const double n = g.walks.rows();
        const auto largest = static_cast<double>(m_pairs.cap_by_hops(g)(1));
        const double spread =
            variant == kind::sampling ? std::pow(n, 0.105) / std::pow(largest, 0.168) : 1;
        m_hops = bounded(2 * m_tools.sampling_rate * (std::max)(spread, 1.0));
        m_branches = 4;
        m_bucket_size = bounded(std::sqrt(largest) * std::pow(n, 0.688));
    }

    template <class Solve>
    void for_each_piece(const split_graph& g, index size, Solve solve) {
        const index last = g.terminal_count() - 1;
        for (index first = 0; first < last; first += size) {
            const std::size_t record_count = m_records.size();
            const piece part = {first, (std::min)(first + size, last)};
            solve(part);
            m_records.forget_since(record_count);
            ++m_statistics.pieces;
            m_progress(g.first_position + part.last);
        }
    }

    index size_of_branches(const split_graph& g) const {
        return (g.terminal_count() - 2) / m_branches + 1;
    }

    /// Algorithm 2.
    void solve_in_buckets(const split_graph& g) {
        for_each_piece(g, m_bucket_size, [&](piece part) {
            split_graph bucket = make_piece_graph(g, m_path, part, 1, true);
            m_pairs.yuster_zwick(bucket);
            const walk_matrix distances = m_pairs.distances(
                bucket, bucket.terminals(), bucket.terminals(), m_tools.longest_path);
            m_table.offer(distances, piece_starts(g, part, 0), piece_ends(g, part, 0));
        });
    }

    /// Algorithm 3. A piece is as long as the rest of its graph is large.
    void solve_by_sampling(split_graph whole) {
        const split_graph g = shrink_to_sample(std::move(whole));
        for_each_piece(g, (std::max)(g.inner_count(), g.terminal_count() / m_hops + 1),
                       [&](piece part) {
                           split_graph bucket = make_piece_graph(g, m_path, part, m_hops, false);
                           m_pairs.zwick(bucket);
                           m_table.offer(bucket.walks, piece_starts(g, part, bucket.inner_count()),
                                         piece_ends(g, part, bucket.inner_count()));
                       });
    }

    /// Procedure RECURSIVE, which as printed returns within its loop. A piece with no more edges
    /// than there are branches is a base case.
    void solve_recursively(split_graph whole, std::size_t depth) {
        m_statistics.depth = (std::max)(m_statistics.depth, depth);
        const split_graph g = shrink_to_sample(std::move(whole));
        for_each_piece(g, size_of_branches(g), [&](piece part) {
            offer_detours_leaving(g, part);
            node_list kept = g.inner_nodes();
            for (index position = part.first; position <= part.last; ++position)
                kept.push_back(g.inner_count() + position);
            split_graph within(g.inner_vertices, g.first_position + part.first,
                               part.last - part.first + 1);
            within.walks = g.walks.part(kept, kept, no_walk);
            if (part.last - part.first > m_branches)
                return solve_recursively(std::move(within), depth + 1);
            m_pairs.zwick(within);
            offer_between_terminals(within);
        });
    }

    /// ProcessSubpath: the detours with an end outside the piece, by one search from the source and
    /// one to the target.
    void offer_detours_leaving(const split_graph& g, piece part) {
        split_graph bucket = make_piece_graph(g, m_path, part, m_hops, false);
        m_pairs.yuster_zwick(bucket);
        const node_list outside = {bucket.walks.rows() - 1};
        const std::vector<detour_end> starts = piece_starts(g, part, 0);
        const std::vector<detour_end> ends = piece_ends(g, part, 0);
        const auto alone = [](detour_end end) {
            return std::vector<detour_end>{{0, end.position, end.edge}};
        };
        m_table.offer(m_pairs.distances(bucket, outside, bucket.terminals(), m_tools.longest_path),
                      alone(starts.back()), ends);
        m_table.offer(m_pairs.distances(bucket, bucket.terminals(), outside, m_tools.longest_path),
                      starts, alone(ends.back()));
    }

    /// Lemma 1: a random sample cuts every long detour into parts of at most Z edges. The result
    /// joins the sample and the terminals by those parts. Short detours are among them, and are
    /// offered here.
    split_graph shrink_to_sample(split_graph g) {
        const std::int64_t cap = m_pairs.cap_by_hops(g)(m_hops);
        node_list kept = m_pairs.sample(g.inner_nodes(), g.inner_count(), m_hops);
        m_statistics.dropped_by_sampling += g.inner_count() - kept.size();
        node_list vertices(kept.size());
        std::transform(kept.begin(), kept.end(), vertices.begin(),
                       [&](index node) { return g.inner_vertices[node]; });
        for (const index node : g.terminals())
            kept.push_back(node);
        m_pairs.yuster_zwick(g);
        split_graph result(vertices, g.first_position, g.terminal_count());
        result.walks = m_pairs.distances(g, kept, kept, cap);
        offer_between_terminals(result);
        return result;
    }

    void offer_between_terminals(const split_graph& g) {
        const std::vector<detour_end> ends =
            terminal_ends(g, {0, g.terminal_count() - 1}, g.inner_count());
        m_table.offer(g.walks, ends, ends);
    }

    static std::vector<detour_end> terminal_ends(const split_graph& g, piece part,
                                                 index first_node) {
        std::vector<detour_end> ends;
        for (index position = g.first_position + part.first;
             position <= g.first_position + part.last; ++position)
            ends.push_back({first_node++, position, position});
        return ends;
    }

    /// The rows and the columns of a piece graph's terminals, when those are numbered from
    /// `first_node`.
    static std::vector<detour_end> piece_starts(const split_graph& g, piece part,
                                                index first_node) {
        std::vector<detour_end> starts = terminal_ends(g, part, first_node);
        starts.push_back({starts.back().node + 1, g.first_position, starts.front().edge});
        return starts;
    }
    static std::vector<detour_end> piece_ends(const split_graph& g, piece part, index first_node) {
        std::vector<detour_end> ends = terminal_ends(g, part, first_node);
        ends.push_back(
            {ends.back().node + 1, g.first_position + g.terminal_count() - 1, ends.back().edge});
        return ends;
    }

    const matrix_tools& m_tools;
    const path_profile& m_path;
    std::size_t m_branching;
    index m_hops = 0; ///< The most edges between two samples.
    index m_branches = 0;
    index m_bucket_size = 0;
    walk_records m_records;
    all_pairs m_pairs;
    detour_table m_table;
    std::function<void(std::size_t)> m_progress;
    variant_statistics m_statistics;
};

} // namespace detail
} // namespace byways

namespace graph {
using boost::vassilevska_williams_variant;
} // namespace graph

} // namespace boost

#endif
