// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/table/direction_column.hpp"

#include "libs/io/text/words.hpp"

#include <string>

namespace byways_io {

std::optional<direction_column> direction_column_named(std::string_view name) {
    const std::string key = key_of(name);
    if (key == "type")
        return direction_column::gephi_type;
    if (is_one_of(key, {"directed", "isdirected"}))
        return direction_column::directed;
    if (is_one_of(key, {"bidirectional", "isbidirectional"}))
        return direction_column::bidirectional;
    if (key == "direction")
        return direction_column::aequilibrae;
    return key == "dirflag" ? std::optional(direction_column::dir_flag) : std::nullopt;
}

std::optional<edge_direction> read_direction(direction_column kind, std::string_view value) {
    const std::string word = lowered(value);
    if (word.empty() || word == "directed")
        return edge_direction::forwards;
    if (is_one_of(word, {"undirected", "mutual"}))
        return edge_direction::both;
    if (kind == direction_column::gephi_type)
        return std::nullopt;
    const bool asks_if_two_way = kind == direction_column::bidirectional;
    if (is_one_of(word, {"1", "1.0", "true", "t", "yes", "y"}))
        return asks_if_two_way ? edge_direction::both : edge_direction::forwards;
    if (is_one_of(word, {"0", "0.0", "false", "f", "no", "n"}))
        return asks_if_two_way ? edge_direction::forwards : edge_direction::both;
    if (asks_if_two_way || kind == direction_column::directed || !is_one_of(word, {"-1", "-1.0"}))
        return std::nullopt;
    // In GMNS it says only that the link's shape points are listed from its end.
    return kind == direction_column::dir_flag ? edge_direction::forwards
                                              : edge_direction::backwards;
}

} // namespace byways_io
