// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Draws the worst failures, or the loads, on the network.

#include "libs/program/demands/demand_report.hpp"
#include "libs/program/output/dot_text.hpp"
#include "libs/program/output/map_canvas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace byways_program {
namespace {

using site = map_canvas::site;

/// By list: orange for what cuts demand off or gains load, and blue for the others.
constexpr std::array<std::uint32_t, 2> list_colours = {0xd55e00, 0x0072b2};
constexpr std::uint32_t load_colour = 0x777777;
constexpr std::size_t most_badges = 25;

/// `share` of the way from one colour to another.
std::string blend(std::uint32_t from, std::uint32_t to, double share) {
    std::array<char, 8> text = {};
    const auto part = [&](unsigned shift) {
        return static_cast<unsigned>(std::lround((1 - share) * (from >> shift & 255U) +
                                                 share * (to >> shift & 255U))) &
               255U;
    };
    std::snprintf(text.data(), text.size(), "#%02x%02x%02x", part(16), part(8), part(0));
    return text.data();
}

std::string colour_of_list(std::size_t list) {
    return blend(0, list_colours.at(list), 1);
}

std::vector<site> sites_of(const byways_io::network& net, const finding& own) {
    std::vector<site> sites;
    sites.reserve(own.edges.size() + own.vertices.size());
    for (const std::uint32_t edge : own.edges)
        sites.emplace_back(std::minmax(net.edges[edge].tail, net.edges[edge].head));
    for (std::size_t i = 0; own.edges.empty() && i < own.vertices.size(); ++i)
        sites.emplace_back(own.vertices[i], own.vertices[i]);
    return sites;
}

std::string write_map_legend(const demand_report& out, std::size_t shown_vertices) {
    constexpr std::size_t most_rows = 10;
    const auto line = [](const std::string& text) {
        return "<tr><td colspan=\"4\">" + text + " </td></tr>";
    };
    const auto row = [](const std::string& rank, const std::string& part,
                        std::vector<std::string> cells) {
        cells.insert(cells.begin(), {rank, part});
        std::string text = "<tr>";
        for (std::size_t i = 0; i < cells.size(); ++i)
            text += std::string("<td align=\"") + (i == 1 ? "left" : "right") + "\">&#160;" +
                    cells[i] + "&#160;</td>";
        return text + "</tr>";
    };
    std::string text = R"(<table border="0" cellspacing="3" cellpadding="0">)" + line("") +
                       line(html_escaped(out.describe_demand())) +
                       line(html_escaped(out.describe_unrouted()));
    for (const std::string& caveat : caveats(out.net, out.asked))
        text += line(caveat);
    if (shown_vertices < out.net.names.size())
        text += line("Only " + std::to_string(shown_vertices) + " of the " +
                     std::to_string(out.net.names.size()) +
                     " vertices are drawn, for lack of coordinates.");
    if (out.has_loads())
        text += line("The width of a line shows the load of both directions together.");
    if (out.has_loads() && out.asked.has_closures())
        text +=
            line("The stronger its colour, the more it gains or loses. What is closed is black.");
    if (const std::string nothing = out.describe_nothing(); !nothing.empty())
        text += line(nothing);
    for (std::size_t place = 0; place < out.found.lists.size(); ++place) {
        const finding_list& list = out.found.lists[place];
        const auto coloured = [&](const std::string& words) {
            return "<font color=\"" + colour_of_list(place) + "\"><b>" + words + "</b></font>";
        };
        if (!list.shown.empty())
            text += line("") + row("", coloured(list.title), out.figure_titles());
        for (std::size_t i = 0; i < std::min(list.shown.size(), most_rows); ++i)
            text += row(coloured('#' + std::to_string(i + 1)),
                        html_escaped(out.describe(list.shown[i])), out.figures(list.shown[i]));
    }
    return text + "</table>";
}

/// The width shows the impact, beside the worst of its kind.
void mark_failures(const demand_report& out, map_canvas& map) {
    for (std::size_t place = 0; place < out.found.lists.size(); ++place)
        for (const finding& own : out.found.lists[place].shown) {
            const finding& worst = out.found.lists[place].shown.front();
            const double severity = own.amount != 0     ? own.amount / worst.amount
                                    : worst.effect != 0 ? own.effect / worst.effect
                                                        : 0;
            for (const site& ends : sites_of(out.net, own))
                map.mark(ends, colour_of_list(place), 2.5 + 5 * severity);
        }
}

std::set<site> closed_sites(const demand_report& out) {
    std::set<site> closed;
    for (const vertex_id v : out.asked.avoid_vertices)
        closed.emplace(v, v);
    for (const std::uint32_t edge : out.asked.avoid_edges)
        if (const byways_io::link ends = out.net.edges[edge]; ends.tail != ends.head)
            closed.emplace(std::minmax(ends.tail, ends.head));
    return closed;
}

void mark_loads(const demand_report& out, map_canvas& map) {
    std::map<site, finding> roads;
    for (const finding& own : out.found.background)
        if (const site ends = sites_of(out.net, own).front(); ends.first != ends.second) {
            roads[ends].amount += own.amount;
            roads[ends].effect += own.effect;
        }
    double heaviest = 0;
    double largest_change = 0;
    for (const auto& [ends, own] : roads) {
        heaviest = std::max({heaviest, own.amount, own.amount - own.effect});
        largest_change = std::max(largest_change, std::fabs(own.effect));
    }
    const auto width_of = [&](double load) {
        return (map.has_names() ? 1 : 0.5) + (load == 0 ? 0 : 9 * load / heaviest);
    };
    const std::set<site> closed = closed_sites(out);
    for (const site& ends : closed) {
        if (ends.first == ends.second)
            map.mark(ends, "black", 8);
        else
            map.mark(ends, "black", 2 + width_of(roads[ends].amount),
                     roads[ends].amount == 0 ? ", style=dashed" : "");
        // On the map of a city, a short road is too small to be found by its colour.
        if (!map.has_names() && closed.size() <= most_badges)
            map.add_badge(ends, "black", "", "closed");
    }
    for (const auto& [ends, own] : roads) {
        // A small change must be seen too.
        const double strength =
            own.effect == 0 ? 0 : std::cbrt(std::fabs(own.effect) / largest_change);
        const std::uint32_t plain = out.asked.has_closures() ? 0xbbbbbb : load_colour;

        const auto rounded = [&](double sum) {
            return plain_text(rounded_sum(sum, out.found.demand.amount_decimals, heaviest));
        };
        const std::string change =
            own.effect == 0 ? "" : (own.effect > 0 ? " (+" : " (") + rounded(own.effect) + ')';
        map.mark(ends, blend(plain, list_colours.at(own.effect > 0 ? 0 : 1), strength),
                 width_of(own.amount) + 1.5 * strength,
                 ", tooltip=" + dot_string(rounded(own.amount) + change));
    }
}

} // namespace

std::string write_findings_map(const demand_report& out) {
    constexpr std::size_t most_spread = 4;
    std::vector<vertex_id> focus;
    for (const finding_list& list : out.found.lists)
        for (const finding& own : list.shown)
            for (const site& ends : sites_of(out.net, own))
                focus.insert(focus.end(), {ends.first, ends.second});
    map_canvas map(out.net, focus);
    (out.has_loads() ? mark_loads : mark_failures)(out, map);
    for (std::size_t place = 0; place < out.found.lists.size(); ++place) {
        const std::vector<finding>& shown = out.found.lists[place].shown;
        for (std::size_t i = 0; i < std::min(shown.size(), most_badges); ++i) {
            const std::vector<site> sites = sites_of(out.net, shown[i]);
            // The edges of a group need not touch, so each of a few gets the badge.
            const bool is_spread = !shown[i].group.empty() && sites.size() <= most_spread;
            for (const site& ends : is_spread ? std::set(sites.begin(), sites.end())
                                              : std::set{sites[sites.size() / 2]})
                map.add_badge(ends, colour_of_list(place), "#", std::to_string(i + 1));
        }
    }
    return map.write(write_map_legend(out, map.shown_vertices()));
}

} // namespace byways_program
