// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_PYTHON_BINDING_LENDER_HPP
#define BYWAYS_PYTHON_BINDING_LENDER_HPP

#include "libs/solver/solver.hpp"

#include <boost/container/static_vector.hpp>

#include <cstddef>
#include <memory>
#include <mutex>
#include <utility>

namespace byways_python {

/// A solver that never changes, and lends a copy to each call. So any number of threads may ask at
/// once.
class lender : public std::enable_shared_from_this<lender> {
public:
    /// It goes back to the lender when its last owner lets go.
    using loan = std::shared_ptr<byways_solver::solver>;

    explicit lender(std::unique_ptr<byways_solver::solver> original)
        : m_original(std::move(original)) {
        m_original->open();
    }

    const byways_solver::solver& original() const { return *m_original; }

    loan lend() {
        std::unique_lock lock(m_mutex);
        std::unique_ptr<byways_solver::solver> idle;
        if (!m_idle.empty()) {
            idle = std::move(m_idle.back());
            m_idle.pop_back();
        }
        lock.unlock();
        if (!idle)
            idle = std::make_unique<byways_solver::solver>(*m_original);
        return {idle.release(), [self = shared_from_this()](byways_solver::solver* back) {
                    self->take_back(back);
                }};
    }

private:
    /// Each copy keeps storage for a search of the whole network.
    static constexpr std::size_t most_idle = 64;

    void take_back(byways_solver::solver* back) {
        std::unique_ptr<byways_solver::solver> own(back);
        const std::scoped_lock lock(m_mutex);
        if (m_idle.size() < most_idle)
            m_idle.push_back(std::move(own));
    }

    std::unique_ptr<byways_solver::solver> m_original;
    std::mutex m_mutex;
    boost::container::static_vector<std::unique_ptr<byways_solver::solver>, most_idle> m_idle;
};

} // namespace byways_python

#endif
