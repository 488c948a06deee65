// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_SEARCH_RANKING_RULES_HPP
#define BOOST_GRAPH_BYWAYS_SEARCH_RANKING_RULES_HPP

// What a ranking asks of the limits that a call may have. Only a call that has them compiles them.

#include <boost/graph/byways/network/network.hpp>
#include <boost/graph/byways/support/index.hpp>

namespace boost {
namespace byways {
namespace detail {

template <class Cost>
class length_limit {
public:
    virtual ~length_limit() = default;

    /// Whether every path of cost `total` or more is too long, beside a shortest of `shortest`.
    virtual bool excludes(const Cost& total, const Cost& shortest) const = 0;
};

/// Distances to the target over a limited number of edges. Once the limit rules out a tree path,
/// the tree's distances mislead the searches, and these take their place. They are worked out only
/// for the paths below a horizon, and again whenever the ranking reaches it.
template <class Cost>
class path_budget {
public:
    virtual ~path_budget() = default;

    void reset(endpoints ends, index limit) {
        m_ends = ends;
        m_limit = limit;
        m_is_built = false;
    }

    index limit() const { return m_limit; }
    bool is_built() const { return m_is_built; }
    virtual void build() = 0;

    /// A path that costs less than this never does better than `distance` says.
    const Cost& horizon() const { return m_horizon; }
    virtual void widen_beyond(const Cost& total) = 0;

    /// The distance from `v` for a path that has spent `used` edges on reaching it.
    virtual Cost distance(index v, index used) const = 0;

protected:
    endpoints m_ends = {none, none};
    index m_limit = none;
    bool m_is_built = false;
    Cost m_horizon;
};

/// Either may be null. They must outlive the ranking.
template <class Cost>
struct ranking_rules {
    const length_limit<Cost>* lengths;
    path_budget<Cost>* budget;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
