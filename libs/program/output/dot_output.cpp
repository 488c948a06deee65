// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/dot_text.hpp"
#include "libs/program/output/report.hpp"

#include <boost/algorithm/string/join.hpp>

#include <map>
#include <set>

namespace byways_program {
namespace {

class dot_writer {
public:
    explicit dot_writer(const report& out) : m_out(out) {}

    std::string write() {
        const answer& found = m_out.found;
        m_on_paths = {found.ends.source, found.ends.target};
        for (const auto* ends : {&m_out.asked.ends.sources, &m_out.asked.ends.targets})
            m_on_paths.insert(ends->begin(), ends->end());
        if (found.shortest)
            draw(*found.shortest, "black", "shortest: " + measures(*found.shortest));
        for (std::size_t i = 0; i < found.paths.size(); ++i)
            draw(found.paths[i], next_colour(),
                 (m_out.asked.task == command::next ? "next: "
                                                    : "path " + std::to_string(i + 1) + ": ") +
                     measures(found.paths[i]));
        for (std::size_t i = 0; i < found.replacements.size(); ++i)
            mark_replacement(i);
        draw_surroundings();

        std::string text = dot_opening(
            m_out, found.shortest ? boost::join(m_legend, " &#160; ") : "no path", "LR");
        for (const vertex_id v : m_on_paths)
            text += dot_node(m_out, v, m_cuts.count(v) != 0 ? ", color=red, penwidth=2" : "");
        for (const vertex_id v : m_nearby)
            text += dot_node(m_out, v, ", color=gray75, fontcolor=gray55");
        for (const auto& [edge, drawn] : m_edges)
            text += dot_edge(
                m_out, drawn.ends,
                "label=" +
                    dot_string((m_out.has_labels() ? m_out.net.edge_label(edge) + ": " : "") +
                               m_out.text(m_out.net.weights[edge]) + drawn.remark) +
                    ", color=\"" + drawn.colour + "\", fontcolor=\"" + drawn.colour +
                    "\", penwidth=" + drawn.width);
        return text + "}\n";
    }

private:
    struct drawn_edge {
        byways_io::link ends;
        std::string colour;
        std::string width;
        std::string remark;
    };

    /// In Graphviz's HTML.
    std::string measures(const route& path) const {
        std::string text = m_out.text(path.length);
        for (const auto& [name, total] : m_out.totals(path))
            text += ", " + html_escaped(name) + ' ' + plain_text(total);
        return text;
    }

    std::string next_colour() const { return dot_colour(m_drawn_count); }

    /// An edge keeps the colour of the first path that uses it.
    void draw(const route& path, const std::string& colour, const std::string& caption) {
        const std::size_t before = m_edges.size();
        for (std::size_t i = 0; i < path.edges.size(); ++i)
            m_edges.emplace(path.edges[i], drawn_edge{{path.vertices[i], path.vertices[i + 1]},
                                                      colour,
                                                      m_drawn_count == 0 ? "3" : "2",
                                                      ""});
        m_on_paths.insert(path.vertices.begin(), path.vertices.end());
        if ((m_edges.size() != before || m_drawn_count == 0) && ++m_drawn_count <= 7)
            m_legend.push_back("<font color=\"" + colour + "\">" + caption + "</font>");
    }

    void mark_replacement(std::size_t i) {
        const replacement& way = m_out.found.replacements[i];
        drawn_edge& avoided = m_edges.at(m_out.found.shortest->edges[i]);
        if (way.path)
            draw(*way.path, next_colour(), "detour: " + m_out.text(*way.length));
        if (m_out.asked.avoids_vertices && !way.length)
            m_cuts.insert(m_out.avoided_vertex(i));
        if (m_out.asked.avoids_vertices)
            return;
        avoided.remark = !way.length ? " (bridge)"
                         : way.price ? " (price " + m_out.text(*way.price) + ")"
                                     : " (+" + m_out.excess(*way.length) + " if closed)";
        if (!way.length)
            avoided.colour = "red";
    }

    /// A few more neighbours of each vertex, with one edge for a two-way road.
    void draw_surroundings() {
        std::set<std::pair<vertex_id, vertex_id>> joined;
        for (const auto& entry : m_edges)
            joined.insert(std::minmax(entry.second.ends.tail, entry.second.ends.head));
        std::map<vertex_id, int> added;
        for (std::uint32_t edge = 0; edge < m_out.net.edges.size(); ++edge) {
            const byways_io::link ends = m_out.net.edges[edge];
            const vertex_id anchor = m_on_paths.count(ends.tail) != 0 ? ends.tail : ends.head;
            if (m_on_paths.count(anchor) == 0 || m_out.net.weights.is_infinite[edge] ||
                added[anchor] == 4 || !joined.insert(std::minmax(ends.tail, ends.head)).second)
                continue;
            ++added[anchor];
            m_edges.emplace(edge, drawn_edge{ends, "gray70", "1", ""});
            for (const vertex_id v : {ends.tail, ends.head})
                if (m_on_paths.count(v) == 0)
                    m_nearby.insert(v);
        }
    }

    const report& m_out;
    std::map<std::uint32_t, drawn_edge> m_edges;
    std::set<vertex_id> m_on_paths;
    std::set<vertex_id> m_nearby;
    std::set<vertex_id> m_cuts;
    std::vector<std::string> m_legend;
    std::size_t m_drawn_count = 0;
};

} // namespace

std::string write_dot(const report& out) {
    return dot_writer(out).write();
}

} // namespace byways_program
