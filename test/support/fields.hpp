// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BYWAYS_TEST_SUPPORT_FIELDS_HPP
#define BYWAYS_TEST_SUPPORT_FIELDS_HPP

// Graphs from the fields that rank paths, with the weights that they have there: small for the
// tests and large for the benchmark. Each is directed, and a two-way edge is a pair of arcs.

#include "test/support/generators.hpp"

namespace byways_test {

/// Time-expanded, and so acyclic: a vertex is a train's call at a station, and an edge is a ride or
/// a wait, in minutes. A line runs `trips` times each way along each row and column of a square of
/// stations. The journey between opposite corners can be made if `trips` exceeds `side + 2`.
instance timetable(dice& random, std::size_t side, std::size_t trips);

/// The alignments of a sequence of bases with a copy in which a tenth have mutated. A match costs
/// nothing, and any edit costs 1.
instance edit_graph(dice& random, std::size_t length);

/// Two ways to make the longest paths the shortest. Slacks are never negative, and often zero.
enum class timing_weights { negated_delays, slacks };

/// A circuit's gates, from the clock to the latches. Each takes its inputs from nearby gates of the
/// last few levels.
instance timing_graph(dice& random, std::size_t levels, std::size_t width, timing_weights weights);

/// A data centre of switches with an even number of `ports`, and ports^3 / 4 hosts. The weights are
/// 1, and the ends are hosts in different pods.
instance fat_tree(dice& random, std::size_t ports);

/// Most channels lead to hubs. Each direction has its own fee, and a third of the fees are zero.
instance payment_channels(dice& random, std::size_t size);

/// Scale-free. A weight is minus the logarithm of the confidence in an interaction.
instance interactome(dice& random, std::size_t size);

/// Random points in a square. Each reaches about ten others, at the square of the distance.
instance sensor_network(dice& random, std::size_t size);

/// The open cells of a square of rooms with doors and obstacles. A step costs 1, or 1.414 if it is
/// diagonal, and cuts no corner.
instance game_map(dice& random, std::size_t side, std::size_t room_side);

/// A one-way line of `sites`. Most are bubbles of alleles, and the others are repeats, which lead
/// back. The weights count bases.
instance genome_graph(dice& random, std::size_t sites);

/// A square of towns, each a square of two-way streets. One to three bridges join neighbours.
instance towns(dice& random, std::size_t towns_per_side, std::size_t town_side);

/// A ring whose every vertex has a spoke to each of two hubs, at which most routes change.
instance two_hubs(dice& random, std::size_t rim_size, weight_range weights);

/// The internet's providers and customers, at weight 1. A few have a tenth of all the others as
/// neighbours, and most have one or two.
instance autonomous_systems(dice& random, std::size_t size);

/// A line with edges of 1, and an edge of 100 from each of its vertices to the target. The last has
/// `entrances` arcs into a random region. One vertex there has an arc of 1 back to each vertex of
/// the line, which misleads the bounds, and the only way on: an arc of 1,000,000 to the target.
instance line_before_a_region(dice& random, std::size_t line_size, std::size_t entrances,
                              std::size_t region_size, weight_range weights);

/// A graph of any of these kinds, with hundreds of vertices and no negative weight. Half have their
/// own ends, and half random ones.
instance random_field(dice& random);

} // namespace byways_test

#endif
