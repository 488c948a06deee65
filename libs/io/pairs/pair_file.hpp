// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_PAIRS_PAIR_FILE_HPP
#define BYWAYS_LIBS_IO_PAIRS_PAIR_FILE_HPP

#include "libs/io/pairs/pair_source.hpp"
#include "libs/io/rows/number_style.hpp"

#include <memory>
#include <string_view>

namespace byways_io {

/// What the readers of every format of pairs do alike.
class pair_file : public pair_source {
protected:
    pair_file(text_input in, const pair_options& options, const network& net);

    /// These two leave a fault in `result` where the text is none of what they want.
    void read_ends(std::string_view source, std::string_view target, query_line& result);
    void read_amount(std::string_view text, query_line& result);

    text_input m_in;
    pair_options m_options;
    const network& m_network;
    number_style m_style;
    bool m_names_zones = false; ///< Whether the ends are zones of the network's `zone_nodes`.

private:
    std::optional<vertex_id> find_end(std::string_view name, std::string& fault);

    bool m_has_warned_of_a_zone = false;
};

std::unique_ptr<pair_source> read_pair_table(text_input in, const pair_options& options,
                                             const network& net);

bool looks_like_trips(std::string_view sample);
std::unique_ptr<pair_source> read_trips(text_input in, const pair_options& options,
                                        const network& net);

} // namespace byways_io

#endif
