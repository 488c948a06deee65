// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVERS_LIBRARY_ERRORS_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVERS_LIBRARY_ERRORS_HPP

// Words the library's errors for the program.

#include "libs/io/input_error.hpp"
#include "libs/io/text/words.hpp"
#include "libs/program/solvers/file_edge.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <boost/graph/byways/frontend/interface/exceptions.hpp>

#include <functional>
#include <stdexcept>
#include <string>
#include <utility>

namespace byways_program {

inline byways_io::input_error in_program_terms(const byways_io::network& net,
                                               const std::exception& error) {
    std::string message = error.what();
    for (const auto& [library_term, program_term] :
         {std::pair("edge_replacement_paths", "--method exact"),
          {"next_to_shortest_path", "--method exact"},
          {"alternative_paths", "--method via"},
          {"work_limit", "--work-limit"},
          {"memory_limit", "--memory-limit"},
          {"num_vertices", "the number of vertices"},
          {"does not fit the length type", "overflows 64 bits"}})
        boost::replace_all(message, library_term, program_term);
    return {net.label, 0, message};
}

template <class Model, class Edges>
std::string describe_cycle(const byways_io::network& net, const Model& model, const Edges& cycle) {
    const auto tail_of = [&](const auto& e) {
        return byways_io::printable(net.names[model.file_vertex(source(e, model.graph))]);
    };
    std::string vertices;
    std::string edges;
    for (const auto& e : cycle) {
        if (model.graph[e].position == no_edge)
            continue;
        vertices += tail_of(e) + " -> ";
        edges += (edges.empty() ? "" : ", ") +
                 std::to_string(net.file_edge(model.graph[e].position) + 1);
    }
    return "a negative cycle lies between the source and the target: " + vertices +
           tail_of(cycle.front()) + " (edges " + edges + ")";
}

/// Runs `work`, and throws an `input_error` for what the library cannot answer.
template <class Model>
void call_library(const byways_io::network& net, const Model& model,
                  const std::function<void()>& work) {
    try {
        work();
    } catch (const boost::negative_cycle_in<decltype(Model::graph)>& error) {
        throw byways_io::input_error(net.label, 0, describe_cycle(net, model, error.edges()));
    } catch (const std::logic_error& error) {
        throw in_program_terms(net, error);
    } catch (const std::runtime_error& error) {
        throw in_program_terms(net, error);
    }
}

} // namespace byways_program

#endif
