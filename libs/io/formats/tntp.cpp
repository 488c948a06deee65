// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/edge_collector.hpp"
#include "libs/io/limits.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/rows/columns.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/text/words.hpp"

#include <map>
#include <utility>

namespace byways_io {
namespace {

class tntp_reader {
public:
    tntp_reader(text_input& in, const read_options& options)
        : m_in(in), m_options(options), m_edges(in, options, m_network) {}

    network read() {
        for (std::string_view line; m_in.next_line(line);) {
            line = trimmed(line);
            while (!line.empty() && line.back() == ';')
                line = trimmed(line.substr(0, line.size() - 1));
            if (line.empty() || line[0] == '#' || line[0] == '%')
                continue;
            if (line[0] == '<')
                read_metadata(line);
            else if (line[0] == '~')
                read_header(line.substr(1));
            else if (is_digit(line[0]) || !read_header(line))
                read_link(line);
        }
        check_counts();
        mark_zones();
        list_zones();
        m_edges.finish();
        return std::move(m_network);
    }

private:
    struct stated {
        std::size_t value;
        std::size_t line;
    };

    static row standard_columns() {
        return {"init_node", "term_node", "capacity", "length", "free_flow_time",
                "b",         "power",     "speed",    "toll",   "link_type"};
    }

    void read_metadata(std::string_view line) {
        const std::size_t close = line.find('>');
        if (close == std::string_view::npos)
            m_in.fail("expected metadata, as in \"<NUMBER OF LINKS> 76\"");
        const std::string key = key_of(line.substr(0, close));
        std::string_view rest = line.substr(close + 1);
        const std::string_view value = take_word(rest);
        if (!is_one_of(key, {"numberofnodes", "numberoflinks", "firstthrunode", "numberofzones"}) ||
            value.empty() || value == "-1" || (key == "numberofzones" && !parse_count(value)))
            return;
        const std::optional<std::size_t> count = parse_count(value);
        if (!count)
            m_in.fail(cited(value) + " is not a count");
        if (is_one_of(key, {"numberofnodes", "numberoflinks"}) &&
            *count > (key == "numberofnodes" ? max_vertex_count : max_edge_count))
            m_in.fail("the count passes the limit of " + std::to_string(max_vertex_count) +
                      " vertices or " + std::to_string(max_edge_count) + " edges");
        m_metadata[key] = {*count, m_in.line_number()};
    }

    /// Any other line that starts with a tilde is a comment.
    bool read_header(std::string_view line) {
        row names;
        split_fields(trimmed(line), line.find('\t') != std::string_view::npos ? '\t' : ' ', names);
        const std::optional<end_columns> ends = find_end_columns(names);
        if (!m_network.edges.empty() || !ends || ends->source != 0 || ends->target != 1)
            return false;
        m_columns = names;
        m_header_line = m_in.line_number();
        return true;
    }

    /// Headers spell the standard columns in many ways, but keep them in their places.
    std::size_t choose_column(const std::string& wanted, std::string& name) const {
        const std::optional<std::size_t> standard = find_column(standard_columns(), wanted);
        const bool is_respelled = !find_column(m_columns, wanted) && standard && *standard <= 4 &&
                                  *standard < m_columns.size();
        const std::size_t column =
            is_respelled ? *standard : require_column(m_in, m_header_line, m_columns, wanted);
        name = m_columns[column].empty() ? "weight" : m_columns[column];
        return column;
    }

    void choose_columns() {
        if (!m_options.unweighted)
            m_weight_column =
                choose_column(m_options.weight.empty() ? "free_flow_time" : m_options.weight,
                              m_network.weight_name);
        for (std::size_t i = 0; i < m_options.resources.size(); ++i)
            m_resource_columns.push_back(
                choose_column(m_options.resources[i], m_network.resources[i].name));
    }

