// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/solver/solver.hpp"

#include "libs/solver/checks.hpp"
#include "libs/solver/engine/engine.hpp"
#include "libs/solver/tables/ordered_table.hpp"

#include <boost/graph/byways/core/support/threads.hpp>

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <thread>
#include <utility>

namespace byways_solver {

namespace {

std::shared_ptr<const network> checked(network net) {
    check_network(net);
    return std::make_shared<const network>(std::move(net));
}

std::shared_ptr<const network> with_weights(const network& net, column weights) {
    return checked({net.vertex_count, net.tails, net.heads, std::move(weights), net.is_two_way,
                    net.is_way_back, net.is_absent});
}

std::unique_ptr<engine> make_engine(const std::shared_ptr<const network>& net) {
    return std::holds_alternative<std::vector<double>>(net->weights) ? make_real_engine(net)
                                                                     : make_integer_engine(net);
}

} // namespace

solver::solver(network net)
    : m_network(checked(std::move(net))), m_engine(make_engine(m_network)) {}

solver::solver(const solver& other)
    : m_network(other.m_network), m_engine(other.m_engine->copy()) {}

solver::solver(const solver& other, column weights)
    : m_network(with_weights(*other.m_network, std::move(weights))) {
    const bool is_alike = m_network->weights.index() == other.m_network->weights.index();
    m_engine = is_alike ? other.m_engine->with_weights_of(m_network) : make_engine(m_network);
    if (!is_alike && other.is_prepared())
        prepare();
}

solver::~solver() = default;

void solver::check(const request& asked, const std::vector<demand>* demands) const {
    if (asked.takes_demands() != (demands != nullptr))
        throw std::invalid_argument("failures and loads take demands, and nothing else does");
    check_request(*m_network, asked);
    if (demands != nullptr)
        for (const demand& own : *demands)
            check_vertex(*m_network, std::max(own.source, own.target));
}

void solver::check(const request& asked, const std::vector<vertex_pair>& pairs) const {
    check(asked);
    for (const vertex_pair ends : pairs)
        check_vertex(*m_network, std::max(ends.source, ends.target));
}

void solver::open() {
    m_engine->open();
}

bool solver::prepare() {
    return m_engine->prepare();
}

bool solver::is_prepared() const {
    return m_engine->is_prepared();
}

std::unique_ptr<route_stream> solver::rank_lazily(const request& asked, const end_sets& ends) {
    check(asked);
    if (asked.task != problem::paths || asked.follows_a_paper())
        throw std::invalid_argument("only the exact ranking can be lazy");
    check_ends(*m_network, asked, ends);
    return m_engine->rank_lazily(asked, ends);
}

answer solver::solve(const request& asked, const end_sets& ends, const route_taker& take) {
    check(asked);
    check_ends(*m_network, asked, ends);
    return m_engine->solve(asked, ends, take);
}

void solver::solve_table(const request& asked, const std::vector<vertex_pair>& pairs,
                         const table_client& client) {
    check(asked, pairs);
    solve_in_order(*m_network, *m_engine, asked, pairs, client);
}

void solver::rank_table(const request& asked, const std::vector<vertex_pair>& pairs,
                        const ranking_listener& listener, const progress_report& report) {
    check(asked, pairs);
    if (!asked.takes_via_routes() && (asked.task != problem::paths || asked.follows_a_paper()))
        throw std::invalid_argument(
            "only the exact ranking and via routes have tables of their own");
    m_engine->rank_many(asked, pairs, listener, report);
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
