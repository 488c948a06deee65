// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_CALL_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_TABLES_TABLE_CALL_HPP

// What every call on a table does first: it checks the pairs, applies the rules, and makes a plan.

#include <boost/graph/byways/core/hierarchy/preparation.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/index.hpp>
#include <boost/graph/byways/core/support/throw_error.hpp>
#include <boost/graph/byways/frontend/arguments/arguments.hpp>
#include <boost/graph/byways/frontend/queries/begin_query.hpp>
#include <boost/graph/byways/frontend/tables/path_sink.hpp>
#include <boost/graph/byways/frontend/tables/table_network.hpp>
#include <boost/graph/byways/methods/table/table_plan.hpp>
#include <boost/graph/byways/methods/table/table_rows.hpp>
#include <boost/graph/byways/methods/table/table_strategy.hpp>
#include <boost/graph/byways/methods/table/table_team.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

/// What a finder lends to a table. A free function has the defaults.
template <class Cost>
struct table_setting {
    std::shared_ptr<const preparation<Cost>> prepared;
    optional<std::size_t> work_limit;
    std::size_t threads = 1;
};

inline std::string about_row(const char* subject, std::size_t row, const char* complaint) {
    return std::string(subject) + " in row " + std::to_string(row) + complaint;
}

/// A number that is cut down to fit the type of a vertex could name another one.
template <class Vertex, class Given>
bool is_cut_down(const Given& v, std::true_type /*both are integers*/) {
    return static_cast<std::uintmax_t>(v) != static_cast<std::uintmax_t>(static_cast<Vertex>(v));
}
template <class Vertex, class Given>
bool is_cut_down(const Given&, std::false_type) {
    return false;
}

template <class Edges, class Given>
index locate_in_row(const Edges& g, const Given& v, const char* role, std::size_t row) {
    using vertex = typename Edges::vertex_type;
    using are_integers = flag<std::is_integral<Given>::value && std::is_integral<vertex>::value>;
    const index found =
        detail::is_cut_down<vertex>(v, are_integers()) ? none : g.find(static_cast<vertex>(v));
    if (found == none)
        detail::throw_error(
            std::out_of_range(about_row(role, row, " is not a vertex of the graph")),
            {{}, {}, row, {}});
    return found;
}

template <class Edges, class Source, class Target>
endpoints locate_row(const Edges& g, const Source& s, const Target& t, std::size_t row) {
    return {detail::locate_in_row(g, s, "the source", row),
            detail::locate_in_row(g, t, "the target", row)};
}

template <class Edges, class Pairs>
table_plan plan_pairs(const Edges& g, const Pairs& pairs, bool may_reverse) {
    const auto pair_at = [&g, first = std::begin(pairs)](std::size_t row) {
        const auto& pair = *(first + static_cast<std::ptrdiff_t>(row));
        return detail::locate_row(g, pair.first, pair.second, row);
    };
    return {g.size(), static_cast<std::size_t>(std::end(pairs) - std::begin(pairs)), pair_at,
            may_reverse};
}

template <class Params>
limit_handler limit_handler_of(const Params& params) {
    using given = type_or<std::nullptr_t, parameter_t, graph::at_work_limit_t, Params>;
    constexpr bool is_sound = std::is_constructible<limit_handler, given>::value;
    static_assert(is_sound,
                  "Byways: at_work_limit takes a function of a row and a work_limit_exceeded");
    // No option has the tag `given`, so a refusal is the compiler's only complaint.
    return detail::parameter_or<std::conditional_t<is_sound, graph::at_work_limit_t, given>>(
        params, nullptr);
}

/// `Network` is a `graph_network` with copied rows, on which no query has begun.
template <class Network>
class table_call {
public:
    using cost = typename Network::cost;

    /// One thread's network.
    struct desk {
        explicit desk(table_call& call)
            : net(call.m_whole, call.m_rows, call.m_team, call.m_start_query) {}

        table_network<Network> net;
    };

