// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_QUERY_LISTENER_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_GRAPH_QUERY_LISTENER_HPP

#include <boost/graph/byways/frontend/graph/graph_kinds.hpp>
#include <boost/graph/byways/frontend/interface/visitor.hpp>

namespace boost {
namespace byways {
namespace detail {

/// The visitor of one query of a finder, whose type the finder does not know.
template <class Graph, class Path>
class query_listener {
public:
    virtual ~query_listener() = default;
    virtual void examine_vertex(vertex_t<Graph> u, const Graph& g) = 0;
    virtual void path_found(const Path& path, const Graph& g) = 0;
    virtual void progress(search_progress state, const Graph& g) = 0;
};

template <class Graph, class Path, class Visitor>
class chosen_listener final : public query_listener<Graph, Path> {
public:
    explicit chosen_listener(const Visitor& vis) : m_visitor(vis) {}

private:
    void examine_vertex(vertex_t<Graph> u, const Graph& g) override {
        m_visitor.examine_vertex(u, g);
    }
    void path_found(const Path& path, const Graph& g) override { m_visitor.path_found(path, g); }
    void progress(search_progress state, const Graph& g) override { m_visitor.progress(state, g); }

    Visitor m_visitor;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
