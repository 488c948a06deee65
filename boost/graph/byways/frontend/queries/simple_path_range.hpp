// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_SIMPLE_PATH_RANGE_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_QUERIES_SIMPLE_PATH_RANGE_HPP

#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/graph/kept_graph.hpp>
#include <boost/graph/byways/frontend/interface/simple_path.hpp>
#include <boost/graph/byways/frontend/queries/ranking_query.hpp>

#include <boost/iterator/iterator_facade.hpp>

#include <memory>
#include <stdexcept>
#include <type_traits>
#include <utility>
#ifdef __cpp_lib_ranges
#include <ranges>
#endif

namespace boost {

namespace byways {
namespace detail {

/// The state behind a range and its iterators. Hiding the ranking's type here gives the range a
/// type that callers can name, for one virtual call per path.
template <class Path>
class path_cursor {
public:
    virtual ~path_cursor() = default;

    const Path& current() const { return m_current; }
    bool at_end() const { return m_state != state::at_path; }

    void start() {
        if (m_state == state::fresh || m_state == state::interrupted)
            advance();
    }

    void advance() {
        // An exception can leave a deviation half searched, so going on could silently skip paths.
        if (std::exchange(m_state, state::interrupted) == state::interrupted)
            detail::throw_error(std::logic_error("a ranking cannot go on after an exception"));
        m_state = next(m_current) ? state::at_path : state::finished;
    }

private:
    enum class state { fresh, at_path, finished, interrupted };

    virtual bool next(Path& path) = 0;

    state m_state = state::fresh;
    Path m_current;
};

/// `Passed` is a reference to the caller's graph, or the type of a temporary such as a view.
template <class Passed, class Params, class Ends>
class ranking_cursor final : public path_cursor<path_t<std::decay_t<Passed>, Params>> {
public:
    using graph_type = std::decay_t<Passed>;

    ranking_cursor(Passed&& g, const Ends& from, const Ends& to, const Params& params)
        : m_kept(std::forward<Passed>(g)), m_query(m_kept.graph, from, to, params, 0) {}

private:
    bool next(path_t<graph_type, Params>& path) override { return m_query.paths().next(path); }

    kept_graph<Passed, typename call_weights<graph_type, Params>::map> m_kept;
    ranking_query<graph_type, Params, Ends> m_query;
};

struct range_maker;

} // namespace detail
} // namespace byways

/// A single-pass range of paths, shortest first. Each is computed when the iterator reaches it.
/// Copies share one position, and `begin` resumes at the current path.
template <class Graph, class Length>
class simple_path_range {
public:
    using value_type = simple_path<Graph, Length>;

    class iterator : public iterator_facade<iterator, const value_type, std::input_iterator_tag> {
    public:
        iterator() = default;

    private:
        friend class simple_path_range;
        friend class iterator_core_access;
        using cursor_type = byways::detail::path_cursor<simple_path<Graph, Length>>;

        explicit iterator(std::shared_ptr<cursor_type> cursor) : m_cursor(std::move(cursor)) {}

        bool at_end() const { return !m_cursor || m_cursor->at_end(); }
        const simple_path<Graph, Length>& dereference() const { return m_cursor->current(); }
        void increment() { m_cursor->advance(); }
        bool equal(const iterator& other) const { return at_end() == other.at_end(); }

        std::shared_ptr<cursor_type> m_cursor;
    };
    using const_iterator = iterator;

    iterator begin() const {
        m_cursor->start();
        return iterator(m_cursor);
    }
    iterator end() const { return iterator(); }
    bool empty() const { return begin() == end(); }

private:
    friend struct byways::detail::range_maker;

    explicit simple_path_range(std::shared_ptr<byways::detail::path_cursor<value_type>> cursor)
        : m_cursor(std::move(cursor)) {}

    std::shared_ptr<byways::detail::path_cursor<value_type>> m_cursor;
};

namespace byways {
namespace detail {

struct range_maker {
    template <class Path, class Range>
    static Range wrap(std::shared_ptr<path_cursor<Path>> cursor) {
        return Range(std::move(cursor));
    }
};

template <class Graph, class Params>
using range_t = simple_path_range<std::decay_t<Graph>, length_t<std::decay_t<Graph>, Params>>;

template <class Passed, class Ends, class Params>
range_t<Passed, Params> make_range(Passed&& g, const Ends& from, const Ends& to,
                                   const Params& params) {
    using range = range_t<Passed, Params>;
    return detail::serve<range, ranking_needs>(g, params, [&](const auto& accepted) {
        using cursor = ranking_cursor<Passed, std::decay_t<decltype(accepted)>, Ends>;
        return range_maker::wrap<typename range::value_type, range>(
            std::make_shared<cursor>(std::forward<Passed>(g), from, to, accepted));
    });
}

} // namespace detail
} // namespace byways

namespace graph {
using boost::simple_path_range;
} // namespace graph

} // namespace boost

#ifdef __cpp_lib_ranges
/// Otherwise `std::ranges::size` finds `boost::size` by argument-dependent lookup, and that counts
/// the paths by using them up.
template <class Graph, class Length>
inline constexpr bool std::ranges::disable_sized_range<boost::simple_path_range<Graph, Length>> =
    true;
#endif

#endif
