// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_PAIR_FAILURES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_PAIR_FAILURES_HPP

// The harm that failures do to one demand, from its replacement paths.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>

#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class pair_failures {
public:
    /// `limit` may be null.
    pair_failures(network<Cost>& net, avoided_element fails, detour_limit<Cost>* limit)
        : m_net(net), m_fails(fails), m_limit(limit) {}

    /// `replace(sink)` finds the replacement paths between these two of the caller's vertices.
    template <class Replace>
    void find(endpoints ends, double amount, pool<harm>& harms, const Replace& replace) {
        lengths_only detours(*this, ends.source);
        replace(detours);
        if (!detours.has_path)
            return;
        const bool has_vertices = m_fails == avoided_element::vertex;
        for (index i = 0; i < detours.size(); ++i) {
            const arc element = has_vertices ? arc{m_net.junction(m_arcs[i + 1].tail), none}
                                             : m_net.real_arc(m_arcs[i]);
            if (!m_totals[i].is_infinite() && excludes(ends.source, m_totals[i]))
                m_totals[i] = Cost::infinity();
            note_harm(harms,
                      detail::harm_of_detour(m_net, element, amount, m_totals[i], m_shortest));
        }
        if (has_vertices)
            note_harm(harms, {{ends.source, none}, 0, amount});
        if (has_vertices && ends.target != ends.source)
            note_harm(harms, {{ends.target, none}, 0, amount});
    }

private:
    class lengths_only final : public detour_sink<Cost> {
    public:
        lengths_only(pair_failures& owner, index source) : m_owner(owner), m_source(source) {}

        bool set_shortest(const std::vector<arc>& arcs, const Cost& total) override {
            m_owner.m_shortest = total;
            if (m_owner.excludes(m_source, total))
                return false;
            if (!total.fits())
                throw_length_overflow();
            const bool is_inner = m_owner.m_fails == avoided_element::vertex && !arcs.empty();
            this->expect(arcs.size() - m_owner.m_net.view().added.after - (is_inner ? 1 : 0),
                         2 * arcs.size());
            m_owner.m_arcs = arcs;
            m_owner.m_totals.assign(this->size(), Cost::infinity());
            return has_path = true;
        }

        void set(index i, const Cost& total, const detour_chains&) override {
            m_owner.m_totals[i] = total;
        }

        bool has_path = false;

    private:
        void store_step(arc, index) override {}

        pair_failures& m_owner;
        index m_source;
    };

    bool excludes(index source, const Cost& total) {
        return m_limit != nullptr && m_limit->excludes(source, total, m_shortest);
    }

    network<Cost>& m_net;
    avoided_element m_fails;
    detour_limit<Cost>* m_limit;
    Cost m_shortest;
    std::vector<arc> m_arcs;
    std::vector<Cost> m_totals;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
