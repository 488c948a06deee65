// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_SIDE_FILES_PAIR_READER_HPP
#define BYWAYS_LIBS_IO_SIDE_FILES_PAIR_READER_HPP

#include "libs/io/network.hpp"
#include "libs/io/rows/rows.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <string>

namespace byways_io {

struct query_line {
    std::size_t line = 0;
    link ends = {0, 0};
    std::string fault; ///< Why the line is no pair, if it is not.
};

/// Reads a file with a source and a target on each line, and goes on past the bad ones.
class pair_reader {
public:
    pair_reader(const std::string& path, const read_options& options, const vertex_names& names)
        : m_in(byte_input(path), options.encoding), m_names(names),
          m_is_dimacs(looks_like_dimacs(m_in.sample())) {}

    const std::string& label() const { return m_in.label(); }
    bool next(query_line& result);

private:
    static bool looks_like_dimacs(std::string_view sample);

    /// False for a header.
    bool read_pair(std::string_view line, query_line& result);

    text_input m_in;
    const vertex_names& m_names;
    bool m_is_dimacs; ///< A .p2p file, whose pairs are on lines that start with q.
    row m_fields;
    bool m_is_first = true;
    bool m_is_swapped = false;
};

} // namespace byways_io

#endif
