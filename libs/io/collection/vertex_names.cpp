// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/vertex_names.hpp"

#include "libs/io/text/numbers.hpp"
#include "libs/io/text/words.hpp"

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <memory>
#include <numeric>
#include <set>
#include <utility>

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

bool has_only_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
}

/// Unicode's form NFC, in which a letter and its accent are one character.
std::string composed(std::string_view text, bool folds_case) {
    if (has_only_ascii(text))
        return folds_case ? lowered(text) : std::string(text);
    utf8proc_uint8_t* result = nullptr;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE |
                                                        (folds_case ? UTF8PROC_CASEFOLD : 0));
    const utf8proc_ssize_t size =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                     static_cast<utf8proc_ssize_t>(text.size()), &result, options);
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> owner(result, std::free);
    return size < 0 ? std::string(text) : std::string(result, result + size);
}

std::string plain_form(std::string_view name) {
    for (const std::string_view ending : {".0", "."})
        if (name.size() > ending.size() && name.substr(name.size() - ending.size()) == ending)
            name.remove_suffix(ending.size());
    return composed(name, true);
}

/// A quick test that is seldom wrong when it says yes, and never when it says no.
template <class Form>
bool may_share_a_form(const name_table& names, Form form_of) {
    name_table::id first_changed = 0;
    while (first_changed < names.size() && form_of(names[first_changed]) == names[first_changed])
        ++first_changed;
    if (first_changed == names.size())
        return false;
    std::vector<std::size_t> hashes(names.size());
    for (name_table::id v = 0; v < names.size(); ++v) {
        const std::string form = form_of(names[v]);
        // Such a form may be another vertex's name, yet not its form: "a.." and "a.".
        if (form != names[v] && form_of(form) != form)
            return true;
        hashes[v] = std::hash<std::string>()(form);
    }
    boost::sort::spreadsort::integer_sort(hashes.begin(), hashes.end());
    return std::adjacent_find(hashes.begin(), hashes.end()) != hashes.end();
}

std::string describe_twins(std::string_view a, std::string_view b) {
    return cited(a) + " and " + cited(b) + " are read as different vertices" +
           (lowered(a) == lowered(b) ? "; --ignore-case makes them one"
            : composed(a, false) == composed(b, false)
                ? "; they differ only in Unicode normalization"
                : "");
}

} // namespace

std::string vertex_names::operator[](vertex_id v) const {
    return m_numbered != 0 ? std::to_string(v + 1) : std::string(m_names[v]);
}

std::optional<vertex_id> vertex_names::find(std::string_view name) const {
    if (m_numbered == 0)
        return m_ignores_case ? m_lowered_names.find(lowered(name)) : m_names.find(name);
    const std::size_t position = parse_count(name).value_or(0);
    return position >= 1 && position <= m_numbered
               ? std::optional(static_cast<vertex_id>(position - 1))
               : std::nullopt;
}

void vertex_names::prefetch(std::string_view name) const {
    m_ignores_case ? m_lowered_names.prefetch(lowered(name)) : m_names.prefetch(name);
}

vertex_id vertex_names::intern_in_any_case(std::string_view name) {
    const vertex_id v = m_lowered_names.intern(lowered(name));
    return v == m_names.size() ? m_names.intern(name) : v;
}

void vertex_names::set_caption(vertex_id v, const std::string& caption) {
    m_captions.resize(std::max<std::size_t>(m_captions.size(), v + 1));
    if (!m_captions[v].empty())
        return;
    m_captions[v] = caption;
    m_by_caption[caption].push_back(v);
}

std::optional<vertex_id> vertex_names::find_as_asked(std::string_view name) const {
    if (const std::optional<vertex_id> v = find(name))
        return v;
    const auto found = m_by_caption.find(std::string(name));
    return found != m_by_caption.end() && found->second.size() == 1
               ? std::optional(found->second[0])
               : std::nullopt;
}

std::optional<vertex_id> vertex_names::find_in_cell(std::string_view name) const {
    if (const std::optional<vertex_id> v = find_as_asked(name))
        return v;
    return parse_count(name) ? find(std::string(name) + ".0")
                             : find_as_asked(without_point_zero(name));
}

std::string vertex_names::shown(vertex_id v) const {
    if (v >= m_captions.size() || m_captions[v].empty())
        return (*this)[v];
    return find_as_asked(m_captions[v]) == v ? m_captions[v]
                                             : m_captions[v] + " (" + (*this)[v] + ')';
}

bool vertex_names::is_ascii() const {
    for (vertex_id v = 0; v < m_names.size(); ++v)
        if (!has_only_ascii(m_names[v]))
            return false;
    return std::all_of(m_captions.begin(), m_captions.end(), has_only_ascii);
}

std::string vertex_names::describe_lookalikes(bool typed) const {
    const auto form_of = [typed](std::string_view name) {
        return typed ? plain_form(name) : composed(name, false);
    };
    if (!may_share_a_form(m_names, form_of))
        return "";
    name_table plain_forms;
    std::vector<vertex_id> owners;
    for (vertex_id v = 0; v < m_names.size(); ++v) {
        const std::string plain = form_of(m_names[v]);
        if (plain == m_names[v])
            continue;
        if (const std::optional<vertex_id> twin = m_names.find(plain))
            return describe_twins(m_names[*twin], m_names[v]);
        const name_table::id form = plain_forms.intern(plain);
        if (form < owners.size())
            return describe_twins(m_names[owners[form]], m_names[v]);
        owners.push_back(v);
    }
    return "";
}

std::vector<std::string> vertex_names::names_near(std::string_view name) const {
    const std::string wanted = composed(name.substr(0, 200), true);
    const std::size_t reach = wanted.size() < 4 ? 1 : wanted.size() < 9 ? 2 : 3;
    std::set<std::pair<std::size_t, std::string>> nearest;
    std::vector<std::size_t> costs;
    const auto consider = [&](std::string_view other) {
        const std::string plain = composed(other, true);
        if (plain.empty() || plain.size() > wanted.size() + reach ||
            wanted.size() > plain.size() + reach)
            return;
        const std::size_t distance = edit_distance(wanted, plain, costs);
        if (distance <= reach && nearest.emplace(distance, other).second && nearest.size() > 3)
            nearest.erase(std::prev(nearest.end()));
    };
    for (vertex_id v = 0; v < m_names.size(); ++v)
        consider(m_names[v]);
    std::for_each(m_captions.begin(), m_captions.end(), consider);
    std::vector<std::string> suggestions(nearest.size());
    std::transform(nearest.begin(), nearest.end(), suggestions.begin(),
                   [](const auto& entry) { return entry.second; });
    return suggestions;
}

std::string vertex_names::explain_unknown(std::string_view name) const {
    if (const auto found = m_by_caption.find(std::string(name)); found != m_by_caption.end()) {
        std::vector<std::string> ids;
        for (const vertex_id v : found->second)
            ids.push_back((*this)[v]);
        return "several vertices are named " + cited(name) +
               "; give the id of one: " + cited_list(ids);
    }
    const std::string fact = "there is no vertex " + cited(name);
    if (m_names.size() == 0)
        return fact + (m_numbered == 0 ? "; the network is empty"
                                       : "; the vertices are 1 to " + std::to_string(m_numbered));
    const std::vector<std::string> suggestions = names_near(name);
    if (suggestions.empty())
        return fact + "; names look like " + cited(m_names[0]);
    return fact + "; did you mean " + cited_list(suggestions) + "?" +
           (composed(suggestions[0], false) == composed(name, false)
                ? " It differs only in Unicode normalization."
                : "");
}

} // namespace byways_io
