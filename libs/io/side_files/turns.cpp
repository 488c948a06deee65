// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/turns.hpp"

#include "libs/io/rows/delimiter.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/side_files/edge_names.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace byways_io {
namespace {

class turn_reader {
public:
    turn_reader(text_input& in, const read_options& options, network& net)
        : m_in(in), m_options(options), m_network(net), m_names(net),
          m_rows(in, detect_delimiter(in.sample()), true) {}

    turn_costs read() {
        numbered_row own;
        if (!m_rows.next(own))
            m_in.fail(0, "the file is empty; it needs the columns from_edge, to_edge and cost");
        const std::array columns = {require_column(m_in, own.line, own.fields, "from_edge"),
                                    require_column(m_in, own.line, own.fields, "to_edge"),
                                    require_column(m_in, own.line, own.fields, "cost")};
        for (const std::size_t width = own.fields.size(); m_rows.next(own);) {
            if (own.fields.size() > width)
                m_in.fail(own.line, "the row has more fields than the header");
            own.fields.resize(width);
            add(own.fields[columns[0]], own.fields[columns[1]],
                cost_of(own.fields[columns[2]], own.line), own.line);
        }
        return std::move(m_turns);
    }

private:
    number cost_of(const std::string& text, std::size_t line) {
        const std::optional<parsed_number> cost = parse_number(text, m_options.decimal);
        if (!cost || as_double(cost->value) < 0)
            m_in.fail(line, "the cost " + cited(text) + " is not a number from 0, or inf");
        if (cost->may_be_thousands && m_rows.delimiter() != ';')
            m_in.fail(line, "the comma in " + cited(text) +
                                " may mark decimals or thousands; settle it with --decimal point "
                                "or --decimal comma");
        weight_list& weights = m_network.weights;
        weights.decimals = std::max(weights.decimals, cost->decimals);
        if (std::holds_alternative<double>(cost->value) && !std::isinf(as_double(cost->value)))
            weights.make_real(0);
        return cost->value;
    }

    std::vector<std::uint32_t> edges_named(const std::string& name, std::size_t line) const {
        std::vector<std::uint32_t> edges = m_names.find(name);
        if (edges.empty())
            m_in.fail(line, m_names.explain_unknown(name));
        return edges;
    }

    void add(const std::string& from_name, const std::string& to_name, number cost,
             std::size_t line) {
        const std::vector<std::uint32_t> from_edges = edges_named(from_name, line);
        std::multimap<vertex_id, std::uint32_t> by_start;
        for (const std::uint32_t to : edges_named(to_name, line))
            m_network.for_each_way(to, [&](link way) { by_start.emplace(way.tail, to); });
        bool meets = false;
        for (const std::uint32_t from : from_edges)
            m_network.for_each_way(from, [&](link way) {
                for (auto [next, end] = by_start.equal_range(way.head); next != end; ++next) {
                    meets = true;
                    if (m_turns.emplace(std::pair(from, next->second), cost).first->second != cost)
                        m_in.fail(line, "an earlier row gives this turn another cost");
                }
            });
        if (!meets)
            m_in.fail(line, "the edges do not meet: " + cited(to_name) + " does not start where " +
                                cited(from_name) + " ends");
    }

    text_input& m_in;
    const read_options& m_options;
    network& m_network;
    edge_names m_names;
    row_reader m_rows;
    turn_costs m_turns;
};

} // namespace

turn_costs read_turns(text_input& in, const read_options& options, network& net) {
    return turn_reader(in, options, net).read();
}

} // namespace byways_io
