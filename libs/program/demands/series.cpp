// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/demands/series.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

bool have_same_figures(const finding& a, const finding& b) {
    return a.amount == b.amount && a.effect == b.effect && a.is_two_way == b.is_two_way;
}

/// Notes the first two different neighbours of each vertex, and whether there are more.
class neighbours {
public:
    explicit neighbours(std::size_t vertex_count) : m_known(vertex_count) {}

    void add(vertex_id a, vertex_id b) {
        for (const auto& [v, other] : {std::pair(a, b), std::pair(b, a)})
            if (std::vector<vertex_id>& own = m_known[v];
                a != b && own.size() < 3 && std::count(own.begin(), own.end(), other) == 0)
                own.push_back(other);
    }

    bool is_junction(vertex_id v) const { return m_known[v].size() > 2; }
    const std::vector<vertex_id>& of(vertex_id v) const { return m_known[v]; }

private:
    std::vector<std::vector<vertex_id>> m_known;
};

class series_joiner {
public:
    series_joiner(const byways_io::network& net, std::vector<finding> all)
        : m_all(std::move(all)), m_is_taken(m_all.size()), m_at(net.names.size()),
          m_neighbours(net.names.size()) {
        for (std::size_t i = 0; i < m_all.size(); ++i) {
            for (const vertex_id v : m_all[i].vertices)
                m_at[v].push_back(i);
            if (m_all[i].is_a_line())
                m_neighbours.add(m_all[i].vertices.front(), m_all[i].vertices.back());
        }
        if (!m_all.empty() && m_all[0].edges.empty())
            for (const byways_io::link ends : net.edges)
                m_neighbours.add(ends.tail, ends.head);
    }

    std::vector<finding> join() {
        std::vector<finding> joined;
        for (std::size_t i = 0; i < m_all.size(); ++i) {
            if (m_is_taken[i])
                continue;
            m_is_taken[i] = true;
            finding& own = joined.emplace_back(m_all[i]);
            for (const bool is_forwards : {false, true}) {
                std::reverse(own.vertices.begin(), own.vertices.end());
                std::reverse(own.edges.begin(), own.edges.end());
                while (!own.vertices.empty() &&
                       (own.is_a_line() ? add_line(own, is_forwards) : add_vertex(own)))
                    ++own.series;
            }
        }
        return joined;
    }

private:
    /// Takes the first finding at `v` that is free, has the figures of `own`, and fits.
    template <class Fits>
    const finding* take(const finding& own, vertex_id v, Fits fits) {
        for (const std::size_t i : m_at[v])
            if (!m_is_taken[i] && have_same_figures(own, m_all[i]) && fits(m_all[i])) {
                m_is_taken[i] = true;
                return &m_all[i];
            }
        return nullptr;
    }

    bool add_line(finding& own, bool is_forwards) {
        const vertex_id v = own.vertices.back();
        const auto far_end = [v](const finding& next) {
            return next.vertices[next.vertices[0] == v ? 1 : 0];
        };
        const finding* const next =
            m_neighbours.is_junction(v) ? nullptr : take(own, v, [&](const finding& other) {
                return far_end(other) != v && far_end(other) != own.vertices.end()[-2] &&
                       (own.is_two_way || (other.vertices[0] == v) == is_forwards);
            });
        if (next == nullptr)
            return false;
        own.vertices.push_back(far_end(*next));
        own.edges.insert(own.edges.end(), next->edges.begin(), next->edges.end());
        if (!is_forwards)
            std::reverse(own.edges.end() - static_cast<std::ptrdiff_t>(next->edges.size()),
                         own.edges.end());
        return true;
    }

    bool add_vertex(finding& own) {
        if (m_neighbours.is_junction(own.vertices.back()))
            return false;
        for (const vertex_id v : m_neighbours.of(own.vertices.back()))
            if (!m_neighbours.is_junction(v) &&
                take(own, v, [](const finding&) { return true; }) != nullptr) {
                own.vertices.push_back(v);
                return true;
            }
        return false;
    }

    std::vector<finding> m_all;
    std::vector<bool> m_is_taken;
    std::vector<std::vector<std::size_t>> m_at; ///< The findings, by vertex.
    neighbours m_neighbours;
};

} // namespace

std::vector<finding> join_series(const byways_io::network& net, std::vector<finding> all) {
    return series_joiner(net, std::move(all)).join();
}

} // namespace byways_program
