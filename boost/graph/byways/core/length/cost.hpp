// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_CORE_LENGTH_COST_HPP
#define BOOST_GRAPH_BYWAYS_CORE_LENGTH_COST_HPP

// The searches add costs: lengths that are never negative, with two values above all others.
// A sum that does not fit sticks at `too_long`, so a huge edge far from the answer is harmless,
// and only an answer that is itself too long throws. `infinity` means that there is no path.
// Both are finite numbers, and no sum goes beyond them, since fast math has no infinity.

#include <boost/graph/byways/core/length/number.hpp>

#include <boost/config.hpp>
#include <boost/optional/optional.hpp>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

/// A cost in one machine word: `std::uint64_t` or `double`.
template <class Word>
class word_cost {
public:
    using value_type = Word;

    word_cost() = default;
    explicit word_cost(Word value) : m_value(detail::as_stored(value)) {}

    static word_cost infinity() { return word_cost((limits::max)()); }
    static word_cost too_long() { return from_bits(infinity().bits() - 1); }

    Word value() const { return m_value; }
    bool fits() const { return m_value < too_long().m_value; }
    bool is_infinite() const { return m_value == infinity().m_value; }

    /// An integer that sorts as the cost does.
    std::uint64_t bits() const {
        std::uint64_t result = 0;
        std::memcpy(&result, &m_value, sizeof result);
        return result;
    }

    static word_cost from_bits(std::uint64_t pattern) {
        Word value = 0;
        std::memcpy(&value, &pattern, sizeof value);
        return word_cost(value);
    }

    friend word_cost operator+(word_cost a, word_cost b) {
        return word_cost(sum(a.m_value, b.m_value, std::is_integral<Word>()));
    }

    /// Stops at zero, which absorbs rounding in reduced costs.
    friend word_cost operator-(word_cost a, word_cost b) {
        return !a.fits() ? a : word_cost(a.m_value > b.m_value ? a.m_value - b.m_value : Word(0));
    }

    friend bool operator<(word_cost a, word_cost b) { return a.m_value < b.m_value; }
    friend bool operator==(word_cost a, word_cost b) { return a.m_value == b.m_value; }

private:
    using limits = std::numeric_limits<Word>;

    /// The searches add costs in a hundred places, and a branch in each would be dear to compile.
    static Word sum(Word a, Word b, std::true_type /*integers*/) {
        const Word cap = (std::max)((std::max)(a, b), too_long().m_value);
        return (std::min)(Word(a + b) | Word(0 - Word(a + b < a)), cap);
    }

    static Word sum(Word a, Word b, std::false_type) {
        const Word larger = (std::max)(a, b);
        return BOOST_LIKELY(larger < (limits::max)() / 4) ? a + b
                                                          : large_sum(larger, (std::min)(a, b));
    }

    static Word large_sum(Word larger, Word smaller) {
        const Word cap = too_long().m_value;
        return smaller < cap - larger ? larger + smaller : (std::max)(larger, cap);
    }

    Word m_value = 0;
};

/// The same for any other ordered number type, which may have no value to spare.
template <class Number>
class tagged_cost {
public:
    using value_type = Number;

    tagged_cost() = default;
    explicit tagged_cost(Number value) : m_value(std::move(value)) {}

    static tagged_cost infinity() { return tagged_cost(tier::infinite); }
    static tagged_cost too_long() { return tagged_cost(tier::too_long); }

    const Number& value() const { return m_value; }
    bool fits() const { return m_tier == tier::fits; }
    bool is_infinite() const { return m_tier == tier::infinite; }

    friend tagged_cost operator+(const tagged_cost& a, const tagged_cost& b) {
        if (!a.fits() || !b.fits())
            return tagged_cost((std::max)(a.m_tier, b.m_tier));
        return detail::sum_overflows(a.m_value, b.m_value)
                   ? too_long()
                   : tagged_cost(Number(a.m_value + b.m_value));
    }

    friend tagged_cost operator-(const tagged_cost& a, const tagged_cost& b) {
        return !a.fits() ? a : b < a ? tagged_cost(Number(a.m_value - b.m_value)) : tagged_cost();
    }

