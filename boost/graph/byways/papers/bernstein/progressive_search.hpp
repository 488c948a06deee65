// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_PROGRESSIVE_SEARCH_HPP
#define BOOST_GRAPH_BYWAYS_PAPERS_BERNSTEIN_PROGRESSIVE_SEARCH_HPP

// Progressive Dijkstra (Bernstein, section 5). Labels outlive a stage, and a vertex joins a later
// stage only if its label falls by a significant amount.

#include <boost/graph/byways/core/support/index.hpp>

#include <boost/heap/fibonacci_heap.hpp>

#include <cstddef>
#include <vector>

namespace boost {

/// Names a mutable Boost.Heap for the `queue_type` parameter: `heap_of<heap::pairing_heap>()`, or
/// `heap_of<heap::d_ary_heap, heap::arity<4>, heap::mutable_<true>>()`.
template <template <class...> class Heap, class... Options>
struct heap_of {
    template <class Value>
    using type = Heap<Value, Options...>;
};

namespace byways {
namespace detail {

/// The caller keeps the labels and shapes the graph, in a `Space` with these members:
///
///     label(v)                   the label, or infinity
///     key(v, label)              the label, to which a consistent potential may be added
///     scan(v, relax)             calls relax(head, candidate label, ordinal) for v's edges
///     is_significant(old, new)   the threshold
///     lower(v, label, via, first_in_stage)
///     is_finished(key)           ends the stage early
///
/// `Events` passes the events of the stages on to a visitor.
template <class Network, class HeapChoice, class Events>
class progressive_search {
public:
    using cost = typename Network::cost;

    explicit progressive_search(Network& net) : m_net(net), m_states(net.size()) {}
    progressive_search(const progressive_search&) = delete;
    progressive_search& operator=(const progressive_search&) = delete;
    ~progressive_search() { drain(); }

    void start_stage(std::size_t number) {
        ++m_stamp;
        m_number = number;
        Events::start_stage(m_net, number);
    }

    /// A seed needs no significant gain, or one that ties with its old label would be lost.
    template <class Space>
    void seed(Space& space, index v) {
        enqueue(v, space.key(v, space.label(v)));
    }

    template <class Space>
    void finish_stage(Space& space) {
        while (!m_heap.empty() && !space.is_finished(m_heap.top().key)) {
            const index tail = m_heap.top().vertex;
            m_heap.pop();
            m_states[tail].queued = false;
            m_net.examine(tail);
            space.scan(tail, [&](index head, const cost& candidate, index ordinal) {
                this->relax(space, {tail, ordinal}, head, candidate);
            });
        }
        drain();
        Events::finish_stage(m_net, m_number);
    }

private:
    struct entry {
        cost key;
        index vertex;

        /// Boost.Heap puts the greatest on top. With no ties, every heap gives the same paths.
        friend bool operator<(const entry& a, const entry& b) {
            return b.key < a.key || (!(a.key < b.key) && b.vertex < a.vertex);
        }
    };
    using heap_type = typename HeapChoice::template type<entry>;

    struct state {
        typename heap_type::handle_type handle;
        std::size_t stamp = 0;
        bool queued = false;
    };

    /// Algorithm 6, which as printed swaps Insert and Decrease-Key.
    template <class Space>
    void relax(Space& space, arc via, index head, const cost& candidate) {
        const cost old = space.label(head);
        const bool is_first = m_states[head].stamp != m_stamp;
        if (!(candidate < old) || !(is_first || m_states[head].queued))
            return;
        if (is_first && !old.is_infinite() && !space.is_significant(old, candidate))
            return Events::suppressed(m_net, via);
        space.lower(head, candidate, via, is_first);
        Events::relaxed(m_net, via);
        enqueue(head, space.key(head, candidate));
    }

    void enqueue(index v, const cost& key) {
        state& known = m_states[v];
        if (known.stamp == m_stamp)
            return m_heap.increase(known.handle, {key, v});
        known = {m_heap.push({key, v}), m_stamp, true};
        Events::discover(m_net, v);
    }

    /// The heaps' own `clear` recurses as deep as their trees.
    void drain() {
        while (!m_heap.empty())
            m_heap.pop();
    }

    Network& m_net;
    heap_type m_heap;
    std::vector<state> m_states;
    std::size_t m_stamp = 0;
    std::size_t m_number = 0;
};

} // namespace detail
} // namespace byways

namespace graph {
using boost::heap_of;
} // namespace graph

} // namespace boost

#endif
