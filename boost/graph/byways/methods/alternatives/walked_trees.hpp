// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_WALKED_TREES_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_ALTERNATIVES_WALKED_TREES_HPP

#include <boost/graph/byways/core/support/sparse_map.hpp>
#include <boost/graph/byways/methods/alternatives/route_list.hpp>
#include <boost/graph/byways/methods/alternatives/via_route.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// Gives trees that have few candidates the rest of what `via_search` asks for, by walking along
/// each route. `Trees` names the arcs by which a vertex is entered in the one tree, and left in the
/// other.
template <class Trees>
class walked_trees : public Trees {
public:
    using cost = typename Trees::cost;
    /// A wider limit repeats little here, so the steps are smaller than those of a region.
    static constexpr double first_stretch = 1.01;
    static constexpr double growth = 2;

    template <class... Given>
    explicit walked_trees(network<cost>& net, Given&... given) : Trees(net, given...), m_net(net) {}

    const std::vector<arc>& shortest_path() {
        m_arcs.clear();
        return finish_from(this->ends().source);
    }

    const std::vector<arc>& route_by(index id) {
        const via_arc<cost> own = this->via(id);
        m_arcs.assign(1, {own.tail, own.ordinal});
        for (index v = own.tail; this->previous(v) != none; v = m_arcs.back().tail)
            m_arcs.push_back(this->arrival(v));
        std::reverse(m_arcs.begin(), m_arcs.end());
        return finish_from(own.head);
    }

    void measure(const std::vector<shared_arc>& shared) {
        m_shared = &shared;
        m_last_shared.reset(m_net.size());
        m_earlier_shared.resize(shared.size());
        for (index i = 0; i < shared.size(); ++i)
            m_earlier_shared[i] = std::exchange(m_last_shared[shared[i].taken.tail], i + 1);
        m_before.reset(m_net.size());
        m_before.insert(this->ends().source, 0);
        m_after.reset(m_net.size());
        m_after.insert(this->ends().target, 0);
    }

    /// What a route shares with the arcs last measured.
    double shared_by(index id) {
        const via_arc<cost> own = this->via(id);
        const double before = add_up(
            m_before, own.tail, [this](index v) { return this->previous(v); },
            [this](index v, index tail) {
                return m_last_shared.contains(tail) ? weight_of(this->arrival(v)) : 0;
            });
        const double after = add_up(
            m_after, own.head, [this](index v) { return this->next(v); },
            [this](index v, index) {
                return m_last_shared.contains(v) ? weight_of(this->departure(v)) : 0;
            });
        return before +
               (m_last_shared.contains(own.tail) ? weight_of({own.tail, own.ordinal}) : 0) + after;
    }

private:
    const std::vector<arc>& finish_from(index v) {
        for (; this->next(v) != none; v = this->next(v))
            m_arcs.push_back(this->departure(v));
        return m_arcs;
    }

    /// Some shared arc must have the same tail.
    double weight_of(arc a) const {
        for (index place = m_last_shared.at(a.tail); place != 0;
             place = m_earlier_shared[place - 1])
            if ((*m_shared)[place - 1].taken == a)
                return (*m_shared)[place - 1].weight;
        return 0;
    }

    /// The weight from `v` to the root. It keeps each sum, so no arc is passed twice.
    template <class Parent, class Weight>
    double add_up(sparse_map<double>& sums, index v, Parent parent, Weight weight) {
        for (; !sums.contains(v); v = parent(v))
            m_pending.push_back(v);
        double sum = sums.at(v);
        for (; !m_pending.empty(); m_pending.pop_back()) {
            sum += weight(m_pending.back(), v);
            sums.insert(v = m_pending.back(), sum);
        }
        return sum;
    }

    network<cost>& m_net;
    std::vector<arc> m_arcs;
    const std::vector<shared_arc>* m_shared = nullptr;
    /// The shared arcs of each tail form a list, by their places from 1.
    sparse_map<index> m_last_shared;
    pool<index> m_earlier_shared;
    sparse_map<double> m_before;
    sparse_map<double> m_after;
    pool<index> m_pending;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
