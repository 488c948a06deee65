// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/formats/unread_formats.hpp"

#include "libs/io/text/words.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace byways_io {
namespace {

/// The next line that is neither empty nor a comment.
std::string_view take_content_line(std::string_view& text) {
    while (!text.empty()) {
        const std::string_view line = trimmed(take_line(text));
        if (!line.empty() && line[0] != '#' && line[0] != '%')
            return line;
    }
    return {};
}

bool looks_like_gml(std::string_view sample) {
    for (int header_lines = 0; header_lines < 10; ++header_lines) {
        const std::string line = lowered(take_content_line(sample));
        if (line.rfind("graph", 0) == 0)
            return (line.size() == 5 ? take_content_line(sample)
                                     : trimmed(std::string_view(line).substr(5)))
                       .substr(0, 1) == "[";
        std::string_view words = line;
        if (!is_one_of(take_word(words), {"creator", "version", "comment", "creator\"yfiles\""}))
            break;
    }
    return false;
}

/// Null unless the first word is the signature of a format.
const char* format_by_first_word(std::string_view sample) {
    std::string_view line = take_content_line(sample);
    const std::string word = lowered(take_word(line));
    if (is_one_of(word, {"*vertices", "*network", "*arcs", "*edges"}))
        return "a Pajek file";
    if (word.rfind("nodedef>", 0) == 0)
        return "a GDF file";
    if (word == "*node" && is_one_of(lowered(take_word(line)), {"data", "properties"}))
        return "a VNA file";
    if (word == "?sndlib" || (word == "nodes" && trimmed(line) == "("))
        return "an SNDlib file";
    if (word == "nodes" && parse_count(trimmed(line)) && take_content_line(sample) == "label x y")
        return "a REPETITA file";
    if (word == "@nodes" && line.empty())
        return "a file of LEMON's";
    return word == "leda.graph" ? "a LEDA file" : word == "(tlp" ? "a Tulip file" : nullptr;
}

/// NetworkX starts its adjacency lists with the command line and the time, and no edge list so.
bool looks_like_adjacency_list(std::string_view sample) {
    return take_line(sample).substr(0, 1) == "#" && take_line(sample).substr(0, 6) == "# GMT ";
}

/// METIS has the numbers of vertices and edges, then perhaps three digits that say which weights
/// there are, and then a line for each vertex with its neighbours, who all name it in turn.
bool looks_like_metis(std::string_view sample) {
    const auto numbers_of = [](std::string_view line) {
        std::vector<std::size_t> numbers;
        for (std::string_view word; !(word = take_word(line)).empty();)
            numbers.push_back(parse_count(word).value_or(0));
        return numbers;
    };
    std::vector<std::size_t> counts = numbers_of(take_content_line(sample));
    if (counts.size() < 2 || counts.size() > 4)
        return false;
    counts.resize(4);
    const std::size_t step = counts[2] % 10 == 1 ? 2 : 1;
    const std::size_t own_weights =
        (counts[2] / 100 == 1 ? 1 : 0) +
        (counts[2] / 10 % 10 == 1 ? std::max<std::size_t>(counts[3], 1) : 0);
    std::set<std::pair<std::size_t, std::size_t>> arcs;
    std::size_t v = 0;
    bool has_pairs_only = true;
    // The sample's last line may be cut short.
    for (sample = sample.substr(0, sample.rfind('\n') + 1); !sample.empty() && v < sampled_rows;) {
        const std::string_view line = take_line(sample);
        if (is_comment(line))
            continue;
        const std::vector<std::size_t> numbers = numbers_of(line);
        has_pairs_only = has_pairs_only && (numbers.empty() || numbers.size() == 2);
        ++v;
        for (std::size_t i = own_weights; i < numbers.size(); i += step) {
            if (numbers[i] == 0 || numbers[i] == v || std::max(v, numbers[i]) > counts[0])
                return false;
            arcs.emplace(v, numbers[i]);
        }
    }
    std::size_t answered = 0;
    for (const auto& [tail, head] : arcs) {
        if (head <= v && arcs.count({head, tail}) == 0)
            return false;
        answered += head <= v ? 1 : 0;
    }
    return !has_pairs_only && answered >= 4 && (v < counts[0] || arcs.size() == 2 * counts[1]);
}

/// In LGL a line "# NAME" stands above that vertex's neighbours, each with a weight or without. An
/// edge list that is grouped by such comments repeats the name in its rows.
bool looks_like_lgl(std::string_view sample) {
    std::set<std::string_view> owners;
    std::set<std::string_view> neighbours;
    std::string_view owner;
    std::size_t own_rows = 0;
    std::size_t rows = 0;
    // The sample's last line may be cut short.
    sample = sample.substr(0, sample.rfind('\n'));
    while (!sample.empty()) {
        std::string_view line = take_line(sample);
        const std::string_view first = take_word(line);
        const std::string_view second = take_word(line);
        if (first.empty())
            continue;
        if (!take_word(line).empty() ||
            (first == "#" ? second.empty()
                          : owner.empty() || !(second.empty() || is_number(second))))
            return false;
        if (first == "#") {
            owners.insert(owner = second);
            continue;
        }
        neighbours.insert(first);
        own_rows += first == owner ? 1 : 0;
        ++rows;
    }
    return owners.size() >= 2 && 2 * own_rows < rows &&
           std::any_of(owners.begin(), owners.end(),
                       [&](std::string_view name) { return neighbours.count(name) != 0; });
}

bool looks_like_json(std::string_view sample) {
    sample = trimmed(sample);
    const std::string_view second =
        trimmed(sample.substr(std::min<std::size_t>(1, sample.size()))).substr(0, 1);
    return (sample.substr(0, 1) == "{" && second == "\"") ||
           (sample.substr(0, 1) == "[" && is_one_of(second, {"{", "["}));
}

bool holds_only_numbers(const numbered_row& entry, std::size_t first_column) {
    return std::all_of(entry.fields.begin() +
                           static_cast<std::ptrdiff_t>(std::min(first_column, entry.fields.size())),
                       entry.fields.end(), [](const std::string& field) {
                           return is_number(field) || marks_a_missing_value(field) || field == "-";
                       });
}

/// Whether there are `size` rows from `first` on, as far as the sample can show.
bool is_square(const std::vector<numbered_row>& rows, std::size_t first, std::size_t size) {
    return rows.size() - first == size ||
           (rows.size() == sampled_rows && size > rows.size() - first);
}

/// The header's names come again, in order, as the first cells of the rows. Its corner may be there
/// or not.
bool is_labelled_matrix(const std::vector<numbered_row>& rows, std::size_t corner) {
    const row& header = rows[0].fields;
    const std::size_t size = header.size() - corner;
    if (size < 2 || !is_square(rows, 1, size) ||
        (size == 2 && is_number(header.back()) && !header[0].empty()))
        return false;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        // R puts an X before a column's name that is a number.
        const std::string& name = header[corner + i - 1];
        if ((name != rows[i].fields[0] && name != 'X' + rows[i].fields[0] &&
             name != 'V' + rows[i].fields[0]) ||
            !holds_only_numbers(rows[i], 1))
            return false;
    }
    return true;
}

