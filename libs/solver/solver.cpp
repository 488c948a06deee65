// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/solver/solver.hpp"

#include "libs/solver/checks.hpp"
#include "libs/solver/engine/engine.hpp"
#include "libs/solver/tables/ordered_table.hpp"

#include <boost/graph/byways/core/support/threads.hpp>

#include <algorithm>
#include <stdexcept>
#include <thread>
#include <utility>

namespace byways_solver {

solver::solver(network net) : m_network(std::move(net)) {
    check_network(m_network);
    m_engine = std::holds_alternative<std::vector<double>>(m_network.weights)
                   ? make_real_engine(m_network)
                   : make_integer_engine(m_network);
}

solver::~solver() = default;

void solver::check(const request& asked, const std::vector<demand>* demands) const {
    if (asked.takes_demands() != (demands != nullptr))
        throw std::invalid_argument("failures and loads take demands, and nothing else does");
    check_request(m_network, asked);
    if (demands != nullptr)
        for (const demand& own : *demands)
            check_vertex(m_network, std::max(own.source, own.target));
}

answer solver::solve(const request& asked, const end_sets& ends, const route_taker& take) {
    check(asked);
    check_ends(m_network, asked, ends);
    return m_engine->solve(asked, ends, take);
}

void solver::solve_table(const request& asked, const std::vector<vertex_pair>& pairs,
                         const table_client& client) {
    check(asked);
    for (const vertex_pair ends : pairs)
        check_vertex(m_network, std::max(ends.source, ends.target));
    solve_in_order(m_network, *m_engine, asked, pairs, client);
}

std::vector<impact> solver::weigh_failures(const request& asked, const std::vector<demand>& demands,
                                           const progress_report& report) {
    check(asked, &demands);
    return m_engine->weigh_failures(asked, demands, report);
}

routed_demand solver::find_loads(const request& asked, const std::vector<demand>& demands,
                                 const progress_report& report) {
    check(asked, &demands);
    return m_engine->find_loads(asked, demands, report);
}

std::size_t usable_threads(std::size_t wanted) {
    // A thread keeps its stack until it is joined, so these need not wait for one another.
    boost::byways::detail::helper_threads helpers;
    helpers.hire(std::max<std::size_t>(wanted, 1) - 1, [](std::size_t) {});
    if (helpers.size() + 1 >= wanted)
        return helpers.size() + 1;
    // Stacks that have just filled the memory would leave none to work in.
    return std::clamp<std::size_t>(helpers.size() / 2, 1,
                                   std::max(std::thread::hardware_concurrency(), 1U));
}

} // namespace byways_solver
