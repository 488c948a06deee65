// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_SUMMED_LENGTHS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_SUMMED_LENGTHS_HPP

// The rules for lengths that are ordinary sums. combined_lengths.hpp has the same members for any
// other lengths.

#include <boost/graph/byways/core/length/cost.hpp>
#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/length/path_length.hpp>
#include <boost/graph/byways/core/length/weight_flaw.hpp>

#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace boost {
namespace byways {
namespace detail {

/// What Dijkstra's parameters can say about sums.
template <class Number>
struct sum_marks {
    optional<Number> closed_weight;     ///< The infinity of a `closed_plus`.
    optional<Number> infinity;          ///< No edge weighs this much or more.
    bool infinity_limits_paths = false; ///< No path is that long either.
    bool needs_whole_weights = false;
    Number start = zero_of<Number>(); ///< The length of a path of no edges.
};

struct no_marks {};

template <class Number>
bool is_closed(const Number&, no_marks) {
    return false;
}
template <class Number>
bool is_closed(const Number& weight, const sum_marks<Number>& marks) {
    return (marks.infinity && !(weight < *marks.infinity) && detail::is_summable(weight)) ||
           (marks.closed_weight && !(weight < *marks.closed_weight) &&
            !(*marks.closed_weight < weight) && detail::is_summable(weight));
}

template <class Number, class Marks>
bool has_unwanted_fraction(const Number&, const Marks&) {
    return false;
}
template <class Number, std::enable_if_t<std::is_floating_point<Number>::value, int> = 0>
bool has_unwanted_fraction(const Number& weight, const sum_marks<Number>& marks) {
    return marks.needs_whole_weights && std::floor(weight) != weight;
}

/// `Marks` is `sum_marks` only where the caller has passed such parameters.
template <class Weight, class Marks = no_marks>
class summed_lengths {
public:
    using length_type = path_length_t<Weight>;
    /// A weight as the searches read it, and as they store it.
    using value_type = number_t<length_type>;
    using stored_type = std::conditional_t<std::is_arithmetic<Weight>::value, Weight, value_type>;
    using cost = cost_t<value_type>;

    /// A weight as a path's length is made from it. Its cost gives it back.
    using term_type = value_type;

    /// Whether `measure` looks at the terms.
    static constexpr bool measures_again = is_rounded<value_type>::value;
    static constexpr bool is_marked = !std::is_same<Marks, no_marks>::value;

    summed_lengths(double relative_tolerance, const Marks& marks)
        : m_tolerance(relative_tolerance), m_marks(marks) {}

    double tolerance() const { return m_tolerance; }

    /// The part of the tolerance that the type's own rounding can explain.
    double rounding() const {
        return (std::min)(
            m_tolerance, (std::max)(default_tolerance<Weight>(), default_tolerance<length_type>()));
    }

    static value_type value_of(const Weight& weight) {
        return number_traits<Weight>::widen(weight);
    }
    static term_type term_of(const Weight& weight) { return value_of(weight); }
    static cost cost_of(const value_type& weight) { return cost_traits<value_type>::of(weight); }

    /// A negative weight is a gain, which has a cost for its size; see reduced_rows.hpp.
    static bool is_gain(const value_type& weight) { return detail::is_negative(weight); }
    static cost cost_of_gain(const value_type& weight) {
        return cost_traits<value_type>::of_negated(weight);
    }

    bool is_absent(const value_type& weight) const {
        return detail::is_infinite(weight) || detail::is_closed(weight, m_marks);
    }

    weight_flaw flaw_of(const value_type& weight) const {
        return !detail::is_summable(weight)                     ? weight_flaw::not_a_number
               : detail::has_unwanted_fraction(weight, m_marks) ? weight_flaw::fractional
               : detail::is_negative(weight)                    ? weight_flaw::negative
                                                                : weight_flaw::nothing;
    }

