// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PROGRAM_RANKING_STREAM_HPP
#define BYWAYS_PROGRAM_RANKING_STREAM_HPP

// Writes a ranking while it is being found, so that its size is not limited by memory.

#include "libs/program/answer.hpp"
#include "libs/program/command_line/request.hpp"

#include <functional>
#include <string>

namespace byways_program {

/// A table and a picture need all the paths before they can be laid out.
bool is_streamed(const request& asked);

struct ranking_end {
    std::string text;
    std::string stop_reason; ///< As in `answer`.
};

/// Takes some text, and the number of paths so far.
using piece_writer = std::function<void(const std::string&, std::size_t)>;

/// Passes the text of the answer to `write` in pieces, and returns the last piece. The first comes
/// once there is much text or some time has passed, so an error in a small ranking leaves no
/// output. After a later error, the paths found are written and the line is ended, but JSON is left
/// open.
ranking_end stream_ranking(const byways_io::network& net, const request& asked, const ranker& rank,
                           vertex_pair ends, const piece_writer& write);

} // namespace byways_program

#endif
