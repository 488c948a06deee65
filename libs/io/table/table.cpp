// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_collector.hpp"
#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/rows/delimiter.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/table/banner.hpp"
#include "libs/io/table/end_choice.hpp"
#include "libs/io/table/table_edges.hpp"
#include "libs/io/table/table_input.hpp"
#include "libs/io/table/table_layout.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace byways_io {
namespace {

char stated_delimiter(const text_input& in, const read_options& options, const banner& top) {
    if (options.delimiter != 0 || options.format == file_format::tsv)
        return options.delimiter != 0 ? options.delimiter : '\t';
    if (top.kind == banner::dialect::trivial_graph)
        return ' ';
    if (top.kind == banner::dialect::sif && in.sample().find('\t') != std::string_view::npos)
        return '\t';
    const char detected = detect_delimiter(in.sample(), options.has_comments != false);
    return options.format == file_format::csv && detected == ' ' ? ',' : detected;
}

bool has_opposite_edges(const std::vector<link>& edges) {
    std::vector<std::pair<std::pair<vertex_id, vertex_id>, bool>> pairs(edges.size());
    std::transform(edges.begin(), edges.end(), pairs.begin(), [](link e) {
        return std::pair(std::pair(std::min(e.tail, e.head), std::max(e.tail, e.head)),
                         e.tail < e.head);
    });
    std::sort(pairs.begin(), pairs.end());
    return std::adjacent_find(pairs.begin(), pairs.end(), [](const auto& a, const auto& b) {
               return a.first == b.first && a.second != b.second;
           }) != pairs.end();
}

class table_reader {
public:
    table_reader(text_input& in, const read_options& options)
        : m_in(in), m_options(options), m_banner(read_banner(in, options)),
          m_delimiter(stated_delimiter(in, options, m_banner)), m_network(read_vertices()),
          m_table(in, dialect()) {}

    network read() {
        std::vector<numbered_row>& top = m_table.sample.rows;
        const std::optional<numbered_row> sizes = take_matrix_sizes(top);
        if (top.empty())
            m_in.fail("the file has no edges");
        lay_out(m_table.sample);
        const numbered_row& first = top[m_layout.first_data_row];
        const bool may_be_counts = !m_banner.fixes_columns() &&
                                   m_layout.first_data_row + 1 < top.size() &&
                                   looks_like_counts(first.fields);
        const bool fits = first.fields.size() == m_layout.names.size();
        table_edges edges(m_in, m_options, m_layout, m_table.sample.delimiter,
                          m_banner.reverse_edges == banner::symmetry::negated, m_network);
        m_table.head.first_data_row += may_be_counts && !fits ? 1 : 0;
        for (cell_list cells; m_table.next(cells);) {
            if (sizes)
                check_matrix_entry(cells, m_table.place().line);
            edges.add(cells, m_table.place().line);
        }
        edges.finish();

        if (may_be_counts)
            fits ? drop_if_counts(first) : check_counts(first);
        if (sizes)
            apply_matrix_sizes(*sizes);
        apply_symmetry();
        warn_of_skipped_rows();
        warn_of_a_lone_first_edge(first);
        return std::move(m_network);
    }

private:
    network read_vertices() {
        network net;
        if (m_options.ignores_case)
            net.names.ignore_case();
        read_preamble(m_in, m_banner, net.names);
        return net;
    }

    row_dialect dialect() {
        row_dialect own = {m_delimiter, m_options.has_comments != false || m_banner.fixes_columns(),
                           nullptr, nullptr};
        if (m_banner.kind == banner::dialect::apoc || m_banner.kind == banner::dialect::sif)
            own.keeps = [this](const cell_list& cells, std::string_view) {
                return !take_vertex(cells);
            };
        return own;
    }

