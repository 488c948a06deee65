// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Draws the network in grey, and on it the worst failures with their ranks.

#include "libs/program/output/dot_text.hpp"
#include "libs/program/output/failure_report.hpp"
#include "libs/program/output/map_layout.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace byways_program {
namespace {

class failure_map {
public:
    explicit failure_map(const failure_report& out) : m_out(out), m_net(out.net) {
        std::vector<vertex_id> focus;
        for (std::size_t i = 0; i < out.found.worst.size(); ++i) {
            const impact& own = out.found.worst[i];
            const std::vector<vertex_id> ends = out.vertices_of(own);
            focus.insert(focus.end(), ends.begin(), ends.end());
            m_ranks[std::minmax(ends.front(), ends.back())].push_back(i);
            m_most_lost = std::max(m_most_lost, own.lost_amount);
            m_most_added = std::max(m_most_added, own.lost_amount == 0 ? own.added_length : 0);
        }
        m_layout = lay_out_map(m_net, focus);
        m_shown = static_cast<std::size_t>(
            std::count(m_layout.is_shown.begin(), m_layout.is_shown.end(), true));
    }

    std::string write() const {
        std::string text =
            std::string("graph byways {\n  layout=") + (has_places() ? "nop" : "neato") +
            ";\n  splines=line;\n  outputorder=edgesfirst;\n  pad=0.3;\n  fontname=Helvetica;\n"
            "  node [fontname=Helvetica, fontsize=10, margin=0.04, width=0, height=0, " +
            (has_names() ? "shape=box, style=\"rounded,filled\", fillcolor=white, color=gray60"
                         : "shape=point, color=gray60, width=" +
                               std::string(m_shown > most_with_dots ? "0.001" : "0.05")) +
            "];\n  edge [color=gray70, len=" + (has_names() ? "1.3" : "0.6") +
            (m_shown > most_with_dots ? ", penwidth=0.4" : "") + "];\n  label=<" + legend() +
            ">;\n";
        for (vertex_id v = 0; v < m_net.names.size(); ++v)
            if (m_layout.is_shown[v])
                text += node(v);
        return text + roads() + "}\n";
    }

private:
    using vertex_ends = std::pair<vertex_id, vertex_id>;

    /// Beyond these, names and dots would hide the roads, and a legend the map.
    static constexpr std::size_t most_with_names = 60;
    static constexpr std::size_t most_with_dots = 2000;
    static constexpr std::size_t most_in_legend = 20;

    bool has_places() const { return !m_layout.places.empty(); }
    bool has_names() const { return m_shown <= most_with_names; }

    static const char* colour_of(const impact& own) {
        return own.lost_amount != 0 ? "#d55e00" : "#0072b2";
    }

    /// From 0 to 1, beside the worst of its colour.
    double severity(const impact& own) const {
        return own.lost_amount != 0 ? own.lost_amount / m_most_lost
                                    : own.added_length / m_most_added;
    }

    static std::string tenths(double value) { return plain_text(std::round(10 * value) / 10); }

    static std::string position(byways_io::point at) {
        return "pos=\"" + tenths(at.x) + ',' + tenths(at.y) + '"';
    }

    /// The ranks of the failures at one place, such as the two directions of a road.
    static std::string numbers(const std::vector<std::size_t>& ranks) {
        constexpr std::size_t most = 3;
        std::string text;
        for (std::size_t i = 0; i < std::min(ranks.size(), most); ++i)
            text += (i == 0 ? "" : ", ") + std::to_string(ranks[i] + 1);
        return text + (ranks.size() > most ? ", ..." : "");
    }

    std::string badge(const std::vector<std::size_t>& ranks, const std::string& text) const {
        return "shape=box, style=\"rounded,filled\", fontname=\"Helvetica-Bold\", fontsize=" +
               tenths(10 + 4 * severity(m_out.found.worst[ranks[0]])) +
               ", fontcolor=white, color=white, fillcolor=\"" +
               colour_of(m_out.found.worst[ranks[0]]) + "\", label=" + dot_string(text);
    }

    std::string node(vertex_id v) const {
        const auto ranked = m_ranks.find({v, v});
        const std::string name = has_names() ? m_net.names.shown(v) : "";
        return "  v" + std::to_string(v) + " [" +
               (has_places() ? position(m_layout.places[v]) + ", " : "") +
               (ranked == m_ranks.end()
                    ? "label=" + dot_string(name)
                    : badge(ranked->second, has_names() ? '#' + numbers(ranked->second) + ' ' + name
                                                        : numbers(ranked->second))) +
               "];\n";
    }

