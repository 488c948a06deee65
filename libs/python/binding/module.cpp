// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// byways._native: the solver, in numbers. The package around it has the names.

#include "libs/python/binding/arrays.hpp"
#include "libs/python/binding/lender.hpp"
#include "libs/python/binding/tables.hpp"
#include "libs/python/binding/waiting.hpp"

#include <boost/graph/byways/version.hpp>

#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/shared_ptr.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/unique_ptr.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

namespace byways_python {
namespace {

using namespace byways_solver;

/// Python keeps these between calls.
template <class Table>
struct shared_table {
    std::shared_ptr<const Table> table;
};

/// Its solver is on loan for as long as it lasts.
struct lent_stream {
    lender::loan owner;
    std::unique_ptr<route_stream> routes;
};

nb::bytes to_bytes(const std::vector<std::uint32_t>& ids) {
    return nb::bytes(ids.data(), ids.size() * sizeof(std::uint32_t));
}

/// Most callers look at few of the paths, so the numbers stay packed.
nb::object to_python(const route& path) {
    return nb::make_tuple(path.length, to_bytes(path.vertices), to_bytes(path.edges));
}

nb::object to_python(const std::optional<route>& path) {
    return path ? to_python(*path) : nb::none();
}

/// A thread takes longer to start than a small network does to read.
template <class Make>
std::shared_ptr<lender> make_lender(std::size_t edge_count, Make make) {
    constexpr std::size_t few_edges = 1000;
    auto work = [make = std::move(make)](const request&, const progress_report&) mutable {
        std::unique_ptr<solver> made = make();
        return made ? std::make_shared<lender>(std::move(made)) : nullptr;
    };
    return edge_count <= few_edges ? work({}, nullptr) : wait_for({}, nb::none(), std::move(work));
}

std::shared_ptr<lender> make_engine(std::size_t vertex_count, const array_of<vertex_id>& tails,
                                    const array_of<vertex_id>& heads, nb::handle weights,
                                    const array_of<bool>& is_two_way) {
    network net = {vertex_count,
                   to_vector(tails),
                   to_vector(heads),
                   to_column(weights),
                   to_vector(is_two_way),
                   {},
                   {}};
    return make_lender(tails.size(), [net = std::move(net)]() mutable {
        return std::make_unique<solver>(std::move(net));
    });
}

std::shared_ptr<lender> with_weights(lender& self, nb::handle weights) {
    return make_lender(self.original().arrays().tails.size(),
                       [self = self.shared_from_this(), values = to_column(weights)]() mutable {
                           return std::make_unique<solver>(self->original(), std::move(values));
                       });
}

std::shared_ptr<lender> prepared(lender& self) {
    return make_lender(self.original().arrays().tails.size(), [self = self.shared_from_this()] {
        auto copy = std::make_unique<solver>(self->original());
        return copy->prepare() ? std::move(copy) : nullptr;
    });
}

answer solve(lender& self, request asked, std::vector<vertex_id> sources,
             std::vector<vertex_id> targets) {
    end_sets ends = {std::move(sources), std::move(targets)};
    if (asked.follows_a_paper())
        return wait_for(std::move(asked), nb::none(),
                        [self = self.shared_from_this(),
                         ends = std::move(ends)](const request& own, const progress_report&) {
                            return self->lend()->solve(own, ends);
                        });
    asked.poll = &poll_for_signals;
    const nb::gil_scoped_release unlocked;
    return self.lend()->solve(asked, ends);
}

lent_stream rank_lazily(lender& self, request asked, std::vector<vertex_id> sources,
                        std::vector<vertex_id> targets) {
    asked.poll = &poll_for_signals;
    const nb::gil_scoped_release unlocked;
    lent_stream stream = {self.lend(), nullptr};
    stream.routes = stream.owner->rank_lazily(asked, {std::move(sources), std::move(targets)});
    return stream;
}

nb::object next_route(lent_stream& stream) {
    std::optional<route> found;
    {
        const nb::gil_scoped_release unlocked;
        found = stream.routes->next();
    }
    return to_python(found);
}

/// The vertices of routes that are given by their edges. Each has one more of them.
nb::object trace(lender& self, const array_of<vertex_id>& starts,
                 const array_of<std::int64_t>& first_edges, const array_of<edge_id>& edges) {
    const network& net = self.original().arrays();
    if (first_edges.size() != starts.size() + 1)
        throw std::invalid_argument("each route needs a start");
    std::vector<vertex_id> vertices;
    vertices.reserve(starts.size() + edges.size());
    for (std::size_t i = 0; i < starts.size(); ++i) {
        vertices.push_back(starts(i));
        for (auto place = static_cast<std::size_t>(first_edges(i));
             place < std::min(static_cast<std::size_t>(first_edges(i + 1)), edges.size());
             ++place) {
            const edge_id e = edges(place);
            vertices.push_back(net.tails.at(e) == vertices.back() ? net.heads[e] : net.tails[e]);
        }
    }
    return to_array(std::move(vertices));
}

void bind_request(nb::module_& scope) {
    nb::enum_<problem>(scope, "Problem")
        .value("paths", problem::paths)
        .value("next", problem::next)
        .value("replace", problem::replace)
        .value("prices", problem::prices)
        .value("alternatives", problem::alternatives)
        .value("disjoint", problem::disjoint)
        .value("failures", problem::failures)
        .value("loads", problem::loads);
    nb::enum_<method>(scope, "Method")
        .value("exact", method::exact)
        .value("bernstein", method::bernstein)
        .value("wu", method::wu)
        .value("chen_wein_zhang", method::chen_wein_zhang)
        .value("via", method::via)
        .value("plateau", method::plateau)
        .value("apsp", method::apsp)
        .value("buckets", method::buckets)
        .value("sampling", method::sampling)
        .value("recursive", method::recursive)
        .value("apsp_deterministic_zwick", method::deterministic_zwick);
    nb::class_<shared_table<column>>(scope, "Column")
        .def("__init__", [](shared_table<column>* self, nb::handle values) {
            new (self) shared_table<column>{std::make_shared<column>(to_column(values))};
        });
    nb::class_<shared_table<turn_table>>(scope, "Turns")
        .def("__init__",
             [](shared_table<turn_table>* self,
                const std::vector<std::tuple<edge_id, vertex_id, edge_id, number>>& turns) {
                 turn_table table;
                 for (const auto& [from, via, to, cost] : turns)
                     table.emplace(std::tuple(from, via, to), cost);
                 new (self)
                     shared_table<turn_table>{std::make_shared<turn_table>(std::move(table))};
             });
    nb::class_<shared_table<group_table>>(scope, "Groups")
        .def("__init__", [](shared_table<group_table>* self, group_table groups) {
            new (self) shared_table<group_table>{std::make_shared<group_table>(std::move(groups))};
        });
    nb::class_<request>(scope, "Request")
        .def("__init__",
             [](request* self, problem task, method algorithm) {
                 new (self) request();
                 self->task = task;
                 self->algorithm = algorithm;
                 self->wants_shortest = false;
                 self->most_detours = 0;
             })
        .def("limit",
             [](request& self, const shared_table<column>& amounts, number limit) {
                 self.max_resource.push_back({amounts.table, limit});
             })
        .def("set_turns",
             [](request& self, const shared_table<turn_table>& turns) {
                 self.turn_costs = turns.table;
             })
        .def("set_groups",
             [](request& self, const shared_table<group_table>& groups) {
                 self.risk_groups = groups.table;
             })
        .def_rw("avoid_edges", &request::avoid_edges)
        .def_rw("avoid_vertices", &request::avoid_vertices)
        .def_rw("no_transit", &request::no_transit)
        .def_rw("merge_parallel_edges", &request::merge_parallel_edges)
        .def_rw("max_length", &request::max_length)
        .def_rw("max_stretch", &request::max_stretch)
        .def_rw("max_edges", &request::max_edges)
        .def_rw("bans_u_turns", &request::bans_u_turns)
        .def_rw("k", &request::k)
        .def_rw("avoids_vertices", &request::avoids_vertices)
        .def_rw("allows_sharing", &request::allows_sharing)
        .def_rw("max_overlap", &request::max_overlap)
        .def_rw("local_optimality", &request::local_optimality)
        .def_rw("min_plateau", &request::min_plateau)
        .def_rw("epsilon", &request::epsilon)
        .def_rw("seed", &request::seed)
        .def_rw("work_limit", &request::work_limit)
        .def_rw("memory_limit", &request::memory_limit)
        .def_rw("threads", &request::threads);
}

void bind_answer(nb::module_& scope) {
    const auto listed = [](std::optional<number> replacement::*member) {
        return [member](const answer& self) {
            nb::list values;
            for (const replacement& own : self.replacements)
                values.append(own.*member);
            return values;
        };
    };
    nb::class_<answer>(scope, "Answer")
        .def_ro("stopped_at", &answer::stopped_at)
        .def_ro("most_vital", &answer::most_vital)
        .def("shortest", [](const answer& self) { return to_python(self.shortest); })
        .def("paths",
             [](const answer& self) {
                 nb::list paths;
                 for (const route& path : self.paths) {
                     throw_if_signalled();
                     paths.append(to_python(path));
                 }
                 return paths;
             })
        .def("lengths", listed(&replacement::length))
        .def("prices", listed(&replacement::price))
        .def("detour", [](const answer& self, std::size_t i) {
            return self.replacements.at(i).length ? to_python(self.detour(i)) : nb::none();
        });
    nb::class_<lent_stream>(scope, "Stream").def("next", &next_route);
}

/// Its arguments are the cause, the message, the work limit, the row and the negative cycle.
void bind_failure(nb::module_& scope) {
    nb::enum_<fault>(scope, "Fault")
        .value("negative_cycle", fault::negative_cycle)
        .value("negative_weight", fault::negative_weight)
        .value("zero_weight_cycle", fault::zero_weight_cycle)
        .value("length_overflow", fault::length_overflow)
        .value("heavy_weight", fault::heavy_weight)
        .value("work_limit", fault::work_limit)
        .value("memory_limit", fault::memory_limit)
        .value("too_many_records", fault::too_many_records);
    const nb::object type =
        nb::steal(PyErr_NewException("byways._native.Failure", nullptr, nullptr));
    scope.attr("Failure") = type;
    nb::register_exception_translator(
        [](const std::exception_ptr& thrown, void* own_type) {
            try {
                std::rethrow_exception(thrown);
            } catch (const failure& error) {
                const nb::tuple details = nb::make_tuple(error.cause(), error.what(), error.limit(),
                                                         error.row, to_python(error.cycle()));
                PyErr_SetObject(static_cast<PyObject*>(own_type), details.ptr());
            }
        },
        type.ptr());
}

} // namespace
} // namespace byways_python

NB_MODULE(_native, scope) {
    using namespace byways_python;
    // A network that a program still holds when it ends is no leak.
    nb::set_leak_warnings(false);
    scope.attr("version") = BOOST_BYWAYS_VERSION;
    bind_request(scope);
    bind_answer(scope);
    bind_failure(scope);
    nb::class_<lender> engine(scope, "Engine");
    engine.def_static("of", &make_engine)
        .def("with_weights", &with_weights)
        .def("prepared", &prepared)
        .def("is_prepared", [](const lender& self) { return self.original().is_prepared(); })
        .def("solve", &solve)
        .def("rank_lazily", &rank_lazily)
        .def("trace", &trace);
    bind_tables(engine);
}
