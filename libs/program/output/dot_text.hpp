// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_OUTPUT_DOT_TEXT_HPP
#define BYWAYS_LIBS_PROGRAM_OUTPUT_DOT_TEXT_HPP

// What the program's pictures share.

#include "libs/io/text/words.hpp"
#include "libs/program/output/report.hpp"

#include <array>
#include <string>

namespace byways_program {

/// Graphviz reads backslashes and entities within a label.
inline std::string dot_escaped(const std::string& text) {
    std::string result;
    for (const char c : byways_io::printable(text))
        result += c == '&'                ? "&amp;"
                  : c == '"' || c == '\\' ? std::string{'\\', c}
                                          : std::string(1, c);
    return result;
}

inline std::string dot_string(const std::string& text) {
    return '"' + dot_escaped(text) + '"';
}

/// For Graphviz's HTML, which reads backslashes too.
inline std::string html_escaped(const std::string& text) {
    std::string result;
    for (const char c : byways_io::printable(text))
        result += c == '<'   ? "&lt;"
                  : c == '>' ? "&gt;"
                  : c == '&' ? "&amp;"
                             : std::string(c == '\\' ? 2 : 1, c);
    return result;
}

inline std::string dot_colour(std::size_t position) {
    const std::array<const char*, 6> palette = {"#8c564b", "#0072b2", "#e69f00",
                                                "#009e73", "#cc79a7", "#56b4e9"};
    return palette.at(position % palette.size());
}

/// Everything before the nodes. `legend` is in Graphviz's HTML.
inline std::string dot_opening(const report& out, const std::string& legend,
                               const std::string& direction) {
    std::string text = std::string(out.net.directed ? "digraph" : "graph") +
                       " byways {\n  rankdir=" + direction +
                       ";\n  fontname=Helvetica;\n  node [shape=box, "
                       "style=\"rounded,filled\", fillcolor=white, fontname=Helvetica, "
                       "height=0.3];\n  edge [fontname=Helvetica, fontsize=11];\n  label=<" +
                       legend;
    for (const std::string& line : caveats(out.net, out.asked))
        text += "<br/>" + line;
    return text + ">;\n";
}

inline std::string dot_node(const report& out, vertex_id v, const std::string& style) {
    return "  v" + std::to_string(v) + " [label=" + dot_string(out.net.names.shown(v)) +
           (out.is_end(v) ? ", fillcolor=\"#ffe9a8\"" : style) + "];\n";
}

inline std::string dot_edge(const report& out, byways_io::link ends,
                            const std::string& attributes) {
    return "  v" + std::to_string(ends.tail) + (out.net.directed ? " -> v" : " -- v") +
           std::to_string(ends.head) + " [" + attributes + "];\n";
}

} // namespace byways_program

#endif