    void read_link(std::string_view line) {
        // Between tabs a cell may be empty, and then the later ones must not shift.
        split_fields(line, '\t', m_fields);
        if (m_fields.size() < 3 ||
            std::any_of(
                m_fields.begin(), m_fields.end(),
                [](const std::string& field) { return field.find(' ') != std::string::npos; }) ||
            m_fields[1].empty() || m_fields.size() > m_columns.size())
            split_fields(line, ' ', m_fields);
        if (m_fields.size() < 2)
            m_in.fail("expected a link, with its two nodes and then its other columns");
        if (m_network.edges.empty())
            choose_columns();
        const vertex_id tail = vertex(m_fields[0]);
        m_edges.add_edge(tail, vertex(m_fields[1]), m_in.line_number());
        if (!m_options.unweighted && !m_options.missing_weight &&
            m_fields.size() <= m_weight_column)
            m_in.fail("the row ends before its " + printable(m_network.weight_name) +
                      "; is the file truncated? If not, add --missing-weight");
        m_fields.resize(std::max(m_fields.size(), m_columns.size()));
        if (!m_options.unweighted)
            m_edges.add_weight(m_fields[m_weight_column], m_in.line_number());
        for (std::size_t i = 0; i < m_resource_columns.size(); ++i)
            m_edges.add_value(i, m_fields[m_resource_columns[i]], m_in.line_number());
        if (!m_options.label.empty())
            m_edges.add_label(
                m_fields[require_column(m_in, m_header_line, m_columns, m_options.label)]);
        if (!m_options.risk_groups.empty())
            m_edges.add_groups(
                m_fields[require_column(m_in, m_header_line, m_columns, m_options.risk_groups)]);
    }

    vertex_id vertex(const std::string& field) {
        const std::optional<parsed_number> parsed = parse_number(field, decimal_mark::point);
        const std::int64_t* const id = parsed ? std::get_if<std::int64_t>(&parsed->value) : nullptr;
        if (id == nullptr || *id < 0)
            m_in.fail("the node " + cited(field) + " is not a whole number");
        m_largest = std::max(m_largest, static_cast<std::size_t>(*id));
        return m_network.names.intern(std::to_string(*id));
    }

    void check_counts() {
        const auto links = m_metadata.find("numberoflinks");
        if (links != m_metadata.end() && links->second.value != m_network.edges.size())
            m_in.fail(
                links->second.line,
                "NUMBER OF LINKS is " + std::to_string(links->second.value) +
                    ", but the file has " + std::to_string(m_network.edges.size()) +
                    (links->second.value > m_network.edges.size() ? "; is it truncated?" : ""));
        if (m_network.edges.empty())
            m_in.fail("the file has no links");
        const auto nodes = m_metadata.find("numberofnodes");
        if (nodes == m_metadata.end())
            return;
        const std::size_t count = nodes->second.value;
        if (count < m_network.names.size())
            m_in.fail(nodes->second.line, "NUMBER OF NODES is " + std::to_string(count) +
                                              ", but the links name " +
                                              std::to_string(m_network.names.size()));
        // Where nodes are numbered from 1, those without a link exist too.
        if (m_largest <= count && count <= 2 * m_network.names.size() + 1000)
            for (std::size_t id = 1; id <= count; ++id)
                m_network.names.intern(std::to_string(id));
    }

    void mark_zones() {
        const auto first_through = m_metadata.find("firstthrunode");
        if (first_through == m_metadata.end() || first_through->second.value <= 1)
            return;
        for (vertex_id v = 0; v < m_network.names.size(); ++v)
            m_network.is_zone.push_back(parse_count(m_network.names[v]) <
                                        first_through->second.value);
    }

    /// The zones are the nodes from 1 to their number, and at least those that no path passes.
    void list_zones() {
        const auto count = m_metadata.find("numberofzones");
        std::map<std::size_t, vertex_id> by_number;
        for (vertex_id v = 0; v < m_network.names.size(); ++v) {
            const std::size_t id = *parse_count(m_network.names[v]);
            if ((count != m_metadata.end() && id != 0 && id <= count->second.value) ||
                (!m_network.is_zone.empty() && m_network.is_zone[v]))
                by_number.emplace(id, v);
        }
        for (const auto& zone : by_number)
            m_network.zones.push_back(zone.second);
    }

    text_input& m_in;
    const read_options& m_options;
    network m_network;
    edge_collector m_edges;
    std::map<std::string, stated> m_metadata;
    row m_columns = standard_columns();
    row m_fields;
    std::size_t m_header_line = 0;
    std::size_t m_weight_column = 0;
    std::vector<std::size_t> m_resource_columns;

    std::size_t m_largest = 0;
};

} // namespace

network read_tntp(text_input& in, const read_options& options) {
    return tntp_reader(in, options).read();
}

} // namespace byways_io
