// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_VISITOR_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_INTERFACE_VISITOR_HPP

#include <boost/concept_check.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/visitors.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace boost {

/// How many of a call's steps are finished. `total` is zero where it is not known.
struct search_progress {
    std::size_t done;
    std::size_t total;
};

/// Event tags for `make_path_visitor`, beside BGL's `on_examine_vertex`.
struct on_path_found {};
struct on_progress {};

template <class Visitor, class Graph, class Path>
struct PathVisitorConcept {
    BOOST_CONCEPT_USAGE(PathVisitorConcept) {
        BOOST_CONCEPT_ASSERT((CopyConstructible<Visitor>));
        vis->examine_vertex(*u, *g);
        vis->path_found(*path, *g);
        vis->progress(search_progress{0, 0}, *g);
    }

private:
    Visitor* vis;
    const Graph* g;
    const Path* path;
    typename graph_traits<Graph>::vertex_descriptor* u;
};

namespace byways {
namespace detail {

// BGL's invoke_visitors copies its argument once per visitor, and a path is dear to copy.
template <class Visitor, class Subject, class Graph>
void notify_if(Visitor& vis, const Subject& subject, const Graph& g, std::true_type) {
    vis(subject, g);
}

template <class Visitor, class Subject, class Graph>
void notify_if(Visitor&, const Subject&, const Graph&, std::false_type) {}

template <class Event, class Visitor>
struct event_list {
    template <class Subject, class Graph>
    static void notify(Visitor& vis, const Subject& subject, const Graph& g) {
        detail::notify_if(vis, subject, g, std::is_same<typename Visitor::event_filter, Event>());
    }
};

template <class Event, class First, class Rest>
struct event_list<Event, std::pair<First, Rest>> {
    template <class Subject, class Graph>
    static void notify(std::pair<First, Rest>& list, const Subject& subject, const Graph& g) {
        event_list<Event, First>::notify(list.first, subject, g);
        event_list<Event, Rest>::notify(list.second, subject, g);
    }
};

} // namespace detail
} // namespace byways

/// The visitor of every path function. Derive from `default_path_visitor`, or give
/// `make_path_visitor` a list of event visitors. Throw from any event to stop the search.
template <class Visitors = null_visitor>
class path_visitor {
public:
    path_visitor() = default;
    explicit path_visitor(Visitors visitors) : m_visitors(std::move(visitors)) {}

    /// A search is about to scan the edges of `u`. One call may scan a vertex many times.
    template <class Vertex, class Graph>
    void examine_vertex(const Vertex& u, const Graph& g) {
        notify<on_examine_vertex>(u, g);
    }

    /// `path` is part of the answer.
    template <class Path, class Graph>
    void path_found(const Path& path, const Graph& g) {
        notify<on_path_found>(path, g);
    }

    template <class Graph>
    void progress(search_progress state, const Graph& g) {
        notify<on_progress>(state, g);
    }

protected:
    template <class Event, class Subject, class Graph>
    void notify(const Subject& subject, const Graph& g) {
        byways::detail::event_list<Event, Visitors>::notify(m_visitors, subject, g);
    }

private:
    Visitors m_visitors;
};

using default_path_visitor = path_visitor<>;

template <class Visitors>
path_visitor<Visitors> make_path_visitor(Visitors visitors) {
    return path_visitor<Visitors>(std::move(visitors));
}

namespace graph {
using boost::default_path_visitor;
using boost::make_path_visitor;
using boost::on_path_found;
using boost::on_progress;
using boost::path_visitor;
using boost::PathVisitorConcept;
using boost::search_progress;
} // namespace graph

} // namespace boost

#endif
