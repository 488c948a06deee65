// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_CONSTRAINTS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_CONSTRAINTS_HPP

#include <boost/graph/byways/core/length/limits.hpp>
#include <boost/graph/byways/core/network/merged_rows.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include <boost/optional/optional.hpp>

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

    chosen_length_limit(const Network& net, Limit limit, Stretch stretch)
        : m_net(net), m_limit(std::move(limit)), m_stretch(stretch) {
        detail::check_limit(m_limit);
        detail::check_stretch(m_stretch);
    }

    /// A shortest path that does not fit is left to throw.
    bool excludes(const cost& total, const cost& shortest) const override {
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
};

/// The limits of one query on lengths and on parallel edges, in the form that the searches test
/// them. Only those that the call has are compiled.
template <class Cost>
class constraints {
public:
    /// Call this once the query has begun.
    template <class Network, class Params>
    void read(Network& net, const Params& params) {
        m_lengths.reset();
        read_lengths(net, params,
                     flag<(has_parameter<graph::max_length_t, Params>::value ||
                           has_parameter<graph::max_stretch_t, Params>::value)>());
        read_merging(net, params, has_parameter<graph::merge_parallel_edges_t, Params>());
    }

    /// Null if there is no such limit.
    const length_limit<Cost>* lengths() const { return m_lengths.get(); }

private:
    template <class Network, class Params>
    void read_lengths(const Network& net, const Params& params, std::true_type) {
        const auto limit = detail::parameter_or<graph::max_length_t>(params, no_limit());
        const auto stretch = detail::parameter_or<graph::max_stretch_t>(params, no_limit());
        m_lengths.reset(
            new chosen_length_limit<Network, std::decay_t<decltype(limit)>,
                                    std::decay_t<decltype(stretch)>>(net, limit, stretch));
    }

    template <class Params>
    void read_merging(network<Cost>& net, const Params& params, std::true_type) {
        if (!parameter<graph::merge_parallel_edges_t, Params>::in(params))
            return;
        if (!m_merged)
            m_merged.reset(new merged_rows<Cost>(net.size() + 2)); // With room for terminals.
        net.apply(*m_merged);
    }

    template <class Network, class Params>
    static void read_lengths(const Network&, const Params&, std::false_type) {}
    template <class Params>
    static void read_merging(network<Cost>&, const Params&, std::false_type) {}

    std::unique_ptr<length_limit<Cost>> m_lengths;
    std::unique_ptr<row_filter<Cost>> m_merged;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
