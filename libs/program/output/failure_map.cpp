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

constexpr const char* cut_colour = "#d55e00";
constexpr const char* detour_colour = "#0072b2";

const char* colour_of(const impact& own) {
    return own.lost_amount != 0 ? cut_colour : detour_colour;
}

std::string write_legend(const failure_report& out, std::size_t shown_vertices) {
    constexpr std::size_t most_rows = 20;
    const auto cell = [](const std::string& text, const char* side) {
        return std::string("<td align=\"") + side + "\">&#160;" + text + "&#160;</td>";
    };
    const auto coloured = [](const std::string& text, const char* colour) {
        return std::string("<font color=\"") + colour + "\"><b>" + text + "</b></font>";
    };
    const auto line = [](const std::string& text) {
        return "<tr><td colspan=\"4\">" + text + "</td></tr>";
    };
    std::string text = R"(<table border="0" cellspacing="3" cellpadding="0">)" + line(" ") +
                       line(html_escaped(out.describe_demand()));
    for (const std::string& caveat : caveats(out.net, out.asked))
        text += line(caveat);
    if (shown_vertices < out.net.names.size())
        text += line("Only " + std::to_string(shown_vertices) + " of the " +
                     std::to_string(out.net.names.size()) +
                     " vertices are drawn, for lack of coordinates.");
    if (out.found.worst.empty())
        return text + line("No failure is ranked.") + "</table>";
    text += line(" ") + "<tr>" + cell("<b>rank</b>", "right") +
            cell(out.asked.avoids_vertices ? "<b>vertex</b>" : "<b>edge</b>", "left") +
            cell(coloured("lost amount", cut_colour), "right") +
            cell(coloured("added length", detour_colour), "right") + "</tr>";
    for (std::size_t i = 0; i < std::min(out.found.worst.size(), most_rows); ++i) {
        const impact& own = out.found.worst[i];
        text += "<tr>" + cell(coloured('#' + std::to_string(own.rank), colour_of(own)), "right") +
                cell(html_escaped(out.describe(own)), "left") +
                cell(plain_text(own.lost_amount), "right") +
                cell(plain_text(own.added_length), "right") + "</tr>";
    }
    return text + "</table>";
}

class failure_map {
public:
    explicit failure_map(const failure_report& out) : m_out(out), m_net(out.net) {
        std::vector<vertex_id> focus;
        for (const impact& own : out.found.worst) {
            const std::vector<vertex_id> ends = out.vertices_of(own);
            focus.insert(focus.end(), ends.begin(), ends.end());
            m_ranked[ends_of(own)].push_back(&own);
            m_most_lost = std::max(m_most_lost, own.lost_amount);
            m_most_added = std::max(m_most_added, own.lost_amount == 0 ? own.added_length : 0);
        }
        m_layout = lay_out_map(m_net, focus);
        m_shown = static_cast<std::size_t>(
            std::count(m_layout.is_shown.begin(), m_layout.is_shown.end(), true));
    }

    std::string write() {
        const std::string dot_size = m_shown > most_with_dots ? "0.001" : "0.05";
        std::string text =
            std::string("graph byways {\n  layout=") + (has_places() ? "nop" : "neato") +
            ";\n  splines=line;\n  outputorder=edgesfirst;\n  pad=0.3;\n  fontname=Helvetica;\n"
            "  node [fontname=Helvetica, fontsize=10, margin=0.04, color=gray60, " +
            (has_names()
                 ? R"(shape=box, style="rounded,filled", fillcolor=white, width=0, height=0)"
                 : "shape=point, width=" + dot_size + ", height=" + dot_size) +
            "];\n  edge [color=gray70, len=" + (has_names() ? "1.3" : "0.6") +
            (m_shown > most_with_dots ? ", penwidth=0.4" : "") + "];\n  label=<" +
            write_legend(m_out, m_shown) + ">;\n";
        for (vertex_id v = 0; v < m_net.names.size(); ++v)
            if (m_layout.is_shown[v])
                text += plain_vertex(v);
        text += plain_roads();
        for (const impact& own : m_out.found.worst)
            if (m_ranked.at(ends_of(own)).front() == &own && is_shown(ends_of(own)))
                text += mark(own);
        return text + "}\n";
    }

private:
    /// The ends of an edge, lower first, or a vertex as both.
    using site = std::pair<vertex_id, vertex_id>;

    /// Beyond these, names, dots and ranks would hide the roads.
    static constexpr std::size_t most_with_names = 60;
    static constexpr std::size_t most_with_dots = 2000;
    static constexpr std::size_t most_badges = 50;

    bool has_places() const { return !m_layout.places.empty(); }
    bool has_names() const { return m_shown <= most_with_names; }
    bool is_shown(site ends) const {
        return m_layout.is_shown[ends.first] && m_layout.is_shown[ends.second];
    }

