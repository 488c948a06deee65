// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/python/binding/tables.hpp"

#include "libs/python/binding/arrays.hpp"
#include "libs/python/binding/flat_routes.hpp"
#include "libs/python/binding/waiting.hpp"

#include <nanobind/stl/pair.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace byways_python {

namespace {

using namespace byways_solver;
using id_array = array_of<std::uint32_t>;

/// The rows that have reached their work limits, with those limits.
using stop_list = std::vector<std::pair<std::size_t, std::size_t>>;

std::vector<vertex_pair> pairs_of(const id_array& sources, const id_array& targets) {
    if (sources.size() != targets.size())
        throw std::invalid_argument("the sources and the targets differ in number");
    std::vector<vertex_pair> pairs(sources.size());
    for (std::size_t row = 0; row < pairs.size(); ++row)
        pairs[row] = {sources(row), targets(row)};
    return pairs;
}

std::vector<demand> demands_of(const id_array& sources, const id_array& targets,
                               const array_of<double>& amounts) {
    if (sources.size() != amounts.size() || targets.size() != amounts.size())
        throw std::invalid_argument("the sources, the targets and the amounts differ in number");
    std::vector<demand> demands(amounts.size());
    for (std::size_t row = 0; row < demands.size(); ++row)
        demands[row] = {sources(row), targets(row), amounts(row)};
    return demands;
}

/// Returns `work(solver, request, report)` and its stops. A table may prepare its solver, so that
/// is no loan.
template <class Work>
auto run_table(lender& self, const request& asked, bool goes_on, const nb::handle& progress,
               Work work) {
    return wait_for(asked, progress,
                    [self = self.shared_from_this(), goes_on,
                     work = std::move(work)](request& own, const progress_report& report) {
                        solver copy(self->original());
                        stop_list stops;
                        own.threads = usable_threads(own.threads);
                        if (goes_on)
                            own.at_work_limit = [&](std::size_t row, std::size_t limit) {
                                stops.emplace_back(row, limit);
                            };
                        auto result = work(copy, own, report);
                        return std::pair(std::move(result), std::move(stops));
                    });
}

nb::tuple rank_table(lender& self, const request& asked, const id_array& sources,
                     const id_array& targets, bool goes_on, nb::handle progress) {
    auto [routes, stops] =
        run_table(self, asked, goes_on, progress,
                  [pairs = pairs_of(sources, targets)](solver& own, const request& all,
                                                       const progress_report& report) {
                      flat_routes found(own.arrays(), pairs.size());
                      own.rank_table(all, pairs,
                                     {[&](std::size_t row) { found.begin_row(row); },
                                      [&](number length, const std::vector<edge_id>& edges) {
                                          found.add(length, edges);
                                      }},
                                     report);
                      found.finish();
                      return found;
                  });
    return nb::make_tuple(routes.take_arrays(), stops);
}

/// Calls `use(row, answer)` for one row after another.
void answer_rows(solver& own, const request& asked, const std::vector<vertex_pair>& pairs,
                 const progress_report& report,
                 const std::function<void(std::size_t, const answer&)>& use) {
    std::vector<answer> waiting(pairs.size());
    const auto digest = [&](std::size_t row, const answerer& ask, bool) {
        try {
            waiting[row] = ask(nullptr);
            waiting[row].detour = nullptr;
        } catch (failure& error) {
            error.row = row;
            if (error.cause() != fault::work_limit)
                throw;
            waiting[row].stopped_at = error.limit();
        }
        if (waiting[row].stopped_at && !asked.at_work_limit) {
            failure error(fault::work_limit, "a search stopped at its work_limit", {},
                          *waiting[row].stopped_at);
            error.row = row;
            throw error; // NOLINT(misc-throw-by-value-catch-by-reference): it has been given its
                         // row.
        }
        return std::optional<std::size_t>(0);
    };
    const auto deliver = [&](std::size_t row) {
        const answer found = std::exchange(waiting[row], {});
        if (found.stopped_at)
            asked.at_work_limit(row, *found.stopped_at);
        use(row, found);
        report(row + 1, pairs.size());
    };
    request single = asked;
    single.at_work_limit = nullptr;
    own.solve_table(single, pairs, {digest, deliver, nullptr});
}

nb::tuple route_table(lender& self, const request& asked, const id_array& sources,
                      const id_array& targets, bool goes_on, nb::handle progress) {
    auto [routes, stops] = run_table(
        self, asked, goes_on, progress,
        [pairs = pairs_of(sources, targets)](solver& own, const request& all,
                                             const progress_report& report) {
            flat_routes found(own.arrays(), pairs.size());
            answer_rows(own, all, pairs, report, [&](std::size_t row, const answer& result) {
                found.begin_row(row);
                for (const route& path : result.paths)
                    found.add(path.length, path.edges);
            });
            found.finish();
            return found;
        });
    return nb::make_tuple(routes.take_arrays(), stops);
}

/// One entry for each part of each pair's shortest path.
struct flat_replacements {
    std::vector<std::int64_t> rows;
    std::vector<std::uint32_t> parts;
    std::vector<std::uint32_t> tails;
    std::vector<std::uint8_t> has_way_round;
    column lengths;
    column prices;
};

nb::tuple replacement_table(lender& self, const request& asked, const id_array& sources,
                            const id_array& targets, bool goes_on, nb::handle progress) {
    auto [all, stops] = run_table(
        self, asked, goes_on, progress,
        [pairs = pairs_of(sources, targets)](solver& own, const request& given,
                                             const progress_report& report) {
            flat_replacements found = {{},
                                       {},
                                       {},
                                       {},
                                       empty_column(own.arrays().weights),
                                       empty_column(own.arrays().weights)};
            answer_rows(own, given, pairs, report, [&](std::size_t row, const answer& result) {
                for (std::size_t i = 0; i < result.replacements.size(); ++i) {
                    found.rows.push_back(static_cast<std::int64_t>(row));
                    found.parts.push_back(given.avoids_vertices ? result.shortest->vertices[i + 1]
                                                                : result.shortest->edges[i]);
                    found.tails.push_back(result.shortest->vertices[i]);
                    found.has_way_round.push_back(result.replacements[i].length ? 1 : 0);
                    append(found.lengths, result.replacements[i].length.value_or(0));
                    append(found.prices, result.replacements[i].price.value_or(0));
                }
            });
            return found;
        });
    return nb::make_tuple(
        nb::make_tuple(to_array(std::move(all.rows)), to_array(std::move(all.parts)),
                       to_array(std::move(all.tails)), to_array(std::move(all.has_way_round)),
                       column_to_array(std::move(all.lengths)),
                       column_to_array(std::move(all.prices))),
        stops);
}

template <class Record, class Member>
nb::object member_array(const std::vector<Record>& records, Member Record::*member) {
    std::vector<Member> values(records.size());
    std::transform(records.begin(), records.end(), values.begin(), std::mem_fn(member));
    return to_array(std::move(values));
}

nb::tuple weigh_failures(lender& self, const request& asked, const id_array& sources,
                         const id_array& targets, const array_of<double>& amounts, bool goes_on,
                         nb::handle progress) {
    auto [found, stops] = run_table(
        self, asked, goes_on, progress,
        [demands = demands_of(sources, targets, amounts)](solver& own, request& all,
                                                          const progress_report& report) {
            std::vector<impact> impacts = own.weigh_failures(all, demands, report);
            if (all.at_work_limit)
                all.at_work_limit = [](std::size_t, std::size_t) {}; // Those rows have been noted.
            return std::pair(std::move(impacts), own.find_loads(all, demands).unrouted_rows);
        });
    return nb::make_tuple(nb::make_tuple(member_array(found.first, &impact::element),
                                         member_array(found.first, &impact::lost_amount),
                                         member_array(found.first, &impact::added_length),
                                         to_array(std::move(found.second))),
                          stops);
}

nb::tuple find_loads(lender& self, const request& asked, const id_array& sources,
                     const id_array& targets, const array_of<double>& amounts, bool goes_on,
                     nb::handle progress) {
    auto [found, stops] =
        run_table(self, asked, goes_on, progress,
                  [demands = demands_of(sources, targets, amounts)](solver& own, const request& all,
                                                                    const progress_report& report) {
                      return own.find_loads(all, demands, report);
                  });
    return nb::make_tuple(nb::make_tuple(member_array(found.loads, &edge_load::edge),
                                         member_array(found.loads, &edge_load::tail),
                                         member_array(found.loads, &edge_load::load),
                                         to_array(std::move(found.unrouted_rows))),
                          stops);
}

} // namespace

void bind_tables(nb::class_<lender>& engine) {
    const nb::arg any;
    engine.def("rank_table", &rank_table, any, any, any, any, nb::arg().none())
        .def("route_table", &route_table, any, any, any, any, nb::arg().none())
        .def("replacement_table", &replacement_table, any, any, any, any, nb::arg().none())
        .def("weigh_failures", &weigh_failures, any, any, any, any, any, nb::arg().none())
        .def("find_loads", &find_loads, any, any, any, any, any, nb::arg().none());
}

} // namespace byways_python
