// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_PROGRAM_SOLVING_ANSWER_TEXT_HPP
#define BYWAYS_LIBS_PROGRAM_SOLVING_ANSWER_TEXT_HPP

// Asks for one answer, and writes it. A ranking in CSV or JSON is written while it is being found,
// so that its size is not limited by memory.

#include "libs/io/network.hpp"
#include "libs/program/answer.hpp"
#include "libs/program/command_line/request.hpp"

#include <cstddef>
#include <functional>
#include <string>

namespace byways_program {

struct outcome {
    std::string text;
    std::string complaint; ///< Why the answer is missing or incomplete. It counts as an error.
    bool has_answer = true;
};

/// Takes some text, and the number of paths so far.
using piece_writer = std::function<void(const std::string&, std::size_t)>;

/// Passes the text of a long answer to `write` in pieces, and returns the last piece. The first
/// comes once there is much text or some time has passed, so an error in a small ranking leaves no
/// output. After a later error, the paths found are written and the line is ended, but JSON is left
/// open.
outcome write_outcome(const byways_io::network& net, const request& asked, vertex_pair ends,
                      const byways_solver::answerer& ask, const piece_writer& write);

} // namespace byways_program

#endif
