// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/readers.hpp"

#include "libs/io/dot/dot_tokens.hpp"
#include "libs/io/text/words.hpp"
#include "libs/io/unread_formats.hpp"

#include <algorithm>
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

file_format format_by_content(std::string_view sample) {
    const std::string start = lowered(trimmed(sample).substr(0, 30));
    const auto begins = [&](std::string_view prefix) { return start.rfind(prefix, 0) == 0; };
    if (begins("<?xml") || begins("<graphml") || begins("<!"))
        return file_format::graphml;
    if (begins("<number of") || begins("<first thru") || begins("<end of meta") || begins("~\t") ||
        begins("~ ") || sample.find("\n<END OF METADATA>") != std::string_view::npos)
        return file_format::tntp;
    return looks_like_dimacs(sample) ? file_format::dimacs
           : starts_like_dot(sample) ? file_format::dot
                                     : file_format::detect;
}

file_format format_by_name(const text_input& in) {
    const std::string extension = in.extension();
    if (is_one_of(extension, {".gr", ".dimacs"}))
        return file_format::dimacs;
    if (is_one_of(extension, {".dot", ".gv"}))
        return file_format::dot;
    // A table's own rows show its delimiter better than its name does.
    return extension == ".tntp"      ? file_format::tntp
           : extension == ".graphml" ? file_format::graphml
                                     : file_format::edges;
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

network read_any(text_input& in, const read_options& options) {
    file_format format =
        options.format != file_format::detect ? options.format : format_by_content(in.sample());
    if (format == file_format::detect) {
        refuse_likely_formats(in, options);
        format = format_by_name(in);
    }
    if (in.sample().empty())
        in.fail("the file is empty");
    refuse_unread_formats(in);
    const bool is_table =
        format == file_format::edges || format == file_format::csv || format == file_format::tsv;
    if (!is_table && (!options.source_column.empty() || !options.target_column.empty() ||
                      options.ignores_case || options.has_comments))
        in.fail("--source-column, --target-column, --comments and --ignore-case apply to edge "
                "lists and CSV only");
    const bool has_dictionaries =
        options.source_column.empty() && starts_like_networkx(in.sample());
    const auto reader = is_table ? (has_dictionaries ? read_networkx : read_table)
                        : format == file_format::dimacs  ? read_dimacs
                        : format == file_format::tntp    ? read_tntp
                        : format == file_format::graphml ? read_graphml
                                                         : read_dot;
    network result = reader(in, options);
    result.label = in.label();
    settle_direction(options, result);
    if (const std::string twins =
            is_table || format == file_format::dot || format == file_format::graphml
                ? result.names.describe_lookalikes(is_table)
                : "";
        !twins.empty())
        result.warnings.push_back(in.label() + ": " + twins);
    if (in.has_guessed_encoding() && !result.names.is_ascii())
        result.warnings.push_back(
            in.label() +
            ": it is not UTF-8, and is read as Windows-1252; --encoding names another");
    return result;
}

network read_network(const std::string& path, const read_options& options) {
    if (!options.resources.empty())
        return read_with_resources(path, options);
    text_input in(byte_input(path), options.encoding);
    return read_any(in, options);
}

void read_coordinates(const std::string& path, const read_options& options, network& into) {
    text_input in(byte_input(path), options.encoding);
    read_coordinates(in, options, into);
}

} // namespace byways_io
