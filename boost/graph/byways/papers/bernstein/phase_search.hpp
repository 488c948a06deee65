// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_PHASE_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_PHASE_SEARCH_HPP

// Bernstein's phases (sections 3 to 5). A phase cuts the base path into intervals of one size, and
// each of its four sub-phases searches for detours from every fourth interval in turn.
//
// Beyond the paper, stages are steered by the distance to the target and end once they can improve
// nothing. That leaves labels unscanned, which is safe: the proof (section 6.2) needs of an old
// label only that it is the length of a real path from an earlier start interval.

#include <boost/graph/byways/core/search/closed_arcs.hpp>
#include <boost/graph/byways/core/search/second_path_ranking.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/papers/bernstein/progressive_search.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

inline double checked_epsilon(double epsilon) {
    if (!(epsilon >= 0))
        detail::throw_error(std::invalid_argument("epsilon is negative or NaN"));
    return (std::min)(epsilon, 1.0); // The bound of Lemma 3.1 holds up to 1.
}

/// A share of a cost, 1 / divisor, rounded down. A divisor of 0 gives no share.
template <class Cost>
Cost share_of(const Cost& whole, std::int64_t divisor) {
    using number = typename Cost::value_type;
    return divisor == 0 || !whole.fits() ? Cost() : Cost(number(whole.value() / number(divisor)));
}

/// The positions on the base path from which a stage's detours start.
struct start_interval {
    index first;
    index last;
    index size; ///< Of every interval in the phase, though the path's end may clip them.
};

/// A `Goal` says what the detours are for; see second_path_goal and replacement_goal. `Stages` is a
/// `progressive_search`.
template <class Network, class Stages>
class phase_search {
public:
    using cost = typename Network::cost;

    /// One edge of a detour. Each stage adds its own, since a vertex's later predecessor may lead
    /// back to a start that is too late for an earlier detour.
    struct record {
        arc via;
        index parent;
    };

    phase_search(Network& net, endpoints ends, double epsilon)
        : m_net(net), m_ends(ends), m_epsilon(epsilon), m_search(net), m_nodes(net.size()) {}

    /// Finds every vertex's distance to the target, and a shortest path if there is one.
    optional<std::vector<arc>> prepare() {
        target_tree<cost> tree(m_net, tree_growth::even);
        if (!tree.connect(m_ends))
            return boost::none;
        tree.complete();
        for (index v = 0; v < m_net.size(); ++v)
            m_nodes[v].to_target = tree.bound(v);
        return tree.path_from(m_ends.source);
    }

    void set_family(const path_family& family) {
        for (const index v : m_path)
            m_nodes[v].position = none;
        m_path.clear();
        m_closed.reset(family.base.size());
        m_cost_to.assign(1, cost());
        m_cost_from.assign(family.base.size() + 1, cost());
        for (const arc a : family.base) {
            m_closed.close(next_index(m_path), a.ordinal);
            m_path.push_back(a.tail);
            m_cost_to.push_back(m_cost_to.back() + m_net.cost_of(a));
        }
        m_path.push_back(m_ends.target);
        for (std::size_t i = family.base.size(); i-- != 0;)
            m_cost_from[i] = m_net.cost_of(family.base[i]) + m_cost_from[i + 1];
        for (index i = 0; i < m_path.size(); ++i)
            m_nodes[m_path[i]].position = i;
        for (const arc a : family.banned)
            m_closed.close(position_of(a.tail), a.ordinal);
        m_root = family.root;
    }

    /// ceil(log2(vertices on the path)).
    index phase_count() const {
        return last_position() == m_root ? 0 : highest_bit(last_position() - m_root) + 1;
    }

    /// 1 / epsilon' of Lemma 3.1, rounded up; 0 where the answer is to be exact.
    std::int64_t divisor() const {
        const double parts = 2 * phase_count();
        return m_epsilon > parts / 1e18 ? static_cast<std::int64_t>(std::ceil(parts / m_epsilon))
                                        : 0;
    }

    /// Algorithms 1 and 2. The first phase is an ordinary one: the printed loop would skip it. The
    /// second and fourth sub-phases are not needed for the bound, since each of their start
    /// intervals ends where one of the phase before did.
    template <class Goal>
    void run(Goal& goal) {
        for (index phase = 0; phase < phase_count(); ++phase) {
            goal.start_phase();
            for (std::size_t offset = 0; offset < 4; ++offset)
                run_sub_phase(goal, std::size_t(1) << (phase_count() - 1 - phase), offset);
            goal.finish_phase(phase + 1, phase_count());
        }
    }

