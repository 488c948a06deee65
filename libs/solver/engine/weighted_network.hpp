// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_WEIGHTED_NETWORK_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_WEIGHTED_NETWORK_HPP

#include "libs/solver/answer.hpp"
#include "libs/solver/engine/arc_graph.hpp"
#include "libs/solver/request.hpp"

#include <boost/graph/path_finder.hpp>

#include <atomic>
#include <optional>
#include <utility>
#include <vector>

namespace byways_solver {

namespace impl = boost::byways::detail;

/// Passes on the library's progress, while there is a function to hear it.
struct progress_relay : boost::graph::default_path_visitor {
    void progress(boost::graph::search_progress state, const arc_graph&) const {
        if (const progress_report* const report = *hearer; report != nullptr && *report)
            (*report)(state.done, state.total);
    }

    const std::atomic<const progress_report*>* hearer;
};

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
    using maps_type = decltype(with(boost::graph::visitor(progress_relay()), {}));
    using finder_type = boost::graph::path_finder<arc_graph, maps_type>;

    explicit weighted_network(const network& net)
        : m_graph(net), m_weights{std::get<std::vector<Weight>>(net.weights).data()} {}

    const arc_graph& graph() const { return m_graph; }
    maps_type maps() const { return with(boost::graph::visitor(relay()), m_weights); }

    /// It is made late, since the papers' methods need none.
    finder_type& finder() { return m_finder ? *m_finder : m_finder.emplace(m_graph, maps()); }

    /// Must come before `for_a_paper`. The papers' functions take no finder, and would copy the
    /// graph for each pair.
    void get_ready_for(const request& asked) {
        if (asked.follows_a_paper() && !m_opened)
            m_opened.emplace(impl::edges_of(m_graph, maps()), relay());
        if (asked.algorithm == method::wu)
            m_opened->is_symmetric();
    }

    template <class Options>
    auto for_a_paper(const Options& options) const {
        const auto all = with(options.visitor(relay()), m_weights);
        return boost::graph::path_named_params<const opened_type*, impl::opened_network_t,
                                               typename decltype(all)::list>(&*m_opened, all);
    }

    /// Who hears of the library's progress. Each call sets it.
    std::atomic<const progress_report*> hearer = nullptr;

private:
    using opened_type = impl::kept_network_t<arc_graph, maps_type>;

    progress_relay relay() const { return {{}, &hearer}; }

    arc_graph m_graph;
    column_map<Weight> m_weights;
    std::optional<finder_type> m_finder;
    std::optional<opened_type> m_opened;
};

} // namespace byways_solver

#endif
