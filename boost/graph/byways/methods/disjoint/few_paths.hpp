// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_FEW_PATHS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_DISJOINT_FEW_PATHS_HPP

// Where no more than k paths exist, they are the answer, however much they share.

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/work_meter.hpp>

#include <algorithm>
#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// What is stored counts as work too, so that the limit also bounds memory.
constexpr work_meter::units work_per_stored_arc = 4;

/// Finding a few paths one by one takes polynomial time, which the limit is not meant for.
template <class Cost>
work_meter::units free_work(const network<Cost>& net, std::size_t k) {
    constexpr std::size_t few_paths = 16;
    constexpr work_meter::units work_per_path = 100000;
    return (std::min)(k, few_paths) * (work_per_stored_arc * net.work_of_a_pass() + work_per_path);
}

/// Lists one path more than `k`, if a ranking that has started has so many. False if it has run out
/// of `work`.
template <class Cost, class Ranking>
bool rank_beyond(network<Cost>& net, Ranking& ranking, std::size_t k, work_meter::units work,
                 arc_paths& ranked) {
    const work_meter::units start = net.meter().reading();
    while (ranked.size() <= k && ranking.advance()) {
        ranked.push_back(ranking.last_arcs());
        net.meter().charge(work_per_stored_arc * ranked.back().size());
        const work_meter::units spent = net.meter().reading() - start;
        if (ranked.size() <= k && spent > work && spent > detail::free_work(net, k))
            return false;
    }
    return true;
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
