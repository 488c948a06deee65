// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/text/words.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/output/text_table.hpp"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>

namespace byways_program {
namespace {

class table_writer {
public:
    explicit table_writer(const report& out) : m_out(out), m_found(out.found) {
        for (std::size_t i = 0; m_found.shortest && i < m_found.shortest->vertices.size(); ++i)
            m_next_edges.emplace(m_found.shortest->vertices[i], i < m_found.shortest->edges.size()
                                                                    ? m_found.shortest->edges[i]
                                                                    : UINT32_MAX);
    }

    std::string write() const {
        const request& asked = m_out.asked;
        const std::string ends =
            "from " + (asked.has_sets() ? any_of(asked.ends.sources) : shown(m_found.ends.source)) +
            " to " + (asked.has_sets() ? any_of(asked.ends.targets) : shown(m_found.ends.target));
        const bool has_limits = asked.has_limits() || asked.k == 0;
        const bool has_rules = asked.has_turns() || asked.has_closures() || !asked.zones.empty();
        if (!m_found.shortest)
            return "\nNo path " + ends +
                   (m_found.stopped_at ? " was found before the search stopped.\n"
                    : has_limits       ? " within the limits.\n"
                    : has_rules        ? " under the rules.\n"
                                       : ".\n");
        const route& shortest = *m_found.shortest;
        const std::string opening =
            "\nShortest " + ends + ": length " + m_out.text(shortest.length) + ", " +
            counted(shortest.edges.size(), "edge", "edges") + '\n' +
            (asked.shows_all
                 ? details(shortest)
                 : "  " + abridged(shortest.vertices, 0, shortest.edges.size(), 12) + '\n') +
            '\n';
        if (asked.lists_paths())
            return opening + (!m_found.paths.empty() ? path_rows()
                              : asked.has_limits()   ? "No longer path keeps to the limits.\n"
                                                     : "No path is longer than the shortest.\n");
        if (m_found.replacements.empty())
            return opening + "It has no " + (asked.avoids_vertices ? "inner vertex" : "edge") +
                   " to avoid.\n";
        return opening + replacement_rows();
    }

private:
    std::string shown(vertex_id v) const { return as_one_word(m_out.net.names.shown(v)); }

    std::string any_of(const std::vector<vertex_id>& vertices) const {
        std::string text = shown(vertices[0]);
        for (std::size_t i = 1; i < vertices.size(); ++i)
            text += (i + 1 == vertices.size() ? " or " : ", ") + shown(vertices[i]);
        return text;
    }

    std::string edge_text(std::uint32_t edge) const {
        return std::to_string(m_out.edge_number(edge)) +
               (m_out.has_labels() ? " (" + as_one_word(m_out.net.edge_label(edge)) + ')' : "");
    }

    /// A run of edges with one label, such as a street's, shows it once.
    std::string labels(const route& path) const {
        std::vector<std::string> runs;
        for (const std::uint32_t edge : path.edges)
            if (const std::string label = as_one_word(m_out.net.edge_label(edge));
                runs.empty() || runs.back() != label)
                runs.push_back(label);
        if (runs.size() > 8 && !m_out.asked.shows_all) {
            runs[4] = '(' + std::to_string(runs.size() - 7) + " more)";
            runs.erase(runs.begin() + 5, runs.end() - 3);
        }
        return boost::join(runs, ", ");
    }

    /// The vertices from position `first` to `last`, without the middle if there are above `most`.
    std::string abridged(const std::vector<vertex_id>& vertices, std::size_t first,
                         std::size_t last, std::size_t most) const {
        const std::size_t kept = most / 3;
        std::string text = shown(vertices[first]);
        for (std::size_t i = first + 1; i <= last; ++i) {
            if (last - first >= most && i == first + kept) {
                text += " -> (" + std::to_string(last - first + 1 - 2 * kept) + " more)";
                i = last - kept + 1;
            }
            text += " -> " + shown(vertices[i]);
        }
        return text;
    }

    std::string details(const route& path) const {
        std::string text =
            "  vertices: " + abridged(path.vertices, 0, path.edges.size(), SIZE_MAX) + "\n  edges:";
        for (const std::uint32_t edge : path.edges)
            text += ' ' + edge_text(edge);
        return text + '\n';
    }

