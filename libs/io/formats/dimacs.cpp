// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_collector.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/text/words.hpp"

namespace byways_io {
namespace {

/// Returns the number of edges that the line promises.
std::size_t read_problem_line(text_input& in, std::string_view rest, network& into) {
    const std::string problem = lowered(take_word(rest));
    const auto vertex_count = parse_count(take_word(rest));
    const auto edge_count = parse_count(take_word(rest));
    if (problem != "sp" || !vertex_count || !edge_count || !take_word(rest).empty())
        in.fail("expected \"p sp VERTICES EDGES\"");
    if (*vertex_count > max_vertex_count || *edge_count > max_edge_count)
        in.fail("the header passes the limit of " + std::to_string(max_vertex_count) +
                " vertices or " + std::to_string(max_edge_count) + " edges");
    if (*vertex_count > 2 * *edge_count + max_isolated_vertices)
        in.fail("the header passes the limit of " + std::to_string(max_isolated_vertices) +
                " vertices without an edge");
    into.names = vertex_names(*vertex_count);
    return *edge_count;
}

vertex_id read_numbered_vertex(const text_input& in, std::string_view word,
                               const vertex_names& names) {
    const std::optional<vertex_id> v = names.find(word);
    if (!v)
        in.fail(names.explain_unknown(word));
    return *v;
}

void refuse_columns(text_input& in, const read_options& options) {
    if (!options.weight.empty() && key_of(options.weight) != "weight")
        in.fail("a DIMACS file has one weight and no columns; leave out --weight");
    for (const std::string& name : options.resources)
        if (key_of(name) != "weight")
            in.fail("a DIMACS file has one weight and no columns, so --limit takes only weight");
    if (!options.label.empty())
        in.fail("a DIMACS file has no columns; leave out --label");
    if (!options.risk_groups.empty())
        in.fail("a DIMACS file has no columns; leave out --risk-groups");
}

} // namespace

network read_dimacs(text_input& in, const read_options& options) {
    refuse_columns(in, options);
    network result;
    result.weight_name = options.unweighted ? "" : "weight";
    edge_collector edges(in, options, result);
    for (resource_column& own : result.resources)
        own.name = "weight";
    std::size_t header_line = 0;
    std::size_t promised = 0;
    for (std::string_view line; in.next_line(line);) {
        const std::string_view kind = take_word(line);
        if (kind == "a" || kind == "A") {
            const std::string_view tail = take_word(line);
            const std::string_view head = take_word(line);
            const std::string_view weight = take_word(line);
            if (header_line == 0)
                in.fail("an edge comes before the header \"p sp VERTICES EDGES\"");
            if (head.empty() || !take_word(line).empty())
                in.fail("expected \"a FROM TO WEIGHT\"");
            if (weight.empty() && !options.missing_weight && !options.unweighted)
                in.fail("expected \"a FROM TO WEIGHT\"; --missing-weight says what to do without a "
                        "weight");
            if (result.edges.size() == promised)
                in.fail("there are more edges than the " + std::to_string(promised) +
                        " that the header gives");
            edges.add_edge(read_numbered_vertex(in, tail, result.names),
                           read_numbered_vertex(in, head, result.names), in.line_number());
            if (!options.unweighted)
                edges.add_weight(weight, in.line_number());
            for (std::size_t i = 0; i < options.resources.size(); ++i)
                edges.add_value(i, weight, in.line_number());
        } else if (kind == "p" || kind == "P") {
            if (std::exchange(header_line, in.line_number()) != 0)
                in.fail("there is a second header");
            promised = read_problem_line(in, line, result);
        } else if (!trimmed(kind).empty() &&
                   std::string_view("cC#%").find(kind[0]) == std::string_view::npos) {
            in.fail("a DIMACS line starts with c, p or a, not " + cited(kind) +
                    "; --format names another format");
        }
    }
    if (header_line == 0)
        in.fail("the header \"p sp VERTICES EDGES\" is missing");
    if (result.edges.size() != promised)
        in.fail("the file ends after " + std::to_string(result.edges.size()) +
                " edges, but the header on line " + std::to_string(header_line) + " gives " +
                std::to_string(promised) + "; is it truncated?");
    edges.finish();
    return result;
}

} // namespace byways_io
