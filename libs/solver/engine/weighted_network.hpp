// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_WEIGHTED_NETWORK_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_WEIGHTED_NETWORK_HPP

#include "libs/solver/answer.hpp"
#include "libs/solver/engine/arc_graph.hpp"
#include "libs/solver/engine/relay.hpp"
#include "libs/solver/request.hpp"

#include <boost/graph/path_finder.hpp>

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace byways_solver {

namespace impl = boost::byways::detail;

/// A network's graph, and what the library keeps of it from one query to the next. All calls get
/// the same maps and visitor, and so share their code.
template <class Weight>
class weighted_network {
    template <class Options>
    static auto with(const Options& options, column_map<Weight> weights) {
        return options.weight_map(weights).vertex_index_map(
            boost::typed_identity_property_map<vertex_id>());
    }

public:
    using maps_type = decltype(with(boost::graph::visitor(relay(nullptr, nullptr)), {}));
    using finder_type = boost::graph::path_finder<arc_graph, maps_type>;

    explicit weighted_network(std::shared_ptr<const network> net)
        : m_network(std::move(net)), m_shared(std::make_shared<shared_graph>(*m_network)) {}

    /// `net` is that of `other`, or differs from it in its weights alone.
    weighted_network(const weighted_network& other, std::shared_ptr<const network> net)
        : m_network(std::move(net)), m_shared(other.m_shared), m_finder(other.m_finder) {
        if (m_finder && m_network != other.m_network)
            read_weights([&] { update_since(other.m_weights); });
    }

    weighted_network(const weighted_network&) = delete;
    weighted_network& operator=(const weighted_network&) = delete;
    ~weighted_network() = default;

    const std::shared_ptr<const network>& arrays() const { return m_network; }
    const arc_graph& graph() const { return m_shared->graph; }
    maps_type maps() const { return maps_of(m_weights); }
    bool is_prepared() const { return m_finder && m_finder->is_prepared(); }

    /// It is made late, since the papers' methods need none.
    finder_type& finder() {
        if (!m_finder)
            read_weights([&] { m_finder.emplace(graph(), maps_of(m_shared->weights)); });
        return *m_finder;
    }

    /// Must come before `for_a_paper`. The papers' functions take no finder, and would copy the
    /// graph for each pair.
    void get_ready_for(const request& asked) {
        if (asked.follows_a_paper() && !m_opened)
            m_opened.emplace(impl::edges_of(graph(), maps()), relay(nullptr, nullptr));
        if (asked.algorithm == method::wu)
            m_opened->is_symmetric();
    }

    template <class Options>
    auto for_a_paper(const Options& options) const {
        const auto all = with(options, {&m_weights});
        return boost::graph::path_named_params<const opened_type*, impl::opened_network_t,
                                               typename decltype(all)::list>(&*m_opened, all);
    }

private:
    using opened_type = impl::kept_network_t<arc_graph, maps_type>;

    /// The copies of a finder share its map, and read it only when they are made or updated.
    struct shared_graph {
        explicit shared_graph(const network& net) : graph(net) {}

        arc_graph graph;
        std::mutex reading;
        const Weight* weights = nullptr;
    };

    static maps_type maps_of(const Weight* const& weights) {
        return with(boost::graph::visitor(relay(nullptr, nullptr)), {&weights});
    }

    void read_weights(const std::function<void()>& read) {
        const std::scoped_lock lock(m_shared->reading);
        m_shared->weights = m_weights;
        read();
    }

    void update_since(const Weight* before) {
        std::vector<arc> changed;
        const network& net = *m_network;
        for (edge_id e = 0; e < net.tails.size(); ++e)
            if (m_weights[e] != before[e])
                changed.push_back(arc::along(net, e, net.tails[e], net.heads[e]));
        m_finder->update_weights(changed);
    }

    std::shared_ptr<const network> m_network;
    const Weight* m_weights = std::get<std::vector<Weight>>(m_network->weights).data();
    std::shared_ptr<shared_graph> m_shared;
    std::optional<finder_type> m_finder;
    std::optional<opened_type> m_opened;
};

} // namespace byways_solver

#endif
