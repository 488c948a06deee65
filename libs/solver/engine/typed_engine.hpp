// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_LIBS_SOLVER_ENGINE_TYPED_ENGINE_HPP
#define BYWAYS_LIBS_SOLVER_ENGINE_TYPED_ENGINE_HPP

#include "libs/solver/engine/engine.hpp"
#include "libs/solver/engine/library_errors.hpp"
#include "libs/solver/engine/library_rules.hpp"
#include "libs/solver/engine/pair_query.hpp"
#include "libs/solver/engine/weighted_network.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace byways_solver {

inline std::vector<std::pair<vertex_id, vertex_id>>
as_std_pairs(const std::vector<vertex_pair>& pairs) {
    std::vector<std::pair<vertex_id, vertex_id>> result;
    result.reserve(pairs.size());
    for (const vertex_pair ends : pairs)
        result.emplace_back(ends.source, ends.target);
    return result;
}

/// It keeps the request, to which the finder's options refer.
template <class Weight>
class typed_stream final : public route_stream {
public:
    typed_stream(weighted_network<Weight>& net, request asked, const end_sets& ends)
        : m_asked(std::move(asked)), m_options(library_rules(*net.arrays(), m_asked)),
          m_paths(
              ends.is_one_pair()
                  ? net.finder().shortest_simple_paths(ends.sources[0], ends.targets[0], m_options)
                  : net.finder().shortest_simple_paths(ends.sources, ends.targets, m_options)) {}

    std::optional<route> next() override {
        try {
            if (m_place)
                ++*m_place;
            else
                m_place = m_paths.begin();
            return *m_place == m_paths.end() ? std::nullopt : std::optional(to_route(**m_place));
        } catch (...) {
            rethrow_as_failure(m_asked);
        }
    }

private:
    using range = typename weighted_network<Weight>::finder_type::range_type;

    request m_asked;
    rule_options m_options;
    range m_paths;
    std::optional<typename range::iterator> m_place;
};

template <class Weight>
class typed_engine final : public engine {
public:
    explicit typed_engine(std::shared_ptr<const network> net) : m_weighted(std::move(net)) {}
    typed_engine(const typed_engine& other, std::shared_ptr<const network> net)
        : m_weighted(other.m_weighted, std::move(net)) {}

    std::unique_ptr<engine> copy() const override { return with_weights_of(m_weighted.arrays()); }

    std::unique_ptr<engine> with_weights_of(std::shared_ptr<const network> net) const override {
        return std::make_unique<typed_engine>(*this, std::move(net));
    }

    void open() override { m_weighted.finder(); }
    bool prepare() override { return m_weighted.finder().prepare(); }
    bool is_prepared() const override { return m_weighted.is_prepared(); }

    std::unique_ptr<route_stream> rank_lazily(const request& asked, const end_sets& ends) override {
        std::unique_ptr<route_stream> stream;
        call(asked, nullptr, [&](const rule_options&) {
            stream = std::make_unique<typed_stream<Weight>>(m_weighted, asked, ends);
        });
        return stream;
    }

    answer solve(const request& asked, const end_sets& ends, const route_taker& take) override {
        answer result;
        call(asked, nullptr, [&](const rule_options& options) {
            query own(m_weighted, nullptr, asked, options, take);
            result = ends.is_one_pair() ? std::move(own).between(ends.sources[0], ends.targets[0])
                                        : std::move(own).between(ends.sources, ends.targets);
        });
        return result;
    }

    void solve_many(const request& asked, const table_run& run) override {
        const std::unique_ptr<const progress_report*, void (*)(const progress_report**)> hearing(
            &(relay::preparing() = &run.preparing),
            [](const progress_report** report) { *report = nullptr; });
        call(asked, nullptr, [&](const rule_options& options) {
            const auto work = [&](finder_type& own, std::size_t row) {
                relay::preparing() = nullptr; // What follows is the progress of single queries.
                run.work(row, [&](const route_taker& take) {
                    try {
                        return query(m_weighted, &own, asked, options, take)
                            .between(run.pairs[row].source, run.pairs[row].target);
                    } catch (...) {
                        rethrow_as_failure(asked);
                    }
                });
                return true;
            };
            m_weighted.finder().many_pairs(
                as_std_pairs(run.pairs), work, [&](std::size_t row, bool) { run.done(row); },
                boost::graph::thread_count(asked.threads).allow_preparing(bool(run.preparing)));
        });
    }

    void rank_many(const request& asked, const std::vector<vertex_pair>& pairs,
                   const ranking_listener& listener, const progress_report& report) override {
        std::vector<edge_id> edges;
        const auto sink = [&](std::size_t row, const std::vector<path>& paths) {
            listener.begin_pair(row);
            for (const path& found : paths) {
                list_edges(found, edges);
                listener.add_path(found.length, edges);
            }
        };
        call(asked, &report, [&](const rule_options& options) {
            if (asked.takes_via_routes())
                m_weighted.finder().many_pairs_alternative_paths(
                    as_std_pairs(pairs), asked.k, sink,
                    via_options(table_options(options, asked), asked));
            else
                m_weighted.finder().many_pairs_k_shortest_simple_paths(
                    as_std_pairs(pairs), asked.k, sink, table_options(options, asked));
        });
    }

    std::vector<impact> weigh_failures(const request& asked, const std::vector<demand>& demands,
                                       const progress_report& report) override {
        std::vector<impact> impacts;
        call(asked, &report, [&](const rule_options& options) {
            const auto all = table_options(options, asked);
            if (asked.avoids_vertices)
                for (const auto& own : m_weighted.finder().vertex_failure_impacts(demands, all))
                    impacts.push_back({own.element, own.lost_amount, own.added_length});
            else if (asked.risk_groups)
                for (const auto& own : m_weighted.finder().group_failure_impacts(
                         demands, all.risk_groups(group_map{&asked})))
                    impacts.push_back({own.element, own.lost_amount, own.added_length});
            else
                for (const auto& own : m_weighted.finder().edge_failure_impacts(demands, all))
                    impacts.push_back({own.element.identity(), own.lost_amount, own.added_length});
        });
        return impacts;
    }

    routed_demand find_loads(const request& asked, const std::vector<demand>& demands,
                             const progress_report& report) override {
        routed_demand result;
        call(asked, &report, [&](const rule_options& options) {
            auto found = m_weighted.finder().edge_loads(demands, table_options(options, asked));
            for (const auto& own : found.loads)
                result.loads.push_back({own.edge.edge(), own.edge.m_source, own.load});
            result.unrouted_rows = std::move(found.unrouted_rows);
        });
        return result;
    }

private:
    using query = pair_query<Weight>;
    using finder_type = typename query::finder_type;
    using path = typename finder_type::path_type;

    void call(const request& asked, const progress_report* report,
              const std::function<void(const rule_options&)>& work) {

        try {
            m_weighted.get_ready_for(asked);
            work(library_rules(*m_weighted.arrays(), asked, report));
        } catch (...) {
            rethrow_as_failure(asked);
        }
    }

    weighted_network<Weight> m_weighted;
};

} // namespace byways_solver

#endif
