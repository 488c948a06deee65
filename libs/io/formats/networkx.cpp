// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// NetworkX's edge lists, in which two names are followed by a Python dictionary.

#include "libs/io/collection/edge_attributes.hpp"
#include "libs/io/readers.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>

namespace byways_io {
namespace {

/// Where a line's dictionary starts, if it ends with one.
std::size_t find_dictionary(std::string_view line) {
    if (line.empty() || line.back() != '}')
        return std::string_view::npos;
    const std::size_t start = std::min({line.find("{'"), line.find("{\""), line.find("{}")});
    return start == 0 ? std::string_view::npos : start;
}

/// Removes and returns the text up to the first `stop` that is outside quotes and brackets.
std::string_view take_until(std::string_view& text, char stop) {
    std::size_t depth = 0;
    char quote = 0;
    std::size_t i = 0;
    for (; i < text.size() && (quote != 0 || depth != 0 || text[i] != stop); ++i) {
        const char c = text[i];
        if (quote != 0 && c == '\\')
            ++i;
        else if (quote != 0 || c == '\'' || c == '"')
            quote = quote == 0 ? c : c == quote ? '\0' : quote;
        else if (c == '(' || c == '[' || c == '{')
            ++depth;
        else if ((c == ')' || c == ']' || c == '}') && depth != 0)
            --depth;
    }
    const std::string_view taken = trimmed(text.substr(0, i));
    text.remove_prefix(std::min(i + 1, text.size()));
    return taken;
}

/// Without its quotes, or the wrapper that NumPy prints, as in np.float64(2.5).
std::string python_value(std::string_view text) {
    if (text.substr(0, 3) == "np." && text.back() == ')' &&
        text.find('(') != std::string_view::npos)
        text = text.substr(text.find('(') + 1, text.size() - text.find('(') - 2);
    if (text.size() < 2 || (text[0] != '\'' && text[0] != '"') || text.back() != text[0])
        return std::string(text);
    std::string value;
    for (std::size_t i = 1; i + 1 < text.size(); ++i)
        value += text[i] == '\\' && (text[i + 1] == '\\' || text[i + 1] == text[0]) ? text[++i]
                                                                                    : text[i];
    return value;
}

/// The dictionary follows the delimiter.
bool split_ends(std::string_view line, std::size_t start, char delimiter, row& ends) {
    if (start == std::string_view::npos)
        return false;
    const std::string_view names = line.substr(0, start);
    const char last = trimmed(names).empty() ? ' ' : trimmed(names).back();
    if (delimiter == 0)
        delimiter = std::string_view(",;|").find(last) != std::string_view::npos ? last
                    : names.back() == '\t'                                       ? '\t'
                                                                                 : ' ';
    return split_fields(names, delimiter, ends, false) && ends.size() >= 2 && !ends[0].empty() &&
           !ends[1].empty();
}

} // namespace

bool starts_like_networkx(std::string_view sample) {
    row ends;
    while (!sample.empty())
        if (const std::string_view line = trimmed(take_line(sample));
            !line.empty() && !is_comment(line))
            return split_ends(line, find_dictionary(line), 0, ends) &&
                   (ends.size() == 2 || line[find_dictionary(line) - 1] == ' ');
    return false;
}

network read_networkx(text_input& in, const read_options& options) {
    network result;
    if (options.ignores_case)
        result.names.ignore_case();
    edge_collector edges(in, options, result);
    edge_attributes attributes(in, options);
    bool has_warned = false;
    row ends;
    for (std::string_view line; in.next_line(line);) {
        line = trimmed(line);
        const std::size_t start = find_dictionary(line);
        const bool is_edge = split_ends(line, start, options.delimiter, ends) && ends.size() == 2;
        if (line.empty() || (is_comment(line) && options.has_comments != false)) {
            if (is_edge && !options.has_comments && !std::exchange(has_warned, true))
                result.warnings.push_back(describe_skipped_row(in, in.line_number()));
            continue;
        }
        if (!is_edge)
            in.fail("expected two names and a dictionary, as in NetworkX's edge lists; if names "
                    "have spaces, save the list with another delimiter");
        const vertex_id tail = result.names.intern(ends[0]);
        edges.add_edge(tail, result.names.intern(ends[1]), in.line_number());
        const std::size_t edge = attributes.add_edge(in.line_number());
        for (std::string_view items = line.substr(start + 1, line.size() - start - 2);
             !trimmed(items).empty();) {
            const std::string name = python_value(take_until(items, ':'));
            attributes.set(edge, name, python_value(take_until(items, ',')));
        }
    }
    attributes.finish({}, edges, result);
    return result;
}

} // namespace byways_io
