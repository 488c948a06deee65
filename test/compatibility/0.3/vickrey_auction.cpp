// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

// Each road's owner bids its cost. Paying these prices makes the true cost the best bid.

#include "town.hpp"

#include <boost/graph/most_vital.hpp>
#include <boost/graph/vickrey_prices.hpp>

#include <iostream>

namespace bg = boost::graph;

int main() {
    const town g = make_town();
    const auto bids = get(&road::minutes, g);

    const auto auction = bg::vickrey_prices(g, harbour, bridge, bids);
    for (std::size_t i = 0; i < auction.prices.size(); ++i)
        std::cout << "bids " << g[auction.shortest->edges[i]].minutes << ", is paid "
                  << auction.prices[i].value() << '\n';

    const auto vital = bg::most_vital_vertex(g, harbour, station, bids);
    std::cout << "the weak point is " << g[vital->element].name << '\n';
}
