// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/demands/demands.hpp"

#include "libs/io/input_error.hpp"
#include "libs/program/console.hpp"
#include "libs/program/demands/series.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/solving/messages.hpp"
#include "libs/program/tables/asked_pairs.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

namespace byways_program {
namespace {

using demand_list = std::vector<byways_solver::demand>;
using demand_work = std::function<std::vector<std::size_t>(const demand_list&,
                                                           const byways_solver::progress_report&)>;

/// So many demands take 50 MB, and the pass that each call costs is lost among them.
constexpr std::size_t demands_at_once = std::size_t(1) << 21U;

demand_list read_demands(byways_io::pair_source& source, demand_summary& summary) {
    demand_list demands;
    for (byways_io::query_line row; demands.size() < demands_at_once && source.next(row);) {
        if (!row.fault.empty())
            throw byways_io::input_error(source.label, row.line, row.fault);
        demands.push_back({row.ends.tail, row.ends.head, row.amount});
        summary.total_amount += row.amount;
    }
    return demands;
}

/// A total has no more decimals than its terms, and a rise is good for 12 digits.
double rounded_total(const byways_io::network& net, double total, int decimals) {
    if (std::isinf(total))
        throw byways_io::input_error(
            net.label, 0, "a total of the amounts, or of amounts times lengths, overflows 64 bits");
    return decimals == 0 ? total : byways_io::as_double(rounded_sum(total, decimals, 100 * total));
}

double rounded_change(double before, double after, int decimals) {
    return byways_io::as_double(
        rounded_sum(after - before, decimals, 100 * std::max(before, after)));
}

/// Hands the demands to `work` in parts. That returns the rows that have no path.
demand_summary go_through_demands(const byways_io::network& net, const request& asked,
                                  const demand_work& work) {
    constexpr std::size_t most_examples = 3;
    const auto source = open_asked_pairs(net, asked);
    demand_summary summary;
    progress_bar bar(count_asked_pairs(net, asked), "pairs");
    for (demand_list demands; !(demands = read_demands(*source, summary)).empty();
         summary.pair_count += demands.size()) {
        try {
            for (const std::size_t row : work(demands, [&](std::size_t done, std::size_t) {
                     bar.show(summary.pair_count + done);
                 })) {
                summary.unrouted_amount += demands[row].amount;
                if (demands[row].amount != 0 && ++summary.unrouted_count <= most_examples)
                    summary.unrouted_examples.push_back({demands[row].source, demands[row].target});
            }
        } catch (const byways_solver::failure& error) {
            throw std::runtime_error(explain(net, asked, error));
        }
    }
    bar.hide();
    if (summary.pair_count == 0 && !asked.pairs_file.empty())
        throw byways_io::input_error(source->label, 0, "it has no pairs");
    show_new_warnings(*source);
    summary.amount_name = source->amount_name;
    summary.amount_decimals = source->amount_decimals;
    for (double* const total : {&summary.total_amount, &summary.unrouted_amount})
        *total = rounded_total(net, *total, summary.amount_decimals);
    return summary;
}

/// People get a few of each of two kinds, and programs all in one list. `all` has the greatest
/// first.
template <class IsFirstKind>
std::vector<finding_list>
make_lists(const byways_io::network& net, const request& asked, std::vector<finding> all,
           const std::array<const char*, 2>& titles, IsFirstKind is_first_kind) {
    constexpr std::size_t few = 10;
    std::vector<finding_list> lists = {{titles[0], {}, 0}};
    if (asked.is_for_people()) {
        all = join_series(net, std::move(all));
        lists.push_back({titles[1], {}, 0});
    }
    const std::size_t most =
        asked.top.value_or(asked.is_for_people() && !asked.shows_all ? few : SIZE_MAX);
    for (finding& own : all)
        if (finding_list& list = is_first_kind(own) ? lists.front() : lists.back();
            ++list.count <= most)
            list.shown.push_back(std::move(own));
    return lists;
}

finding failed_part(const byways_io::network& net, const request& asked, std::uint32_t element) {
    finding part;
    if (asked.avoids_vertices) {
        part.vertices = {element};
        return part;
    }
    part.edges = asked.risk_groups ? asked.groups[element].edges : std::vector{element};
    part.group = asked.risk_groups ? asked.groups[element].name : "";
    if (part.group.empty()) {
        part.vertices = {net.edges[part.edges[0]].tail, net.edges[part.edges[0]].head};
        part.is_two_way = part.edges.size() == 2 || net.goes_both_ways(part.edges[0]);
    }
    return part;
}

findings rank_failures(const byways_io::network& net, const request& asked,
                       byways_solver::solver& engine) {
    std::vector<byways_solver::impact> totals(asked.avoids_vertices ? net.names.size()
                                              : asked.risk_groups   ? asked.groups.size()
                                                                    : net.edges.size());
    findings result;
    result.demand =
        go_through_demands(net, asked, [&](const demand_list& demands, const auto& report) {
            for (const byways_solver::impact& own : engine.weigh_failures(asked, demands, report)) {
                totals[own.element].lost_amount += own.lost_amount;
                totals[own.element].added_length += own.added_length;
            }
            return engine.find_loads(asked, demands).unrouted_rows;
        });
    const int decimals = result.demand.amount_decimals;
    std::vector<finding> all;
    for (std::uint32_t element = 0; element < totals.size(); ++element)
        if (const byways_solver::impact& own = totals[element];
            own.lost_amount != 0 || own.added_length != 0) {
            all.push_back(failed_part(net, asked, element));
            all.back().amount = rounded_total(net, own.lost_amount, decimals);
            all.back().effect =
                rounded_total(net, own.added_length, decimals + net.weights.decimals);
        }
    std::stable_sort(all.begin(), all.end(), [](const finding& a, const finding& b) {
        return std::tie(b.amount, b.effect) < std::tie(a.amount, a.effect);
    });
    // On a real network the worst are mostly dead ends, and would hide every main road.
    result.lists = make_lists(net, asked, std::move(all),
                              {"Failures that cut demand off", "Failures that only force detours"},
                              [](const finding& own) { return own.amount != 0; });
    return result;
}

/// What each edge carries from its tail, and then from its head.
class load_sums {
public:
    explicit load_sums(const byways_io::network& net) : m_net(net), m_loads(2 * net.edges.size()) {}

