// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/words.hpp"
#include "libs/program/output/report.hpp"

#include <boost/algorithm/string/join.hpp>

namespace byways_program {
namespace {

using csv_row = std::vector<std::string>;

void add_step_cells(const report& out, const std::optional<route>& path, csv_row& cells) {
    cells.push_back(path ? text_cell(json_vertices(out, *path)) : "");
    cells.push_back(path ? text_cell(json_edges(out, *path)) : "");
    if (out.has_labels())
        cells.push_back(path ? text_cell(json_labels(out, *path)) : "");
    if (!path)
        return cells.resize(cells.size() + shown_resources(out.net).size());
    for (const auto& total : out.totals(*path))
        cells.push_back(plain_text(total.second));
}

std::string line_of(const report& out, csv_row cells) {
    if (out.asked.is_batch())
        cells.insert(cells.begin(), {text_cell(out.name(out.found.ends.source)),
                                     text_cell(out.name(out.found.ends.target))});
    if (const auto notes = caveats(out.net, out.asked); !notes.empty())
        cells.push_back(text_cell(boost::join(notes, " ")));
    return boost::join(cells, ",") + '\n';
}

csv_row replacement_cells(const report& out, std::size_t i) {
    const replacement& way = out.found.replacements[i];
    csv_row cells = {text_cell(out.name(out.avoided_vertex(i)))};
    if (!out.asked.avoids_vertices)
        cells.insert(cells.begin(), {std::to_string(out.avoided_edge(i)),
                                     text_cell(out.name(out.found.shortest->vertices[i]))});
    if (out.asked.task == command::prices)
        cells.insert(cells.end(),
                     {out.text(out.avoided_weight(i)), way.price ? out.text(*way.price) : ""});
    else
        cells.insert(cells.end(), {way.length ? out.text(*way.length) : "",
                                   way.length ? out.excess(*way.length) : ""});
    if (out.has_labels() && !out.asked.avoids_vertices)
        cells.push_back(text_cell(out.avoided_label(i)));
    if (out.asked.with_paths)
        add_step_cells(out, way.path, cells);
    return cells;
}

} // namespace

std::string text_cell(const std::string& text) {
    const std::string_view start = byways_io::trimmed(text).substr(0, 1);
    const bool is_formula =
        byways_io::is_one_of(start, {"=", "+", "-", "@"}) ||
        byways_io::is_one_of(std::string_view(text).substr(0, 1), {"\t", "\r", "\n"});
    std::string cell = is_formula ? "\"'" : "\"";
    cell.reserve(2 * text.size() + 3);
    for (const char letter : text) {
        cell += letter;
        if (letter == '"')
            cell += letter;
    }
    return cell += '"';
}

std::string write_csv_heading(const byways_io::network& net, const request& asked) {
    std::string names = asked.is_batch() ? "from,to," : "";
    if (asked.lists_paths())
        names += "rank,length,excess";
    else if (asked.task == command::prices)
        names += "edge,tail,head,weight,price";
    else
        names += asked.avoids_vertices ? "avoid,length,excess" : "avoid,tail,head,length,excess";
    const bool has_labels = !asked.reading.label.empty();
    if (has_labels && !asked.lists_paths() && !asked.avoids_vertices)
        names += ",label";
    if (asked.lists_paths() || asked.with_paths) {
        names += has_labels ? ",vertices,edges,labels" : ",vertices,edges";
        for (const std::size_t column : shown_resources(net))
            names += ',' + text_cell("total_" + net.resources[column].name);
    }
    return names + (caveats(net, asked).empty() ? "\n" : ",note\n");
}

std::string csv_path_row(const report& out, const route& path, std::size_t position) {
    csv_row cells = {std::to_string(position + 1), out.text(path.length), out.excess(path.length)};
    add_step_cells(out, path, cells);
    return line_of(out, std::move(cells));
}

std::string write_csv(const report& out) {
    std::string text;
    for (std::size_t i = 0; i < out.found.paths.size(); ++i)
        text += csv_path_row(out, out.found.paths[i], i);
    for (std::size_t i = 0; i < out.found.replacements.size(); ++i)
        text += line_of(out, replacement_cells(out, i));
    return text;
}

} // namespace byways_program