    /// `params` must outlive this.
    template <class Params>
    table_call(Network& whole, table_plan pairs, const Params& params,
               const table_setting<cost>& setting, const table_efforts& efforts)
        : m_team(detail::thread_count_of(params, setting.threads),
                 detail::limit_handler_of(params)),
          m_whole(whole), m_plan(std::move(pairs)), m_rows(whole.rows().stored()),
          m_start_query([&whole, &params](endpoints pair) {
              return detail::begin_query(whole, whole.descriptor(pair.source),
                                         whole.descriptor(pair.target), params);
          }) {
        if (whole.has_costs_per_query()) {
            m_team.use_one_thread();
            m_plan.arrange(SIZE_MAX);
            return;
        }
        apply_rules(params, may_have<has_closures, Params>());
        if (!detail::sets_turns(params))
            m_rows.hubs = hub_rows<cost>(m_rows.forward());
        choose_strategy(setting, efforts);
    }

    table_plan& plan() { return m_plan; }
    table_team& team() { return m_team; }
    Network& whole() { return m_whole; }
    const table_rows<cost>& rows() const { return m_rows; }

    /// For the loose pairs.
    std::unique_ptr<target_tree<cost>> make_tree(network<cost>& net) const {
        return m_prepared ? m_prepared->make_tree(net, false)
                          : std::make_unique<target_tree<cost>>(net, tree_growth::towards_source);
    }

    /// Each thread makes a `Worker(*this, given...)`, and has it `answer` one part after another.
    template <class Worker, class... Given>
    void run(const std::vector<pair_group>& groups,
             const std::function<std::size_t(const pair_group&)>& parts_of, Given&... given) {
        m_team.run(groups, parts_of, [&] {
            const auto worker = std::make_unique<Worker>(*this, given...);
            for (table_part part; m_team.take(part);)
                worker->answer(part);
        });
    }

    /// Hands the paths of a row to the visitor and the sink, in the turn of the thread of `net`.
    void deliver(table_network<Network>& net, std::size_t row,
                 std::vector<typename Network::path_type>& paths,
                 const path_sink<typename Network::path_type>& sink) {
        net.in_turn([&] {
            for (const auto& path : paths)
                m_whole.found(path);
            sink(row, paths);
            count_answered(1);
        });
    }

    /// Only in a thread's turn.
    void count_answered(std::size_t rows) {
        if (rows != 0)
            m_whole.progress(m_answered += rows, m_plan.size());
    }

private:
    void choose_strategy(const table_setting<cost>& setting, const table_efforts& efforts) {
        if (efforts.sharing == tree_sharing::where_it_pays) {
            desk trials(*this);
            table_strategy<cost> strategy(m_plan, trials.net, m_rows, efforts);
            m_prepared = efforts.block_size != 0 ? strategy.choose_blocks(setting.prepared)
                                                 : strategy.choose(setting.prepared);
            trials.net.in_turn([] {});
        } else {
            m_prepared = setting.prepared;
            m_plan.arrange(efforts.sharing == tree_sharing::always ? 1 : SIZE_MAX);
        }
        if (std::any_of(m_plan.groups().begin(), m_plan.groups().end(),
                        [](const pair_group& group) { return group.is_reversed; }))
            m_rows.provide_reversed();
    }

    template <class Params>
    void apply_rules(const Params&, std::false_type) {
        if (m_whole.potentials().are_in_use())
            m_rows.copy(m_whole);
    }

    /// The caller's predicates are asked here, and so never by another thread.
    template <class Params>
    void apply_rules(const Params& params, std::true_type) {
        using filter = closed_rows<Network>;
        filter& closed = closure_reader<Network>(m_whole, params).rows;
        if (!closed.closes_anything())
            return apply_rules(params, std::false_type());
        m_rows.rules.resize(m_whole.size(), vertex_rule::open);
        for (index v = 0; v < m_whole.size(); ++v)
            if (closed.is_avoided(v)) {
                m_rows.rules[v] = vertex_rule::avoided;
            } else if (closed.is_zone(v)) {
                m_rows.rules[v] = vertex_rule::no_transit;
                closed.add(v, filter::as_source | filter::as_target);
            }
        // The rules for vertices alone need no copy.
        if (closed.closes_edges() || m_whole.potentials().are_in_use())
            m_whole.show_through(closed, [this] { m_rows.copy(m_whole); });
    }

    table_team m_team;
    Network& m_whole;
    table_plan m_plan;
    table_rows<cost> m_rows;
    typename table_network<Network>::query_starter m_start_query;
    std::shared_ptr<const preparation<cost>> m_prepared;
    std::size_t m_answered = 0;
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