    site ends_of(const impact& own) const {
        const std::vector<vertex_id> ends = m_out.vertices_of(own);
        return std::minmax(ends.front(), ends.back());
    }

    static std::string node(vertex_id v) { return 'v' + std::to_string(v); }
    static std::string tenths(double value) { return plain_text(std::round(10 * value) / 10); }
    static std::string position(byways_io::point at) {
        return "pos=\"" + tenths(at.x) + ',' + tenths(at.y) + "\", ";
    }

    std::string plain_vertex(vertex_id v) {
        const std::string name = has_names() ? m_net.names.shown(v) : "";
        if (has_places() && has_names())
            m_labels.reserve(m_layout.places[v], 6 * static_cast<double>(name.size()) + 8, 18);
        return "  " + node(v) + " [" + (has_places() ? position(m_layout.places[v]) : "") +
               "label=" + dot_string(name) + "];\n";
    }

    /// One line joins two neighbours, however many edges do.
    std::string plain_roads() const {
        std::set<site> joined;
        std::string text;
        for (std::size_t edge = 0; edge < m_net.edges.size(); ++edge) {
            const site ends = std::minmax(m_net.edges[edge].tail, m_net.edges[edge].head);
            if (ends.first != ends.second && is_shown(ends) && !m_net.weights.is_infinite[edge] &&
                m_ranked.count(ends) == 0 && joined.insert(ends).second)
                text += "  " + node(ends.first) + " -- " + node(ends.second) + ";\n";
        }
        return text;
    }

    /// The worst failure at a site gives its colour, and its width beside the worst of that colour.
    std::string mark(const impact& own) {
        const site ends = ends_of(own);
        const double severity = own.lost_amount != 0 ? own.lost_amount / m_most_lost
                                : m_most_added != 0  ? own.added_length / m_most_added
                                                     : 0;
        const std::string colour = std::string("color=\"") + colour_of(own) + '"';
        const bool frames_a_name = ends.first == ends.second && has_names();
        const std::string style =
            colour + ", penwidth=" + tenths(frames_a_name ? 2.5 : 2.5 + 5 * severity);
        const bool has_badge = ++m_marks <= most_badges;
        const std::string name = "rank" + std::to_string(own.rank);
        const std::string text = has_badge ? badge(own, name) : "";
        if (ends.first == ends.second)
            return text + "  " + node(ends.first) + " [" + style + "];\n" +
                   (has_badge && !has_places()
                        ? "  " + node(ends.first) + " -- " + name + " [" + colour + ", len=0.5];\n"
                        : "");
        // Graphviz keeps room for a badge that the road goes through.
        return text + "  " + node(ends.first) + " -- " +
               (has_badge && !has_places() ? name + " -- " : "") + node(ends.second) + " [" +
               style + ", len=0.7];\n";
    }

    /// The ranks of the failures at one site, such as the two directions of a road.
    std::string badge(const impact& own, const std::string& name) {
        constexpr std::size_t most_ranks = 3;
        const site ends = ends_of(own);
        const std::vector<const impact*>& here = m_ranked.at(ends);
        std::string ranks = "#";
        for (std::size_t i = 0; i < std::min(here.size(), most_ranks); ++i)
            ranks += (i == 0 ? "" : ", ") + std::to_string(here[i]->rank);
        ranks += here.size() > most_ranks ? ", ..." : "";
        const std::string colour = std::string("color=\"") + colour_of(own) + '"';
        const std::string look = R"(shape=box, style="rounded,filled", fontname="Helvetica-Bold", )"
                                 "fontsize=11, fontcolor=white, color=white, fill" +
                                 colour + ", label=" + dot_string(ranks) + "];\n";
        if (!has_places())
            return "  " + name + " [" + look;
        const byways_io::point a = m_layout.places[ends.first];
        const byways_io::point b = m_layout.places[ends.second];
        const byways_io::point middle = {(a.x + b.x) / 2, (a.y + b.y) / 2};
        const double width = 8 * static_cast<double>(ranks.size()) + 8;
        // A badge must not hide all that it stands for.
        if (std::hypot(a.x - b.x, a.y - b.y) < 1.5 * width)
            m_labels.reserve(middle, 12, 12);
        return "  " + name + " [" + position(m_labels.place(middle, width, 20)) + look + "  at_" +
               name + " [" + position(middle) + "shape=point, width=0.001, " + colour +
               "];\n  at_" + name + " -- " + name + " [" + colour + ", penwidth=1];\n";
    }

    const failure_report& m_out;
    const byways_io::network& m_net;
    std::map<site, std::vector<const impact*>> m_ranked;
    double m_most_lost = 0;
    double m_most_added = 0; ///< Of the failures that cut nothing off.
    map_layout m_layout;
    std::size_t m_shown = 0;
    label_placer m_labels;
    std::size_t m_marks = 0;
};

} // namespace

std::string write_failure_map(const failure_report& out) {
    return failure_map(out).write();
}

} // namespace byways_program