    index last_position() const { return next_index(m_path) - 1; }
    index vertex_at(index position) const { return m_path[position]; }
    index position_of(index v) const { return m_nodes[v].position; }
    const cost& to_target(index v) const { return m_nodes[v].to_target; }

    /// The records of the sub-phase in hand.
    const std::vector<record>& records() const { return m_records; }

    /// Path edges are closed by identity, so that a parallel edge remains a detour.
    bool is_open(index tail, index ordinal) const {
        return position_of(tail) == none || !m_closed.contains(position_of(tail), ordinal);
    }

private:
    struct node {
        cost label = cost::infinity();
        cost to_target;
        index position = none;
        index record_id = none;
    };

    /// The graph of one stage (Algorithms 3 and 4). Only the start interval's path vertices are
    /// scanned; later ones end a detour, and earlier ones are gone.
    template <class Goal>
    struct stage {
        phase_search& owner;
        Goal& goal;
        index last_start;

        const cost& label(index v) const { return owner.m_nodes[v].label; }
        cost key(index v, const cost& distance) const { return distance + owner.to_target(v); }
        bool is_finished(const cost& least_key) { return goal.is_finished(least_key); }
        bool is_significant(const cost& old, const cost& candidate) const {
            return goal.threshold(candidate) < old - candidate;
        }

        template <class Relax>
        void scan(index tail, Relax relax) {
            const node from = owner.m_nodes[tail];
            owner.m_net.for_each_out(tail, [&](index head, const cost& step, index ordinal) {
                const index position = owner.position_of(head);
                const cost candidate = from.label + step;
                if ((position != none && position <= last_start) || !owner.is_open(tail, ordinal))
                    return;
                if (position == none) {
                    if (key(head, candidate) < goal.bound())
                        relax(head, candidate, ordinal);
                } else if (goal.arrive(position, candidate + owner.m_cost_from[position],
                                       next_index(owner.m_records))) {
                    owner.m_records.push_back({{tail, ordinal}, from.record_id});
                }
            });
        }

        void lower(index v, const cost& candidate, arc via, bool is_first) {
            owner.set_label(v, candidate);
            if (is_first) {
                owner.m_nodes[v].record_id = next_index(owner.m_records);
                owner.m_records.emplace_back();
            }
            owner.m_records[owner.m_nodes[v].record_id] = {via, owner.m_nodes[via.tail].record_id};
        }
    };

    /// The interval that holds the target is never a start interval, as it can be in print.
    template <class Goal>
    void run_sub_phase(Goal& goal, std::size_t size, std::size_t offset) {
        goal.start_sub_phase();
        std::size_t number = 0;
        for (std::size_t first = m_root + offset * size; first + size <= last_position();
             first += 4 * size) {
            const start_interval starts = {static_cast<index>(first),
                                           static_cast<index>(first + size - 1),
                                           static_cast<index>(size)};
            stage<Goal> space = {*this, goal, starts.last};
            goal.start_stage(starts);
            m_search.start_stage(number++);
            seed_start_interval(space, starts);
            m_search.finish_stage(space);
            goal.finish_stage(starts);
        }
        goal.finish_sub_phase();
        for (const index v : m_labelled)
            m_nodes[v].label = cost::infinity();
        m_labelled.clear();
        m_records.clear();
    }

    /// All of it before one search. Algorithm 4 searches after each vertex, which loses the
    /// guarantee: a start would be suppressed by its close neighbour's labels.
    template <class Space>
    void seed_start_interval(Space& space, start_interval starts) {
        for (index position = starts.first; position <= starts.last; ++position) {
            set_label(m_path[position], m_cost_to[position]);
            m_nodes[m_path[position]].record_id = none;
            m_search.seed(space, m_path[position]);
        }
    }

    void set_label(index v, const cost& label) {
        if (m_nodes[v].label.is_infinite())
            m_labelled.push_back(v);
        m_nodes[v].label = label;
    }

    Network& m_net;
    endpoints m_ends;
    double m_epsilon;
    Stages m_search;
    std::vector<node> m_nodes;
    std::vector<index> m_labelled;
    std::vector<record> m_records;

    std::vector<index> m_path;
    std::vector<cost> m_cost_to;
    std::vector<cost> m_cost_from;
    closed_arcs m_closed;
    index m_root = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