    /// Neo4j's exports and SIF files have rows for vertices among those for edges.
    bool take_vertex(const cell_list& cells) {
        const bool is_vertex =
            (m_banner.kind == banner::dialect::apoc && !is_one_of(cells[0], {"", "_id"}) &&
             cells.size() <= m_apoc_start) ||
            (m_banner.kind == banner::dialect::sif && cells.size() == 1);
        if (is_vertex)
            m_network.names.intern(cells[0]);
        else if (m_banner.kind == banner::dialect::apoc && cells[0] == "_id")
            m_apoc_start = static_cast<std::size_t>(
                std::find(cells.begin(), cells.end(), "_start") - cells.begin());
        return is_vertex;
    }

    void lay_out(const table_sample& sample) {
        const bool is_sif = m_banner.kind == banner::dialect::sif;
        if (!m_banner.fixes_columns() && m_options.source_column.empty() &&
            m_options.target_column.empty() &&
            looks_like_square_matrix(sample.rows,
                                     m_options.unweighted || !m_options.weight.empty()))
            refuse_format(m_in, "an adjacency matrix (if it is not, give --source-column)");
        if (m_banner.fixes_columns() || is_sif)
            m_table.head = numbered_head(m_in, sample, m_options);
        else
            m_table.find_head(m_options, table_of_edges(), m_network.warnings);
        const table_head& head = m_table.head;
        if (head.first_data_row == sample.rows.size())
            m_in.fail("the file has no edges; if its first row is one, add --header no");
        m_table.extend_sample(compared_rows);
        m_layout = find_layout(m_in, sample, head, m_options, m_banner.fixes_columns(),
                               m_network.warnings);
        // Some tools put a score after the target.
        m_layout.lists_targets = is_sif && (is_numeric(sample, 2, 0) || !is_numeric(sample, 3, 0));
        if (!m_banner.fixes_columns())
            m_network.ends_name = describe_ends(head, {m_layout.source, m_layout.target, true});
        if (head.is_guessed)
            m_network.warnings.push_back(m_in.label() + ": line " + std::to_string(head.line) +
                                         " is taken for a header; --header no reads it as an edge, "
                                         "and --header yes skips it quietly");
    }

    /// Matrix Market's first row is ROWS COLUMNS ENTRIES.
    std::optional<numbered_row> take_matrix_sizes(std::vector<numbered_row>& top) {
        if (m_banner.kind != banner::dialect::matrix_market || m_options.has_header == false ||
            top.empty())
            return std::nullopt;
        const numbered_row sizes = top[0];
        if (sizes.fields.size() != 3 ||
            !std::all_of(sizes.fields.begin(), sizes.fields.end(), parse_count))
            m_in.fail(sizes.line, "expected the numbers of rows, columns and entries; if this row "
                                  "is an entry, add --header no");
        if (sizes.fields[0] != sizes.fields[1] && !m_options.overrides_direction())
            m_in.fail(sizes.line,
                      "the matrix is not square, so its rows and its columns are different "
                      "vertices; --directed or --undirected reads them as one set");
        top.erase(top.begin());
        m_matrix_sizes = {*parse_count(sizes.fields[0]), *parse_count(sizes.fields[1])};
        return sizes;
    }

    /// Some programs count from 0, which does no harm.
    void check_matrix_entry(const cell_list& cells, std::size_t line) const {
        for (std::size_t i = 0; i < std::min(cells.size(), m_matrix_sizes.size()); ++i)
            if (parse_count(cells[i]) > m_matrix_sizes.at(i))
                m_in.fail(line, "the index " + cited(cells[i]) +
                                    " is beyond the matrix, which has " +
                                    std::to_string(m_matrix_sizes.at(i)) +
                                    (i == 0 ? " rows" : " columns"));
    }

    /// Vertices without an edge exist too.
    void apply_matrix_sizes(const numbered_row& sizes) {
        check_counts(sizes);
        const std::size_t count = *parse_count(sizes.fields[0]);
        if (count > m_network.names.size() &&
            count - m_network.names.size() <= max_isolated_vertices / 10)
            for (std::size_t name = 1; name <= count; ++name)
                m_network.names.intern(std::to_string(name));
    }

