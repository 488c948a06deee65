// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/pairs/pair_file.hpp"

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
    p2p_file(text_input in, const pair_options& options, const vertex_names& names)
        : pair_file(std::move(in), options, names) {}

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

pair_file::pair_file(text_input in, const pair_options& options, const vertex_names& names)
    : m_in(std::move(in)), m_options(options), m_names(names) {
    label = m_in.label();
}

void pair_file::read_ends(std::string_view source, std::string_view target,
                          query_line& result) const {
    // pandas writes a column of whole numbers as 1.0 once it has held a gap.
    const auto find = [this](std::string_view name) {
        const std::string_view whole = name.substr(0, name.find('.'));
        const std::optional<vertex_id> v = m_names.find_as_asked(name);
        return !v && name.substr(whole.size()) == ".0" && parse_count(whole)
                   ? m_names.find_as_asked(whole)
                   : v;
    };
    const std::optional<vertex_id> tail = find(source);
    const std::optional<vertex_id> head = find(target);
    if (tail && head)
        result.ends = {*tail, *head};
    else
        result.fault = m_names.explain_unknown(tail ? target : source);
}

void pair_file::read_amount(std::string_view text, decimal_mark mark, query_line& result) {
    const std::optional<parsed_number> parsed = parse_number(text, mark);
    if (!parsed || as_double(parsed->value) < 0 || std::isinf(as_double(parsed->value))) {
        result.fault = "the amount " + cited(text) + " is not a finite number from 0";
    } else if (parsed->may_be_thousands) {
        result.fault = "the comma in " + cited(text) +
                       " may mark decimals or thousands; settle it with --decimal point or "
                       "--decimal comma";
    } else {
        result.amount = as_double(parsed->value);
        amount_decimals = std::max(amount_decimals, parsed->decimals);
    }
}

std::unique_ptr<pair_source> open_pairs(byte_input bytes, const std::string& encoding,
                                        const pair_options& options, const vertex_names& names) {
    text_input in(std::move(bytes), encoding, text_input::bad_bytes::fail_when_reached);
    const bool has_trips = looks_like_trips(in.sample());
    if (!has_trips && !looks_like_p2p(in.sample()))
        return read_pair_table(std::move(in), options, names);
    if (!options.amount_column.empty())
        in.fail("--amount applies only to a table with columns");
    return has_trips ? read_trips(std::move(in), options, names)
                     : std::make_unique<p2p_file>(std::move(in), options, names);
}

} // namespace byways_io
