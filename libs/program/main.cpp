// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#include "libs/io/input_error.hpp"
#include "libs/io/network.hpp"
#include "libs/io/text/words.hpp"
#include "libs/program/command_line/request.hpp"
#include "libs/program/command_line/rules.hpp"
#include "libs/program/console.hpp"
#include "libs/program/output/failure_report.hpp"
#include "libs/program/output/geometry.hpp"
#include "libs/program/output/ranking_stream.hpp"
#include "libs/program/output/report.hpp"
#include "libs/program/solvers/solver.hpp"
#include "libs/program/tables/batch.hpp"
#include "libs/program/tables/failures.hpp"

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

void answer_pair(const byways_io::network& net, const request& asked, solver& engine) {
    const vertex_pair ends = {asked.rules.sources.front(), asked.rules.targets.front()};
    // A failure is the only message, so warnings wait for the answer.
    bool has_begun = false;
    const auto write = [&](const std::string& text) {
        if (!std::exchange(has_begun, true)) {
            show_warnings(net);
            print(write_heading(net, asked));
        }
        print(text);
    };
    if (!is_streamed(asked)) {
        const answer found = engine.solve(ends);
        write(write_answer({net, asked, found}));
        flush_output();
        if (!found.stop_reason.empty())
            throw std::runtime_error(found.stop_reason);
        return;
    }
    progress_bar bar(asked.k, "paths");
    // Paths that go to the terminal show the progress themselves.
    const bool shows_bar = isatty(STDOUT_FILENO) == 0;
    const ranker rank = [&](const auto& take) { return engine.rank(ends, take); };
    const ranking_end end =
        stream_ranking(net, asked, rank, ends, [&](const std::string& text, std::size_t count) {
            write(text);
            flush_output();
            if (shows_bar)
                bar.show(count);
        });
    write(end.text);
    flush_output();
    if (!end.stop_reason.empty())
        throw std::runtime_error(end.stop_reason);
}

bool answer_request(request asked) {
    byways_io::network net = byways_io::read_network(asked.file, asked.reading);
    if (!asked.coordinates_file.empty())
        byways_io::read_coordinates(asked.coordinates_file, asked.reading, net);
    if (asked.output == output_format::geojson && !are_degrees(net))
        net.warnings.push_back(net.label +
                               ": the coordinates are not degrees of longitude and latitude, as "
                               "GeoJSON expects; they are written as they are");
    apply_rules(net, asked);
    check_request(net, asked);
    if (asked.task == command::failures) {
        const failure_ranking ranking = rank_failures(net, asked);
        show_warnings(net);
        print(write_failures({net, asked, ranking}));
        return true;
    }
    if (!asked.is_batch()) {
        answer_pair(net, asked, *make_solver(net, asked));
        return true;
    }
    show_warnings(net);
    return answer_batch(net, asked, make_solver(net, asked));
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
