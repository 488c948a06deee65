// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Spreads a batch of queries over MPI ranks: mpirun -n 4 mpi_batch EDGES PAIRS K
// EDGES has a line "from to weight" for each edge, and PAIRS a line "source target" for each query.
// Vertices count from 0, and every rank reads both files.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/path_finder.hpp>
#include <boost/mpi/collectives.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <boost/serialization/string.hpp>

#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

using graph =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property,
                          boost::property<boost::edge_weight_t, double>>;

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

/// Each rank takes one run of the pairs, which keeps neighbours with one target together.
std::string answer_share(const std::vector<std::string>& arguments, std::size_t rank,
                         std::size_t ranks) {
    graph g;
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    std::size_t u = 0;
    std::size_t v = 0;
    double weight = 0;
    for_each_line(arguments[0], [&](std::istream& in) {
        return in >> u >> v >> weight && add_edge(u, v, weight, g).second;
    });
    for_each_line(arguments[1], [&](std::istream& in) {
        const bool is_pair = static_cast<bool>(in >> u >> v);
        pairs.emplace_back(u, v);
        return is_pair;
    });

    auto finder = boost::make_path_finder(g);
    const std::size_t k = std::stoul(arguments[2]);
    std::ostringstream out;
    out.precision(14);
    for (std::size_t i = pairs.size() * rank / ranks; i < pairs.size() * (rank + 1) / ranks; ++i) {
        out << pairs[i].first << ' ' << pairs[i].second << ':';
        for (const auto& path : finder.k_shortest_simple_paths(pairs[i].first, pairs[i].second, k))
            out << ' ' << path.length;
        out << '\n';
    }
    return out.str();
}

int main(int argc, char** argv) {
    const boost::mpi::environment environment(argc, argv);
    const boost::mpi::communicator world;
    try {
        if (argc != 4)
            throw std::runtime_error("usage: mpi_batch EDGES PAIRS K");
        std::vector<std::string> shares;
        boost::mpi::gather(world,
                           answer_share({argv + 1, argv + argc},
                                        static_cast<std::size_t>(world.rank()),
                                        static_cast<std::size_t>(world.size())),
                           shares, 0);
        for (const std::string& share : shares)
            std::cout << share;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        world.abort(2);
    }
}
