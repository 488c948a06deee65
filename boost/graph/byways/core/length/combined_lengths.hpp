// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_COMBINED_LENGTHS_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_COMBINED_LENGTHS_HPP

// The rules for lengths that are not ordinary sums: those under the caller's own combine and
// compare, and those of a type that cannot be subtracted. The members are those of
// summed_lengths.hpp.
//
// All is worked out in the type that Dijkstra would use, so the operations see the same values.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/length/number.hpp>
#include <boost/graph/byways/core/length/number_traits.hpp>
#include <boost/graph/byways/core/length/path_length.hpp>
#include <boost/graph/byways/core/length/weight_flaw.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/core/support/type_tests.hpp>

#include <boost/optional/optional.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

template <class T>
using equality_test = decltype(bool(std::declval<const T&>() == std::declval<const T&>()));

template <class Weight, class Operations>
class combined_lengths {
public:
    using value_type = typename Operations::distance_type;
    using stored_type = value_type;
    using length_type = path_length_t<value_type>;
    using cost = combined_cost<Operations>;

    using term_type = Weight;

    static constexpr bool measures_again = true;
    static constexpr bool is_marked = true;

    combined_lengths(double relative_tolerance, Operations operations, value_type zero)
        : m_tolerance(relative_tolerance),
          m_operations(std::make_shared<Operations>(std::move(operations))),
          m_zero(std::move(zero)) {}

    /// No edge and no path is as bad as `infinity`. False if it is no worse than zero.
    template <class Value>
    bool set_infinity(const Value& infinity) {
        value_type value = converted(infinity, false);
        if (!is_better(m_zero, value))
            return false;
        m_infinity = std::move(value);
        return true;
    }

    /// The infinity of a `closed_plus`.
    template <class Value>
    void close_weight(const Value& weight) {
        m_closed_weight = converted(weight, false);
    }

    double tolerance() const { return m_tolerance; }
    static double rounding() { return 0; }

    /// A weight of another kind than the distances counts as what it makes of zero.
    value_type value_of(const Weight& weight) const {
        return value_of(weight, std::is_convertible<const Weight&, value_type>());
    }
    static const Weight& term_of(const Weight& weight) { return weight; }
    cost cost_of(const value_type& weight) const { return cost(weight, *m_operations); }

    /// A weight that makes a path better is refused before any row is read.
    static bool is_gain(const value_type&) { return false; }
    static cost cost_of_gain(const value_type&) { return {}; }

    bool is_absent(const value_type& weight) const {
        return (is_infinite(weight) || (m_closed_weight && ties(weight, *m_closed_weight))) &&
               !is_nan(weight, comparable());
    }

    weight_flaw flaw_of(const value_type& weight) const {
        return is_nan(weight, comparable()) ? weight_flaw::not_a_number
               : is_better(m_operations->combine(m_zero, weight), m_zero) ? weight_flaw::negative
                                                                          : weight_flaw::nothing;
    }

    /// Tries the laws that the searches rely on. Only numbers show what rounding explains.
    void check_laws(const value_type& a, const value_type& b, const value_type& c) const {
        const cost x = cost_of(a);
        const cost y = cost_of(b);
        const cost z = cost_of(c);
        const auto keeps_order = [&](const cost& with_x, const cost& with_y) {
            return !(x < y) || !(with_y < with_x) || agree(with_x, with_y, is_number());
        };
        if (!agree((x + y) + z, x + (y + z), is_number()) || !keeps_order(x + z, y + z) ||
            !keeps_order(z + x, z + y))
            throw_lawless();
    }

    optional<value_type> try_total(const cost& total, const cost&) const {
        const cost whole = cost_of(m_zero) + total;
        return whole.fits() ? optional<value_type>(whole.value()) : boost::none;
    }
    static optional<length_type> try_length(const optional<value_type>& total) {
        return total ? optional<length_type>(length_type(*total)) : boost::none;
    }

    bool reaches_infinity(const cost& total, const cost&) const {
        const cost whole = cost_of(m_zero) + total;
        return whole.fits() && is_infinite(whole.value());
    }

    length_type start() const { return length_type(m_zero); }
    length_type extended(const length_type& length, const Weight& weight) const {
        const cost total = cost_of(value_type(length)).followed_by(weight);
        if (!total.fits())
            throw_length_overflow();
        return length_type(total.value());
    }
    bool is_shorter(const length_type& a, const length_type& b) const {
        return is_better(value_type(a), value_type(b));
    }

