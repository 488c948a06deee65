// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// For libFuzzer; see test/fuzz/run. Any input must give a consistent network or an `input_error`.

#include "libs/io/readers.hpp"
#include "libs/io/input_error.hpp"
#include "libs/io/pairs/pair_source.hpp"

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace {

void check(const byways_io::network& net) {
    const std::size_t weight_count = net.weights.integers.size() + net.weights.reals.size();
    if (weight_count != net.edges.size() || net.weights.is_infinite.size() != net.edges.size())
        std::abort();
    for (const std::size_t count : {net.is_two_way.size(), net.file_edges.size()})
        if (count != 0 && count != net.edges.size())
            std::abort();
    if (!net.label_numbers.empty() && net.label_numbers.size() != net.file_edge_count())
        std::abort();
    if (net.names.size() != 0 && net.names.find_as_asked(net.names[0]) != 0U)
        std::abort();
    net.names.explain_unknown("1 e\xCC\x81");
    for (const byways_io::link& e : net.edges)
        if (e.tail >= net.names.size() || e.head >= net.names.size())
            std::abort();
}

template <class Read>
void try_reading(std::string& bytes, Read read) {
    try {
        byways_io::text_input in(
            byways_io::byte_input(fmemopen(bytes.data(), bytes.size(), "rb"), "input"), "");
        read(in);
    } catch (const byways_io::input_error&) {
        return;
    }
}

void try_pairs(std::string& bytes, bool has_amounts, const byways_io::vertex_names& names) {
    try {
        const auto pairs = byways_io::open_pairs(
            byways_io::byte_input(fmemopen(bytes.data(), bytes.size(), "rb"), "input"), "",
            {has_amounts, "", byways_io::decimal_mark::unknown}, names);
        for (byways_io::query_line pair; pairs->next(pair);)
            if (pair.ends.tail >= names.size() || pair.ends.head >= names.size() ||
                !(pair.amount >= 0))
                std::abort();
    } catch (const byways_io::input_error&) {
        return;
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0)
        return 0;
    std::string bytes(data, data + size);
    // The length picks the options, so that every input is also a file for the program.
    byways_io::read_options options;
    options.format = static_cast<byways_io::file_format>(size % 8);
    options.weight = size % 3 == 0 ? "length" : "";
    options.label = size % 11 == 0 ? "label" : size % 11 == 1 ? "3" : "";
    options.directed = size % 13 == 0;
    options.undirected = size % 13 == 1;
    options.ignores_case = size % 17 == 0;
    if (size % 7 < 2)
        options.missing_weight = byways_io::parse_number(size % 7 == 0 ? "inf" : "0.5");
    if (size % 19 < 3)
        options.has_comments = false;
    if (size % 5 < 2)
        options.has_header = size % 5 == 0;
    for (const byways_io::read_options& chosen : {byways_io::read_options(), options})
        try_reading(bytes,
                    [&](byways_io::text_input& in) { check(byways_io::read_any(in, chosen)); });
    byways_io::network net;
    net.names = byways_io::vertex_names(9);
    try_reading(bytes,
                [&](byways_io::text_input& in) { byways_io::read_coordinates(in, options, net); });
    try_pairs(bytes, size % 2 == 0, net.names);
    return 0;
}
