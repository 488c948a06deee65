// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_PATH_TRIE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_PATH_TRIE_HPP

#include <boost/graph/byways/core/support/index.hpp>

#include <boost/container_hash/hash.hpp>

#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Counts the paths that have each beginning. A beginning goes by its place, which is `none` if no
/// path has it.
class path_trie {
public:
    enum : index { root = 0 };

    index after(index place, arc a) const {
        const auto found = place == none ? m_places.end() : m_places.find({place, key_of(a)});
        return found == m_places.end() ? none : found->second;
    }

    index count(index place) const { return place == none ? 0 : m_counts[place]; }

    /// False if it has had this path before. No path may begin with another.
    bool insert(const std::vector<arc>& path) {
        index place = root;
        for (const arc a : path) {
            place = m_places.emplace(step{place, key_of(a)}, next_index(m_counts)).first->second;
            if (place == m_counts.size())
                m_counts.push_back(0);
            ++m_counts[place];
        }
        return m_counts[place] == 1;
    }

private:
    using step = std::pair<index, std::uint64_t>;

    std::unordered_map<step, index, boost::hash<step>> m_places;
    std::vector<index> m_counts = {0};
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
