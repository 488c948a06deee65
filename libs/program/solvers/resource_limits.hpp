// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_RESOURCE_LIMITS_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_RESOURCE_LIMITS_HPP

// A chain of options has its length fixed at compile time, and --limit has not. So the chain has
// room for the most that there may be, and those that are not needed get an infinite limit.

#include "libs/io/network.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/program/solvers/file_edge.hpp"

#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

#include <cmath>
#include <limits>
#include <type_traits>

namespace byways_program {

/// A column's values by arc. Without a column, it is what the model draws for its shared zones.
template <class Model, class Value>
struct column_map {
    using key_type = typename boost::graph_traits<decltype(Model::graph)>::edge_descriptor;
    using value_type = Value;
    using reference = Value;
    using category = boost::readable_property_map_tag;

    friend Value get(const column_map& map, const key_type& e) {
        const auto& graph = map.model->graph;
        if (map.values == nullptr)
            return static_cast<Value>(map.model->zone_draw(source(e, graph), target(e, graph)));
        const std::uint32_t position = graph[e].position;
        return position == no_edge                 ? 0
               : map.values->is_infinite[position] ? std::numeric_limits<Value>::max()
                                                   : std::get<Value>((*map.values)[position]);
    }

    const Model* model;
    const byways_io::weight_list* values;
};

template <std::size_t First = 0, class Model, class Options>
auto with_resources(const Options& options, const Model& model, const byways_io::network& net,
                    const request& asked) {
    constexpr long double unlimited = std::numeric_limits<long double>::infinity();
    if constexpr (First == most_limits) {
        return options.max_resource(column_map<Model, std::int64_t>{&model, nullptr},
                                    model.has_shared_zones() ? 1 : unlimited);
    } else {
        const byways_io::weight_list* const values =
            First < asked.limits.size() ? &net.resources[First].values : nullptr;
        const auto limit_if = [&](bool is_integral) {
            return values != nullptr && values->is_integral() == is_integral
                       ? byways_io::as_long_double(asked.limits[First])
                       : unlimited;
        };
        return with_resources<First + 1>(
            options.max_resource(column_map<Model, std::int64_t>{&model, values}, limit_if(true))
                .max_resource(column_map<Model, double>{&model, values}, limit_if(false)),
            model, net, asked);
    }
}

} // namespace byways_program

#endif
