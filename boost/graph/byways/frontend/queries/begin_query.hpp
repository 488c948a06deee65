// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BEGIN_QUERY_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_BEGIN_QUERY_HPP

// Begins a query on a network: reads its ends, and the parts of the graph that it avoids.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/terminal_rows.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/arguments/rule_chains.hpp>
#include <boost/graph/byways/frontend/arguments/rule_kinds.hpp>
#include <boost/graph/byways/frontend/graph/closed_rows.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Reads `avoid_edges`, `avoid_vertices` and `no_transit`.
template <class Network>
class closure_reader {
public:
    using filter = closed_rows<Network>;

    template <class Params>
    closure_reader(Network& net, const Params& params)
        : rows(net.template closures<filter>()), m_edges(net.edges()) {
        rows.reset();
        detail::for_each_given<graph::avoid_edges_t>(params, [this](const auto& given) {
            this->add_edges(given, is_list_of<std::decay_t<decltype(given)>, edge_type>());
        });
        read_vertices<graph::avoid_vertices_t>(params, filter::avoided, "vertex to avoid");
        read_vertices<graph::no_transit_t>(params, filter::no_transit, "vertex of no_transit");
        rows.finish();
    }

    /// Gives some vertices their role, and returns those that are not avoided.
    pool<index> open_ends(const pool<index>& ends, typename filter::mark role) {
        pool<index> open;
        for (const index v : ends) {
            rows.add(v, role);
            if (!rows.is_avoided(v))
                open.push_back(v);
        }
        return open;
    }

    filter& rows;

private:
    using vertex_type = typename Network::vertex_type;
    using edge_type = typename Network::edge_type;

    template <class Tag, class Params>
    void read_vertices(const Params& params, typename filter::mark kind, const char* role) {
        detail::for_each_given<Tag>(params, [this, kind, role](const auto& given) {
            this->add_vertices(given, kind, role,
                               is_list_of<std::decay_t<decltype(given)>, vertex_type>());
        });
    }

    template <class List>
    BOOST_NOINLINE void add_vertices(const List& list, typename filter::mark kind, const char* role,
                                     std::true_type) {
        for (const auto& v : list)
            rows.add(m_edges.locate(static_cast<vertex_type>(v), role), kind);
    }

    template <class Predicate>
    void add_vertices(Predicate test, typename filter::mark kind, const char*, std::false_type) {
        rows.add_test([test](const vertex_type& v) mutable { return bool(test(v)); }, kind);
    }

    template <class List>
    BOOST_NOINLINE void add_edges(const List& list, std::true_type) {
        for (const edge_type& e : list)
            rows.add(e, m_edges.locate(source(e, m_edges.graph()), "source of an edge to avoid"),
                     m_edges.locate(target(e, m_edges.graph()), "target of an edge to avoid"));
    }

    template <class Predicate>
    void add_edges(Predicate test, std::false_type) {
        rows.add_test([test](const edge_type& e) mutable { return bool(test(e)); });
    }

    decltype(std::declval<Network&>().edges()) m_edges;
};

template <class Network, class Params,
          std::enable_if_t<!may_have<has_closures, Params>::value, int> = 0>
endpoints begin_query(Network& net, const typename Network::vertex_type& s,
                      const typename Network::vertex_type& t, const Params& params) {
    return net.begin_query(s, t, {nullptr, detail::sets_turns(params)});
}

/// A simple path passes neither of its ends, so both may be entered and left. That keeps an
/// undirected graph symmetric.
template <class Network, class Params,
          std::enable_if_t<may_have<has_closures, Params>::value, int> = 0>
endpoints begin_query(Network& net, const typename Network::vertex_type& s,
                      const typename Network::vertex_type& t, const Params& params) {
    using filter = closed_rows<Network>;
    filter& closed = closure_reader<Network>(net, params).rows;
    for (const index v : {net.edges().locate(s, "source"), net.edges().locate(t, "target")})
        closed.add(v, filter::as_source | filter::as_target);
    const endpoints ends = net.begin_query(
        s, t, {closed.closes_anything() ? &closed : nullptr, detail::sets_turns(params)});
    return closed.is_avoided(ends.source) || closed.is_avoided(ends.target) ? endpoints::absent()
                                                                            : ends;
}

/// Fills in `ends`.
template <class Network, class Vertices, class Params,
          std::enable_if_t<!may_have<has_closures, Params>::value, int> = 0>
void begin_between_sets(Network& net, const Vertices& sources, const Vertices& targets,
                        const Params& params, end_sets<typename Network::cost>& ends) {
    const pool<index> starts = net.locate_all(sources, "source");
    net.begin_between_sets(starts, net.locate_all(targets, "target"),
                           {nullptr, detail::sets_turns(params)}, ends);
}

template <class Network, class Vertices, class Params,
          std::enable_if_t<may_have<has_closures, Params>::value, int> = 0>
void begin_between_sets(Network& net, const Vertices& sources, const Vertices& targets,
                        const Params& params, end_sets<typename Network::cost>& ends) {
    using filter = closed_rows<Network>;
    closure_reader<Network> closed(net, params);
    const pool<index> starts =
        closed.open_ends(net.locate_all(sources, "source"), filter::as_source);
    const pool<index> stops =
        closed.open_ends(net.locate_all(targets, "target"), filter::as_target);
    net.begin_between_sets(
        starts, stops,
        {closed.rows.closes_anything() ? &closed.rows : nullptr, detail::sets_turns(params)}, ends);
}

template <class Network, class Ends>
struct are_sets : flag<!std::is_same<Ends, typename Network::vertex_type>::value> {
    static_assert(!are_sets::value ||
                      std::is_same<Ends, std::vector<typename Network::vertex_type>>::value,
                  "Byways: a set of ends holds the graph's own vertices; pass a std::vector of its "
                  "vertex_descriptor");
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
