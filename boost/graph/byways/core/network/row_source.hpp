// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_ROW_SOURCE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_ROW_SOURCE_HPP

// A row is the arcs out of a vertex, or into it. The searches get every row through this interface,
// so they are compiled once for each type of cost, whatever the graph.

#include <boost/graph/byways/core/network/row_arrays.hpp>
#include <boost/graph/byways/core/network/search_labels.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>
#include <boost/graph/byways/core/support/testing.hpp>

#include <boost/assert.hpp>
#include <boost/config.hpp>

#include <cstddef>
#include <memory>

namespace boost {
namespace byways {
namespace detail {

/// An arc as one of its ends sees it. In a row of in-arcs, only the way in knows what an ordinal
/// means.
template <class Cost>
struct link {
    Cost step;
    index other;
    index ordinal;
};

/// The ordinal of a target's arc to an added sink. A real arc's is lower.
constexpr index to_the_sink = 0x7FFFFFFFU;

/// Set in a link's ordinal if its step stands for a negative weight. Only reduced_rows.hpp and the
/// layers below it meet such links.
constexpr index negative_mark = 0x80000000U;

/// Where an ordinal stands in an array for one row. That of the sink wraps round to the first
/// place.
inline std::size_t place_of_ordinal(index ordinal) {
    return (ordinal + 1) & ~negative_mark;
}

/// Some links of a row, and where to `resume` reading it. That is `none` at its end.
template <class Cost>
struct row_piece {
    const link<Cost>* first;
    const link<Cost>* last;
    index resume;
    index passed_over = 0; ///< How many other edges were read to find these links.

    const link<Cost>* begin() const { return first; }
    const link<Cost>* end() const { return last; }
    std::size_t work() const { return 1 + size() + passed_over; }
    std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

/// Where a source may put the links that it does not store.
template <class Cost>
using row_room = pool<link<Cost>>;

template <class Cost>
row_piece<Cost> whole_row_if(bool is_wanted, const row_room<Cost>& links) {
    return {links.data(), links.data() + (is_wanted ? links.size() : 0), none};
}

/// Few enough links to stay in the fastest cache, and enough to hide the cost of a virtual call.
constexpr index links_per_piece = 60;

inline index piece_size() {
    return threshold<index>(links_per_piece, 2);
}

template <class Cost>
BOOST_NOINLINE link<Cost>* enlarge(row_room<Cost>& room, std::size_t size) {
    if (room.size() < size)
        room.resize(size);
    return room.data();
}

enum class row_side { out, in };

/// No row has an absent edge, or a self-loop that is not negative.
template <class Cost>
class row_source {
public:
    row_source() = default;
    row_source(const row_source&) = default;
    row_source& operator=(const row_source&) = delete;
    virtual ~row_source() = default;

    /// `from` is 0, or the `resume` of the piece before. `room` has at least `links_per_piece`.
    /// It may leave out the arcs that cost more than `dearest`.
    virtual row_piece<Cost> read_out(index tail, index from, row_room<Cost>& room,
                                     const Cost& dearest) const = 0;

    /// With an `offer`, it may leave out the arcs that cannot improve a label.
    virtual row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                                    const best_offer<Cost>* offer) const = 0;

    virtual link<Cost> read_arc(arc a) const = 0;

    /// Starts to load some rows into the cache.
    virtual void fetch(row_side side, const index* vertices, std::size_t count) const = 0;

    /// No fewer than the rows hold. This may take a pass over the vertices.
    virtual std::size_t arc_count() const = 0;

    /// The arrays in which a search may read these rows instead, if there are any.
    virtual row_arrays arrays(row_side) const { return {}; }

    /// These two serve turns, under which a route may come back to a vertex. The first appends the
    /// self-loops that the row of `v` leaves out.
    virtual void add_loops(index /*v*/, row_room<Cost>& /*loops*/) const {}
    virtual bool is_zone(index /*v*/) const { return false; }
};

/// A source that changes the rows of another.
template <class Cost>
class row_filter : public row_source<Cost> {
public:
    row_piece<Cost> read_in(index head, index from, row_room<Cost>& room,
                            const best_offer<Cost>* offer) const override {
        return inner->read_in(head, from, room, offer);
    }
    link<Cost> read_arc(arc a) const override { return inner->read_arc(a); }
    void fetch(row_side side, const index* vertices, std::size_t count) const override {
        inner->fetch(side, vertices, count);
    }
    std::size_t arc_count() const override { return inner->arc_count(); }
    void add_loops(index v, row_room<Cost>& loops) const override { inner->add_loops(v, loops); }
    bool is_zone(index v) const override { return inner->is_zone(v); }

    const row_source<Cost>* inner = nullptr;
};

/// The links of `piece` that `change` keeps, as it leaves them. The piece may lie in `room`.
template <class Cost, class Change>
row_piece<Cost> rewrite(const row_piece<Cost>& piece, row_room<Cost>& room, Change change) {
    link<Cost>* const first = detail::enlarge<Cost>(room, piece.size());
    link<Cost>* last = first;
    for (link<Cost> next : piece)
        if (change(next))
            *last++ = next;
    return {first, last, piece.resume, piece.passed_over};
}

/// The same without the links that are shut. Most pieces lose none, and are not copied.
template <class Cost, class IsShut>
BOOST_FORCEINLINE row_piece<Cost> without_links(const row_piece<Cost>& piece, row_room<Cost>& room,
                                                IsShut is_shut) {
    const link<Cost>* lost = piece.begin();
    while (lost != piece.end() && !is_shut(*lost))
        ++lost;
    if (BOOST_LIKELY(lost == piece.end()))
        return piece;
    const link<Cost>* place = piece.begin();
    return detail::rewrite(piece, room, [&](const link<Cost>& next) {
        return place++ < lost || (place != lost + 1 && !is_shut(next));
    });
}

/// Calls `visit(link)` for a whole row, outside the meter and the rooms of a network.
template <class Cost, class Visit>
void read_row(const row_source<Cost>& rows, row_side side, index v, row_room<Cost>& room,
              Visit visit) {
    if (room.size() < links_per_piece)
        detail::enlarge<Cost>(room, links_per_piece);
    for (index from = 0; from != none;) {
        const row_piece<Cost> piece = side == row_side::out
                                          ? rows.read_out(v, from, room, Cost::infinity())
                                          : rows.read_in(v, from, room, nullptr);
        for (const link<Cost>& next : piece)
            visit(next);
        from = piece.resume;
    }
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
