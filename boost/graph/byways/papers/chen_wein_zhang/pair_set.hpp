// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_PAIR_SET_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_CHEN_WEIN_ZHANG_PAIR_SET_HPP

#include <boost/graph/byways/core/support/index.hpp>

#include <cstdint>
#include <unordered_map>

namespace boost {
namespace byways {
namespace detail {

/// A set of pairs, 64 neighbours to a word, since the searches visit them in runs.
class pair_set {
public:
    /// False if the pair was there already.
    bool insert(index first, index second) {
        std::uint64_t& word = m_words[std::uint64_t(first) << 26U | second >> 6U];
        const std::uint64_t bit = std::uint64_t(1) << (second & 63U);
        const bool is_new = (word & bit) == 0;
        word |= bit;
        return is_new;
    }

private:
    std::unordered_map<std::uint64_t, std::uint64_t> m_words;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
