// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/collection/name_queue.hpp"

namespace byways_io {

link name_queue::ends_of(std::string_view tail, std::string_view head) {
    if (!m_network.names.has_outgrown_the_cache())
        return {m_network.names.intern(tail), m_network.names.intern(head)};
    if (m_size == capacity)
        settle();
    if (m_size == 0)
        m_first_waiting_edge = m_network.edges.size();
    return {enqueue(tail), enqueue(head)};
}

void name_queue::settle() {
    if (m_size == 0)
        return;
    std::array<vertex_id, capacity> vertices = {};
    for (vertex_id i = 0; i < m_size; ++i)
        vertices[i] = m_network.names.intern(
            std::string_view(m_text).substr(m_ends[i], m_ends[i + 1] - m_ends[i]));
    for (std::size_t i = m_first_waiting_edge; i < m_network.edges.size(); ++i) {
        link& ends = m_network.edges[i];
        ends = {vertices[ends.tail], vertices[ends.head]};
    }
    m_text.clear();
    m_size = 0;
}

vertex_id name_queue::enqueue(std::string_view name) {
    m_network.names.prefetch(name);
    m_text += name;
    m_ends[m_size + 1] = m_text.size();
    return m_size++;
}

} // namespace byways_io