    friend bool operator<(const tagged_cost& a, const tagged_cost& b) {
        return a.m_tier == b.m_tier ? a.m_value < b.m_value : a.m_tier < b.m_tier;
    }
    friend bool operator==(const tagged_cost& a, const tagged_cost& b) {
        return !(a < b) && !(b < a);
    }

private:
    enum class tier : unsigned char { fits, too_long, infinite };
    explicit tagged_cost(tier level) : m_tier(level) {}

    Number m_value = zero_of<Number>();
    tier m_tier = tier::fits;
};

/// Converts between a bare number and its cost.
template <class Number, class = void>
struct cost_traits {
    using type = tagged_cost<Number>;

    static type of(const Number& length) { return type(length); }
    static type of_negated(const Number& length) {
        return type(Number(zero_of<Number>() - length));
    }
    /// Undoes `of`, or else `of_negated`.
    static Number back(const type& size, bool is_negated) {
        return is_negated ? Number(zero_of<Number>() - size.value()) : size.value();
    }

    /// `plus - minus` as a length, if it fits.
    static optional<Number> difference(const type& plus, const type& minus) {
        return plus.fits() ? optional<Number>(Number(plus.value() - minus.value())) : boost::none;
    }
};

template <>
struct cost_traits<double> {
    using type = word_cost<double>;

    /// This drops the sign, also from minus zero, whose bits would sort last.
    static type of(double length) {
        const std::uint64_t size = type(length).bits() << 1U >> 1U;
        return type::from_bits((std::min)(size, type::too_long().bits()));
    }
    static type of_negated(double length) { return of(length); }
    static double back(type size, bool is_negated) {
        return is_negated ? -size.value() : size.value();
    }

    static optional<double> difference(type plus, type minus) {
        return plus.fits() ? optional<double>(plus.value() - minus.value()) : boost::none;
    }
};

template <class Number>
struct cost_traits<Number,
                   std::enable_if_t<std::is_integral<Number>::value && sizeof(Number) == 8>> {
    using type = word_cost<std::uint64_t>;

    static type of(Number length) {
        const auto word = static_cast<std::uint64_t>(length);
        return std::is_signed<Number>::value ? type(word)
                                             : (std::min)(type(word), type::too_long());
    }
    static type of_negated(Number length) { return type(0 - static_cast<std::uint64_t>(length)); }
    static Number back(type size, bool is_negated) {
        return static_cast<Number>(is_negated ? 0 - size.value() : size.value());
    }

    static optional<Number> difference(type plus, type minus) {
        const auto largest = static_cast<std::uint64_t>((std::numeric_limits<Number>::max)());
        const bool fits = plus < minus ? (minus - plus).value() - 1 <= largest
                                       : (plus - minus).value() <= largest;
        return plus.fits() && fits
                   ? optional<Number>(static_cast<Number>(plus.value() - minus.value()))
                   : boost::none;
    }
};

template <class Number>
using cost_t = typename cost_traits<Number>::type;

/// `weight + plus - minus` for a weight of either sign, or zero if that is negative.
template <class Number>
cost_t<Number> shifted_cost(const Number& weight, const cost_t<Number>& plus,
                            const cost_t<Number>& minus) {
    using traits = cost_traits<Number>;
    return detail::is_negative(weight) ? plus - (minus + traits::of_negated(weight))
                                       : (plus + traits::of(weight)) - minus;
}

/// `longer - shorter + addend`, which may fit although the difference does not.
template <class Number>
Number checked_excess_plus(const Number& longer, const Number& shorter, const Number& addend) {
    using traits = cost_traits<Number>;
    using cost = cost_t<Number>;
    const cost excess = detail::is_negative(shorter)
                            ? detail::shifted_cost(longer, traits::of_negated(shorter), cost())
                            : traits::of(longer) - traits::of(shorter);
    const optional<Number> sum = detail::is_negative(addend)
                                     ? traits::difference(excess, traits::of_negated(addend))
                                     : traits::difference(excess + traits::of(addend), cost());
    if (!sum)
        throw_length_overflow();
    return *sum;
}

/// The largest difference from `length` that still counts as a tie.
template <class Cost>
Cost tie_slack(const Cost& length, double tolerance) {
    return length.fits() ? Cost(detail::rounding_slack(length.value(), tolerance)) : Cost();
}

} // namespace detail
} // namespace byways
} // namespace boost

#endif