    /// Each stretch off the shortest path, from where it leaves to where it rejoins.
    std::string detours(const route& path) const {
        std::vector<std::string> stretches;
        for (std::size_t i = 0; i < path.edges.size(); ++i) {
            const auto [first, last] = m_next_edges.equal_range(path.vertices[i]);
            if (std::any_of(first, last,
                            [&](const auto& next) { return next.second == path.edges[i]; }))
                continue;
            const std::size_t leave = i;
            while (i + 1 < path.edges.size() && m_next_edges.count(path.vertices[i + 1]) == 0)
                ++i;
            stretches.push_back(abridged(path.vertices, leave, i + 1, 4) +
                                (i == leave ? " by edge " + edge_text(path.edges[i]) : ""));
        }
        if (stretches.size() > 3 && !m_out.asked.shows_all) {
            stretches[2] = "and " + std::to_string(stretches.size() - 2) + " more";
            stretches.resize(3);
        }
        if (!stretches.empty())
            return boost::join(stretches, "; ");
        return path.vertices == m_found.shortest->vertices
                   ? "(the shortest)"
                   : abridged(path.vertices, 0, path.edges.size(), 4);
    }

    /// How much of each earlier path this one shares. Of many, only the largest share is given.
    std::string overlaps(std::size_t position) const {
        std::unordered_set<std::size_t> own;
        for (const std::uint32_t edge : m_found.paths[position].edges)
            own.insert(m_out.edge_number(edge));
        std::vector<std::string> shares;
        std::pair<double, std::size_t> largest = {-1, 0};
        for (std::size_t i = 0; i < position; ++i) {
            double shared = 0;
            for (const std::uint32_t edge : m_found.paths[i].edges)
                shared += own.count(m_out.edge_number(edge)) != 0
                              ? byways_io::as_double(m_out.net.weights[edge])
                              : 0;
            const double share =
                shared == 0 ? 0 : shared / byways_io::as_double(m_found.paths[i].length);
            shares.push_back(std::to_string(std::lround(100 * share)) + "% of " +
                             std::to_string(i + 1));
            largest = std::max(largest, {share, i});
        }
        return position > 4 && !m_out.asked.shows_all ? "at most " + shares[largest.second]
                                                      : boost::join(shares, ", ");
    }

    std::string path_rows() const {
        const bool has_overlaps = m_out.asked.task == command::alternatives;
        std::vector<std::string> titles = {"#", "length", "excess", "edges",
                                           "leaves and rejoins the shortest "};
        for (const std::size_t column : shown_resources(m_out.net))
            titles.insert(titles.end() - 1,
                          "total " + byways_io::printable(m_out.net.resources[column].name));
        if (has_overlaps)
            titles.insert(titles.end() - 1, "overlap ");
        if (m_out.has_labels())
            titles.insert(titles.end() - 1, byways_io::printable(m_out.asked.reading.label) + ' ');
        text_table table(std::move(titles));
        for (std::size_t i = 0; i < m_found.paths.size(); ++i) {
            const route& path = m_found.paths[i];
            std::vector<std::string> cells = {
                m_out.asked.task == command::next ? "next" : std::to_string(i + 1),
                m_out.text(path.length), '+' + m_out.excess(path.length),
                std::to_string(path.edges.size()), detours(path)};
            for (const auto& total : m_out.totals(path))
                cells.insert(cells.end() - 1, plain_text(total.second));
            if (has_overlaps)
                cells.insert(cells.end() - 1, overlaps(i));
            if (m_out.has_labels())
                cells.insert(cells.end() - 1, labels(path));
            table.add(std::move(cells), m_out.asked.shows_all ? details(path) : "");
        }
        return table.text() + (m_out.asked.task == command::disjoint ? disjoint_total() : "");
    }

    std::string disjoint_total() const {
        number total = std::int64_t(0);
        for (const route& path : m_found.paths)
            total = plus(total, path.length);
        const std::string kind =
            m_out.asked.avoids_vertices ? "vertex-disjoint path" : "edge-disjoint path";
        const std::string shares = describe_shares();
        return '\n' +
               (shares.empty()
                    ? counted(m_found.paths.size(), kind, kind + 's') +
                          (m_out.asked.risk_groups && m_found.paths.size() > 1
                               ? " that share no risk group"
                               : "")
                    : counted(m_found.paths.size(), "path", "paths") + " that share " + shares) +
               ", of total length " + m_out.text(total) +
               (m_found.paths.size() < m_out.asked.k && !m_found.stopped_at ? ". No more exist.\n"
                                                                            : ".\n");
    }

