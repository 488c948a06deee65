// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/turns.hpp"

#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/rows/delimiter.hpp"
#include "libs/io/rows/number_style.hpp"
#include "libs/io/side_files/edge_names.hpp"
#include "libs/io/table/table_input.hpp"
#include "libs/io/text/words.hpp"

#include <boost/algorithm/string/erase.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace byways_io {

namespace {

enum class turn_form { edges, ids, movements, restrictions, nodes };

struct turn_columns {
    turn_form form;
    std::vector<std::size_t> parts; ///< In the order of travel.
};

std::optional<turn_columns> find_turn_columns(row names) {
    // Without the words "node" and "id".
    static const std::vector<std::pair<turn_form, row>> forms = {
        {turn_form::edges, {"fromedge", "toedge"}},
        {turn_form::movements, {"iblink", "oblink"}},
        {turn_form::ids, {"fromlink", "tolink"}},
        {turn_form::restrictions, {"path"}},
        {turn_form::restrictions, {"fromedge", "viapath", "target"}},
        {turn_form::restrictions, {"viapath", "target"}},
        {turn_form::restrictions, {"fromedge", "target"}},
        {turn_form::nodes, {"from", "via", "to"}},
        {turn_form::nodes, {"from", "at", "to"}},
        {turn_form::nodes, {"from", "through", "to"}},
        {turn_form::nodes, {"from", "node", "to"}},
        {turn_form::nodes, {"a", "b", "c"}},
        {turn_form::nodes, {"i", "j", "k"}}};
    const bool has_ids = !find_column(names, "from_edge");
    for (std::string& name : names) {
        name = boost::erase_last_copy(key_of(name), "id");
        if (name != "node")
            boost::erase_first(name, "node");
    }
    for (const auto& [form, wanted] : forms) {
        turn_columns found = {form == turn_form::edges && has_ids ? turn_form::ids : form, {}};
        for (const std::string& name : wanted)
            if (const std::optional<std::size_t> column = find_column(names, name))
                found.parts.push_back(*column);
        if (found.parts.size() == wanted.size())
            return found;
    }
    return std::nullopt;
}

class turn_reader {
public:
    turn_reader(text_input& in, const read_options& options, network& net)
        : m_in(in), m_network(net), m_names(net), m_style(options.decimal), m_table(in, dialect()) {
    }

    turn_costs read() {
        lay_out();
        // The head gives numbers to columns that the header lacks. One field too many is R's name
        // for the row if it is in quotes, and else it may be the decimals of a cost.
        const row& names = m_table.head.names;
        const auto width = static_cast<std::size_t>(
            std::find_if(names.begin(), names.end(), parse_count) - names.begin());
        for (cell_list cells; m_table.next(cells);) {
            if (cells.size() > width ||
                (m_table.head.has_row_names && !m_table.place().starts_with_a_quote))
                m_table.fail("the row has more fields than the header");
            add(cells);
        }
        m_style.check(m_in, m_table.sample.delimiter == ';', true);
        if (m_columns.form == turn_form::movements)
            allow_only_those_listed();
        return std::move(m_turns);
    }

private:
    /// An edge in one direction of travel.
    using way_list = std::vector<std::pair<std::uint32_t, link>>;

    template <class Visit>
    void for_every_way(Visit visit) const {
        for (std::uint32_t edge = 0; edge < m_network.edges.size(); ++edge)
            m_network.for_each_way(edge, [&](link way) { visit(edge, way); });
    }

    row_dialect dialect() const {
        const auto is_name = [this](std::string_view cell) {
            return !m_names.find_by_id(cell).empty() || m_network.names.find(cell);
        };
        return {detect_delimiter(m_in.sample(), true, is_name), true, is_name, nullptr};
    }

    void lay_out() {
        const char* const needs =
            "expected a header that names from_edge, to_edge and cost, or from_node, via_node, "
            "to_node and cost; GMNS's movements and pgRouting's restrictions are read too";
        if (m_table.sample.rows.empty())
            m_in.fail(0, std::string("the file is empty; ") + needs);
        m_table.find_head({},
                          {[](const row& fields) {
                               return find_turn_columns(fields) ? header_hint::certain
                                                                : header_hint::none;
                           },
                           2, needs, nullptr},
                          m_network.warnings);
        const table_head& head = m_table.head;
        const std::optional<turn_columns> columns = find_turn_columns(head.names);
        if (!columns)
            m_in.fail(head.line, needs);
        m_columns = *columns;
        m_cost = find_first_column(
            head.names, {"cost", "penalty", "to_cost", "turn_cost", "turn_penalty", "delay"});
        if (m_columns.form == turn_form::movements)
            m_junction = find_column(head.names, "node_id");
        else if (!m_cost)
            require_column(m_in, head.line, head.names, "cost");
        if (m_columns.form == turn_form::nodes) {
            for_every_way([&](std::uint32_t edge, link way) {
                m_by_ends.emplace_back(way.tail, way.head, edge);
            });
            std::sort(m_by_ends.begin(), m_by_ends.end());
        } else if (m_columns.form != turn_form::edges && m_network.label_numbers.empty()) {
            m_in.fail(head.line, "these turns name edges by their ids; say which column of the "
                                 "network has those, as with --label link_id");
        }
    }

    number cost_of(const cell_list& cells) {
        const std::string_view text = m_cost ? cell_at(cells, *m_cost) : "";
        if (m_columns.form == turn_form::movements && marks_a_missing_value(text))
            return std::int64_t(0);
        const std::optional<parsed_number> cost = m_style.parse(text, m_table.place().line);
        if (!cost || as_double(cost->value) < 0)
            m_table.fail("the cost " + cited(text) + " is not a number from 0, or inf");
        weight_list& weights = m_network.weights;
        weights.decimals = std::max(weights.decimals, cost->decimals);
        if (std::holds_alternative<double>(cost->value) && !std::isinf(as_double(cost->value)))
            weights.make_real(0);
        return cost->value;
    }

