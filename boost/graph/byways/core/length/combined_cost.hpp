// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_COMBINED_COST_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_COMBINED_COST_HPP

// A cost under the caller's own operations. It can be extended and compared, but not subtracted.

#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>

#include <boost/config.hpp>

#include <algorithm>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class Distance, class Combine, class Compare>
struct length_operations {
    using distance_type = Distance;

    Combine combine;
    Compare compare;
    /// Whether `combine` is the built-in addition, whose overflow can be foreseen.
    bool is_addition;
};

/// `a + b` is the cost of `a` followed by `b`, and need not equal `b + a`. The default is the cost
/// of no edges. It is a state of its own, because the caller's zero need not be neutral: a combine
/// that adds a penalty for each edge has no neutral value.
template <class Operations>
class combined_cost {
public:
    using value_type = typename Operations::distance_type;

    combined_cost() = default;
    /// `operations` must outlive the cost.
    combined_cost(value_type value, const Operations& operations)
        : m_value(std::move(value)), m_operations(&operations), m_tier(tier::fits) {}

    static combined_cost infinity() { return combined_cost(tier::infinite); }

    const value_type& value() const { return m_value; }
    bool is_empty() const { return m_tier == tier::empty; }
    bool fits() const { return m_tier <= tier::fits; }
    bool is_infinite() const { return m_tier == tier::infinite; }

    friend combined_cost operator+(const combined_cost& a, const combined_cost& b) {
        if (BOOST_LIKELY(a.m_tier == tier::fits && b.m_tier == tier::fits))
            return a.followed_by(b.m_value);
        return a.m_tier < b.m_tier ? b : a;
    }

    friend bool operator<(const combined_cost& a, const combined_cost& b) {
        return a.m_tier == tier::fits && b.m_tier == tier::fits
                   ? bool(a.m_operations->compare(a.m_value, b.m_value))
                   : a.m_tier < b.m_tier;
    }

    /// Combining never improves a path, so a better result is rounding, or else a sum that wrapped.
    template <class Weight>
    combined_cost followed_by(const Weight& next) const {
        if (would_overflow(next, flag<(std::is_arithmetic<value_type>::value &&
                                       std::is_arithmetic<Weight>::value)>()))
            return combined_cost(tier::too_long);
        value_type total = detail::as_stored<value_type>(m_operations->combine(m_value, next));
        if (BOOST_UNLIKELY(bool(m_operations->compare(total, m_value))))
            return is_rounded<typename number_traits<value_type>::bare>::value
                       ? *this
                       : combined_cost(tier::too_long);
        return combined_cost(std::move(total), *m_operations);
    }

private:
    enum class tier : unsigned char { empty, fits, too_long, infinite };
    explicit combined_cost(tier level) : m_tier(level) {}

    template <class Weight>
    bool would_overflow(const Weight& next, std::true_type) const {
        return m_operations->is_addition &&
               detail::sum_overflows(m_value, static_cast<value_type>(next));
    }
    template <class Weight>
    static bool would_overflow(const Weight&, std::false_type) {
        return false;
    }

    value_type m_value = value_type();
    const Operations* m_operations = nullptr;
    tier m_tier = tier::empty;
};

/// Whether costs are ordinary sums, so that the searches may subtract one from another.
template <class Cost>
struct has_differences : std::true_type {};
template <class Operations>
struct has_differences<combined_cost<Operations>> : std::false_type {};

/// The least that must follow `part` to make `whole`. Other costs than sums can say only nothing.
template <class Cost>
Cost rest_of(const Cost& whole, const Cost& part) {
    return whole - part;
}

template <class Operations>
combined_cost<Operations> rest_of(const combined_cost<Operations>&,
                                  const combined_cost<Operations>&) {
    return {};
}

/// As in cost.hpp. The caller's operations leave no room for rounding.
template <class Operations>
combined_cost<Operations> tie_slack(const combined_cost<Operations>&, double) {
    return {};
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
