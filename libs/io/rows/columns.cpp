// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/rows/columns.hpp"

#include "libs/io/text/numbers.hpp"
#include "libs/io/text/words.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace byways_io {
namespace {

/// "from" for FromNodeId, from_vertex and node_from.
std::string end_stem(const std::string& name) {
    // Neo4j writes :START_ID(Town).
    std::string key = key_of(name.substr(0, name.find("_ID(")));
    for (const std::string_view filler : {"id", "node", "vertex", "name"}) {
        if (key.size() > filler.size() &&
            key.compare(key.size() - filler.size(), filler.size(), filler) == 0)
            key.resize(key.size() - filler.size());
        else if (key.size() > filler.size() && key.rfind(filler, 0) == 0)
            key.erase(0, filler.size());
    }
    return key;
}

/// The words for a source and for its target, the likeliest first.
using word_pair = std::pair<std::string_view, std::string_view>;
constexpr std::array<word_pair, 16> end_words = {{{"source", "target"},
                                                  {"from", "to"},
                                                  {"source", "destination"},
                                                  {"source", "dest"},
                                                  {"src", "dst"},
                                                  {"src", "dest"},
                                                  {"src", "tgt"},
                                                  {"init", "term"},
                                                  {"origin", "destination"},
                                                  {"origin", "dest"},
                                                  {"tail", "head"},
                                                  {"start", "end"},
                                                  {"u", "v"},
                                                  {"a", "b"},
                                                  {"i", "j"},
                                                  {"1", "2"}}};
/// These tell ends apart only as parts of longer names.
constexpr std::array<word_pair, 4> twin_words = {
    {{"up", "down"}, {"0", "1"}, {"f", "t"}, {"o", "d"}}};

} // namespace

std::optional<std::size_t> find_column(const row& names, const std::string& wanted) {
    auto found = std::find(names.begin(), names.end(), wanted);
    if (found == names.end() && !key_of(wanted).empty())
        found = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
            return key_of(name) == key_of(wanted);
        });
    if (found != names.end())
        return static_cast<std::size_t>(found - names.begin());
    const std::size_t position = parse_count(wanted).value_or(0);
    return position >= 1 && position <= names.size() ? std::optional<std::size_t>(position - 1)
                                                     : std::nullopt;
}

std::optional<std::size_t> find_first_column(const row& names, const row& choices) {
    for (const std::string& wanted : choices)
        if (const std::optional<std::size_t> column = find_column(names, wanted))
            return column;
    return std::nullopt;
}

std::size_t require_column(const text_input& in, std::size_t line, const row& names,
                           const std::string& wanted) {
    const std::optional<std::size_t> column = find_column(names, wanted);
    if (!column)
        in.fail(line,
                "there is no column " + cited(wanted) + "; the columns are " + cited_list(names));
    if (std::count(names.begin(), names.end(), wanted) > 1)
        in.fail(line, "several columns are named " + cited(wanted) + "; give the number of one");
    return *column;
}

std::optional<end_columns> find_end_columns(const row& names) {
    row stems(names.size());
    std::transform(names.begin(), names.end(), stems.begin(), end_stem);
    const auto position = [&](std::string_view stem) {
        return static_cast<std::size_t>(std::find(stems.begin(), stems.end(), stem) -
                                        stems.begin());
    };
    for (const auto& [source, target] : end_words)
        if (position(source) < names.size() && position(target) < names.size() &&
            !is_number(names[position(source)]))
            return end_columns{position(source), position(target),
                               key_of(names[position(source)]).size() > 1};
    return std::nullopt;
}

std::vector<end_columns> find_twin_columns(const row& names) {
    std::map<std::string, std::size_t> columns;
    for (std::size_t column = 0; column < names.size(); ++column)
        if (!is_number(names[column]))
            columns.emplace(key_of(names[column]), column);
    std::vector<end_columns> twins;
    for (const auto& entry : columns) {
        const auto swap_word = [&](const word_pair& words) {
            const std::string& key = entry.first;
            for (std::size_t at = key.find(words.first); at != std::string::npos;
                 at = key.find(words.first, at + 1))
                if (const auto twin = columns.find(
                        std::string(key).replace(at, words.first.size(), words.second));
                    twin != columns.end())
                    twins.push_back({entry.second, twin->second, words.first.size() > 1});
        };
        // A longer field is a remark, and would take quadratic time.
        if (entry.first.size() > 100)
            continue;
        std::for_each(end_words.begin(), end_words.end(), swap_word);
        std::for_each(twin_words.begin(), twin_words.end(), swap_word);
    }
    std::stable_sort(twins.begin(), twins.end(),
                     [](end_columns a, end_columns b) { return a.source < b.source; });
    return twins;
}

bool ends_in_id(std::string_view name) {
    const row words = words_of(name);
    return !words.empty() && is_one_of(words.back(), {"id", "uid", "uuid"});
}

bool names_a_measure(std::string_view name) {
    return !ends_in_id(name) &&
           (names_a_weight(name) || has_word(name, {"x", "y", "z", "lat", "lon", "lng", "latitude",
                                                    "longitude", "date", "year", "timestamp"}));
}

bool names_a_kind(std::string_view name) {
    const row words = words_of(name);
    return !words.empty() && !names_a_weight(name) &&
           is_one_of(words.back(), {"mode", "type", "class", "category", "code"});
}

bool names_a_direction(std::string_view name) {
    const std::string key = key_of(name);
    const std::array<std::string_view, 8> parts = {
        "direct", "oneway", "twoway", "bothways", "bidir", "symmetric", "reversible", "reciprocal"};
    return has_word(name, {"dir"}) ||
           (!names_a_weight(name) && !has_word(name, {"direct", "director", "directory"}) &&
            std::any_of(parts.begin(), parts.end(), [&](std::string_view part) {
                return key.find(part) != std::string::npos;
            }));
}

bool names_an_identifier(std::string_view name) {
    return is_one_of(key_of(name), {"", "id", "key", "link", "linkid", "edge", "edgeid", "index",
                                    "osmid", "fid", "gid", "unnamed0"});
}

bool names_a_drawing_attribute(std::string_view name) {
    return is_one_of(name, {"arrowsize", "color", "fontsize", "labelangle", "labeldistance",
                            "labelfontsize", "minlen", "penwidth", "showboxes", "constraint",
                            "fontweight"});
}

bool names_a_weight(std::string_view name) {
    const std::string key = key_of(name);
    const std::array<std::string_view, 12> parts = {"weight", "length",   "cost",    "distance",
                                                    "time",   "duration", "minutes", "seconds",
                                                    "miles",  "latency",  "delay",   "price"};
    return key.find("stamp") == std::string::npos && key != "timeset" &&
           !names_a_drawing_attribute(name) &&
           (is_one_of(key, {"w", "len", "dist", "km", "metres", "meters"}) ||
            std::any_of(parts.begin(), parts.end(), [&](std::string_view part) {
                return key.find(part) != std::string::npos;
            }));
}

void fail_on_several_weights(const text_input& in, std::size_t line, const row& candidates) {
    in.fail(line, "several columns could be the weight: " + cited_list(candidates) +
                      "; choose one with --weight, or none with --unweighted");
}

} // namespace byways_io