    /// Returns the rows that have no path.
    std::vector<std::size_t> add(byways_solver::routed_demand found) {
        for (const byways_solver::edge_load& own : found.loads)
            m_loads[2 * std::size_t(own.edge) + (own.tail == m_net.edges[own.edge].tail ? 0 : 1)] +=
                own.load;
        return std::move(found.unrouted_rows);
    }

    double operator[](std::size_t way) const { return m_loads[way]; }

private:
    const byways_io::network& m_net;
    std::vector<double> m_loads;
};

findings find_loads(const byways_io::network& net, const request& asked,
                    byways_solver::solver& engine) {
    request whole = asked;
    whole.avoid_edges.clear();
    whole.avoid_vertices.clear();
    load_sums before(net);
    load_sums after(net);
    double unrouted_before = 0;
    findings result;
    result.demand =
        go_through_demands(net, asked, [&](const demand_list& demands, const auto& report) {
            if (asked.has_closures())
                for (const std::size_t row : before.add(engine.find_loads(whole, demands)))
                    unrouted_before += demands[row].amount;
            return after.add(engine.find_loads(asked, demands, report));
        });
    const int decimals = result.demand.amount_decimals;
    if (asked.has_closures())
        result.newly_unrouted =
            rounded_change(unrouted_before, result.demand.unrouted_amount, decimals);
    std::vector<finding> all;
    for (std::size_t way = 0; way < 2 * net.edges.size(); ++way) {
        if (before[way] == 0 && after[way] == 0)
            continue;
        const auto edge = static_cast<std::uint32_t>(way / 2);
        finding& own = all.emplace_back();
        own.amount = rounded_total(net, after[way], decimals);
        own.effect =
            asked.has_closures()
                ? rounded_change(rounded_total(net, before[way], decimals), own.amount, decimals)
                : 0;
        own.edges = {edge};
        own.vertices = {net.edges[edge].tail, net.edges[edge].head};
        if (way % 2 != 0)
            std::swap(own.vertices[0], own.vertices[1]);
    }
    std::stable_sort(all.begin(), all.end(), [](const finding& a, const finding& b) {
        return std::pair(std::fabs(b.effect), b.amount) < std::pair(std::fabs(a.effect), a.amount);
    });
    if (asked.output == output_format::dot)
        result.background = all;
    if (asked.has_closures() && asked.is_for_people())
        all.erase(std::find_if(all.begin(), all.end(),
                               [](const finding& own) { return own.effect == 0; }),
                  all.end());
    result.lists = make_lists(
        net, asked, std::move(all),
        {asked.has_closures() ? "Edges that gain" : "The heaviest loads", "Edges that lose"},
        [](const finding& own) { return own.effect >= 0; });
    return result;
}

} // namespace

findings answer_demands(const byways_io::network& net, const request& asked,
                        byways_solver::solver& engine) {
    return (asked.task == command::loads ? find_loads : rank_failures)(net, asked, engine);
}

} // namespace byways_program
