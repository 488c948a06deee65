// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/readers.hpp"

#include "libs/io/dot/dot_tokens.hpp"
#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>

namespace byways_io {
namespace {

bool looks_like_dimacs(std::string_view sample) {
    while (!sample.empty()) {
        std::string_view line = take_line(sample);
        const std::string kind = lowered(take_word(line));
        if (kind == "p")
            return !take_word(line).empty() && parse_count(take_word(line)) &&
                   parse_count(take_word(line));
        if (!kind.empty() && kind[0] != 'c' && kind[0] != '#' && kind[0] != '%')
            return false;
    }
    return false;
}

bool starts_with_one_of(std::string_view sample, std::initializer_list<std::string_view> prefixes) {
    const std::string start = lowered(trimmed(sample).substr(0, 30));
    return std::any_of(prefixes.begin(), prefixes.end(),
                       [&](std::string_view prefix) { return start.rfind(prefix, 0) == 0; });
}

bool looks_like_graphml(std::string_view sample) {
    return starts_with_one_of(sample, {"<?xml", "<graphml", "<!"});
}

bool looks_like_tntp(std::string_view sample) {
    return starts_with_one_of(sample, {"<number of", "<first thru", "<end of meta", "~\t", "~ "}) ||
           (!looks_like_graphml(sample) &&
            sample.find("\n<END OF METADATA>") != std::string_view::npos);
}

network read_rows(text_input& in, const read_options& options) {
    return options.source_column.empty() && starts_like_networkx(in.sample())
               ? read_networkx(in, options)
               : read_table(in, options);
}

struct format_entry {
    file_format format;
    std::string_view name;
    std::array<std::string_view, 2> extensions;
    bool (*recognizes)(std::string_view sample); ///< Null if the content has no signature.
    network (*read)(text_input& in, const read_options& options);
    bool has_names; ///< Rather than numbers, for its vertices.

    bool is_table() const { return read == read_rows; }
};

/// In the order of `file_format`. Tables have no extensions here, because their rows show their
/// delimiter better than their names do.
constexpr std::array<format_entry, 7> formats = {{
    {file_format::dimacs, "dimacs", {".gr", ".dimacs"}, looks_like_dimacs, read_dimacs, false},
    {file_format::tntp, "tntp", {".tntp"}, looks_like_tntp, read_tntp, false},
    {file_format::edges, "edges", {}, nullptr, read_rows, true},
    {file_format::csv, "csv", {}, nullptr, read_rows, true},
    {file_format::tsv, "tsv", {}, nullptr, read_rows, true},
    {file_format::graphml, "graphml", {".graphml"}, looks_like_graphml, read_graphml, true},
    {file_format::dot, "dot", {".dot", ".gv"}, starts_like_dot, read_dot, true},
}};

const format_entry& entry_of(file_format format) {
    const format_entry& entry = formats.at(static_cast<std::size_t>(format) - 1);
    assert(entry.format == format);
    return entry;
}

const format_entry& choose_format(const text_input& in, const read_options& options) {
    if (options.format != file_format::detect)
        return entry_of(options.format);
    for (const format_entry& entry : formats)
        if (entry.recognizes != nullptr && entry.recognizes(in.sample()))
            return entry;
    refuse_likely_formats(in, options);
    const std::string extension = in.extension();
    for (const format_entry& entry : formats)
        if (!extension.empty() && is_one_of(extension, {entry.extensions[0], entry.extensions[1]}))
            return entry;
    return entry_of(file_format::edges);
}

void settle_direction(const read_options& options, network& net) {
    if (!net.is_two_way.empty())
        net.directed = std::count(net.is_two_way.begin(), net.is_two_way.end(), false) != 0;
    if (options.overrides_direction())
        net.directed = options.directed;
    if (options.overrides_direction() || !net.directed)
        net.is_two_way.clear();
}

} // namespace

std::vector<std::string> format_names() {
    std::vector<std::string> names(formats.size());
    std::transform(formats.begin(), formats.end(), names.begin(),
                   [](const format_entry& entry) { return entry.name; });
    return names;
}

network read_any(text_input& in, const read_options& options) {
    const format_entry& format = choose_format(in, options);
    if (in.sample().empty())
        in.fail("the file is empty");
    refuse_unread_formats(in);
    const bool is_table = format.is_table();
    if (!is_table && (!options.source_column.empty() || !options.target_column.empty() ||
                      options.ignores_case || options.has_comments))
        in.fail("--source-column, --target-column, --comments and --ignore-case apply to edge "
                "lists and CSV only");
    network result = format.read(in, options);
    result.label = in.label();
    settle_direction(options, result);
    if (const std::string twins =
            format.has_names ? result.names.describe_lookalikes(is_table) : "";
        !twins.empty())
        result.warnings.push_back(in.label() + ": " + twins);
    if (in.has_guessed_encoding() && !result.names.is_ascii())
        result.warnings.push_back(
            in.label() +
            ": it is not UTF-8, and is read as Windows-1252; --encoding names another");
    return result;
}

network read_network(const std::string& path, const read_options& options) {
    text_input in(byte_input(path), options.encoding);
    return read_any(in, options);
}

} // namespace byways_io