    /// One line joins two neighbours. The ranked ones come last, so that they are on top.
    std::string roads() const {
        std::set<vertex_ends> joined;
        std::string text;
        for (std::size_t edge = 0; edge < m_net.edges.size(); ++edge) {
            const vertex_ends ends = std::minmax(m_net.edges[edge].tail, m_net.edges[edge].head);
            if (ends.first != ends.second && is_shown(ends) && !m_net.weights.is_infinite[edge] &&
                m_ranks.count(ends) == 0 && joined.insert(ends).second)
                text += "  v" + std::to_string(ends.first) + " -- v" + std::to_string(ends.second) +
                        ";\n";
        }
        for (const auto& [ends, ranks] : m_ranks)
            if (ends.first != ends.second && is_shown(ends))
                text += ranked_road(ends, ranks);
        return text;
    }

    bool is_shown(vertex_ends ends) const {
        return m_layout.is_shown[ends.first] && m_layout.is_shown[ends.second];
    }

    /// It goes through a node of its own, which shows its rank.
    std::string ranked_road(vertex_ends ends, const std::vector<std::size_t>& ranks) const {
        const impact& worst = m_out.found.worst[ranks[0]];
        const std::string middle = "rank" + std::to_string(ranks[0] + 1);
        std::string place;
        if (has_places()) {
            const byways_io::point a = m_layout.places[ends.first];
            const byways_io::point b = m_layout.places[ends.second];
            place = position({(a.x + b.x) / 2, (a.y + b.y) / 2}) + ", ";
        }
        return "  " + middle + " [" + place + badge(ranks, numbers(ranks)) + "];\n  v" +
               std::to_string(ends.first) + " -- " + middle + " -- v" +
               std::to_string(ends.second) + " [color=\"" + colour_of(worst) +
               "\", penwidth=" + tenths(2.5 + 5 * severity(worst)) + ", len=0.7];\n";
    }

    std::string legend() const {
        const auto cell = [](const std::string& text, const char* side) {
            return std::string("<td align=\"") + side + "\">" + text + "</td>";
        };
        const auto whole_row = [](const std::string& text) {
            return "<tr><td colspan=\"4\">" + html_escaped(text) + "</td></tr>";
        };
        std::string text = "<table border=\"0\" cellspacing=\"4\" cellpadding=\"0\">" +
                           whole_row(" ") + whole_row(m_out.describe_demand());
        for (const std::string& line : caveats(m_net, m_out.asked))
            text += whole_row(line);
        if (m_out.found.worst.empty())
            return text + whole_row("No failure is ranked.") + "</table>";
        if (m_shown < m_net.names.size())
            text += whole_row("Only " + std::to_string(m_shown) + " of the " +
                              std::to_string(m_net.names.size()) +
                              " vertices are drawn, for lack of coordinates.");
        text += "<tr>" + cell("<b>#</b>", "right") +
                cell(m_out.asked.avoids_vertices ? "<b>vertex</b>" : "<b>edge</b>", "left") +
                cell("<b>&#160; lost amount</b>", "right") +
                cell("<b>&#160; added length</b>", "right") + "</tr>";
        for (std::size_t i = 0; i < std::min(m_out.found.worst.size(), most_in_legend); ++i) {
            const impact& own = m_out.found.worst[i];
            text += "<tr>" +
                    cell(std::string("<font color=\"") + colour_of(own) + "\"><b>" +
                             std::to_string(i + 1) + "</b></font>",
                         "right") +
                    cell(html_escaped(m_out.describe(own)), "left") +
                    cell(plain_text(own.lost_amount), "right") +
                    cell(plain_text(own.added_length), "right") + "</tr>";
        }
        return text + "</table>";
    }

    const failure_report& m_out;
    const byways_io::network& m_net;
    /// By the ends of an edge, lower first, or by a vertex as both.
    std::map<vertex_ends, std::vector<std::size_t>> m_ranks;
    double m_most_lost = 0;
    double m_most_added = 0; ///< Of the failures that cut nothing off.
    map_layout m_layout;
    std::size_t m_shown = 0;
};

} // namespace

std::string write_failure_map(const failure_report& out) {
    return failure_map(out).write();
}

} // namespace byways_program
