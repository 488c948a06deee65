// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_RISK_TABLE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_RISK_TABLE_HPP

// A risk is something that disjoint paths should not share: an edge, a vertex or a group. Risks are
// numbered as the searches come to them, so a query costs no pass over the graph.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/disjoint/separation.hpp>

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

/// What only the caller's graph can tell of a real arc.
struct arc_lookups {
    /// The other way along its edge, or an arc whose ordinal is `none`.
    std::function<arc(arc)> mirror;
    /// Empty if the call has no groups.
    std::function<const std::vector<index>&(arc)> groups;
};

/// It can be started again on its storage.
template <class Cost>
class risk_table {
public:
    explicit risk_table(const network<Cost>& net) : m_net(net) {}

    /// With `lists_turns`, each turn is a risk too, but one that does not count. Then a route's
    /// risks tell it from any other.
    void reset(const separation<Cost>& apart, arc_lookups lookups, bool lists_turns) {
        m_apart = apart;
        m_lookups = std::move(lookups);
        m_lists_turns = lists_turns && m_net.view().turns != nullptr;
        m_rows.reset((std::min)(m_net.size(), m_net.view().real_size));
        m_arcs.clear();
        m_lists.clear();
        m_of_groups.clear();
        m_of_turns.clear();
        m_risks.clear();
        m_closed.clear();
    }

    index size() const { return next_index(m_risks); }
    bool counts(index risk) const { return m_risks[risk].counts; }

    /// In order, and each once.
    std::vector<index> risks_of(const std::vector<arc>& path) {
        std::vector<index> risks;
        risks.reserve(2 * path.size());
        for (const arc a : path) {
            if (m_lists_turns)
                risks.push_back(numbered(m_of_turns.emplace(key_of(a), none).first->second, false));
            if (m_net.is_added(a))
                continue;
            const arc real = m_net.real_arc(a);
            if (of(real).edge == none) {
                const index edge = numbered(of(real).edge);
                const arc back = m_lookups.mirror(real);
                if (back.ordinal != none)
                    of(back).edge = edge;
            }
            const arc_risks own = of(real);
            risks.push_back(own.edge);
            risks.insert(risks.end(), m_lists.begin() + own.first, m_lists.begin() + own.end);
        }
        std::sort(risks.begin(), risks.end());
        risks.erase(std::unique(risks.begin(), risks.end()), risks.end());
        return risks;
    }

    /// Opens all others.
    void close(const std::vector<index>& risks) {
        for (const index risk : m_closed)
            m_risks[risk].is_closed = false;
        m_closed = risks;
        for (const index risk : m_closed)
            m_risks[risk].is_closed = true;
    }

    bool is_closed(arc a) {
        const auto is_shut = [this](index risk) { return risk != none && m_risks[risk].is_closed; };
        if (m_lists_turns) {
            const auto turn = m_of_turns.find(key_of(a));
            if (turn != m_of_turns.end() && is_shut(turn->second))
                return true;
        }
        if (m_net.is_added(a))
            return false;
        const arc_risks own = of(m_net.real_arc(a));
        return is_shut(own.edge) ||
               std::any_of(m_lists.begin() + own.first, m_lists.begin() + own.end, is_shut);
    }

private:
    struct risk_state {
        bool counts;
        bool is_closed;
    };

    /// An edge gets its number from the first path that takes it, since finding its other way takes
    /// time. The other risks, those of its groups and of its tail, lie in `m_lists`.
    struct arc_risks {
        index edge = none;
        index first = none;
        index end = none;
    };

    /// Where the arcs out of one vertex lie in `m_arcs`, by their ordinals.
    struct row {
        index first = 0;
        index size = 0;
        index of_vertex = none;
    };

    /// Gives `risk` the next number, unless it has one.
    index numbered(index& risk, bool counts = true) {
        if (risk == none) {
            risk = size();
            m_risks.push_back({counts, false});
        }
        return risk;
    }

    /// It lasts until the next call.
    BOOST_FORCEINLINE arc_risks& of(arc real) {
        row& own = m_rows[real.tail];
        if (BOOST_UNLIKELY(real.ordinal >= own.size ||
                           m_arcs[own.first + real.ordinal].first == none))
            add(real, own);
        return m_arcs[own.first + real.ordinal];
    }

    BOOST_NOINLINE void add(arc real, row& own) {
        if (real.ordinal >= own.size) {
            const index first = next_index(m_arcs);
            const index size = 2 * real.ordinal + 4;
            m_arcs.resize(std::size_t(first) + size);
            std::copy_n(m_arcs.data() + own.first, own.size, m_arcs.data() + first);
            own = {first, size, own.of_vertex};
        }
        arc_risks& added = m_arcs[own.first + real.ordinal];
        added.first = next_index(m_lists);
        if (m_apart.kind == disjoint_in::vertices && !m_apart.is_end(m_net, real.tail))
            m_lists.push_back(numbered(own.of_vertex));
        if (m_lookups.groups)
            for (const index group : m_lookups.groups(real)) {
                m_of_groups.resize((std::max)(m_of_groups.size(), group + std::size_t(1)), none);
                m_lists.push_back(numbered(m_of_groups[group]));
            }
        added.end = next_index(m_lists);
    }

    const network<Cost>& m_net;
    separation<Cost> m_apart = {};
    arc_lookups m_lookups;
    bool m_lists_turns = false;
    sparse_map<row> m_rows;
    pool<arc_risks> m_arcs;
    pool<index> m_lists;
    pool<index> m_of_groups;
    std::unordered_map<std::uint64_t, index> m_of_turns;
    pool<risk_state> m_risks;
    std::vector<index> m_closed;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
