// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_CHECKED_FRACTION_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_CHECKED_FRACTION_HPP

#include <boost/graph/byways/core/length/number.hpp>

#include <cmath>
#include <cstdint>
#include <limits>

namespace boost {
namespace byways {
namespace detail {

/// A `boost::rational<std::int64_t>` that throws where Boost's would wrap. A sum can fail on its
/// denominator although its value is small, so it cannot simply count as too long.
template <class Rational>
class checked_fraction {
public:
    explicit checked_fraction(std::int64_t top = 0, std::int64_t bottom = 1)
        : m_value(checked(top), bottom) {}

    std::int64_t numerator() const { return m_value.numerator(); }
    std::int64_t denominator() const { return m_value.denominator(); }

    friend checked_fraction operator+(const checked_fraction& a, const checked_fraction& b) {
        const Rational scales(a.denominator(), b.denominator());
        return checked_fraction(detail::checked_sum(product(a.numerator(), scales.denominator()),
                                                    product(b.numerator(), scales.numerator())),
                                product(a.denominator(), scales.denominator()));
    }
    friend checked_fraction operator-(const checked_fraction& a, const checked_fraction& b) {
        return a + checked_fraction(-b.numerator(), b.denominator());
    }
    friend checked_fraction operator/(const checked_fraction& a, const checked_fraction& b) {
        return checked_fraction(product(a.numerator(), b.denominator()),
                                product(a.denominator(), b.numerator()));
    }
    friend bool operator<(const checked_fraction& a, const checked_fraction& b) {
        return a.m_value < b.m_value;
    }

private:
    using limits = std::numeric_limits<std::int64_t>;

    /// The least integer has no negative.
    static std::int64_t checked(std::int64_t value) {
        if (value == (limits::min)())
            throw_length_overflow();
        return value;
    }

    static std::int64_t product(std::int64_t a, std::int64_t b) {
        if (a != 0 && (limits::max)() / detail::magnitude(a) < detail::magnitude(b))
            throw_length_overflow();
        return a * b;
    }

    Rational m_value;
};

template <class Rational>
struct number_range<checked_fraction<Rational>, false> {
    static bool excludes_sum(const checked_fraction<Rational>& a,
                             const checked_fraction<Rational>& b) {
        return std::fabs(detail::to_real(a) + detail::to_real(b)) >
               detail::to_real((std::numeric_limits<std::int64_t>::max)());
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
