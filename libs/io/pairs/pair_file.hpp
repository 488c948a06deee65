// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_PAIRS_PAIR_FILE_HPP
#define BYWAYS_LIBS_IO_PAIRS_PAIR_FILE_HPP

#include "libs/io/pairs/pair_source.hpp"

#include <memory>
#include <string_view>

namespace byways_io {

/// What the readers of every format of pairs do alike.
class pair_file : public pair_source {
protected:
    pair_file(text_input in, const pair_options& options, const vertex_names& names);

    /// These two leave a fault in `result` where the text is none of what they want.
    void read_ends(std::string_view source, std::string_view target, query_line& result) const;
    void read_amount(std::string_view text, decimal_mark mark, query_line& result);

    text_input m_in;
    pair_options m_options;
    const vertex_names& m_names;
};

std::unique_ptr<pair_source> read_pair_table(text_input in, const pair_options& options,
                                             const vertex_names& names);

bool looks_like_trips(std::string_view sample);
std::unique_ptr<pair_source> read_trips(text_input in, const pair_options& options,
                                        const vertex_names& names);

} // namespace byways_io

#endif
