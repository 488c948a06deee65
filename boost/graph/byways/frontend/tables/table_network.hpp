// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_NETWORK_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_NETWORK_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/methods/table/table_rows.hpp>
#include <boost/graph/byways/methods/table/table_team.hpp>
#include <boost/graph/byways/methods/table/table_view.hpp>

#include <boost/optional/optional.hpp>

#include <functional>

namespace boost {
namespace byways {
namespace detail {

/// A thread's view with the members of the `graph_network` behind it, so that paths and limits are
/// read from both in the same way.
template <class Network>
class table_network final : public table_view<typename Network::cost> {
public:
    using cost = typename Network::cost;
    using graph_type = typename Network::graph_type;
    using vertex_type = typename Network::vertex_type;
    using edge_type = typename Network::edge_type;
    using lengths_type = typename Network::lengths_type;
    using length_type = typename Network::length_type;
    using weight_value = typename Network::weight_value;
    using term_type = typename Network::term_type;
    using path_type = typename Network::path_type;

    using query_starter = std::function<endpoints(endpoints)>;

    table_network(Network& whole, const table_rows<cost>& shared, table_team& team,
                  const query_starter& start_query)
        : table_view<cost>(whole, shared, team), m_whole(whole), m_start_query(start_query) {}

    decltype(auto) edges() const { return m_whole.edges(); }
    decltype(auto) rows() const { return m_whole.rows(); }
    const lengths_type& lengths() const { return m_whole.lengths(); }
    vertex_type descriptor(index v) const { return m_whole.descriptor(this->junction(v)); }

    edge_type edge_of(arc a) const { return m_whole.edge_of(this->forward_arc(a)); }
    edge_type unchecked_edge_of(arc a) const {
        return m_whole.unchecked_edge_of(this->forward_arc(a));
    }

    term_type term_of(arc a) const {
        return detail::with_turn(*this, a, m_whole.term_of(this->forward_arc(a)));
    }

    /// The whole network must have been asked before, so that it has the answer.
    bool is_symmetric() const { return m_whole.is_symmetric(); }

    arc mirror_of(arc a, row_room<cost>& room) const { return m_whole.mirror_of(a, room); }

    template <class Write>
    void in_search_order(path_type& path, const Write& write) const {
        if (this->is_reversed())
            write(path.vertices.rbegin(), path.edges.rbegin());
        else
            write(path.vertices.begin(), path.edges.begin());
    }

    /// The visitor hears of a pair's paths in the turn in which the sink gets them.
    static void found(const path_type&) {}

    void aim(endpoints ends) override {
        const reduced_rows<cost>& potentials = m_whole.potentials();
        this->set_potentials(potentials.potential(this->turned(ends).source),
                             potentials.potential(this->turned(ends).target), potentials.highest());
    }

    /// That changes the whole network only where a table has one thread.
    void reduce_states(network<cost>& net, endpoints ends) { m_whole.reduce_states(net, ends); }

    optional<weight_value> try_total(const cost& total) const {
        return lengths().try_total(total + this->m_source_potential, this->m_target_potential);
    }

    bool reaches_infinity(const cost& total) const override {
        return lengths_type::is_marked &&
               lengths().reaches_infinity(total + this->m_source_potential,
                                          this->m_target_potential);
    }

private:
    endpoints begin_on_whole(endpoints pair) override { return m_start_query(pair); }

    Network& m_whole;
    const query_starter& m_start_query;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
