// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// For libFuzzer; see test/fuzz/run. Any input must give a consistent network or an `input_error`.

#include "libs/io/readers.hpp"
#include "libs/io/input_error.hpp"

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

namespace {

void check(const byways_io::network& net) {
    const std::size_t weight_count = net.weights.integers.size() + net.weights.reals.size();
    if (weight_count != net.edges.size() || net.weights.is_infinite.size() != net.edges.size())
        std::abort();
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

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0)
        return 0;
    std::string bytes(data, data + size);
    // The length picks the options, so that every input is also a file for the program.
    byways_io::read_options options;
    options.format = static_cast<byways_io::file_format>(size % 8);
    options.weight = size % 3 == 0 ? "length" : "";
    if (size % 5 < 2)
        options.has_header = size % 5 == 0;
    for (const byways_io::read_options& chosen : {byways_io::read_options(), options})
        try_reading(bytes,
                    [&](byways_io::text_input& in) { check(byways_io::read_any(in, chosen)); });
    byways_io::network net;
    net.names = byways_io::vertex_names(9);
    try_reading(bytes, [&](byways_io::text_input& in) { byways_io::read_coordinates(in, net); });
    return 0;
}
