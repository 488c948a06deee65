// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_RANKED_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_RANKED_PATHS_HPP

// Hands out the paths of a ranking in the caller's descriptors.

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/network/terminal_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>
#include <boost/graph/byways/methods/ranking/path_ranking.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// A call's `prefix_filter`.
template <class Path>
class prefix_test {
public:
    virtual ~prefix_test() = default;

    /// Shows the filter the new prefixes of the ranking's last path, up to `most` arcs. Returns the
    /// arcs of the longest one before a rejection, or `most` if there is no rejection.
    virtual index accepted_arcs(const Path& path, index most) = 0;
};

template <class Network, class Filter>
class chosen_prefix_test final : public prefix_test<typename Network::path_type> {
public:
    using path_type = typename Network::path_type;

    chosen_prefix_test(const Network& net, const path_ranking<typename Network::cost>& ranking,
                       Filter filter)
        : m_net(net), m_ranking(ranking), m_filter(std::move(filter)) {}

    index accepted_arcs(const path_type& path, index most) override {
        const std::vector<arc> arcs = m_ranking.last_arcs();
        m_prefix.length = m_net.lengths().start();
        m_prefix.vertices.assign(1, path.vertices.front());
        m_prefix.edges.clear();
        index place = m_net.view().added.before;
        for (index i = 0; i < path.edges.size() && place < most; ++i, ++place) {
            m_prefix.length = m_net.lengths().extended(m_prefix.length, m_net.term_of(arcs[place]));
            m_prefix.vertices.push_back(path.vertices[i + 1]);
            m_prefix.edges.push_back(path.edges[i]);
            if (place >= m_ranking.inherited_edges() && m_filter && !m_filter(m_prefix))
                return place;
        }
        return most;
    }

private:
    const Network& m_net;
    const path_ranking<typename Network::cost>& m_ranking;
    Filter m_filter;
    path_type m_prefix;
};

/// It can be started again on its storage.
template <class Network>
class ranked_paths {
public:
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;

    ranked_paths(Network& net, path_ranking<cost>& ranking) : m_net(net), m_ranking(ranking) {}

    /// `expected` is the number of paths that the caller wants, for progress reports; 0 if unknown.
    /// `filter` may be null.
    void start(prefix_test<path_type>* filter, std::size_t expected) {
        m_filter = filter;
        m_budget = nullptr;
        m_expected = expected;
        m_ranked = 0;
    }

    /// Takes a budget, how many paths there have been, and those of them that the caller lacks.
    using end_check = void (*)(const path_budget<cost>&, std::size_t, std::vector<path_type>&);

    /// Has `check` called when the paths run out, so that it can throw.
    void end_with(const path_budget<cost>* budget, end_check check) {
        m_budget = budget;
        m_check = check;
    }

    /// Writes the next path. False if there is none.
    bool next(path_type& path) {
        std::vector<path_type> none_held;
        return find_next(path) || end(none_held);
    }

    /// Up to `k` paths.
    std::vector<path_type> take(std::size_t k) {
        // Room for a short ranking, without trusting a `k` that stands for "all".
        constexpr std::size_t likely_count = 16;
        std::vector<path_type> paths;
        paths.reserve((std::min)(k, +likely_count));
        fill(paths, k);
        return paths;
    }

    /// The same, in the storage of earlier paths.
    void fill(std::vector<path_type>& paths, std::size_t k) {
        std::size_t count = 0;
        for (; count < k; ++count) {
            if (count == paths.size())
                paths.emplace_back();
            if (!find_next(paths[count]))
                break;
        }
        while (paths.size() > count)
            paths.pop_back();
        if (count < k)
            end(paths);
    }

private:
    using vertex_type = typename Network::vertex_type;
    using edge_type = typename Network::edge_type;

    using term_type = typename Network::term_type;
    /// A blank term of a sum is zero. Other lengths may have no such value.
    using term = std::conditional_t<has_differences<cost>::value, term_type, optional<term_type>>;
    using run = typename prefix_trie<cost>::run;

    static constexpr bool keeps_terms = Network::lengths_type::measures_again;

    struct sidetrack {
        edge_type edge;
        term weight;
        index ordinal = none;
    };

    BOOST_NOINLINE bool find_next(path_type& path) {
        while (m_ranking.advance()) {
            index kept = m_ranking.affordable_edges();
            if (kept == none || m_filter != nullptr)
                copy_last(path);
            if (m_filter != nullptr)
                kept = m_filter->accepted_arcs(path, kept);
            if (kept == none) {
                report(path);
                return true;
            }
            m_ranking.paths().drop_beyond(kept);
        }
        return false;
    }

    bool end(std::vector<path_type>& held) {
        if (m_budget != nullptr)
            m_check(*m_budget, m_ranked, held);
        return false;
    }

    /// An arc that is missing, or touches an added terminal, gets a blank descriptor and term.
    BOOST_NOINLINE edge_type edge_of(arc a) const {
        return m_net.is_added(a) ? edge_type() : m_net.edge_of(a);
    }
    term term_of(arc a) const {
        return !keeps_terms || m_net.is_added(a) ? blank_term(has_differences<cost>())
                                                 : term(m_net.term_of(a));
    }

    static term blank_term(std::true_type /*of a sum*/) { return zero_of<term>(); }
    static term blank_term(std::false_type) { return boost::none; }

