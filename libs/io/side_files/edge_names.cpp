// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/side_files/edge_names.hpp"

#include "libs/io/text/words.hpp"

#include <algorithm>
#include <numeric>

namespace byways_io {

edge_names::edge_names(const network& net)
    : m_network(net), m_by_label(net.label_numbers.empty() ? 0 : net.edges.size()) {
    std::iota(m_by_label.begin(), m_by_label.end(), 0);
    std::stable_sort(m_by_label.begin(), m_by_label.end(), [&](std::uint32_t a, std::uint32_t b) {
        return net.label_number(a) < net.label_number(b);
    });
}

std::vector<std::uint32_t> edge_names::with_label(std::string_view name) const {
    const auto label = name.empty() ? std::nullopt : m_network.labels.find(name);
    if (!label)
        return {};
    const auto first =
        std::partition_point(m_by_label.begin(), m_by_label.end(), [&](std::uint32_t edge) {
            return m_network.label_number(edge) < *label;
        });
    return {first, std::find_if(first, m_by_label.end(), [&](std::uint32_t edge) {
                return m_network.label_number(edge) != *label;
            })};
}

std::vector<std::uint32_t> edge_names::find_by_id(std::string_view id) const {
    std::vector<std::uint32_t> edges = with_label(id);
    return !edges.empty()    ? edges
           : parse_count(id) ? with_label(std::string(id) + ".0")
                             : with_label(without_point_zero(id));
}

std::vector<std::uint32_t> edge_names::find(std::string_view name) const {
    for (const std::string_view label : {name, without_point_zero(name)})
        if (std::vector<std::uint32_t> edges = with_label(label); !edges.empty())
            return edges;
    const std::size_t place = parse_count(without_point_zero(name)).value_or(0);
    if (place == 0 || place > m_network.file_edge_count())
        return {};
    const std::vector<std::uint32_t>& places = m_network.file_edges;
    if (places.empty())
        return {static_cast<std::uint32_t>(place - 1)};
    const auto [first, last] = std::equal_range(places.begin(), places.end(), place - 1);
    std::vector<std::uint32_t> edges(static_cast<std::size_t>(last - first));
    std::iota(edges.begin(), edges.end(), static_cast<std::uint32_t>(first - places.begin()));
    return edges;
}

std::string edge_names::explain_unknown(std::string_view name) const {
    return "there is no edge " + cited(name) +
           "; edges go by their number in the file, from 1 to " +
           std::to_string(m_network.file_edge_count()) +
           (m_network.label_numbers.empty() ? ", or with --label by their label"
                                            : ", or by their label");
}

} // namespace byways_io
