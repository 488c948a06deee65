// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_WORK_ALLOWANCE_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_WORK_ALLOWANCE_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/work_meter.hpp>

#include <cstddef>

namespace boost {
namespace byways {
namespace detail {

/// What the search for one route may spend. It starts when it is made.
template <class Cost>
class work_allowance {
public:
    work_allowance(const network<Cost>& net, search_limit limit)
        : m_net(net), m_limit(limit), m_start(net.meter().reading()) {}

    void count_steps(std::size_t steps) { m_steps += steps; }
    std::size_t steps() const { return m_steps; }
    void go_back_to(std::size_t steps) { m_steps = steps; }
    bool is_out_of_steps() const { return m_steps > m_limit.steps; }

    bool is_spent() const {
        const work_meter::units work = m_net.meter().reading() - m_start;
        return is_out_of_steps() ||
               (work > m_limit.work && work / free_passes > m_net.work_of_a_pass());
    }

private:
    /// An easy query takes up to so many passes, which a huge graph must be allowed too.
    static constexpr work_meter::units free_passes = 32;

    const network<Cost>& m_net;
    search_limit m_limit;
    work_meter::units m_start;
    std::size_t m_steps = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
