// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_ROUTE_BUILDER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_ROUTE_BUILDER_HPP

// Receives the routes of a search for alternatives.

#include <boost/graph/byways/core/search/dijkstra_search.hpp>
#include <boost/graph/byways/core/search/route_sink.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/graph/weight_survey.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>

#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Network>
class route_builder final : public route_sink<typename Network::cost> {
public:
    using cost = typename Network::cost;
    using path_type = typename Network::path_type;
    using edge_type = typename Network::edge_type;

    /// Says whether two opposite edges of a directed graph are one road. It is empty without an
    /// `edge_id_map`.
    using same_edge_test = std::function<bool(const edge_type&, const edge_type&)>;

    route_builder(Network& net, endpoints ends, std::size_t k, same_edge_test is_same_edge)
        : m_net(net), m_ends(ends), m_k(k), m_is_same_edge(std::move(is_same_edge)) {}

    void keep(const std::vector<arc>& arcs, const cost& total) override {
        m_paths.push_back(detail::make_path(m_net, arcs, total, m_ends));
        if (m_paths.size() > 1 && m_paths.back().length < m_paths.end()[-2].length)
            m_paths.back().length = m_paths.end()[-2].length; // Only rounding can cause this.
        m_net.progress(m_paths.size(), m_k);
        m_net.found(m_paths.back());
    }

    void add_mirrors(arc a, std::vector<arc>& arcs) override {
        if (m_is_same_edge) {
            const index head = m_net.real_rows().read_arc(a).other;
            detail::read_row(m_net.real_rows(), row_side::out, head, m_room, [&](const auto& back) {
                if (back.other == a.tail &&
                    m_is_same_edge(m_net.edge_of(a), m_net.edge_of({head, back.ordinal})))
                    arcs.push_back({head, back.ordinal});
            });
        } else if (m_net.is_symmetric()) {
            const arc back = m_net.mirror_of(a, m_room);
            if (back.ordinal != none)
                arcs.push_back(back);
        }
    }

    void throw_at_limit(const std::string& message, std::size_t limit) override {
        detail::throw_error(graph::work_limit_exceeded_after<path_type>(message, take(), limit));
    }

    std::vector<path_type> take() { return std::move(m_paths); }

private:
    Network& m_net;
    endpoints m_ends;
    std::size_t m_k;
    same_edge_test m_is_same_edge;
    std::vector<path_type> m_paths;
    row_room<cost> m_room;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
