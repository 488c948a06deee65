// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/vertex_names.hpp"

#include "libs/io/numbers.hpp"
#include "libs/io/words.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

namespace byways_io {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b, std::vector<std::size_t>& costs) {
    costs.resize(b.size() + 1);
    std::iota(costs.begin(), costs.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = costs[0]++;
        for (std::size_t j = 1; j < costs.size(); ++j)
            diagonal = std::exchange(costs[j], std::min({costs[j] + 1, costs[j - 1] + 1,
                                                         diagonal + (letter == b[j - 1] ? 0 : 1)}));
    }
    return costs.back();
}

} // namespace

std::string vertex_names::operator[](vertex_id v) const {
    return v < m_numbered ? std::to_string(v + 1) : m_names[v - m_numbered];
}

std::optional<vertex_id> vertex_names::find(std::string_view name) const {
    const std::optional<std::size_t> position = m_numbered == 0 ? std::nullopt : parse_count(name);
    if (position && *position >= 1 && *position <= m_numbered)
        return static_cast<vertex_id>(*position - 1);
    const auto found = m_ignores_case ? m_ids.find(lowered(name)) : m_ids.find(name);
    return found == m_ids.end() ? std::nullopt : std::optional<vertex_id>(found->second);
}

bool vertex_names::is_ascii() const {
    return std::all_of(m_names.begin(), m_names.end(), [](const std::string& name) {
        return std::all_of(name.begin(), name.end(), [](unsigned char c) { return c < 0x80; });
    });
}

std::optional<std::pair<std::string, std::string>> vertex_names::find_lookalikes() const {
    std::unordered_map<std::string, const std::string*> by_plain_form;
    for (const std::string& name : m_names) {
        std::string plain = lowered(name);
        for (const std::string_view ending : {".0", "."})
            if (plain.size() > ending.size() &&
                plain.substr(plain.size() - ending.size()) == ending)
                plain.resize(plain.size() - ending.size());
        if (plain == name)
            continue;
        const std::optional<vertex_id> twin = find(plain);
        const std::string& other =
            twin ? m_names[*twin] : *by_plain_form.emplace(plain, &name).first->second;
        if (other != name)
            return std::pair(other, name);
    }
    return std::nullopt;
}

vertex_id vertex_names::intern(std::string_view name) {
    if (const std::optional<vertex_id> known = find(name))
        return *known;
    const auto v = static_cast<vertex_id>(size());
    m_names.emplace_back(name);
    m_ids.emplace(m_ignores_case ? m_lowered_names.emplace_back(lowered(name)) : m_names.back(), v);
    return v;
}

std::string vertex_names::explain_unknown(std::string_view name) const {
    const std::string fact = "there is no vertex " + cited(name);
    if (m_names.empty())
        return fact + (m_numbered == 0 ? "; the network is empty"
                                       : "; the vertices are 1 to " + std::to_string(m_numbered));
    const std::string wanted = lowered(name.substr(0, 200));
    const std::size_t reach = wanted.size() < 4 ? 1 : wanted.size() < 9 ? 2 : 3;
    std::set<std::pair<std::size_t, std::string>> nearest;
    std::vector<std::size_t> costs;
    for (const std::string& other : m_names) {
        if (other.size() > wanted.size() + reach || wanted.size() > other.size() + reach)
            continue;
        const std::size_t distance = edit_distance(wanted, lowered(other), costs);
        if (distance <= reach && nearest.emplace(distance, other).second && nearest.size() > 3)
            nearest.erase(std::prev(nearest.end()));
    }
    std::vector<std::string> suggestions(nearest.size());
    std::transform(nearest.begin(), nearest.end(), suggestions.begin(),
                   [](const auto& entry) { return entry.second; });
    return fact + (nearest.empty() ? "; names look like " + cited(m_names.front())
                                   : "; did you mean " + cited_list(suggestions) + "?");
}

} // namespace byways_io
