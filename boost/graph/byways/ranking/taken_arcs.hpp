// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_RANKING_TAKEN_ARCS_HPP
#define BOOST_GRAPH_BYWAYS_RANKING_TAKEN_ARCS_HPP

// The arcs by which ranked paths leave a fork already. At a hub there may be thousands, and they
// are mostly the first of its sorted list. So a fork keeps a position in that list, and only the
// arcs that were taken beyond it have to be marked for each search.

#include <boost/graph/byways/network/arc_marks.hpp>
#include <boost/graph/byways/network/work_meter.hpp>
#include <boost/graph/byways/support/index.hpp>
#include <boost/graph/byways/support/pool.hpp>

#include <boost/config.hpp>

namespace boost {
namespace byways {
namespace detail {

/// What a fork remembers from one search to the next.
struct fork_history {
    work_meter::units spent = 0; ///< By its searches since it last gave a path.
    index newest_taken = none;
    index guide_number = 0;
    index position = 0;         ///< In that guide's list. No arc before it is open.
    index newest_passed = none; ///< This taken arc and all older ones are before `position`.
    index others_passed = 0;    ///< How many of the newer ones are too.
    bool is_solved = false;     ///< Whether its bound is the cost of its best path.
};

class taken_arcs {
public:
    void reset() { m_taken.clear(); }

    void add(fork_history& fork, index ordinal) {
        m_taken.push_back({ordinal, fork.newest_taken});
        fork.newest_taken = next_index(m_taken) - 1;
    }

    /// Makes `contains` answer for `fork`, from its position on. Returns the work that it took.
    BOOST_NOINLINE index mark(fork_history& fork, index guide_number) {
        if (fork.guide_number != guide_number) {
            fork.guide_number = guide_number;
            fork.position = fork.others_passed = 0;
            fork.newest_passed = none;
        }
        m_marks.clear();
        m_marked = 0;
        for (index id = fork.newest_taken; id != fork.newest_passed; id = m_taken[id].older) {
            m_marks.insert(m_taken[id].ordinal);
            ++m_marked;
        }
        return m_marked;
    }

    bool contains(index ordinal) const { return m_marked != 0 && m_marks.contains(ordinal); }

    /// Moves the position of the marked fork beyond one arc that is not open.
    void pass(fork_history& fork, index ordinal) const {
        ++fork.position;
        if (contains(ordinal) && ++fork.others_passed == m_marked) {
            fork.newest_passed = fork.newest_taken;
            fork.others_passed = 0;
        }
    }

private:
    struct taken {
        index ordinal;
        index older;
    };

    pool<taken> m_taken;
    arc_marks m_marks;
    index m_marked = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
