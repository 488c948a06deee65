// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/pairs/pair_file.hpp"

#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace byways_io {
namespace {

bool looks_like_p2p(std::string_view sample) {
    while (!sample.empty()) {
        std::string_view line = take_line(sample);
        const std::string_view kind = take_word(line);
        if (!kind.empty() && kind != "c")
            return (kind == "p" && take_word(line) == "aux") ||
                   (kind == "q" && parse_count(take_word(line)) && parse_count(take_word(line)));
    }
    return false;
}

/// The pairs are on the lines that start with q.
class p2p_file final : public pair_file {
public:
    p2p_file(text_input in, const pair_options& options, const network& net)
        : pair_file(std::move(in), options, net) {}

    bool next(query_line& result) override {
        for (std::string_view line; m_in.next_line(line);) {
            std::string_view rest = line;
            const std::string_view kind = take_word(rest);
            if (is_one_of(kind, {"", "c", "p"}) || is_comment(kind))
                continue;
            const std::string_view source = kind == "q" ? take_word(rest) : kind;
            const std::string_view target = take_word(rest);
            result = {m_in.line_number(), {0, 0}, 1, ""};
            if (target.empty() || (!trimmed(rest).empty() && !is_comment(trimmed(rest))))
                result.fault = "expected a source and a target, not " + cited(line);
            else
                read_ends(source, target, result);
            return true;
        }
        return false;
    }
};

} // namespace

pair_file::pair_file(text_input in, const pair_options& options, const network& net)
    : m_in(std::move(in)), m_options(options), m_network(net), m_style(options.decimal) {
    label = m_in.label();
}

std::optional<vertex_id> pair_file::find_end(std::string_view name, std::string& fault) {
    const auto zone = m_names_zones ? m_network.zone_nodes.find(without_point_zero(name))
                                    : m_network.zone_nodes.end();
    if (zone != m_network.zone_nodes.end()) {
        if (!zone->second)
            fault = "no single node stands for the zone " + cited(name) +
                    "; in the table of --nodes, give one the node_type centroid";
        return zone->second;
    }
    const std::optional<vertex_id> v = !m_names_zones || m_network.numbers_zones_as_nodes
                                           ? m_network.names.find_in_cell(name)
                                           : std::nullopt;
    if (!v)
        fault = m_names_zones ? "no node of --nodes is in the zone " + cited(name)
                              : m_network.names.explain_unknown(name);
    else if (m_names_zones && !std::exchange(m_has_warned_of_a_zone, true))
        warnings.push_back(label + ": no node is in the zone " + cited(name) +
                           "; such a zone is taken for the node of its name, as most others are");
    return v;
}

void pair_file::read_ends(std::string_view source, std::string_view target, query_line& result) {
    if (const std::optional<vertex_id> tail = find_end(source, result.fault))
        if (const std::optional<vertex_id> head = find_end(target, result.fault))
            result.ends = {*tail, *head};
}

void pair_file::read_amount(std::string_view text, query_line& result) {
    const std::optional<parsed_number> parsed = m_style.parse(text, result.line);
    if (!parsed || as_double(parsed->value) < 0 || std::isinf(as_double(parsed->value))) {
        result.fault = "the amount " + cited(text) + " is not a finite number from 0";
        return;
    }
    result.amount = as_double(parsed->value);
    amount_decimals = std::max(amount_decimals, parsed->decimals);
}

std::unique_ptr<pair_source> open_pairs(byte_input bytes, const std::string& encoding,
                                        const pair_options& options, const network& net) {
    text_input in(std::move(bytes), encoding, text_input::bad_bytes::fail_when_reached);
    refuse_markup(in);
    const bool has_trips = looks_like_trips(in.sample());
    if (!has_trips && !looks_like_p2p(in.sample()))
        return read_pair_table(std::move(in), options, net);
    if (!options.amount_column.empty() || (has_trips && options.counts_rows))
        in.fail("--amount and --count-rows apply only to a table with a pair on each row");
    return has_trips ? read_trips(std::move(in), options, net)
                     : std::make_unique<p2p_file>(std::move(in), options, net);
}

} // namespace byways_io
