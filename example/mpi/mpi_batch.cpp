// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Spreads a table of pairs over MPI ranks by origin, since the pairs of an origin share a search.
//
//     mpirun -n 4 mpi_batch EDGES PAIRS K          the lengths of the K best paths of each pair
//     mpirun -n 4 mpi_batch EDGES PAIRS K routes   those of up to K routes that really differ
//     mpirun -n 4 mpi_batch EDGES PAIRS failures   the edges whose failure hurts the pairs most
//
// EDGES has a line "from to weight" for each edge, and PAIRS a line "source target" for each pair,
// which may end with an amount. Vertices count from 0, and every rank reads both files.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/failure_impacts.hpp>
#include <boost/graph/many_pairs_alternative_paths.hpp>
#include <boost/graph/many_pairs_k_shortest_simple_paths.hpp>
#include <boost/mpi/collectives.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <functional>
#include <iostream>
#include <iterator>
#include <map>
#include <new>
#include <sstream>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace bg = boost::graph;

struct numbered_road {
    double weight;
    std::size_t number;
};

using road_graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS,
                                         boost::no_property, numbered_road>;

struct shared_table {
    road_graph g;
    std::vector<std::size_t> owners;           ///< For each row, the rank that answers it.
    std::vector<bg::demand<std::size_t>> rows; ///< Those of this rank.
};

/// The whole of `text` as a number. A stream by itself would stop at a stray character, and would
/// wrap a negative number round into an unsigned one.
template <class Number>
Number parse(const std::string& text, const std::string& what) {
    std::istringstream in(text);
    Number number = 0;
    if (!(in >> number) || !in.eof() || (std::is_unsigned<Number>::value && text[0] == '-'))
        throw std::runtime_error("'" + text + "' is not " + what);
    return number;
}

std::size_t parse_vertex(const std::string& text) {
    return parse<std::uint32_t>(text, "a vertex, which is a whole number from 0 to 2^32 - 1");
}

/// Calls `read` with the fields of each row that has any, and adds the row's number to its errors.
template <class Read>
void for_each_row(const std::string& path, Read read) {
    std::ifstream file(path);
    std::string line;
    for (std::size_t number = 1; std::getline(file, line); ++number) {
        std::istringstream in(line);
        const std::vector<std::string> fields(std::istream_iterator<std::string>(in), {});
        const auto error_here = [&](const char* cause) {
            return std::runtime_error(path + ", row " + std::to_string(number) + ": " + cause);
        };
        try {
            if (!fields.empty())
                read(fields);
        } catch (const std::bad_alloc&) {
            throw error_here("there is not enough memory for so large a graph or table");
        } catch (const std::runtime_error& error) {
            throw error_here(error.what());
        }
    }
    if (!file.eof())
        throw std::runtime_error(path + ": cannot read it");
}

/// The ranks get the origins in turn, as the table names them. Every row is checked here, because
/// the library could only name its place in one rank's share.
shared_table read_share(const std::string& edge_file, const std::string& pair_file,
                        const boost::mpi::communicator& world) {
    shared_table table;
    for_each_row(edge_file, [&](const std::vector<std::string>& fields) {
        if (fields.size() != 3)
            throw std::runtime_error("an edge needs three fields: from, to and weight");
        const std::size_t from = parse_vertex(fields[0]);
        const std::size_t to = parse_vertex(fields[1]);
        add_edge(from, to, {parse<double>(fields[2], "a weight"), num_edges(table.g)}, table.g);
    });
    std::map<std::size_t, std::size_t> turns;
    for_each_row(pair_file, [&](const std::vector<std::string>& fields) {
        if (fields.size() != 2 && fields.size() != 3)
            throw std::runtime_error("a pair needs a source, a target and perhaps an amount");
        const bg::demand<std::size_t> row = {
            parse_vertex(fields[0]), parse_vertex(fields[1]),
            fields.size() == 3 ? parse<double>(fields[2], "an amount") : 1};
        for (const std::size_t v : {row.source, row.target})
            if (v >= num_vertices(table.g))
                throw std::runtime_error(edge_file + " has no vertex " + std::to_string(v));
        if (row.amount < 0)
            throw std::runtime_error("the amount is negative");
        table.owners.push_back(turns.emplace(row.source, turns.size()).first->second %
                               static_cast<std::size_t>(world.size()));
        if (table.owners.back() == static_cast<std::size_t>(world.rank()))
            table.rows.push_back(row);
    });
    return table;
}