    /// Some of SNAP's undirected files list every edge in both directions already.
    void apply_symmetry() {
        if (m_banner.reverse_edges == banner::symmetry::none || m_options.overrides_direction() ||
            (m_banner.kind == banner::dialect::snap && has_opposite_edges(m_network.edges)))
            return;
        m_network.directed = m_banner.reverse_edges == banner::symmetry::negated;
        m_network.direction_source = "its first line";
    }

    /// A name may start with # or %. Such a row is told from a remark by its weight, or else by a
    /// name that other rows have.
    void warn_of_skipped_rows() {
        if (m_options.has_comments || m_banner.fixes_columns())
            return;
        for (const numbered_row& comment : m_table.comments()) {
            const row& fields = comment.fields;
            if (comment.line == m_layout.header_line || fields.size() > m_layout.names.size() ||
                fields.size() <=
                    std::max({m_layout.source, m_layout.target, m_layout.weight.value_or(0)}))
                continue;
            const bool is_bare = is_one_of(fields[0], {"#", "%"});
            const bool has_known_name = m_network.names.find(fields[m_layout.source]) ||
                                        (!is_bare && m_network.names.find(fields[m_layout.target]));
            if (m_layout.weight
                    ? is_number(fields[*m_layout.weight]) && (!is_bare || has_known_name)
                    : has_known_name ||
                          (!is_bare && m_delimiter != ' ' && comment.line > m_layout.header_line &&
                           m_layout.header_line != 0))
                return m_network.warnings.push_back(describe_skipped_row(m_in, comment.line));
        }
    }

    /// Two words that no other row has, above rows that do hang together, may be a header.
    void warn_of_a_lone_first_edge(const numbered_row& first) {
        const std::vector<link>& edges = m_network.edges;
        if (m_options.has_header || m_layout.header_line != 0 || m_banner.fixes_columns() ||
            edges.size() < 4 || m_network.names.size() > edges.size() + 2 ||
            edges[0].tail == edges[0].head ||
            std::any_of(first.fields.begin(), first.fields.end(), is_number))
            return;
        const auto is_first = [&](vertex_id v) { return v == edges[0].tail || v == edges[0].head; };
        if (std::none_of(edges.begin() + 1, edges.end(),
                         [&](link e) { return is_first(e.tail) || is_first(e.head); }))
            m_network.warnings.push_back(
                m_in.label() + ": line " + std::to_string(first.line) +
                " is read as an edge, but no other row has its names; --header yes takes it for a "
                "header, and --header no reads it quietly");
    }

    /// "VERTICES EDGES", or "VERTICES VERTICES EDGES".
    bool looks_like_counts(const row& fields) const {
        const bool has_shape = fields.size() == 2 || (fields.size() == 3 && fields[0] == fields[1]);
        return !m_options.has_header && parse_count(m_layout.names[0]) && has_shape &&
               parse_count(fields[0]) && parse_count(fields.back());
    }

    void check_counts(const numbered_row& counts) const {
        if (parse_count(counts.fields.back()) != m_network.file_edge_count())
            m_in.fail(counts.line,
                      "the row does not match the edges below it, and as counts it gives " +
                          counts.fields.back() + " edges where the file has " +
                          std::to_string(m_network.file_edge_count()));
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
        const auto drop_first = [](auto& list) {
            list.erase(list.begin(), list.begin() + (list.empty() ? 0 : 1));
        };
        drop_first(edges);
        const auto drop_first_number = [&](weight_list& values) {
            drop_first(values.is_infinite);
            drop_first(values.integers);
            drop_first(values.reals);
        };
        drop_first_number(m_network.weights);
        for (resource_column& own : m_network.resources)
            drop_first_number(own.values);
        drop_first(m_network.label_numbers);
        drop_first(m_network.group_cells);
    }

    text_input& m_in;
    const read_options& m_options;
    banner m_banner;
    char m_delimiter;
    network m_network;
    std::size_t m_apoc_start = 0; ///< The first column that is for edges.
    table_input m_table;
    table_layout m_layout;
    std::array<std::size_t, 2> m_matrix_sizes = {};
};

} // namespace

network read_table(text_input& in, const read_options& options) {
    return table_reader(in, options).read();
}

} // namespace byways_io
