// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_EXAMPLE_TOWN_HPP
#define BYWAYS_EXAMPLE_TOWN_HPP

// The network of harbour.csv, for the examples.

#include <boost/graph/adjacency_list.hpp>

#include <string>

struct place {
    std::string name;
};

struct road {
    double minutes;
};

using town = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, place, road>;

enum { harbour, market, mill, library, orchard, bridge, station };

inline town make_town() {
    town g;
    for (const char* name :
         {"Harbour", "Market", "Mill", "Library", "Orchard", "Bridge", "Station"})
        add_vertex(place{name}, g);
    add_edge(harbour, market, road{4}, g);
    add_edge(harbour, mill, road{6}, g);
    add_edge(market, mill, road{3}, g);
    add_edge(market, library, road{5}, g);
    add_edge(mill, library, road{4}, g);
    add_edge(mill, orchard, road{7}, g);
    add_edge(library, orchard, road{3.5}, g);
    add_edge(library, bridge, road{6}, g);
    add_edge(orchard, bridge, road{3}, g);
    add_edge(bridge, station, road{2}, g);
    return g;
}

template <class Path>
std::string names(const town& g, const Path& path) {
    std::string text;
    for (const auto v : path.vertices)
        text += (text.empty() ? "" : " ") + g[v].name;
    return text;
}

#endif