void print_paths(const shared_table& table, std::size_t k, bool must_differ,
                 const boost::mpi::communicator& world) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    pairs.reserve(table.rows.size());
    for (const auto& row : table.rows)
        pairs.emplace_back(row.source, row.target);
    std::vector<std::string> lines(pairs.size());
    const auto sink = [&](std::size_t i, const auto& paths) {
        std::ostringstream line;
        line.precision(14);
        line << pairs[i].first << ' ' << pairs[i].second << ':';
        for (const auto& path : paths)
            line << ' ' << path.length;
        lines[i] = line.str();
    };
    const auto weights = get(&numbered_road::weight, table.g);
    if (must_differ)
        bg::many_pairs_alternative_paths(table.g, pairs, k, sink, weights);
    else
        bg::many_pairs_k_shortest_simple_paths(table.g, pairs, k, sink, weights);

    std::vector<std::vector<std::string>> shares;
    boost::mpi::gather(world, lines, shares, 0);
    std::vector<std::size_t> printed(shares.size());
    for (std::size_t row = 0; world.rank() == 0 && row < table.owners.size(); ++row)
        std::cout << shares[table.owners[row]][printed[table.owners[row]]++] << '\n';
}

/// Impacts add up over demands, so each rank finds those of its own.
void print_failures(const shared_table& table, const boost::mpi::communicator& world) {
    const road_graph& g = table.g;
    std::vector<double> own(2 * num_edges(g));
    for (const auto& impact :
         bg::edge_failure_impacts(g, table.rows, get(&numbered_road::weight, g))) {
        own[2 * g[impact.element].number] = impact.lost_amount;
        own[2 * g[impact.element].number + 1] = impact.added_length;
    }
    std::vector<double> totals(own.size());
    // NOLINTNEXTLINE(modernize-use-transparent-functors): only this one is MPI's own sum.
    const std::plus<double> sum;
    boost::mpi::reduce(world, own.data(), static_cast<int>(own.size()), totals.data(), sum, 0);

    std::vector<std::tuple<double, double, std::size_t, std::size_t>> worst;
    for (const auto e : boost::make_iterator_range(edges(g)))
        worst.emplace_back(totals[2 * g[e].number], totals[2 * g[e].number + 1], source(e, g),
                           target(e, g));
    std::sort(worst.rbegin(), worst.rend());
    std::cout.precision(14);
    for (const auto& row : worst)
        if (world.rank() == 0 && std::get<0>(row) + std::get<1>(row) != 0)
            std::cout << std::get<2>(row) << ' ' << std::get<3>(row) << ": " << std::get<0>(row)
                      << " lost, " << std::get<1>(row) << " added\n";
}

int main(int argc, char** argv) {
    const boost::mpi::environment environment(argc, argv);
    const boost::mpi::communicator world;
    try {
        const bool must_differ = argc == 5 && argv[4] == std::string("routes");
        if (argc != 4 && !must_differ)
            throw std::runtime_error("usage: mpi_batch EDGES PAIRS K | K routes | failures");
        if (!must_differ && argv[3] == std::string("failures")) {
            print_failures(read_share(argv[1], argv[2], world), world);
        } else {
            const auto k = parse<std::size_t>(argv[3], "a number of paths, nor the word failures");
            print_paths(read_share(argv[1], argv[2], world), k, must_differ, world);
        }
    } catch (const std::exception& error) {
        // One write, so that the messages of several ranks do not mix.
        std::cerr << error.what() + std::string("\n");
        world.abort(2);
    }
}