    /// How many things several paths have. `list(path, i, things)` adds those of one step.
    template <class List>
    std::size_t count_shared(List list) const {
        std::unordered_map<std::size_t, int> users;
        std::size_t shared = 0;
        for (const route& path : m_found.paths) {
            std::unordered_set<std::size_t> things;
            for (std::size_t i = 0; i < path.edges.size(); ++i)
                list(path, i, things);
            for (const std::size_t thing : things)
                shared += ++users[thing] == 2 ? 1 : 0;
        }
        return shared;
    }

    /// Empty if the paths are disjoint.
    std::string describe_shares() const {
        const request& asked = m_out.asked;
        const std::size_t edges = count_shared([&](const route& path, std::size_t i, auto& things) {
            things.insert(m_out.edge_number(path.edges[i]));
        });
        const std::size_t vertices =
            count_shared([&](const route& path, std::size_t i, auto& things) {
                if (asked.avoids_vertices && !m_out.is_end(path.vertices[i]))
                    things.insert(path.vertices[i]);
            });
        const std::size_t groups =
            count_shared([&](const route& path, std::size_t i, auto& things) {
                if (asked.risk_groups) {
                    const auto& own = (*asked.risk_groups)[m_out.net.first_way(path.edges[i])];
                    things.insert(own.begin(), own.end());
                }
            });
        if (edges + vertices + groups == 0)
            return "";
        return (asked.avoids_vertices
                    ? counted(vertices, "vertex", "vertices") + (asked.risk_groups ? ", " : " and ")
                    : "") +
               counted(edges, "edge", "edges") +
               (asked.risk_groups ? " and " + counted(groups, "risk group", "risk groups") : "");
    }

    std::string remarks(std::size_t i) const {
        const replacement& way = m_found.replacements[i];
        const std::string text = way.path                      ? detours(*way.path)
                                 : way.length                  ? ""
                                 : m_out.asked.avoids_vertices ? "cut vertex: no way round"
                                                               : "bridge: no way round";
        return m_found.most_vital != i ? text : text + (text.empty() ? "" : "  ") + "<- most vital";
    }

    std::string replacement_rows() const {
        const bool is_auction = m_out.asked.task == command::prices;
        const std::string element = m_out.asked.avoids_vertices ? "vertex " : "edge ";
        text_table table({is_auction ? element : "without " + element,
                          is_auction ? "weight" : "length", is_auction ? "price" : "excess",
                          is_auction ? " " : "leaves and rejoins the shortest "});
        for (std::size_t i = 0; i < m_found.replacements.size(); ++i) {
            const replacement& way = m_found.replacements[i];
            const std::string avoided = m_out.asked.avoids_vertices
                                            ? shown(m_out.avoided_vertex(i))
                                            : edge_text(m_found.shortest->edges[i]) + ": " +
                                                  abridged(m_found.shortest->vertices, i, i + 1, 4);
            const std::string first = is_auction   ? m_out.text(m_out.avoided_weight(i))
                                      : way.length ? m_out.text(*way.length)
                                                   : "-";
            const std::string second = !way.length  ? "-"
                                       : is_auction ? m_out.text(*way.price)
                                                    : '+' + m_out.excess(*way.length);
            table.add({avoided, first, second, remarks(i)},
                      way.path && (m_out.asked.shows_all || m_out.asked.with_paths)
                          ? details(*way.path)
                          : "");
        }
        return table.text();
    }

    const report& m_out;
    const answer& m_found;
    /// By which the shortest path leaves each of its vertices. With turns, it may pass one twice.
    std::unordered_multimap<vertex_id, std::uint32_t> m_next_edges;
};

} // namespace

std::string write_table_heading(const byways_io::network& net, const request& asked) {
    std::string text = counted(net.names.size(), "vertex", "vertices") + ", " +
                       counted(net.file_edge_count(), "edge", "edges") +
                       (net.directed ? ", directed" : ", undirected");
    if (net.two_way_count() != 0)
        text += " with " + counted(net.two_way_count(), "two-way edge", "two-way edges");
    if (!net.direction_source.empty())
        text += " as " + net.direction_source + " says";
    if (!net.ends_name.empty())
        text += ", ends in " + net.ends_name;
    text += (net.weight_name.empty() || (net.weight_name == "weight" && net.ends_name.empty())
                 ? ""
                 : ", weighted by " + byways_io::printable(net.weight_name)) +
            '\n';
    for (const std::string& line : caveats(net, asked))
        text += line + '\n';
    return text;
}

std::string write_table(const report& out) {
    return table_writer(out).write();
}

} // namespace byways_program
