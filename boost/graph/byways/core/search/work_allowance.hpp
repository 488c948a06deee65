// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_SEARCH_WORK_ALLOWANCE_HPP
#define BOOST_GRAPH_BYWAYS_CORE_SEARCH_WORK_ALLOWANCE_HPP

#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/network/work_meter.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost {
namespace byways {
namespace detail {

/// Counts what a search does against its limit. Other work counts as the labels that take as long.
template <class Cost>
class work_allowance {
public:
    explicit work_allowance(const network<Cost>& net) : m_net(net) {}

    void start(search_limit limit) {
        m_limit = limit;
        m_comparisons = 0;
        start_next_path();
    }
    /// The limit on work is for each path. What is stored for earlier paths still counts as steps.
    void start_next_path() { m_start = meter().reading(); }
    void allow_at_least(std::size_t count) { m_limit.steps = (std::max)(m_limit.steps, count); }

    work_meter& meter() const { return m_net.meter(); }

    void count_labels(std::size_t count) { m_comparisons += count * comparisons_per_label; }
    void count_comparisons(std::size_t count) { m_comparisons += count; }
    std::uint64_t labels() const { return m_comparisons / comparisons_per_label; }
    /// Takes back labels whose memory is free again.
    void refund(std::uint64_t count) { m_comparisons -= count * comparisons_per_label; }

    std::size_t step_limit() const { return m_limit.steps; }
    std::uint64_t steps() const { return labels() / labels_per_step; }
    bool is_out_of_steps() const { return steps() > m_limit.steps; }
    bool is_spent() const {
        const work_meter::units work = meter().reading() - m_start;
        return is_out_of_steps() ||
               (work > m_limit.work && work / free_passes > m_net.work_of_a_pass());
    }

private:
    /// A label is a partial path. Storing so many takes about as long as ranking a tied path does.
    static constexpr std::uint64_t labels_per_step = 2;
    static constexpr std::uint64_t comparisons_per_label = 32;
    /// An easy query takes up to so many passes, which a huge graph must be allowed too.
    static constexpr work_meter::units free_passes = 32;

    const network<Cost>& m_net;
    search_limit m_limit = {};
    work_meter::units m_start = 0;
    std::uint64_t m_comparisons = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