    /// The length for a cost of `plus - minus`, as the searches' number and as the caller's type.
    /// Empty if it does not fit.
    optional<value_type> try_total(const cost& plus, const cost& minus) const {
        return try_number(plus, minus, m_marks);
    }
    static optional<length_type> try_length(const optional<value_type>& total) {
        return total ? traits::narrow(*total) : boost::none;
    }

    /// Whether a path of that cost is as long as `distance_inf`, and so is no path to Dijkstra.
    bool reaches_infinity(const cost& plus, const cost& minus) const {
        return reaches_infinity(plus, minus, m_marks);
    }

    length_type start() const { return checked(start_of(m_marks)); }
    static length_type extended(const length_type& length, const term_type& term) {
        return checked(detail::checked_sum<value_type>(traits::widen(length), term));
    }
    static bool is_shorter(const length_type& a, const length_type& b) { return a < b; }

    /// The length to report for a path whose costs gave `by_cost`. Rounded weights are summed
    /// again, so that the caller who adds them up gets the same number. `for_each_term(visit)` goes
    /// through them in travel order.
    template <class ForEachTerm>
    length_type measure(const length_type& by_cost, const ForEachTerm& for_each_term) const {
        if (!measures_again)
            return by_cost;
        value_type sum = start_of(m_marks);
        for_each_term([&sum](const term_type& term) { sum = sum + term; });
        return detail::is_unbounded(sum) ? by_cost : traits::narrow(sum).value_or(by_cost);
    }

    /// What does not fit is beyond any limit that stops short of the largest length. Weights that
    /// cancel can leave an `error` in the total that is more than the tolerance of the limit.
    template <class Limit>
    bool exceeds(const optional<value_type>& total, const Limit& limit, const cost& error) const {
        const auto bare = detail::bare_limit<length_type>(limit);
        const value_type length = or_largest(total);
        return detail::exceeds(length, bare, m_tolerance) &&
               detail::exceeds(lowered(length, error, is_rounded<value_type>()), bare, 0);
    }
    /// Here the `error` is that of the shortest.
    bool exceeds_stretch(const optional<value_type>& total, const value_type& shortest,
                         double stretch, const cost& error) const {
        return detail::exceeds_stretch(or_largest(total), shortest, stretch, m_tolerance,
                                       detail::to_real(error.value()));
    }

private:
    using traits = number_traits<length_type>;
    using given_marks = sum_marks<value_type>;

    static length_type checked(const value_type& total) {
        const optional<length_type> length = traits::narrow(total);
        if (!length)
            throw_length_overflow();
        return *length;
    }

    static value_type or_largest(const optional<value_type>& total) {
        return total ? *total : traits::widen(traits::largest());
    }

    static value_type lowered(const value_type& length, const cost& error, std::true_type) {
        return value_type(length - error.value());
    }
    static value_type lowered(const value_type& length, const cost&, std::false_type /*rounded*/) {
        return length;
    }

    static value_type start_of(no_marks) { return zero_of<value_type>(); }
    static value_type start_of(const given_marks& marks) { return marks.start; }

    static optional<value_type> try_number(const cost& plus, const cost& minus, no_marks) {
        return cost_traits<value_type>::difference(plus, minus);
    }
    static optional<value_type> try_number(const cost& plus, const cost& minus,
                                           const given_marks& marks) {
        using costs = cost_traits<value_type>;
        return detail::is_negative(marks.start)
                   ? costs::difference(plus, minus + costs::of_negated(marks.start))
                   : costs::difference(plus + costs::of(marks.start), minus);
    }

    static bool reaches_infinity(const cost&, const cost&, no_marks) { return false; }
    static bool reaches_infinity(const cost& plus, const cost& minus, const given_marks& marks) {
        if (!marks.infinity_limits_paths)
            return false;
        const optional<value_type> total = try_number(plus, minus, marks);
        return total ? !(*total < *marks.infinity) : minus < plus;
    }

    double m_tolerance;
    Marks m_marks;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
