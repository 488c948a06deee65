// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_FAILURES_IMPACT_TOTALS_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_FAILURES_IMPACT_TOTALS_HPP

// Adds up the harms of all the searches.

#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/methods/failures/harm.hpp>
#include <boost/graph/byways/methods/failures/steady_sum.hpp>

#include <algorithm>
#include <tuple>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

class impact_totals {
public:
    explicit impact_totals(index key_count) { m_totals.reset(key_count); }

    /// `key` is the same for the same element, and its arc is in the caller's direction.
    void add(index key, const harm& found) {
        total& own = m_totals[key];
        own.element = found.element;
        own.added_length.add(found.added_length);
        own.lost_amount.add(found.lost_amount);
    }

    /// In no fixed order.
    std::vector<harm> list() const {
        std::vector<harm> all;
        all.reserve(m_totals.size());
        for (index id = 0; id < m_totals.size(); ++id) {
            const total& own = m_totals.record(id);
            all.push_back({own.element, own.added_length.value(), own.lost_amount.value()});
        }
        return all;
    }

private:
    struct total {
        arc element;
        steady_sum added_length;
        steady_sum lost_amount;
    };

    sparse_map<total> m_totals;
};

inline void sort_worst_first(std::vector<harm>& harms) {
    std::sort(harms.begin(), harms.end(), [](const harm& a, const harm& b) {
        return std::tie(b.lost_amount, b.added_length, a.element.tail, a.element.ordinal) <
               std::tie(a.lost_amount, a.added_length, b.element.tail, b.element.ordinal);
    });
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
