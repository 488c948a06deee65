// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Spreads a table of pairs over MPI ranks by origin, since the pairs of an origin share a search.
//
//     mpirun -n 4 mpi_batch EDGES PAIRS K          the lengths of the K best paths of each pair
//     mpirun -n 4 mpi_batch EDGES PAIRS failures   the edges whose failure hurts the pairs most
//
// EDGES has a line "from to weight" for each edge, and PAIRS a line "source target" for each pair,
// which may end with an amount. Vertices count from 0, and every rank reads both files.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/failure_impacts.hpp>
#include <boost/graph/many_pairs_k_shortest_simple_paths.hpp>
#include <boost/mpi/collectives.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>

#include <algorithm>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <tuple>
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

template <class Read>
void for_each_line(const std::string& path, Read read) {
    std::ifstream file(path);
    if (!file)
        throw std::runtime_error(path + ": cannot open it");
    std::string line;
    for (int number = 1; std::getline(file >> std::ws, line); ++number) {
        std::istringstream fields(line);
        if (line[0] == '-' || !read(fields))
            throw std::runtime_error(path + ": cannot read row " + std::to_string(number));
    }
}

/// The ranks get the origins in turn, as the table names them.
shared_table read_share(const std::string& edge_file, const std::string& pair_file,
                        const boost::mpi::communicator& world) {
    shared_table table;
    std::size_t u = 0;
    std::size_t v = 0;
    double value = 0;
    for_each_line(edge_file, [&](std::istream& in) {
        return in >> u >> v >> value && add_edge(u, v, {value, num_edges(table.g)}, table.g).second;
    });
    std::map<std::size_t, std::size_t> turns;
    for_each_line(pair_file, [&](std::istream& in) {
        value = 1;
        if (!(in >> u >> v) || (!(in >> std::ws).eof() && !(in >> value)))
            return false;
        table.owners.push_back(turns.emplace(u, turns.size()).first->second %
                               static_cast<std::size_t>(world.size()));
        if (table.owners.back() == static_cast<std::size_t>(world.rank()))
            table.rows.push_back({u, v, value});
        return true;
    });
    return table;
}

void print_paths(const shared_table& table, std::size_t k, const boost::mpi::communicator& world) {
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
    bg::many_pairs_k_shortest_simple_paths(table.g, pairs, k, sink,
                                           get(&numbered_road::weight, table.g));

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
        if (argc != 4)
            throw std::runtime_error("usage: mpi_batch EDGES PAIRS K|failures");
        const shared_table table = read_share(argv[1], argv[2], world);
        if (argv[3] == std::string("failures"))
            print_failures(table, world);
        else
            print_paths(table, std::stoul(argv[3]), world);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        world.abort(2);
    }
}
