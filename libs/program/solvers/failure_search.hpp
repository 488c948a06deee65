// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_FAILURE_SEARCH_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_FAILURE_SEARCH_HPP

#include "libs/program/solvers/directed_model.hpp"
#include "libs/program/solvers/library_errors.hpp"
#include "libs/program/solvers/progress_relay.hpp"
#include "libs/program/solvers/solver.hpp"

#include <boost/graph/failure_impacts.hpp>

#include <cmath>
#include <tuple>
#include <vector>

namespace byways_program {

/// A two-way edge is two arcs of the model, and a zone two vertices. No path has a use for both, so
/// their impacts add up.
template <class Weight>
class failure_search final : public failure_solver {
public:
    failure_search(const byways_io::network& net, const request& asked)
        : m_network(net), m_asked(asked), m_model(net, asked) {}

    void add_impacts(demand_list demands, std::size_t threads, const progress_report& report,
                     std::vector<impact>& totals) const override {
        for (auto& own : demands) {
            own.amount = m_asked.rules.avoids(own.source) ? 0 : own.amount;
            std::tie(own.source, own.target) = m_model.ends_of({own.source, own.target});
        }
        const auto options = boost::thread_count(threads)
                                 .weight_map(get(&file_edge<Weight>::weight, m_model.graph))
                                 .visitor(progress_relay{{}, &report})
                                 .merge_parallel_edges(m_asked.merges_parallel_edges);
        call_library(m_network, m_model, [&] {
            // Limits have to be tested for every demand, which takes a few times as long.
            if (!m_asked.max_length && std::isinf(m_asked.max_stretch))
                return add(demands, options, totals);
            add(demands,
                options.max_length(byways_io::as_long_double(m_asked.max_length.value_or(HUGE_VAL)))
                    .max_stretch(m_asked.max_stretch),
                totals);
        });
    }

private:
    template <class Options>
    void add(const demand_list& demands, const Options& options,
             std::vector<impact>& totals) const {
        const auto& graph = m_model.graph;
        if (m_asked.avoids_vertices)
            for (const auto& own : boost::graph::vertex_failure_impacts(graph, demands, options))
                totals[m_model.file_vertex(own.element)].add(own.lost_amount, own.added_length);
        else
            for (const auto& own : boost::graph::edge_failure_impacts(graph, demands, options))
                totals[graph[own.element].position].add(own.lost_amount, own.added_length);
    }

    const byways_io::network& m_network;
    const request& m_asked;
    directed_model<Weight> m_model;
};

} // namespace byways_program

#endif
