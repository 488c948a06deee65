// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Routes that differ, drawn like a metro map. A route across a city has hundreds of vertices, so
// only those where routes part or meet are shown. A stretch between two has a stripe for each
// route.

#include "libs/program/output/dot_text.hpp"
#include "libs/program/output/report.hpp"

#include <boost/algorithm/string/join.hpp>

#include <map>
#include <set>

namespace byways_program {
namespace {

class route_diagram {
public:
    explicit route_diagram(const report& out) : m_out(out), m_routes(out.found.paths) {
        std::map<vertex_id, std::set<std::uint32_t>> edges_at;
        for (std::size_t number = 0; number < m_routes.size(); ++number)
            for (std::size_t i = 0; i < m_routes[number].edges.size(); ++i) {
                const std::uint32_t edge = m_routes[number].edges[i];
                m_users[edge].push_back(number);
                edges_at[m_routes[number].vertices[i]].insert(edge);
                edges_at[m_routes[number].vertices[i + 1]].insert(edge);
            }
        m_shown = {out.found.ends.source, out.found.ends.target};
        for (const auto& [v, edges] : edges_at)
            if (edges.size() != 2 || out.is_end(v) || edges_at.size() <= most_for_every_vertex)
                m_shown.insert(v);
    }

    std::string write() const {
        std::vector<std::string> legend;
        for (std::size_t number = 0; number < m_routes.size(); ++number)
            legend.push_back("<font color=\"" + dot_colour(number + 1) + "\">path " +
                             std::to_string(number + 1) + ": " +
                             m_out.text(m_routes[number].length) + "</font>");
        // A long diagram is easier to scroll through downwards.
        const bool is_long = m_shown.size() > 12;
        std::string text =
            dot_opening(m_out, legend.empty() ? "no path" : boost::join(legend, " &#160; "),
                        is_long ? "TB" : "LR");
        text += "  labelloc=t;\n  ranksep=0.25;\n";
        for (const vertex_id v : m_shown)
            text += dot_node(m_out, v, "");
        for (std::size_t number = 0; number < m_routes.size(); ++number) {
            const route& path = m_routes[number];
            for (std::size_t first = 0, end = 1; end <= path.edges.size(); ++end) {
                if (m_shown.count(path.vertices[end]) == 0)
                    continue;
                if (m_users.at(path.edges[first]).front() == number)
                    text += stretch(path, first, end);
                first = end;
            }
        }
        return text + "}\n";
    }

private:
    static constexpr std::size_t most_for_every_vertex = 25;

    /// The first and the last, if they differ.
    std::string labels(const route& path, std::size_t first, std::size_t end) const {
        if (!m_out.has_labels())
            return "";
        const std::string from = m_out.net.edge_label(path.edges[first]);
        const std::string to = m_out.net.edge_label(path.edges[end - 1]);
        return "\\n   " + dot_escaped(from == to ? from : from + " ... " + to);
    }

    std::string stretch(const route& path, std::size_t first, std::size_t end) const {
        std::vector<std::string> colours;
        for (const std::size_t number : m_users.at(path.edges[first]))
            colours.push_back(dot_colour(number + 1));
        const std::string count =
            end - first == 1 ? "" : "\\n   " + std::to_string(end - first) + " edges";
        return dot_edge(m_out, {path.vertices[first], path.vertices[end]},
                        "label=\"   " + m_out.text(m_out.length_of(path, first, end)) + count +
                            labels(path, first, end) + "\", color=\"" +
                            boost::join(colours, ":white:") + "\", penwidth=2, arrowsize=0.6");
    }

    const report& m_out;
    const std::vector<route>& m_routes;
    std::map<std::uint32_t, std::vector<std::size_t>> m_users;
    std::set<vertex_id> m_shown;
};

} // namespace

std::string write_route_diagram(const report& out) {
    return route_diagram(out).write();
}

} // namespace byways_program
