// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// For libFuzzer; see test/fuzz/run. Any input must give a consistent network or an `input_error`.

#include "libs/io/readers.hpp"
#include "libs/io/input_error.hpp"
#include "libs/io/pairs/pair_source.hpp"
#include "libs/io/side_files/nodes.hpp"
#include "libs/io/side_files/turns.hpp"

#include <sys/mman.h>
#include <unistd.h>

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

/// The readers take files, so the input is kept as one in memory.
std::string file_with(std::string_view bytes) {
    static const int file = memfd_create("input", 0);
    if (ftruncate(file, 0) != 0 || pwrite(file, bytes.data(), bytes.size(), 0) < 0)
        std::abort();
    return "/proc/self/fd/" + std::to_string(file);
}

template <class Read>
void try_reading(const std::string& file, Read read) {
    try {
        byways_io::text_input in(byways_io::byte_input(file), "");
        read(in);
    } catch (const byways_io::input_error&) {
        return;
    }
}

void try_pairs(const std::string& file, bool has_amounts, const byways_io::network& net) {
    try {
        const auto pairs =
            byways_io::open_pairs(byways_io::byte_input(file), "",
                                  {has_amounts, "", false, byways_io::decimal_mark::unknown}, net);
        for (byways_io::query_line pair; pairs->next(pair);)
            if (pair.ends.tail >= net.names.size() || pair.ends.head >= net.names.size() ||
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
    const std::string file = file_with({reinterpret_cast<const char*>(data), size});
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
        try_reading(file,
                    [&](byways_io::text_input& in) { check(byways_io::read_any(in, chosen)); });
    byways_io::network net;
    net.names = byways_io::vertex_names(9);
    for (byways_io::vertex_id v = 0; v < 8; ++v) {
        net.edges.push_back({v / 2, v % 5});
        net.label_numbers.push_back(net.labels.intern(std::to_string(110 + 10 * v)));
    }
    try_reading(file, [&](byways_io::text_input& in) {
        byways_io::read_nodes(in, options, size % 3 == 0, net);
    });
    try_reading(file, [&](byways_io::text_input& in) { byways_io::read_turns(in, options, net); });
    try_pairs(file, size % 2 == 0, net);
    return 0;
}