/// A square of numbers could be an edge list too. Zeros all down its diagonal settle it, and so
/// does having too many columns to be read without options.
bool is_bare_matrix(const std::vector<numbered_row>& rows, std::size_t first,
                    bool has_chosen_columns) {
    std::size_t size = 0;
    bool has_zero_diagonal = true;
    for (std::size_t i = first; i < rows.size(); ++i) {
        const row& fields = rows[i].fields;
        if (!holds_only_numbers(rows[i], 0))
            return false;
        size = std::max(size, fields.size());
        const std::optional<parsed_number> own =
            i - first < fields.size() ? parse_number(fields[i - first]) : std::nullopt;
        has_zero_diagonal = has_zero_diagonal && (!own || as_double(own->value) == 0);
    }
    return size >= 3 && is_square(rows, first, size) &&
           (has_zero_diagonal || (size > 3 && first == 0 && !has_chosen_columns));
}

} // namespace

void refuse_format(const text_input& in, const std::string& what) {
    in.fail(0, "this is " + what +
                   ", which is not read; export an edge list, as with write_edgelist in NetworkX "
                   "or as_data_frame in igraph");
}

void refuse_unread_formats(const text_input& in) {
    if (looks_like_gml(in.sample()))
        refuse_format(in, "GML");
    if (const char* const what = format_by_first_word(in.sample()))
        refuse_format(in, what);
    if (looks_like_json(in.sample()))
        refuse_format(in, "JSON, such as node-link JSON");
}

void refuse_likely_formats(const text_input& in, const read_options& options) {
    const std::string extension = in.extension();
    const std::string doubt = " (if it is not, give --format edges)";
    if (extension == ".lgl" || looks_like_lgl(in.sample()))
        refuse_format(in, "an LGL file" + doubt);
    if (is_one_of(extension, {".adjlist", ".metis"}) || looks_like_adjacency_list(in.sample()) ||
        looks_like_metis(in.sample()))
        refuse_format(in, "an adjacency list" + doubt);
    if (extension == ".sif" && options.target_column.empty())
        in.fail(0, "a SIF file has the kind of each edge between its ends; add --target-column 3 "
                   "--unweighted");
}

void refuse_markup(const text_input& in) {
    const std::string_view text = trimmed(in.sample());
    // The name of a vertex may be an address in angle brackets.
    const bool is_xml = text.substr(0, 1) == "<" && (is_one_of(text.substr(0, 2), {"<?", "<!"}) ||
                                                     text.find("</") != std::string_view::npos ||
                                                     text.find("\"/>") != std::string_view::npos);
    if (is_xml || looks_like_json(text))
        in.fail(0, std::string("this is ") + (is_xml ? "XML" : "JSON") +
                       ", and not a table; export it as CSV");
}

bool looks_like_square_matrix(const std::vector<numbered_row>& rows, bool has_chosen_columns) {
    const row& first = rows[0].fields;
    const std::optional<end_columns> ends = find_end_columns(first);
    const bool may_be_heading =
        rows.size() > 1 && !(ends && ends->is_conclusive) &&
        (first.size() == 1 || first.size() == rows.size() - 1 || rows.size() == sampled_rows);
    return is_labelled_matrix(rows, 0) || is_labelled_matrix(rows, 1) ||
           is_bare_matrix(rows, 0, has_chosen_columns) ||
           (may_be_heading && is_bare_matrix(rows, 1, has_chosen_columns));
}

} // namespace byways_io
