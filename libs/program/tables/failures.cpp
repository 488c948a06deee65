// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/tables/failures.hpp"

#include "libs/io/input_error.hpp"
#include "libs/program/console.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/solving/messages.hpp"
#include "libs/program/tables/asked_pairs.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <tuple>

namespace byways_program {
namespace {

using demand_list = std::vector<byways_solver::demand>;

/// So many demands take 50 MB, and the pass that each call costs is lost among them.
constexpr std::size_t demands_at_once = std::size_t(1) << 21U;

demand_list read_demands(byways_io::pair_source& source, failure_ranking& ranking) {
    demand_list demands;
    for (byways_io::query_line row; demands.size() < demands_at_once && source.next(row);) {
        if (!row.fault.empty())
            throw byways_io::input_error(source.label, row.line, row.fault);
        demands.push_back({row.ends.tail, row.ends.head, row.amount});
        ranking.total_amount += row.amount;
    }
    return demands;
}

/// A total has no more decimals than its terms, and a rise is good for 12 digits.
double rounded_total(const byways_io::network& net, double total, int decimals) {
    if (std::isinf(total))
        throw byways_io::input_error(net.label, 0, "an amount times a length overflows 64 bits");
    return decimals == 0 ? total : byways_io::as_double(rounded_sum(total, decimals, 100 * total));
}

/// People get a few, and programs all. On a real network the worst are mostly dead ends, and would
/// hide every main road, so the few include the worst that cut nothing off.
void keep_those_asked_for(const request& asked, std::vector<impact>& worst) {
    constexpr std::ptrdiff_t few = 10;
    const bool is_for_people =
        asked.output == output_format::table || asked.output == output_format::dot;
    if (asked.top || asked.shows_all || !is_for_people)
        return worst.resize(std::min(worst.size(), asked.top.value_or(SIZE_MAX)));
    const auto detours = std::partition_point(
        worst.begin(), worst.end(), [](const impact& own) { return own.lost_amount != 0; });
    const std::ptrdiff_t cuts = detours - worst.begin();
    worst.erase(detours + std::min(few, worst.end() - detours), worst.end());
    worst.erase(worst.begin() + std::min(few, cuts), worst.begin() + cuts);
}

} // namespace

failure_ranking rank_failures(const byways_io::network& net, const request& asked,
                              byways_solver::solver& engine) {
    const auto source = open_asked_pairs(net, asked);
    failure_ranking ranking;
    std::vector<impact> totals(asked.avoids_vertices ? net.names.size() : net.edges.size());
    progress_bar bar(count_asked_pairs(net, asked), "pairs");
    for (demand_list demands; !(demands = read_demands(*source, ranking)).empty();) {
        const std::size_t before = ranking.pair_count;
        ranking.pair_count += demands.size();
        const auto report = [&](std::size_t done, std::size_t) { bar.show(before + done); };
        try {
            for (const byways_solver::impact& own : engine.weigh_failures(asked, demands, report)) {
                totals[own.element].lost_amount += own.lost_amount;
                totals[own.element].added_length += own.added_length;
            }
        } catch (const byways_solver::failure& error) {
            throw std::runtime_error(explain(net, asked, error));
        }
    }
    bar.hide();
    if (ranking.pair_count == 0 && !asked.pairs_file.empty())
        throw byways_io::input_error(source->label, 0, "it has no pairs");
    show_new_warnings(*source);

    ranking.amount_name = source->amount_name;
    ranking.total_amount = rounded_total(net, ranking.total_amount, source->amount_decimals);
    const int length_decimals = source->amount_decimals + net.weights.decimals;
    for (std::uint32_t element = 0; element < totals.size(); ++element)
        if (const impact& own = totals[element]; own.lost_amount != 0 || own.added_length != 0)
            ranking.worst.push_back(
                {{element, rounded_total(net, own.lost_amount, source->amount_decimals),
                  rounded_total(net, own.added_length, length_decimals)}});
    std::sort(ranking.worst.begin(), ranking.worst.end(), [](const impact& a, const impact& b) {
        return std::tie(b.lost_amount, b.added_length, a.element) <
               std::tie(a.lost_amount, a.added_length, b.element);
    });
    ranking.harmful_count = ranking.worst.size();
    for (std::size_t i = 0; i < ranking.worst.size(); ++i)
        ranking.worst[i].rank = i + 1;
    keep_those_asked_for(asked, ranking.worst);
    return ranking;
}

} // namespace byways_program
