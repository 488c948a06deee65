// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/input_error.hpp"
#include "libs/io/network.hpp"
#include "libs/io/side_files/nodes.hpp"
#include "libs/io/text/words.hpp"
#include "libs/program/command_line/names.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/program/command_line/suitability.hpp"
#include "libs/program/console.hpp"
#include "libs/program/demands/demand_report.hpp"
#include "libs/program/demands/demands.hpp"
#include "libs/program/output/geometry.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/solving/answer_text.hpp"
#include "libs/program/solving/arrays.hpp"
#include "libs/program/tables/batch.hpp"
#include "libs/solver/solver.hpp"

#include <unistd.h>

#include <csignal>
#include <exception>
#include <new>
#include <stdexcept>
#include <utility>

namespace byways_program {
namespace {

constexpr int bad_input_status = 2;

void show_warnings(const byways_io::network& net) {
    for (const std::string& warning : net.warnings)
        complain(warning);
}

void answer_pair(const byways_io::network& net, const request& asked,
                 byways_solver::solver& engine) {
    const vertex_pair ends = {asked.ends.sources.front(), asked.ends.targets.front()};
    // A failure is the only message, so warnings wait for the answer.
    bool has_begun = false;
    const auto write = [&](const std::string& text) {
        if (!std::exchange(has_begun, true)) {
            show_warnings(net);
            print(write_heading(net, asked));
        }
        print(text);
    };
    progress_bar bar(asked.k, "paths");
    // Paths that go to the terminal show the progress themselves.
    const bool shows_bar = isatty(STDOUT_FILENO) == 0;
    const outcome last = write_outcome(
        net, asked, ends, [&](const auto& take) { return engine.solve(asked, asked.ends, take); },
        [&](const std::string& text, std::size_t count) {
            write(text);
            flush_output();
            if (shows_bar)
                bar.show(count);
        });
    if (last.has_answer)
        write(last.text);
    flush_output();
    if (!last.complaint.empty())
        throw std::runtime_error(last.complaint);
}

void limit_threads(request& asked) {
    const std::size_t usable = byways_solver::usable_threads(asked.threads);
    if (usable != asked.threads)
        complain("the system cannot start " + std::to_string(asked.threads) +
                 " threads; going on with " + std::to_string(usable));
    asked.threads = usable;
}

bool answer_request(request asked) {
    byways_io::network net = byways_io::read_network(asked.file, asked.reading);
    for (const bool has_zones : {true, false})
        if (const std::string& file = has_zones ? asked.nodes_file : asked.coordinates_file;
            !file.empty()) {
            byways_io::text_input in(byways_io::byte_input(file), asked.reading.encoding);
            byways_io::read_nodes(in, asked.reading, has_zones, net);
        }
    if (asked.output == output_format::geojson && !are_degrees(net))
        net.warnings.push_back(net.label +
                               ": the coordinates are not degrees of longitude and latitude, as "
                               "GeoJSON expects; they are written as they are");
    find_names(net, asked);
    check_suitability(net, asked);
    if (asked.is_batch())
        limit_threads(asked);
    byways_solver::solver engine(arrays_of(net));
    if (asked.takes_demands()) {
        const findings found = answer_demands(net, asked, engine);
        const demand_report out = {net, asked, found};
        show_warnings(net);
        if (found.demand.unrouted_count != 0 && asked.output != output_format::table)
            complain(net.label + ": " + out.describe_unrouted());
        print(write_findings(out));
        return true;
    }
    if (!asked.is_batch()) {
        answer_pair(net, asked, engine);
        return true;
    }
    show_warnings(net);
    return answer_batch(net, asked, engine);
}

int run(int argc, const char* const* argv) {
    try {
        const parsed_arguments parsed = parse_arguments(argc, argv);
        print(parsed.text);
        const bool is_good = !parsed.text.empty() || answer_request(parsed.asked);
        flush_output();
        return is_good ? 0 : bad_input_status;
    } catch (const closed_pipe&) {
        return 0;
    } catch (const output_error& error) {
        complain(std::string("cannot write the output: ") + error.what());
    } catch (const usage_error& error) {
        complain(std::string(error.what()) + "; see byways --help");
    } catch (const std::bad_alloc&) {
        complain("there is not enough memory for this network and query");
    } catch (const std::exception& error) {
        complain(error.what());
    }
    return bad_input_status;
}

} // namespace
} // namespace byways_program

int main(int argc, char** argv) {
    std::signal(SIGPIPE, SIG_IGN);
    return byways_program::run(argc, argv);
}
