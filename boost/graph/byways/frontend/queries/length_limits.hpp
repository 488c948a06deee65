// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_LENGTH_LIMITS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_LENGTH_LIMITS_HPP

#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>

#include <boost/optional/optional.hpp>

#include <memory>
#include <stdexcept>
#include <utility>

namespace boost {
namespace byways {
namespace detail {

struct no_limit {};

template <class Lengths, class Total, class Cost>
bool is_over_limit(const Lengths&, const Total&, no_limit, const Cost&) {
    return false;
}
template <class Lengths, class Total, class Limit, class Cost>
bool is_over_limit(const Lengths& lengths, const Total& total, const Limit& limit,
                   const Cost& error) {
    return lengths.exceeds(total, limit, error);
}

template <class Lengths, class Total, class Cost>
bool is_over_stretch(const Lengths&, const optional<Total>&, const Total&, no_limit, const Cost&) {
    return false;
}
template <class Lengths, class Total, class Cost>
bool is_over_stretch(const Lengths& lengths, const optional<Total>& total, const Total& shortest,
                     double stretch, const Cost& error) {
    return lengths.exceeds_stretch(total, shortest, stretch, error);
}

template <class Limit>
void check_limit(const Limit& limit) {
    if (detail::is_nan(number_traits<Limit>::widen(limit)))
        detail::throw_error(std::invalid_argument("max_length is NaN"));
}

inline void check_stretch(no_limit) {}
inline void check_stretch(double stretch) {
    if (!(stretch >= 1))
        detail::throw_error(std::invalid_argument("max_stretch must be at least 1"));
}

template <class Network, class Limit, class Stretch>
class chosen_length_limit final : public length_limit<typename Network::cost> {
public:
    using cost = typename Network::cost;

    /// `earlier` holds too, unless it is null.
    chosen_length_limit(const Network& net, Limit limit, Stretch stretch,
                        std::unique_ptr<length_limit<cost>> earlier)
        : m_net(net), m_limit(std::move(limit)), m_stretch(stretch), m_earlier(std::move(earlier)) {
        detail::check_limit(m_limit);
        detail::check_stretch(m_stretch);
    }

    /// A shortest path that does not fit is left to throw.
    bool excludes(const cost& total, const cost& shortest) const override {
        if (m_earlier && m_earlier->excludes(total, shortest))
            return true;
        const auto least = m_net.try_total(shortest);
        const auto own = m_net.try_total(total);
        return least &&
               (detail::is_over_limit(m_net.lengths(), own, m_limit, m_net.rounding_of(total)) ||
                detail::is_over_stretch(m_net.lengths(), own, *least, m_stretch,
                                        m_net.rounding_of(shortest)));
    }

private:
    const Network& m_net;
    Limit m_limit;
    Stretch m_stretch;
    std::unique_ptr<length_limit<cost>> m_earlier;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
