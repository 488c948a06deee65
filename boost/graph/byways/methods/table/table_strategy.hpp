// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_STRATEGY_HPP
#define BOOST_GRAPH_BYWAYS_METHODS_TABLE_TABLE_STRATEGY_HPP

// Decides which groups share a tree, and whether the other pairs are worth preparing the graph for.
// One pair may cost half a pass on a map and a hundredth of one around hubs, so a few are tried.
// Only their work is counted, and no clock, so the same table always gets the same plan.

#include <boost/graph/byways/core/hierarchy/preparation.hpp>
#include <boost/graph/byways/core/hierarchy/prepared_graph.hpp>
#include <boost/graph/byways/core/search/target_tree.hpp>
#include <boost/graph/byways/core/support/testing.hpp>
#include <boost/graph/byways/methods/table/table_plan.hpp>
#include <boost/graph/byways/methods/table/table_rows.hpp>
#include <boost/graph/byways/methods/table/table_view.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>

namespace boost {
namespace byways {
namespace detail {

/// Whether the pairs with an end in common share a tree.
enum class tree_sharing { never, where_it_pays, always };

/// What a kind of table costs, in the work of finding the shortest path of a pair.
struct table_efforts {
    double loose_pair;
    double prepared_loose_pair;
    /// In passes over the graph. With 0, a group costs only the tree that reaches its pairs.
    double group;
    tree_sharing sharing = tree_sharing::where_it_pays;
    /// Where a pair needs a whole tree at each end: how many targets keep theirs at a time.
    std::size_t block_size = 0;
};

template <class Cost>
class table_strategy {
public:
    using preparation_pointer = std::shared_ptr<const preparation<Cost>>;

    table_strategy(table_plan& plan, table_view<Cost>& view, const table_rows<Cost>& rows,
                   const table_efforts& efforts)
        : m_plan(plan), m_view(view), m_rows(rows), m_efforts(efforts),
          m_pass(static_cast<double>(view.work_of_a_pass())),
          // A hierarchy's query takes about the square root of a pass, and nothing is cheaper.
          m_surely_shared(2 * static_cast<std::size_t>(std::sqrt(view.size())) + 2) {}

    /// Arranges the plan, and returns `prepared` or a new preparation. Either may be null.
    preparation_pointer choose(preparation_pointer prepared) {
        m_plan.arrange(m_surely_shared);
        m_plan.for_each_size([this](std::size_t size) { m_groups += size < m_surely_shared; });
        const bool has_choice = m_groups != m_plan.loose().size();
        if (!has_choice && (prepared || m_groups < passes_to_prepare()))
            return prepared;
        const double group = !has_choice ? m_pass
                             : m_efforts.group != 0
                                 ? m_efforts.group * m_pass
                                 : (std::min)(m_pass, 2 * try_pairs(tree_growth::even));
        double pair = prepared ? 0 : m_efforts.loose_pair * try_pairs(tree_growth::towards_source);
        if (!prepared && is_worth_preparing(pair, group)) {
            m_view.rest();
            prepared = detail::prepare_graph(m_view, m_rows.forward(), {});
        }
        if (prepared)
            pair = m_efforts.prepared_loose_pair * steered_slowness *
                   try_pairs(*prepared->make_tree(m_view, false), false);
        const double break_even = (std::min)(group / pair, static_cast<double>(m_surely_shared));
        m_plan.arrange((std::max)(static_cast<std::size_t>(break_even), std::size_t(1)) + 1);
        return prepared;
    }

    /// The same where the groups are joined into blocks, and a source needs a tree in each block.
    preparation_pointer choose_blocks(preparation_pointer prepared) {
        m_plan.arrange(SIZE_MAX);
        m_groups = m_plan.size();
        if (m_groups < 2)
            return prepared;
        const double pair = m_efforts.loose_pair * try_pairs(tree_growth::towards_source);
        const double break_even =
            m_efforts.group * m_pass / (prepared ? prepared_share * pair : pair);
        m_plan.arrange(threshold<std::size_t>(static_cast<std::size_t>(break_even) + 2, 2), true);
        m_plan.join_groups(m_efforts.block_size);
        m_plan.sort_groups();
        double saving = 0;
        for (const pair_group& block : m_plan.groups())
            for (const pair_group& run : m_plan.runs_of(block))
                if (!run.is_shared)
                    saving += static_cast<double>(run.size()) *
                              ((1 - prepared_share) * pair - prepared_overhead());
        if (prepared || saving <= passes_to_prepare() * m_pass)
            return prepared;
        m_view.rest();
        return detail::prepare_graph(m_view, m_rows.forward(), {});
    }

private:
    /// What preparing a road network costs. Giving up on another graph costs less.
    static std::size_t passes_to_prepare() { return threshold<std::size_t>(30, 1); }
    /// A unit of a steered tree's work takes as long as this many of a plain search.
    static constexpr double steered_slowness = 6;
    /// A pair in a prepared graph costs about this part of one that is not, and this much besides.
    static constexpr double prepared_share = 0.2;
    static double prepared_overhead() { return threshold<double>(2000, 0); }
    /// The trials stop at this many pairs, or once they have cost this part of a pass per group.
    static constexpr std::size_t most_trials = 16;
    static constexpr double trial_share = 0.02;

    double try_pairs(tree_growth growth) {
        target_tree<Cost> tree(m_view, growth);
        return try_pairs(tree, growth == tree_growth::even);
    }

    /// The mean work of some loose pairs, from all over the table.
    double try_pairs(target_tree<Cost>& tree, bool as_if_shared) {
        constexpr double golden_step = 0.6180339887498949;
        const pair_group& loose = m_plan.loose();
        const double allowance = m_pass * (0.5 + trial_share * static_cast<double>(m_groups));
        double work = 0;
        std::size_t trials = 0;
        while (trials < (std::min)(+most_trials, loose.size() / 4 + 1) && work < allowance) {
            const double spot = std::fmod(static_cast<double>(++trials) * golden_step, 1.0);
            const auto offset = static_cast<std::size_t>(spot * static_cast<double>(loose.size()));
            const endpoints ends =
                m_view.begin(m_plan.pair_at(loose.first + offset), {0, 0, as_if_shared, false});
            tree.connect(ends);
            work += 1 + static_cast<double>(ends.are_absent() ? 0 : tree.work());
        }
        return work / static_cast<double>(trials);
    }

    bool is_worth_preparing(double pair, double group) const {
        double saving = 0;
        m_plan.for_each_size([&](std::size_t size) {
            const auto effort = [&](double each) {
                return size == 1 ? each : (std::min)(group, static_cast<double>(size) * each);
            };
            if (size < m_surely_shared)
                saving += effort(pair) - effort(prepared_share * pair + prepared_overhead());
        });
        return saving > passes_to_prepare() * m_pass;
    }

    table_plan& m_plan;
    table_view<Cost>& m_view;
    const table_rows<Cost>& m_rows;
    table_efforts m_efforts;
    double m_pass;
    std::size_t m_surely_shared;
    std::size_t m_groups = 0; ///< Those that are smaller than that.
};

} // namespace detail
} // namespace byways
} // namespace boost

#endif
