// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// TNTP's trip table. After each line "Origin 1" come entries such as "2 : 100.0;". It lists a whole
// matrix, so an entry of zero stands for no pair.

#include "libs/io/pairs/pair_file.hpp"
#include "libs/io/text/words.hpp"

#include <cmath>
#include <optional>
#include <utility>

namespace byways_io {
namespace {

bool is_remark(std::string_view line) {
    return line.empty() || line[0] == '~' || is_comment(line);
}

/// Removes the word "Origin" and the name after it, and returns that name.
std::optional<std::string_view> take_origin(std::string_view& line) {
    std::string_view rest = line;
    if (line.empty() || is_digit(line[0]) || lowered(take_word(rest)) != "origin")
        return std::nullopt;
    const std::string_view name = take_word(rest);
    line = trimmed(rest);
    return name;
}

class trips_file final : public pair_file {
public:
    trips_file(text_input in, const pair_options& options, const network& net)
        : pair_file(std::move(in), options, net) {
        amount_name = "trips";
        m_names_zones = !net.zone_nodes.empty();
    }

    bool next(query_line& result) override {
        for (;;) {
            result = {m_in.line_number(), {0, 0}, 0, ""};
            if (!m_rest.empty())
                read_entry(result);
            else if (!read_line(result))
                return false;
            m_total += result.amount;
            if (result.amount != 0 || !result.fault.empty())
                return true;
        }
    }

private:
    bool read_line(query_line& result) {
        std::string_view line;
        if (!m_in.next_line(line)) {
            m_style.check(m_in, false, true);
            check_total();
            return false;
        }
        result.line = m_in.line_number();
        line = trimmed(line);
        if (is_remark(line))
            return true;
        if (line[0] == '<') {
            read_metadata(line);
            return true;
        }
        if (const std::optional<std::string_view> name = take_origin(line)) {
            m_origin = *name;
            read_ends(*name, *name, result);
            m_is_origin_known = result.fault.empty();
        }
        if (!m_origin)
            m_in.fail("expected a line such as \"Origin 1\", as in a TNTP trip table, not " +
                      cited(line));
        // The entries of an unknown origin share its one message.
        m_rest = m_is_origin_known ? line : std::string_view();
        return true;
    }

    void read_metadata(std::string_view line) {
        const std::size_t close = line.find('>');
        if (close != std::string_view::npos && key_of(line.substr(0, close)) == "totalodflow")
            m_stated_total = trimmed(line.substr(close + 1));
    }

    void read_entry(query_line& result) {
        const std::string_view entry = trimmed(m_rest.substr(0, m_rest.find(';')));
        m_rest = trimmed(m_rest.substr(std::min(m_rest.find(';'), m_rest.size() - 1) + 1));
        const std::size_t colon = entry.find(':');
        if (colon == std::string_view::npos && !entry.empty())
            result.fault = "expected an entry such as \"2 : 100.0;\", not " + cited(entry);
        if (colon == std::string_view::npos)
            return;
        read_amount(trimmed(entry.substr(colon + 1)), result);
        if (result.amount != 0)
            read_ends(*m_origin, trimmed(entry.substr(0, colon)), result);
    }

    /// Some published tables state a rounded total.
    void check_total() {
        const auto stated = parse_number(m_stated_total, decimal_mark::point);
        if (stated && std::fabs(as_double(stated->value) - m_total) > 0.001 * m_total + 0.5)
            warnings.push_back(label + ": TOTAL OD FLOW is " + m_stated_total +
                               ", but the trips come to " + std::to_string(m_total) +
                               (m_total < as_double(stated->value) ? "; is it truncated?" : ""));
        m_stated_total.clear();
    }

    std::optional<std::string> m_origin;
    bool m_is_origin_known = false;
    std::string_view m_rest; ///< Of the line in hand.
    std::string m_stated_total;
    double m_total = 0;
};

} // namespace

bool looks_like_trips(std::string_view sample) {
    for (bool has_origin = false; !sample.empty();) {
        std::string_view line = trimmed(take_line(sample));
        if (is_remark(line))
            continue;
        if (line[0] == '<')
            return is_one_of(key_of(line.substr(0, line.find('>'))),
                             {"numberofzones", "totalodflow", "endofmetadata"});
        const std::optional<std::string_view> name = take_origin(line);
        has_origin = has_origin || (name && parse_count(*name));
        if (!has_origin || !line.empty())
            return has_origin && line.find(':') != std::string_view::npos;
    }
    return false;
}

std::unique_ptr<pair_source> read_trips(text_input in, const pair_options& options,
                                        const network& net) {
    return std::make_unique<trips_file>(std::move(in), options, net);
}

} // namespace byways_io
