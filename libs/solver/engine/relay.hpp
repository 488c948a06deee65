// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_SOLVER_ENGINE_RELAY_HPP
#define BYWAYS_SOLVER_ENGINE_RELAY_HPP

#include "libs/solver/answer.hpp"
#include "libs/solver/engine/arc_graph.hpp"
#include "libs/solver/request.hpp"

#include <boost/graph/byways/frontend/interface/visitor.hpp>

#include <functional>

namespace byways_solver {

/// Passes the library's events on to a request's `poll`, and to a report of progress. Either may be
/// null.
class relay : public boost::graph::default_path_visitor {
public:
    relay(const request* asked, const progress_report* report)
        : m_poll(asked != nullptr && asked->poll ? &asked->poll : nullptr), m_report(report) {}

    /// A finder's own visitor is shared with its copies, so it has none of its own. While the
    /// finder is being prepared, it reports to this.
    static const progress_report*& preparing() {
        thread_local const progress_report* report = nullptr;
        return report;
    }

    void examine_vertex(vertex_id, const arc_graph&) {
        if (m_poll != nullptr && ++m_examined % vertices_per_poll == 0)
            (*m_poll)();
    }

    void progress(boost::graph::search_progress state, const arc_graph&) const {
        if (m_poll != nullptr)
            (*m_poll)();
        if (const progress_report* const report = m_report != nullptr ? m_report : preparing();
            report != nullptr && *report)
            (*report)(state.done, state.total);
    }

private:
    /// A poll may read a clock, which takes as long as a vertex does.
    static constexpr unsigned vertices_per_poll = 32;

    const std::function<void()>* m_poll;
    const progress_report* m_report;
    unsigned m_examined = 0;
};

} // namespace byways_solver

#endif
