// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/tables/asked_pairs.hpp"

#include "libs/io/input_error.hpp"
#include "libs/program/console.hpp"

#include <algorithm>
#include <filesystem>
#include <numeric>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

using byways_io::vertex_id;

/// From each origin to each other destination. Where the options name none, those are the
/// network's zones, or else all its vertices.
class all_pairs final : public byways_io::pair_source {
public:
    all_pairs(const byways_io::network& net, const request& asked)
        : m_origins(or_all(asked.ends.sources, net)),
          m_destinations(or_all(asked.ends.targets, net)) {
        label = net.label;
    }

    bool next(byways_io::query_line& result) override {
        for (; m_place < m_origins.size() * m_destinations.size(); ++m_place) {
            result.ends = {m_origins[m_place / m_destinations.size()],
                           m_destinations[m_place % m_destinations.size()]};
            if (result.ends.tail != result.ends.head)
                return ++m_place != 0;
        }
        return false;
    }

    std::size_t size() const {
        const std::size_t to_themselves =
            m_origins.size() == 1
                ? std::count(m_destinations.begin(), m_destinations.end(), m_origins[0])
                : m_origins.size();
        return m_origins.size() * m_destinations.size() - to_themselves;
    }

private:
    static std::vector<vertex_id> or_all(const std::vector<vertex_id>& named,
                                         const byways_io::network& net) {
        if (!named.empty() || !net.zones.empty())
            return named.empty() ? net.zones : named;
        std::vector<vertex_id> vertices(net.names.size());
        std::iota(vertices.begin(), vertices.end(), 0);
        return vertices;
    }

    std::vector<vertex_id> m_origins;
    std::vector<vertex_id> m_destinations;
    std::size_t m_place = 0;
};

} // namespace

std::unique_ptr<byways_io::pair_source> open_asked_pairs(const byways_io::network& net,
                                                         const request& asked) {
    if (asked.pairs_file.empty())
        return std::make_unique<all_pairs>(net, asked);
    return byways_io::open_pairs(
        byways_io::byte_input(asked.pairs_file), asked.reading.encoding,
        {asked.takes_demands(), asked.amount_column, asked.counts_rows, asked.reading.decimal},
        net);
}

std::size_t count_asked_pairs(const byways_io::network& net, const request& asked) {
    if (asked.pairs_file.empty())
        return all_pairs(net, asked).size();
    std::error_code ignored;
    if (!progress_bar::is_wanted() || asked.pairs_file == "-" ||
        !std::filesystem::is_regular_file(asked.pairs_file, ignored))
        return 0;
    std::size_t count = 0;
    try {
        const auto pairs = open_asked_pairs(net, asked);
        for (byways_io::query_line pair; pairs->next(pair);)
            ++count;
    } catch (const byways_io::input_error&) {
        return count; // This is reported when the pairs are read for good.
    }
    return count;
}

void show_new_warnings(byways_io::pair_source& pairs) {
    for (const std::string& warning : std::exchange(pairs.warnings, {}))
        complain(warning);
}

} // namespace byways_program
