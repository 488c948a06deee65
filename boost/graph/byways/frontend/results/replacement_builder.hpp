// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_REPLACEMENT_BUILDER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_RESULTS_REPLACEMENT_BUILDER_HPP

// How every method fills in a `replacement_paths`, and how the functions on top of one read it.

#include <boost/graph/byways/core/length/combined_cost.hpp>
#include <boost/graph/byways/core/network/network.hpp>
#include <boost/graph/byways/core/search/detour_sink.hpp>
#include <boost/graph/byways/core/search/ranking_rules.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/interface/replacement_paths.hpp>
#include <boost/graph/byways/frontend/results/path_builder.hpp>

#include <boost/optional/optional.hpp>

#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Network>
using replacements_of =
    replacement_paths<typename Network::graph_type, typename Network::length_type>;

/// The number of the first of the worst lengths. A missing one is the worst of all.
template <class Length, class IsShorter>
std::size_t first_worst(const std::vector<optional<Length>>& lengths, IsShorter is_shorter) {
    std::size_t worst = 0;
    for (std::size_t i = 1; i < lengths.size() && lengths[worst]; ++i)
        if (!lengths[i] || is_shorter(*lengths[worst], *lengths[i]))
            worst = i;
    return worst;
}

template <class Network>
class replacement_builder final : public detour_sink<typename Network::cost> {
public:
    using cost = typename Network::cost;
    using result_type = replacements_of<Network>;

    /// A path beyond `lengths` counts as none. `shortest` gets the arcs of the shortest path's
    /// edges. Either may be null.
    replacement_builder(Network& net, endpoints ends, avoided_element avoids,
                        const length_limit<cost>* lengths = nullptr,
                        std::vector<arc>* shortest = nullptr)
        : m_net(net), m_ends(ends), m_lengths(lengths), m_arcs(shortest) {
        m_result.m_avoids = avoids;
        m_result.m_added = net.view().added.before;
    }

    bool set_shortest(const std::vector<arc>& arcs, const cost& total) override {
        if (is_excluded(m_shortest = total))
            return false;
        m_result.shortest = detail::make_path(m_net, arcs, total, m_ends);
        if (m_arcs != nullptr)
            m_arcs->assign(arcs.begin() + m_result.m_added, arcs.end() - m_net.view().added.after);
        const auto parts_of = [&](std::size_t edges) {
            return edges - (m_result.m_avoids == avoided_element::vertex && edges != 0 ? 1 : 0);
        };
        m_result.lengths.resize(parts_of(m_result.shortest->edges.size()));
        m_result.m_detours.resize(m_result.lengths.size());
        // Growing these by doubling would touch twice the memory.
        m_result.m_steps.reserve(2 * arcs.size() + 16);
        this->expect(m_result.m_added + m_result.lengths.size(), m_result.m_steps.capacity());
        m_net.found(*m_result.shortest);
        return true;
    }

    /// Neither the arcs of added terminals nor the ends that they lead to can fail.
    bool wants(index i) const override { return i - m_result.m_added < m_result.lengths.size(); }

    void set(index number, const cost& total, const detour_chains& way) override {
        if (!wants(number) || is_excluded(total))
            return;
        const index i = number - m_result.m_added;
        const auto length = detail::length_of<Network>(m_net.try_total(total));
        // Rounding must not make a replacement look shorter than the shortest path.
        const auto& least = m_result.shortest->length;
        m_result.lengths[i] = m_net.lengths().is_shorter(length, least) ? least : length;
        m_result.m_detours[i] = way;
    }

    result_type finish() {
        if (!has_differences<cost>::value)
            m_result.m_worst = static_cast<index>(
                detail::first_worst(m_result.lengths, [this](const auto& a, const auto& b) {
                    return m_net.lengths().is_shorter(a, b);
                }));
        return std::move(m_result);
    }

private:
    bool is_excluded(const cost& total) const {
        return m_net.reaches_infinity(total) ||
               (m_lengths != nullptr && m_lengths->excludes(total, m_shortest));
    }

    void store_step(arc a, index link) override {
        if (m_net.is_added(a)) {
            const index head = a.ordinal == to_the_sink ? none : m_net.head_of(a);
            return m_result.m_steps.push_back({typename Network::edge_type(),
                                               m_net.descriptor(head == none ? a.tail : head), head,
                                               link});
        }
        const auto e = m_net.edge_of(a);
        const index head =
            m_net.view().turns != nullptr ? m_net.head_of(a) : m_net.edges().head_of(e);
        m_result.m_steps.push_back({e, m_net.descriptor(head), head, link});
    }

    Network& m_net;
    endpoints m_ends;
    const length_limit<cost>* m_lengths;
    std::vector<arc>* m_arcs;
    cost m_shortest;
    result_type m_result;
};

struct replacement_reader {
    template <class Replacements>
    static void require_avoided(const Replacements& replacements, avoided_element expected) {
        if (replacements.avoids() != expected)
            detail::throw_error(std::invalid_argument(
                expected == avoided_element::edge
                    ? "this needs edge replacements, not vertex replacements"
                    : "this needs vertex replacements, not edge replacements"));
    }

    template <class Replacements>
    static bool holds_sums(const Replacements& replacements) {
        return replacements.m_worst == none;
    }

    template <class Replacements>
    static std::size_t worst(const Replacements& replacements) {
        return worst(replacements, passes<order_test, typename Replacements::length_type>());
    }

private:
    template <class Replacements>
    static std::size_t worst(const Replacements& replacements, std::true_type) {
        return holds_sums(replacements)
                   ? detail::first_worst(replacements.lengths,
                                         [](const auto& a, const auto& b) { return a < b; })
                   : replacements.m_worst;
    }
    template <class Replacements>
    static std::size_t worst(const Replacements& replacements, std::false_type) {
        return replacements.m_worst;
    }
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
