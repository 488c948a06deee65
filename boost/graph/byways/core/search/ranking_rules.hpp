// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_RANKING_RULES_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_RANKING_RULES_HPP

// What a ranking asks of the limits that a call may have. Only a call that has them compiles them.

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

template <class Cost>
class path_budget;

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
