// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_HARM_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_HARM_HPP

// What the methods for failures take and give.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/pool.hpp>

namespace boost {
namespace byways {
namespace detail {

/// What one failure does to the demands of one search.
struct harm {
    /// An arc as the search sees it, or a vertex as the tail of an arc whose ordinal is `none`.
    arc element;
    double added_length;
    double lost_amount;
};

inline void note_harm(pool<harm>& harms, const harm& found) {
    if (found.added_length != 0 || found.lost_amount != 0)
        harms.push_back(found);
}

/// The limits of a call on lengths, for the paths into the root of the searches.
template <class Cost>
class detour_limit {
public:
    /// Whether a path of cost `total` from `v` counts as no path.
    virtual bool excludes(index v, const Cost& total, const Cost& shortest) = 0;

protected:
    ~detour_limit() = default;
};

/// `longer - shortest`, or zero if rounding can explain that.
template <class Cost>
Cost rise_over(const network<Cost>& net, const Cost& longer, const Cost& shortest) {
    const Cost rise = longer - shortest;
    return net.rounding_of(shortest) < rise ? rise : Cost();
}

template <class Cost>
double added_length(double amount, const Cost& rise) {
    if (!rise.fits())
        throw_length_overflow();
    return amount * static_cast<double>(detail::to_real(rise.value()));
}

/// The demand is lost if `detour` is infinite.
template <class Cost>
harm harm_of_detour(const network<Cost>& net, arc element, double amount, const Cost& detour,
                    const Cost& shortest) {
    return detour.is_infinite()
               ? harm{element, 0, amount}
               : harm{element,
                      detail::added_length(amount, detail::rise_over(net, detour, shortest)), 0};
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
