// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_VIEW_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_VIEW_HPP

// One thread's view of a table's graph. The searches always look for paths into the shared end,
// their root. Where that is the source, they see the graph in reverse.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/methods/table/table_plan.hpp>
#include <boost/graph/byways/methods/table/table_rows.hpp>
#include <boost/graph/byways/methods/table/table_team.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class table_view : public network<Cost> {
public:
    /// Begins the query of a pair, and returns its ends as the searches see them.
    endpoints begin(endpoints pair, const pair_group& group) {
        if (!group.is_shared || group.is_reversed != m_is_reversed)
            ++this->m_revision;
        m_is_reversed = group.is_reversed;
        const endpoints ends = turned(pair);
        if (m_whole.has_costs_per_query()) {
            const bool has_ends = !begin_on_whole(pair).are_absent();
            this->show(m_whole.view());
            aim(ends);
            return has_ends ? ends : endpoints::absent();
        }
        show_rows();
        m_leafless.ends = ends;
        if (!group.is_shared && m_rows.hubs.out.size() != 0)
            this->apply(m_leafless);
        m_zones.root = ends.target;
        if (!m_rows.rules.empty())
            this->apply(m_zones);
        aim(ends);
        return is_open(ends) ? ends : endpoints::absent();
    }

    /// Leaves it to the searches of the pair that has begun to keep out of zones.
    void open_zones() { m_zones.root = none; }

    /// Shows the graph as it is between queries.
    void rest() {
        m_is_reversed = false;
        show_rows();
    }

    /// Has costs turned into lengths for other ends, as the searches see them.
    virtual void aim(endpoints ends) = 0;

    bool is_open(endpoints ends) const {
        return !m_rows.is_avoided(ends.source) && !m_rows.is_avoided(ends.target);
    }

    bool is_reversed() const { return m_is_reversed; }
    /// Between the caller's direction and that of the searches, either way.
    endpoints turned(endpoints ends) const {
        return m_is_reversed ? endpoints{ends.target, ends.source} : ends;
    }
    arc forward_arc(arc a) const {
        return m_is_reversed ? m_rows.reversed().forward_arc(this->real_arc(a)) : this->real_arc(a);
    }

    /// A table reports its progress by pairs, so a search's own is only a chance to stop.
    void progress(std::size_t, std::size_t) override { m_team.stop_if_asked(); }

    /// Calls `work` in this thread's turn, once the visitor has heard of the searches so far.
    template <class Work>
    void in_turn(const Work& work) {
        m_team.in_turn([&] {
            for (const index v : m_examined)
                m_whole.examine(v);
            m_examined.clear();
            work();
        });
    }

protected:
    table_view(network<Cost>& whole, const table_rows<Cost>& rows, table_team& team)
        : m_whole(whole), m_rows(rows), m_team(team), m_leafless(rows.hubs), m_zones(rows.rules) {
        this->m_watched_vertices = whole.watched_vertices();
        this->m_tolerance = whole.tolerance();
        this->m_rounding = whole.rounding();
        show_rows();
    }
    ~table_view() = default;

    /// With a negative cycle somewhere, each pair has its own potentials, and there is one thread.
    virtual endpoints begin_on_whole(endpoints pair) = 0;

private:
    /// The visitor hears of so many vertices in one turn, or else the threads would do little but
    /// wait for theirs.
    static constexpr std::size_t vertices_per_turn = 1024;

    void show_rows() {
        const row_source<Cost>* const forward = &m_rows.forward();
        this->show({m_is_reversed ? &m_rows.reversed() : forward, m_whole.size(),
                    m_whole.least_cost(), false});
    }

    void notify_examine(index v) override {
        m_examined.push_back(v);
        if (m_examined.size() == vertices_per_turn)
            in_turn([] {});
    }

    network<Cost>& m_whole;
    const table_rows<Cost>& m_rows;
    table_team& m_team;
    leafless_rows<Cost> m_leafless;
    zoned_rows<Cost> m_zones;
    bool m_is_reversed = false;
    pool<index> m_examined;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
