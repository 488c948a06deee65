// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/edge_collector.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/rows.hpp"
#include "libs/io/table_layout.hpp"
#include "libs/io/words.hpp"

#include <algorithm>
#include <utility>

namespace byways_io {
namespace {

char stated_delimiter(const text_input& in, const read_options& options) {
    if (options.delimiter != 0 || options.format == file_format::tsv)
        return options.delimiter != 0 ? options.delimiter : '\t';
    const char detected = detect_delimiter(in.sample());
    return options.format == file_format::csv && detected == ' ' ? ',' : detected;
}

class table_reader {
public:
    table_reader(text_input& in, const read_options& options)
        : m_in(in), m_options(options), m_rows(in, stated_delimiter(in, options)),
          m_edges(in, options, m_network) {}

    network read() {
        if (m_options.ignores_case)
            m_network.names.ignore_case();
        std::vector<numbered_row> top;
        for (numbered_row entry; top.size() < 200 && m_rows.next(entry);)
            top.push_back(entry);
        if (top.empty())
            m_in.fail("the file has no edges");
        m_layout = find_layout(m_in, top, m_rows.top_comment(), m_options);
        if (m_layout.first_data_row == top.size())
            m_in.fail("the file has no edges; if its first row is one, add --header no");
        for (std::size_t i = 0; i < m_layout.first_data_row; ++i)
            if (top[i].fields.size() >= 2 && top[i].fields[0] != m_layout.names[0])
                m_network.warnings.push_back(m_in.label() + ": line " +
                                             std::to_string(top[i].line) +
                                             " is skipped as a title");
        const numbered_row& first = top[m_layout.first_data_row];
        const bool may_be_counts =
            m_layout.first_data_row + 1 < top.size() && looks_like_counts(first.fields);
        const bool fits = first.fields.size() == m_layout.names.size();
        if (!may_be_counts || fits)
            add(first);
        for (std::size_t i = m_layout.first_data_row + 1; i < top.size(); ++i)
            add(top[i]);
        for (numbered_row entry; m_rows.next(entry);)
            add(entry);
        m_edges.finish(m_layout.weight ? weight_name() : "", m_rows.delimiter() == ';');
        if (may_be_counts)
            fits ? drop_if_counts(first) : check_counts(first);
        if (const auto twins = m_network.names.find_lookalikes())
            m_network.warnings.push_back(m_in.label() + ": " + cited(twins->first) + " and " +
                                         cited(twins->second) + " are read as different vertices" +
                                         (lowered(twins->first) == lowered(twins->second)
                                              ? "; --ignore-case makes them one"
                                              : ""));
        return std::move(m_network);
    }

private:
    std::string weight_name() const {
        const std::string& name = m_layout.names[*m_layout.weight];
        return parse_count(name) ? "column " + name : name;
    }

    /// "VERTICES EDGES", or Matrix Market's "VERTICES VERTICES EDGES".
    bool looks_like_counts(const row& fields) const {
        const bool has_shape = fields.size() == 2 || (fields.size() == 3 && fields[0] == fields[1]);
        return !m_options.has_header && parse_count(m_layout.names[0]) && has_shape &&
               parse_count(fields[0]) && parse_count(fields.back());
    }

    void check_counts(const numbered_row& counts) const {
        if (parse_count(counts.fields.back()) != m_network.edges.size())
            m_in.fail(counts.line,
                      "the row does not match the edges below it, and as counts it gives " +
                          counts.fields.back() + " edges where the file has " +
                          std::to_string(m_network.edges.size()));
    }

    /// The first row has been read as an edge. It is none if it counts the others and their
    /// vertices.
    void drop_if_counts(const numbered_row& counts) {
        std::vector<link>& edges = m_network.edges;
        const std::size_t vertex_count = *parse_count(counts.fields[0]);
        std::vector<bool> is_used(m_network.names.size());
        for (std::size_t i = 1; i < edges.size(); ++i)
            is_used[edges[i].tail] = is_used[edges[i].head] = true;
        const auto used =
            static_cast<std::size_t>(std::count(is_used.begin(), is_used.end(), true));
        if (parse_count(counts.fields.back()) != edges.size() - 1 || vertex_count < used ||
            vertex_count > 2 * used)
            return;
        if (counts.fields.size() == 2 && (vertex_count != used || is_used[edges[0].head]))
            m_in.fail(counts.line, "this row may be an edge, or the numbers of vertices and edges; "
                                   "add --header no for an edge, or --header yes for counts");
        edges.erase(edges.begin());
        weight_list& weights = m_network.weights;
        weights.is_infinite.erase(weights.is_infinite.begin());
        weights.is_integral() ? void(weights.integers.erase(weights.integers.begin()))
                              : void(weights.reals.erase(weights.reals.begin()));
    }

    void add(const numbered_row& entry) {
        const row& fields = entry.fields;
        if (fields == m_layout.names && !parse_count(fields[0]))
            return; // Files that were joined repeat their header.
        if (fields.size() > m_layout.names.size())
            m_in.fail(entry.line, "the row has " + std::to_string(fields.size()) +
                                      " fields, where the others have " +
                                      std::to_string(m_layout.names.size()));
        const auto cell = [&](std::size_t column) {
            return column < fields.size() ? std::string_view(fields[column]) : std::string_view();
        };
        if (cell(m_layout.source).empty() || cell(m_layout.target).empty())
            m_in.fail(entry.line, "the row lacks its source or its target");
        if (m_rows.delimiter() == ' ' && fields.size() < m_layout.names.size() && m_layout.weight &&
            *m_layout.weight < fields.size())
            m_in.fail(
                entry.line,
                "the row has fewer fields than the others, and does not show which is missing");
        const vertex_id tail = m_network.names.intern(cell(m_layout.source));
        m_edges.add_edge(tail, m_network.names.intern(cell(m_layout.target)), entry.line);
        if (m_layout.weight)
            m_edges.add_weight(cell(*m_layout.weight), entry.line);
    }

    text_input& m_in;
    const read_options& m_options;
    row_reader m_rows;
    network m_network;
    edge_collector m_edges;
    table_layout m_layout;
};

} // namespace

network read_table(text_input& in, const read_options& options) {
    return table_reader(in, options).read();
}

} // namespace byways_io
