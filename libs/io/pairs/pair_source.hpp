// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_PAIRS_PAIR_SOURCE_HPP
#define BYWAYS_LIBS_IO_PAIRS_PAIR_SOURCE_HPP

#include "libs/io/network.hpp"
#include "libs/io/text/text_input.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace byways_io {

struct query_line {
    std::size_t line = 0;
    link ends = {0, 0};
    double amount = 1;
    std::string fault; ///< Why the line is no pair, if it is not.
};

/// Pairs of vertices, one at a time.
class pair_source {
public:
    virtual ~pair_source() = default;

    /// It goes on past a bad line. Where the rest cannot be read at all, it throws `input_error`.
    virtual bool next(query_line& result) = 0;

    std::string label;
    /// Where the amounts come from. Empty if each pair counts 1.
    std::string amount_name;
    /// These two grow as the pairs are read.
    int amount_decimals = 0;
    std::vector<std::string> warnings;
};

struct pair_options {
    bool has_amounts = false;
    std::string amount_column; ///< By name or by number from 1, if the caller has chosen one.
    bool counts_rows = false;
    decimal_mark decimal = decimal_mark::unknown;
};

/// A table, a matrix, a TNTP trip table, or DIMACS's .p2p. `net` must outlive the result.
std::unique_ptr<pair_source> open_pairs(byte_input bytes, const std::string& encoding,
                                        const pair_options& options, const network& net);

} // namespace byways_io

#endif
