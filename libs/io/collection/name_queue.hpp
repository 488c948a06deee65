// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_IO_COLLECTION_NAME_QUEUE_HPP
#define BYWAYS_LIBS_IO_COLLECTION_NAME_QUEUE_HPP

#include "libs/io/network.hpp"

#include <array>
#include <cstddef>
#include <string>
#include <string_view>

namespace byways_io {

/// Looks up the ends of a network's edges some rows late, so that the waits for memory overlap.
/// Until `settle` is called, the newest edges may hold places in the queue instead of vertices.
class name_queue {
public:
    explicit name_queue(network& into) : m_network(into) {}

    /// The ends for the edges that are added before the next call.
    link ends_of(std::string_view tail, std::string_view head);

    void settle();

private:
    static constexpr vertex_id capacity = 64;

    vertex_id enqueue(std::string_view name);

    network& m_network;
    std::string m_text;
    std::array<std::size_t, capacity + 1> m_ends = {};
    vertex_id m_size = 0;
    std::size_t m_first_waiting_edge = 0;
};

} // namespace byways_io

#endif
