// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// From the ducts of a fibre network to protected routes, and to the event that hurts most.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/disjoint_paths.hpp>
#include <boost/graph/edge_loads.hpp>
#include <boost/graph/failure_impacts.hpp>

#include <algorithm>
#include <array>
#include <iostream>
#include <vector>

namespace bg = boost::graph;

enum site : std::size_t { avon, brook, cliff, dale, esk, ford, glen };
const std::array<const char*, 7> sites = {"Avon", "Brook", "Cliff", "Dale", "Esk", "Ford", "Glen"};

enum duct : int { exit_duct, bridge_duct, rail_duct };
const std::array<const char*, 3> duct_names = {"exit", "bridge", "rail"};

struct fibre {
    int km;
    std::vector<int> ducts;
};

using links =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, fibre>;

template <class Routes>
void show(const char* title, const Routes& routes) {
    std::cout << title << ":\n";
    for (const auto& route : routes) {
        std::cout << "  " << route.length << " km:";
        for (const std::size_t v : route.vertices)
            std::cout << ' ' << sites.at(v);
        std::cout << '\n';
    }
}

int main() {
    links g;
    add_edge(avon, brook, fibre{40, {exit_duct}}, g);
    add_edge(avon, cliff, fibre{50, {exit_duct}}, g);
    add_edge(avon, dale, fibre{70, {}}, g);
    add_edge(brook, cliff, fibre{20, {}}, g);
    add_edge(cliff, dale, fibre{35, {rail_duct}}, g);
    add_edge(brook, esk, fibre{60, {bridge_duct}}, g);
    add_edge(cliff, ford, fibre{55, {bridge_duct, rail_duct}}, g);
    add_edge(dale, ford, fibre{90, {}}, g);
    add_edge(esk, ford, fibre{30, {}}, g);
    add_edge(esk, glen, fibre{40, {}}, g);
    add_edge(ford, glen, fibre{45, {}}, g);
    const auto km = get(&fibre::km, g);
    const auto ducts = bg::risk_groups(get(&fibre::ducts, g));

    show("No common link", bg::edge_disjoint_paths(g, avon, glen, 2, km));
    show("No common duct", bg::edge_disjoint_paths(g, avon, glen, 2, km, ducts));

    const auto reach = ducts.max_length(200);
    show("Within reach", bg::edge_disjoint_paths(g, avon, glen, 2, km, reach));
    show("Least shared", bg::edge_disjoint_paths(g, avon, glen, 2, km, reach.allow_sharing(true)));

    const std::vector<bg::demand<std::size_t>> traffic = {
        {avon, glen, 400}, {brook, esk, 100}, {dale, cliff, 40}};
    const auto impacts = bg::group_failure_impacts(g, traffic, km, reach);
    for (const auto& impact : impacts)
        std::cout << "Without the " << duct_names.at(impact.element)
                  << " duct: " << impact.lost_amount << " Gbit/s lost, " << impact.added_length
                  << " Gbit/s km added\n";

    const auto is_cut = [&](const links::edge_descriptor& e) {
        return std::count(g[e].ducts.begin(), g[e].ducts.end(), impacts.at(0).element) != 0;
    };
    for (const auto& own : bg::edge_loads(g, traffic, km, bg::avoid_edges(is_cut)).loads)
        std::cout << sites.at(source(own.edge, g)) << " to " << sites.at(target(own.edge, g))
                  << ": " << own.load << " Gbit/s\n";
}