    vertex_id vertex_named(std::string_view name) const {
        const std::optional<vertex_id> v = m_network.names.find_in_cell(name);
        if (!v)
            m_table.fail(m_network.names.explain_unknown(name));
        return *v;
    }

    way_list ways_between(std::string_view from, std::string_view to) const {
        const link ends = {vertex_named(from), vertex_named(to)};
        way_list ways;
        for (auto next = std::lower_bound(m_by_ends.begin(), m_by_ends.end(),
                                          std::tuple(ends.tail, ends.head, 0U));
             next != m_by_ends.end() && std::get<0>(*next) == ends.tail &&
             std::get<1>(*next) == ends.head;
             ++next)
            ways.emplace_back(std::get<2>(*next), ends);
        if (ways.empty())
            m_table.fail("there is no edge from " + cited(from) + " to " + cited(to));
        return ways;
    }

    way_list ways_named(std::string_view name) const {
        const bool is_an_id = m_columns.form != turn_form::edges;
        way_list ways;
        for (const std::uint32_t edge : is_an_id ? m_names.find_by_id(name) : m_names.find(name))
            m_network.for_each_way(edge, [&](link way) { ways.emplace_back(edge, way); });
        if (ways.empty())
            m_table.fail(is_an_id ? "no edge has the label " + cited(name)
                                  : m_names.explain_unknown(name));
        return ways;
    }

    /// pgRouting lists the edges of a restriction, as in {4,7}.
    row parts_of(const cell_list& cells) const {
        row parts;
        for (const std::size_t column : m_columns.parts) {
            std::string text(cell_at(cells, column));
            row listed = {text};
            if (m_columns.form == turn_form::restrictions) {
                std::replace_if(
                    text.begin(), text.end(),
                    [](char c) {
                        return is_one_of({&c, 1}, {"{", "}", "[", "]", ",", ";"});
                    },
                    ' ');
                split_fields(marks_a_missing_value(text) ? "" : text, ' ', listed, false);
            }
            parts.insert(parts.end(), listed.begin(), listed.end());
        }
        if (m_columns.form == turn_form::restrictions && parts.size() != 2)
            m_table.fail("the restriction over the edges " + cited_list(parts) +
                         " is no turn: only those of two edges are read");
        return parts;
    }

    void add(const cell_list& cells) {
        const row parts = parts_of(cells);
        const bool has_nodes = m_columns.form == turn_form::nodes;
        const number cost = cost_of(cells);
        const way_list firsts = has_nodes ? ways_between(parts[0], parts[1]) : ways_named(parts[0]);
        const std::string_view junction = m_junction ? cell_at(cells, *m_junction) : "";
        std::multimap<vertex_id, std::uint32_t> by_start;
        for (const auto& [edge, way] :
             has_nodes ? ways_between(parts[1], parts[2]) : ways_named(parts[1]))
            if (junction.empty() || way.tail == vertex_named(junction))
                by_start.emplace(way.tail, edge);
        bool meets = false;
        for (const auto& [edge, way] : firsts)
            for (auto [next, end] = by_start.equal_range(way.head); next != end; ++next) {
                meets = true;
                number& known =
                    m_turns.emplace(std::tuple(edge, way.head, next->second), cost).first->second;
                // GMNS may have a row for each lane.
                if (known != cost && m_columns.form != turn_form::movements)
                    m_table.fail("an earlier row gives this turn another cost");
                known = as_double(cost) < as_double(known) ? cost : known;
            }
        if (!meets)
            m_table.fail("the edges do not meet" +
                         (junction.empty() ? "" : " at " + cited(junction)) + ": " +
                         cited(parts[1]) + " does not start where " + cited(parts[0]) + " ends");
    }

    void allow_only_those_listed() {
        std::map<vertex_id, std::vector<std::uint32_t>> exits;
        bool has_penalties = false;
        for (const auto& [turn, cost] : m_turns) {
            exits[std::get<1>(turn)];
            has_penalties = has_penalties || as_double(cost) != 0;
        }
        for_every_way([&](std::uint32_t edge, link way) {
            if (const auto junction = exits.find(way.tail); junction != exits.end())
                junction->second.push_back(edge);
        });
        for_every_way([&](std::uint32_t edge, link way) {
            if (const auto junction = exits.find(way.head); junction != exits.end())
                for (const std::uint32_t next : junction->second)
                    m_turns.emplace(std::tuple(edge, way.head, next), HUGE_VAL);
        });
        if (has_penalties)
            m_network.warnings.push_back(
                m_in.label() + ": GMNS's penalties are in seconds, and are added as they are to " +
                (m_network.weight_name.empty() ? "the counts of edges"
                                               : "the weight " + cited(m_network.weight_name)));
    }

    text_input& m_in;
    network& m_network;
    edge_names m_names;
    number_style m_style;
    table_input m_table;
    turn_columns m_columns = {};
    std::optional<std::size_t> m_cost;
    std::optional<std::size_t> m_junction;
    std::vector<std::tuple<vertex_id, vertex_id, std::uint32_t>> m_by_ends; ///< The edges, sorted.
    turn_costs m_turns;
};

} // namespace

turn_costs read_turns(text_input& in, const read_options& options, network& net) {
    refuse_markup(in);
    return turn_reader(in, options, net).read();
}

} // namespace byways_io