    /// The weights are combined again in travel order, as Dijkstra does it.
    template <class ForEachTerm>
    length_type measure(const length_type& by_cost, const ForEachTerm& for_each_term) const {
        length_type length = start();
        for_each_term([&](const Weight& term) { length = this->extended(length, term); });
        if (!agree(cost_of(value_type(length)), cost_of(value_type(by_cost)), is_number()))
            throw_lawless();
        return length;
    }

    /// No weight makes a path better, so none cancel and there is no error to allow for.
    template <class Limit>
    bool exceeds(const optional<value_type>& total, const Limit& limit, const cost&) const {
        const value_type bound = converted(limit, true);
        return !total || (is_better(bound, *total) &&
                          !is_within_tolerance(*total, bound, is_rounded<number>()));
    }
    bool exceeds_stretch(const optional<value_type>& total, const value_type& shortest,
                         double stretch, const cost&) const {
        return !total || detail::exceeds_stretch<number>(
                             traits::widen(*total), traits::widen(shortest), stretch, m_tolerance);
    }

private:
    using traits = number_traits<value_type>;
    using number = typename traits::number;
    using is_number = flag<std::is_arithmetic<number>::value>;
    using comparable = passes<equality_test, value_type>;

    bool is_better(const value_type& a, const value_type& b) const {
        return bool(m_operations->compare(a, b));
    }
    bool ties(const value_type& a, const value_type& b) const {
        return !is_better(a, b) && !is_better(b, a);
    }
    bool is_infinite(const value_type& value) const {
        return m_infinity && !is_better(value, *m_infinity);
    }

    static bool is_nan(const value_type& value, std::true_type) {
        const value_type& same = value;
        return !(value == same);
    }
    static bool is_nan(const value_type&, std::false_type) { return false; }

    static value_type value_of(const Weight& weight, std::true_type) {
        return static_cast<value_type>(weight);
    }
    value_type value_of(const Weight& weight, std::false_type) const {
        return m_operations->combine(m_zero, weight);
    }

    /// Lawless operations differ grossly, so this allows for far more than any rounding.
    static bool agree(const cost& a, const cost& b, std::true_type) {
        if (!a.fits() || !b.fits())
            return true;
        const number x = traits::widen(a.value());
        const number y = traits::widen(b.value());
        const long double size = (std::max)(1.0L, std::fabs(detail::to_real(x)));
        return x == y || (is_rounded<number>::value &&
                          std::fabs(detail::to_real(x) - detail::to_real(y)) <= size / 1000);
    }
    static bool agree(const cost&, const cost&, std::false_type) { return true; }

    [[noreturn]] static void throw_lawless() {
        detail::throw_error(std::invalid_argument(
            "distance_combine must be associative and keep the order of lengths, and on these "
            "weights it does not"));
    }

    bool is_within_tolerance(const value_type& length, const value_type& bound,
                             std::true_type) const {
        const number given = traits::widen(bound);
        return !detail::is_unbounded(given) &&
               !(detail::rounding_slack(given, m_tolerance) <
                 detail::magnitude(number(traits::widen(length) - given)));
    }
    static bool is_within_tolerance(const value_type&, const value_type&, std::false_type) {
        return false;
    }

    /// A value that lies between two integer distances becomes the better or the worse of them.
    template <class Value, class Distance = value_type,
              std::enable_if_t<
                  std::is_integral<Distance>::value && std::is_arithmetic<Value>::value, int> = 0>
    value_type converted(Value value, bool takes_better) const {
        const Distance above =
            detail::least_from<Distance>(value).value_or((std::numeric_limits<Distance>::max)());
        if (!detail::exceeds(above, value, 0) || above == std::numeric_limits<Distance>::lowest())
            return above;
        const auto below = static_cast<Distance>(above - 1);
        return is_better(below, above) == takes_better ? below : above;
    }
    template <
        class Value, class Distance = value_type,
        std::enable_if_t<!(std::is_integral<Distance>::value && std::is_arithmetic<Value>::value),
                         int> = 0>
    static value_type converted(const Value& value, bool) {
        return static_cast<value_type>(value);
    }

    double m_tolerance;
    /// Costs point at these, so they stay in one place while the rules are moved and copied.
    std::shared_ptr<const Operations> m_operations;
    value_type m_zero;
    optional<value_type> m_infinity;
    optional<value_type> m_closed_weight;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