    template <class Visit>
    static void show_term(const term_type& own, const Visit& visit) {
        visit(own);
    }
    template <class Visit>
    static void show_term(const optional<term_type>& own, const Visit& visit) {
        if (own)
            visit(*own);
    }

    void describe_new_slots() {
        const tree_chains<cost>& chains = m_ranking.paths().chains;
        if (std::exchange(m_layout, m_ranking.layout()) != m_ranking.layout()) {
            m_vertices.clear();
            m_edges.clear();
            m_terms.clear();
            m_sidetracks.clear();
            m_vertices.reserve(4 * std::size_t(chains.size()));
            m_edges.reserve(4 * std::size_t(chains.size()));
            m_terms.reserve(keeps_terms ? 4 * std::size_t(chains.size()) : 0);
        }
        for (index slot = next_index(m_edges); slot < chains.size(); ++slot) {
            const arc onwards = chains.tree_arc(slot);
            m_vertices.push_back(!m_net.is_terminal(onwards.tail) ? m_net.descriptor(onwards.tail)
                                                                  : vertex_type());
            m_edges.push_back(edge_of(onwards));
            if (keeps_terms)
                m_terms.push_back(term_of(onwards));
        }
    }

    void copy_last(path_type& path) {
        describe_new_slots();
        const prefix_trie<cost>& trie = m_ranking.paths().trie;
        path.vertices.resize(trie.edge_count() + std::size_t(1));
        path.edges.resize(trie.edge_count());
        m_net.in_search_order(path, [&](auto vertex, auto edge) {
            for (const auto& part : trie.runs()) {
                if (part.segment_id != 0)
                    *edge++ = this->edge_out_of(trie[part.segment_id].parent_last,
                                                trie[part.segment_id].entry_ordinal);
                vertex = std::copy(m_vertices.data() + part.first,
                                   m_vertices.data() + part.last + 1, vertex);
                edge = std::copy(m_edges.data() + part.first, m_edges.data() + part.last, edge);
            }
        });
        if (m_net.view().added.after != 0) {
            trim(path.vertices);
            trim(path.edges);
        }
    }

    const edge_type& edge_out_of(index slot, index ordinal) {
        const tree_chains<cost>& chains = m_ranking.paths().chains;
        if (ordinal == chains.slot(slot).tree_ordinal)
            return m_edges[slot];
        if (m_sidetracks.size() <= slot)
            m_sidetracks.resize(chains.size());
        const arc off = {chains.vertex_at(slot), ordinal};
        if (m_sidetracks[slot].ordinal != ordinal)
            m_sidetracks[slot] = {edge_of(off), term_of(off), ordinal};
        return m_sidetracks[slot].edge;
    }

    /// Goes through the terms of the path that has just been copied, in travel order.
    template <class Visit>
    void for_each_term(const Visit& visit) const {
        const path_store<cost>& paths = m_ranking.paths();
        const auto pass = [&](const term& own) { show_term(own, visit); };
        const auto enter = [&](const run& part) {
            if (part.segment_id == 0)
                return;
            const auto& entered = paths.trie[part.segment_id];
            const index slot = entered.parent_last;
            pass(entered.entry_ordinal == paths.chains.slot(slot).tree_ordinal
                     ? m_terms[slot]
                     : m_sidetracks[slot].weight);
        };
        const pool<run>& runs = paths.trie.runs();
        for (std::size_t i = 0; !m_net.is_reversed() && i < runs.size(); ++i) {
            enter(runs[i]);
            for (index slot = runs[i].first; slot != runs[i].last; ++slot)
                pass(m_terms[slot]);
        }
        for (std::size_t i = runs.size(); m_net.is_reversed() && i-- != 0;) {
            for (index slot = runs[i].last; slot != runs[i].first; --slot)
                pass(m_terms[slot - 1]);
            enter(runs[i]);
        }
    }

    template <class T>
    void trim(std::vector<T>& list) const {
        const added_arcs added = m_net.view().added;
        if ((m_net.is_reversed() ? added.after : added.before) != 0)
            std::copy(list.data() + 1, list.data() + list.size(), list.data());
        list.resize(list.size() - added.before - added.after);
    }

    void report(path_type& path) {
        path.length = detail::measure(m_net, m_ranking.last_cost(),
                                      [this](const auto& visit) { this->for_each_term(visit); });
        if (m_ranked != 0 && m_net.lengths().is_shorter(path.length, m_last_length))
            path.length = m_last_length; // Only rounding can cause this.
        m_last_length = path.length;
        m_net.progress(++m_ranked, m_expected);
        m_net.found(path);
    }

    Network& m_net;
    path_ranking<cost>& m_ranking;
    prefix_test<path_type>* m_filter = nullptr;
    const path_budget<cost>* m_budget = nullptr;
    end_check m_check = nullptr;
    /// By slot: the vertex, its edge and term in the tree, and the last other edge that a path took
    /// from it.
    pool<vertex_type> m_vertices;
    pool<edge_type> m_edges;
    pool<term> m_terms;
    pool<sidetrack> m_sidetracks;
    std::uint64_t m_layout = 0;
    typename Network::length_type m_last_length = zero_of<typename Network::length_type>();
    std::size_t m_expected = 0;
    std::size_t m_ranked = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
