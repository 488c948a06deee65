// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_NETWORK_WORK_METER_HPP
#define BOOST_GRAPH_BYWAYS_CORE_NETWORK_WORK_METER_HPP

#include <cstddef>
#include <cstdint>

namespace boost {
namespace byways {
namespace detail {

/// Counts the work of a query. The unit is one vertex or one arc that a search looks at, so a pass
/// over a graph costs its vertices plus its arcs. The network charges for every row that it reads,
/// and a search adds what else it does.
class work_meter {
public:
    using units = std::uint64_t;

    void charge(units work) { m_reading += work; }
    units reading() const { return m_reading; }

private:
    friend class unmetered;

    units m_reading = 0;
};

/// Where a search that can take exponential time gives up. A step stores one path or two partial
/// ones, or does other work that takes as long. `work` is in the units of the meter. It also counts
/// what takes no steps, such as the trees that give a search its bounds.
struct search_limit {
    /// The meaning of `work_limit(steps)`. Only a default limits the work between the steps too.
    static search_limit of(std::size_t steps) { return {steps, UINT64_MAX}; }

    /// For a search that takes no steps, but counts all that it does on the meter.
    work_meter::units steps_as_work() const {
        constexpr work_meter::units per_step = 32;
        return steps < UINT64_MAX / per_step ? per_step * steps : UINT64_MAX;
    }
    bool is_given() const { return work == UINT64_MAX; }

    std::size_t steps;
    work_meter::units work;
};

/// Takes back all that is charged during its life. The trees grow so, because earlier queries may
/// have grown them, and no decision may depend on those.
class unmetered {
public:
    explicit unmetered(work_meter& meter) : m_meter(meter), m_reading(meter.reading()) {}
    unmetered(const unmetered&) = delete;
    unmetered& operator=(const unmetered&) = delete;
    ~unmetered() { m_meter.m_reading = m_reading; }

    work_meter::units spent() const { return m_meter.reading() - m_reading; }

private:
    work_meter& m_meter;
    work_meter::units m_reading;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
