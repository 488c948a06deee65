// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/ranking_stream.hpp"

#include "libs/io/input_error.hpp"
#include "libs/program/output/report.hpp"

#include <chrono>
#include <optional>
#include <utility>

namespace byways_program {

bool is_streamed(const request& asked) {
    return asked.task == command::paths &&
           (asked.output == output_format::csv || asked.output == output_format::json);
}

ranking_end stream_ranking(const byways_io::network& net, const request& asked, const ranker& rank,
                           vertex_pair ends, const piece_writer& write) {
    using clock = std::chrono::steady_clock;
    // In a batch, a thread that writes a piece has to wait for the others.
    const std::size_t largest_piece = std::size_t(1) << (asked.is_batch() ? 24U : 20U);
    const std::chrono::milliseconds longest_wait(asked.is_batch() ? 5000 : 250);
    const bool is_json = asked.output == output_format::json;

    answer found;
    found.ends = ends;
    std::optional<report> out(std::in_place, net, asked, found);
    std::string text = is_json ? open_json_paths(*out) : "";
    std::size_t count = 0;
    bool has_written = false;
    clock::time_point last_write = clock::now();
    try {
        found.stop_reason = rank([&](const route& path) {
            if (count == 0) {
                found.shortest = path;
                out.emplace(net, asked, found);
            }
            text += is_json ? json_path_item(*out, path, count) : csv_path_row(*out, path, count);
            ++count;
            if (text.size() < largest_piece && clock::now() - last_write < longest_wait)
                return;
            write(std::exchange(text, {}), count);
            has_written = true;
            last_write = clock::now();
        });
    } catch (const byways_io::input_error&) {
        if (has_written)
            write(is_json ? text + '\n' : text, count);
        throw;
    }
    return {is_json ? text + close_json_list() : text, found.stop_reason};
}

} // namespace byways_program
