// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/banner.hpp"

#include "libs/io/formats/unread_formats.hpp"
#include "libs/io/text/words.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>

namespace byways_io {
namespace {

banner read_matrix_market(const text_input& in, std::string_view words,
                          const read_options& options) {
    take_word(words);
    const std::string_view layout = take_word(words);
    const std::string_view field = take_word(words);
    const std::string_view symmetry = take_word(words);
    if (layout == "array")
        refuse_format(in, "an adjacency matrix in Matrix Market's array form");
    if (field == "complex" && options.weight.empty() && !options.unweighted)
        in.fail(1, "the entries are complex numbers; take their real parts with --weight 3, or "
                   "count edges with --unweighted");
    if (!is_one_of(symmetry, {"", "general", "symmetric", "skew-symmetric", "hermitian"}) &&
        !options.overrides_direction())
        in.fail(1, cited(symmetry) +
                       " is no symmetry of Matrix Market; add --directed or --undirected");
    return {banner::dialect::matrix_market, symmetry == "skew-symmetric" ? banner::symmetry::negated
                                            : is_one_of(symmetry, {"symmetric", "hermitian"})
                                                ? banner::symmetry::mirrored
                                                : banner::symmetry::none};
}

/// UCINET's keywords are in any case, and commas and equals signs count as blanks.
std::string ucinet_words(std::string_view text) {
    std::string words = lowered(text);
    std::replace_if(
        words.begin(), words.end(), [](char c) { return c == ',' || c == '='; }, ' ');
    return words;
}

/// A vertex may be named DL too, but no edge has an equals sign.
bool starts_like_ucinet(std::string_view sample) {
    sample = trimmed(sample).substr(0, 100);
    const std::string text = ucinet_words(sample);
    std::string_view words = text;
    return take_word(words) == "dl" && is_one_of(take_word(words), {"n", "nr", "nm", "format"}) &&
           sample.find('=') != std::string_view::npos;
}

void read_ucinet_keywords(text_input& in) {
    bool is_edge_list = false;
    for (std::string_view line; in.next_line(line);) {
        const std::string text = ucinet_words(line);
        std::string_view words = text;
        for (std::string_view word; !(word = take_word(words)).empty();) {
            is_edge_list = is_edge_list || is_one_of(word, {"edgelist1", "el1"});
            if (word != "data:")
                continue;
            if (!is_edge_list)
                refuse_format(in, "a UCINET DL file in another form than edgelist1");
            if (!take_word(words).empty())
                in.fail("expected the edges to start on the line after \"data:\"");
            return;
        }
    }
    in.fail("this UCINET DL file has no line \"data:\"");
}

void read_trivial_graph_vertices(text_input& in, vertex_names& names) {
    for (std::string_view line; in.next_line(line);) {
        const std::string_view id = take_word(line);
        if (id == "#")
            return;
        if (id.empty())
            continue;
        const vertex_id v = names.intern(id);
        if (!trimmed(line).empty())
            names.set_caption(v, std::string(trimmed(line)));
    }
    in.fail("no line \"#\" ends the vertices of this TGF file; if it has only edges, give --format "
            "edges");
}

} // namespace

void read_preamble(text_input& in, const banner& top, vertex_names& names) {
    if (top.kind == banner::dialect::ucinet)
        read_ucinet_keywords(in);
    if (top.kind == banner::dialect::trivial_graph)
        read_trivial_graph_vertices(in, names);
}

banner read_banner(const text_input& in, const read_options& options) {
    if (options.format == file_format::detect && in.extension() == ".tgf")
        return {banner::dialect::trivial_graph};
    if (starts_like_ucinet(in.sample()))
        return {banner::dialect::ucinet};
    std::string_view sample = trimmed(in.sample());
    const std::string line = boost::replace_all_copy(lowered(take_line(sample)), "\xC2\xA0", " ");
    if (in.extension() == ".sif" && options.target_column == "3" && options.unweighted &&
        is_one_of(options.source_column, {"", "1"}) && options.has_header != true &&
        line.find("interaction_type") == std::string::npos)
        return {banner::dialect::sif};
    if (line.find("_start") != std::string::npos && key_of(line).rfind("idlabels", 0) == 0)
        return {banner::dialect::apoc};
    std::string_view words =
        std::string_view(line).substr(std::min(line.find_first_not_of("%#"), line.size()));
    if (words.size() == line.size())
        return {};
    const std::string_view first = take_word(words);
    if (first == "matrixmarket")
        return read_matrix_market(in, words, options);
    if (line[0] == '%' && first == "bip" && !options.overrides_direction())
        in.fail(1, "the network is bipartite, so a number means one vertex in the first column and "
                   "another in the second; rename one side, or read them as one set with "
                   "--directed or --undirected");
    if (line[0] == '%' && is_one_of(first, {"sym", "asym", "bip"}))
        return {banner::dialect::konect,
                first == "sym" ? banner::symmetry::mirrored : banner::symmetry::none};
    if (first == "undirected" && take_word(words).substr(0, 5) == "graph")
        return {banner::dialect::snap, banner::symmetry::mirrored};
    return {};
}

} // namespace byways_io
