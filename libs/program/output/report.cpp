// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/program/output/report.hpp"
#include "libs/program/output/geometry.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace byways_program {
namespace {

std::string shortest_digits(double value) {
    std::array<char, 64> buffer = {};
    const bool is_plain = value == 0 || (std::fabs(value) >= 1e-6 && std::fabs(value) < 1e15);
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                          is_plain ? std::chars_format::fixed : std::chars_format::scientific)
                .ptr};
}

} // namespace

number rounded_sum(number value, int most_decimals, double magnitude) {
    const double* const real = std::get_if<double>(&value);
    if (real == nullptr || *real == 0)
        return real == nullptr ? value : number(0.0);
    const auto digits_before_point = [](double x) {
        return static_cast<int>(std::floor(std::log10(std::min(std::fabs(x), 1e308)))) + 1;
    };
    const int decimals =
        std::min(most_decimals, 14 - digits_before_point(std::max(std::fabs(*real), magnitude)));
    const int significant = digits_before_point(*real) + decimals;
    if (significant <= 0)
        return std::fabs(*real) < std::pow(10.0, -decimals) / 2
                   ? 0.0
                   : std::copysign(
                         std::stod("1e" + std::to_string(std::clamp(-decimals, -300, 300))), *real);
    std::array<char, 64> buffer = {};
    const char* const end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), *real,
                                          std::chars_format::scientific, significant - 1)
                                .ptr;
    return byways_io::parse_as<double>(
               {buffer.data(), static_cast<std::size_t>(end - buffer.data())})
        .value_or(*real);
}

report::report(const byways_io::network& source_network, const request& source_request,
               const answer& result)
    : net(source_network), asked(source_request), found(result),
      is_in_degrees(asked.output == output_format::geojson && are_degrees(net)) {
    const route* const reference = found.shortest        ? &*found.shortest
                                   : found.paths.empty() ? nullptr
                                                         : &found.paths.front();
    for (std::size_t i = 0; reference != nullptr && i < reference->edges.size(); ++i)
        m_magnitude += std::fabs(byways_io::as_double(net.weights[reference->edges[i]]));
}

number report::rounded(number value) const {
    return rounded_sum(value, net.weights.decimals, m_magnitude);
}

std::string plain_text(number value) {
    return std::holds_alternative<double>(value) ? shortest_digits(std::get<double>(value))
                                                 : std::to_string(std::get<std::int64_t>(value));
}

std::string report::text(number value) const {
    return plain_text(rounded(value));
}

std::vector<std::size_t> shown_resources(const byways_io::network& net) {
    std::vector<std::size_t> shown;
    for (std::size_t i = 0; i < net.resources.size(); ++i)
        if (std::none_of(shown.begin(), shown.end(), [&](std::size_t earlier) {
                return net.resources[earlier].name == net.resources[i].name;
            }))
            shown.push_back(i);
    return shown;
}

std::vector<std::pair<std::string, number>> report::totals(const route& path) const {
    std::vector<std::pair<std::string, number>> result;
    for (const std::size_t column : shown_resources(net)) {
        const byways_io::weight_list& values = net.resources[column].values;
        number total = std::int64_t(0);
        for (const std::uint32_t edge : path.edges)
            total = plus(total, values.is_infinite[edge] ? number(HUGE_VAL) : values[edge]);
        result.emplace_back(net.resources[column].name,
                            std::isinf(byways_io::as_double(total))
                                ? total
                                : rounded_sum(total, values.decimals, 0));
    }
    return result;
}

bool report::is_end(vertex_id v) const {
    const auto holds = [v](const std::vector<vertex_id>& set) {
        return std::find(set.begin(), set.end(), v) != set.end();
    };
    return v == found.ends.source || v == found.ends.target || holds(asked.ends.sources) ||
           holds(asked.ends.targets);
}

std::string report::excess(number length) const {
    if (std::holds_alternative<double>(length))
        return text(
            std::max(0.0, std::get<double>(length) - std::get<double>(found.shortest->length)));
    return std::to_string(
        static_cast<std::uint64_t>(std::get<std::int64_t>(length)) -
        static_cast<std::uint64_t>(std::get<std::int64_t>(found.shortest->length)));
}

number report::length_of(const route& path, std::size_t first, std::size_t end) const {
    number total = net.weights.is_integral() ? number(std::int64_t(0)) : number(0.0);
    for (std::size_t i = first; i < end; ++i)
        total = plus(total, net.weights[path.edges[i]]);
    return total;
}

number plus(number a, number b) {
    std::int64_t sum = 0;
    if (std::holds_alternative<double>(a) || std::holds_alternative<double>(b) ||
        __builtin_add_overflow(std::get<std::int64_t>(a), std::get<std::int64_t>(b), &sum))
        return byways_io::as_double(a) + byways_io::as_double(b);
    return sum;
}

std::vector<std::string> caveats(const byways_io::network& net, const request& asked) {
    std::vector<std::string> lines;
    if (net.weight_name.empty())
        lines.emplace_back("Unweighted: every edge counts 1.");
    if (asked.is_approximate())
        lines.push_back("Approximate: each length is at most 1 + " +
                        shortest_digits(asked.epsilon) + " times the exact one.");
    return lines;
}

std::string write_heading(const byways_io::network& net, const request& asked) {
    return asked.output == output_format::table ? write_table_heading(net, asked)
           : asked.output == output_format::csv ? write_csv_heading(net, asked)
                                                : "";
}

std::string write_answer(const report& out) {
    const std::array writers = {
        &write_table, &write_json, &write_csv,
        out.asked.wants_different_routes() ? &write_route_diagram : &write_dot, &write_geojson};
    return writers.at(static_cast<std::size_t>(out.asked.output))(out);
}

} // namespace byways_program
