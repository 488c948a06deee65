// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_TABLE_HUB_ROWS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_TABLE_HUB_ROWS_HPP

// A leaf has one neighbour, so the only simple paths that meet it start or end there. Hubs often
// have thousands of leaves, and a pair should not pay for all of them.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/stored_rows.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// The rows of the hubs without their leaves. All the threads of a table share this.
template <class Cost>
struct hub_rows {
    hub_rows() = default;

    explicit hub_rows(const stored_rows<Cost>& whole) {
        const index size = whole.out().size();
        // Reading fewer links takes no longer than leaving them out.
        const auto least_leaves = threshold<std::size_t>(32, 1);
        if (!has_row_of(least_leaves, whole.out()) && !has_row_of(least_leaves, whole.in()))
            return;
        pool<index> leaf_counts;
        leaf_counts.resize(size, 0);
        for (index v = 0; v < size; ++v) {
            stalks.push_back(only_neighbour(whole, v));
            if (stalks[v] != none)
                ++leaf_counts[stalks[v]];
        }
        for (index v = 0; v < size; ++v) {
            numbers.push_back(leaf_counts[v] >= least_leaves ? out.size() : none);
            if (numbers[v] != none) {
                add_row(out, whole.out()[v], v);
                add_row(in, whole.in()[v], v);
            }
        }
        if (out.size() != 0)
            into_leaves = rows(size, [&](auto add) {
                for (index v = 0; v < size; ++v)
                    for (const link<Cost>& next : whole.out()[v])
                        if (next.ordinal != none && stalks[next.other] == v)
                            add(next.other, next);
            });
    }

    using rows = compact_rows<link<Cost>>;

    pool<index> stalks;  ///< For each leaf its neighbour, and for any other vertex `none`.
    pool<index> numbers; ///< For each hub its place in the next two, and otherwise `none`.
    rows out;
    rows in;
    rows into_leaves; ///< For each leaf, the links to it in its neighbour's row.

private:
    static bool has_row_of(std::size_t count, const rows& all) {
        for (index v = 0; v < all.size(); ++v)
            if (all[v].size() >= count)
                return true;
        return false;
    }

    static index only_neighbour(const stored_rows<Cost>& whole, index v) {
        index found = none;
        for (const auto row : {whole.out()[v], whole.in()[v]})
            for (const link<Cost>& next : row)
                if (found == none)
                    found = next.other;
                else if (found != next.other)
                    return none;
        return found;
    }

    void add_row(rows& kept, typename rows::row all, index hub) const {
        for (const link<Cost>& next : all)
            if (next.ordinal != none && stalks[next.other] != hub)
                kept.add(next);
        kept.end_row();
    }
};

/// Shows a hub with no leaves but the ends of one pair.
template <class Cost>
class leafless_rows final : public row_filter<Cost> {
public:
    explicit leafless_rows(const hub_rows<Cost>& hubs) : m_hubs(hubs) {}

    row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                             const Cost& dearest) const override {
        if (m_hubs.numbers[tail] == none)
            return this->inner->read_out(tail, from, room, dearest);
        const auto kept = m_hubs.out[m_hubs.numbers[tail]];
        if (m_hubs.stalks[ends.target] != tail)
            return {kept.begin(), kept.end(), none};
        const auto added = m_hubs.into_leaves[ends.target];
        link<Cost>* const first = detail::enlarge<Cost>(room, kept.size() + added.size());
        return {first,
                std::merge(
                    kept.begin(), kept.end(), added.begin(), added.end(), first,
                    [](const link<Cost>& a, const link<Cost>& b) { return a.ordinal < b.ordinal; }),
                none};
    }

    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>* offer) const override {
        if (m_hubs.numbers[head] == none)
            return this->inner->read_in(head, from, room, offer);
        const auto kept = m_hubs.in[m_hubs.numbers[head]];
        if (m_hubs.stalks[ends.source] != head)
            return {kept.begin(), kept.end(), none};
        const row_piece<Cost> added = this->inner->read_out(ends.source, 0, room, Cost::infinity());
        link<Cost>* const first = detail::enlarge<Cost>(room, kept.size() + added.size());
        link<Cost>* last = std::copy(kept.begin(), kept.end(), first);
        for (const link<Cost>& next : added)
            *last++ = {next.step, ends.source, next.ordinal};
        return {first, last, none};
    }

    endpoints ends = endpoints::absent();

private:
    const hub_rows<Cost>& m_hubs;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
