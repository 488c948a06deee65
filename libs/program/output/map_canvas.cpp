// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/map_canvas.hpp"

#include "libs/program/output/dot_text.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <string>
#include <vector>

namespace byways_program {
namespace {

std::string map_node(vertex_id v) {
    return 'v' + std::to_string(v);
}

std::string tenths(double value) {
    return plain_text(std::round(10 * value) / 10);
}

std::string map_position(byways_io::point at) {
    return "pos=\"" + tenths(at.x) + ',' + tenths(at.y) + "\", ";
}

} // namespace

map_canvas::map_canvas(const byways_io::network& net, const std::vector<vertex_id>& focus)
    : m_net(net), m_layout(lay_out_map(net, focus)),
      m_shown(static_cast<std::size_t>(
          std::count(m_layout.is_shown.begin(), m_layout.is_shown.end(), true))) {}

void map_canvas::mark(site ends, const std::string& colour, double width, const std::string& more) {
    const bool frames_a_name = ends.first == ends.second && has_names();
    if (is_shown(ends) && m_marked.insert(ends).second)
        m_marks.emplace_back(ends, "color=\"" + colour + "\", penwidth=" +
                                       tenths(frames_a_name ? 2.5 : width) + more);
}

void map_canvas::add_badge(site ends, const std::string& colour, const std::string& prefix,
                           const std::string& text) {
    const auto known = std::find_if(m_badges.begin(), m_badges.end(), [&](const badge& own) {
        return own.ends == ends && own.colour == colour;
    });
    if (known != m_badges.end())
        known->texts.push_back(text);
    else if (is_shown(ends))
        m_badges.push_back({ends, colour, prefix, {text}});
}

std::string map_canvas::write(const std::string& legend) {
    const std::string dot_size = m_shown > most_with_dots ? "0.001" : "0.05";
    std::string text =
        std::string("graph byways {\n  layout=") + (has_places() ? "nop" : "neato") +
        ";\n  splines=line;\n  outputorder=edgesfirst;\n  pad=0.3;\n  fontname=Helvetica;\n"
        "  node [fontname=Helvetica, fontsize=10, margin=0.04, color=gray60, " +
        (has_names() ? R"(shape=box, style="rounded,filled", fillcolor=white, width=0, height=0)"
                     : "shape=point, width=" + dot_size + ", height=" + dot_size) +
        "];\n  edge [fontname=Helvetica, fontsize=9, color=gray70, len=" +
        (has_names() ? "1.3" : "0.6") + (m_shown > most_with_dots ? ", penwidth=0.4" : "") +
        "];\n  label=<" + legend + ">;\n";
    for (vertex_id v = 0; v < m_net.names.size(); ++v)
        if (m_layout.is_shown[v])
            text += plain_vertex(v);
    text += plain_roads();
    for (auto own = m_marks.rbegin(); own != m_marks.rend(); ++own) {
        const site ends = own->first;
        text += "  " + map_node(ends.first);
        // Graphviz keeps room for a badge that the road goes through.
        for (std::size_t i = 0; !has_places() && ends.first != ends.second && i < m_badges.size();
             ++i)
            text += m_badges[i].ends == ends ? " -- rank" + std::to_string(i) : "";
        text +=
            (ends.first == ends.second ? " [" : " -- " + map_node(ends.second) + " [len=0.9, ") +
            own->second + "];\n";
    }
    for (std::size_t place = 0; place < m_badges.size(); ++place)
        text += write_badge(place);
    return text + "}\n";
}

std::string map_canvas::plain_vertex(vertex_id v) {
    const std::string name = has_names() ? m_net.names.shown(v) : "";
    if (has_places() && has_names())
        m_labels.reserve(m_layout.places[v], 6 * static_cast<double>(name.size()) + 8, 18);
    return "  " + map_node(v) + " [" + (has_places() ? map_position(m_layout.places[v]) : "") +
           "label=" + dot_string(name) + "];\n";
}

/// One line joins two neighbours, however many edges do.
std::string map_canvas::plain_roads() const {
    std::set<site> joined = m_marked;
    std::string text;
    for (std::size_t edge = 0; edge < m_net.edges.size(); ++edge) {
        const site ends = std::minmax(m_net.edges[edge].tail, m_net.edges[edge].head);
        if (ends.first != ends.second && is_shown(ends) && !m_net.weights.is_infinite[edge] &&
            joined.insert(ends).second)
            text += "  " + map_node(ends.first) + " -- " + map_node(ends.second) + ";\n";
    }
    return text;
}

std::string map_canvas::write_badge(std::size_t place) {
    constexpr std::size_t most_texts = 3;
    const auto& [ends, shade, prefix, texts] = m_badges[place];
    std::string label = prefix;
    for (std::size_t i = 0; i < std::min(texts.size(), most_texts); ++i)
        label += (i == 0 ? "" : ", ") + texts[i];
    label += texts.size() > most_texts ? ", ..." : "";
    const std::string name = "rank" + std::to_string(place);
    const std::string colour = "color=\"" + shade + '"';
    const std::string look = R"(shape=box, style="rounded,filled", fontname="Helvetica-Bold", )"
                             "fontsize=11, fontcolor=white, color=white, fill" +
                             colour + ", label=" + dot_string(label) + "];\n";
    if (!has_places())
        return "  " + name + " [" + look +
               (ends.first == ends.second
                    ? "  " + map_node(ends.first) + " -- " + name + " [" + colour + ", len=0.5];\n"
                    : "");
    const byways_io::point a = m_layout.places[ends.first];
    const byways_io::point b = m_layout.places[ends.second];
    const byways_io::point middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
    const double width = 8 * static_cast<double>(label.size()) + 8;
    // A badge must not hide all that it stands for.
    if (std::hypot(a.x - b.x, a.y - b.y) < 1.5 * width)
        m_labels.reserve(middle, 12, 12);
    return "  " + name + " [" + map_position(m_labels.place(middle, width, 20)) + look + "  at_" +
           name + " [" + map_position(middle) + "shape=point, width=0.001, " + colour +
           "];\n  at_" + name + " -- " + name + " [" + colour + ", penwidth=1];\n";
}

} // namespace byways_program
