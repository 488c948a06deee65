// Copyright 2026 The Byways authors. Distributed under the Boost Software License, Version 1.0.
// See LICENSE_1_0.txt.

#ifndef BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_TABLE_KINDS_HPP
#define BOOST_GRAPH_BYWAYS_FRONTEND_ARGUMENTS_TABLE_KINDS_HPP

// Whether the types of a table and of its sink make sense.

#include <boost/graph/byways/core/support/type_tests.hpp>
#include <boost/graph/byways/frontend/arguments/refusals.hpp>
#include <boost/graph/byways/frontend/arguments/rule_kinds.hpp>

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost {
namespace byways {
namespace detail {

template <class Table>
using random_access_test = void_t<decltype(*(std::begin(std::declval<const Table&>()) + 1)),
                                  decltype(std::end(std::declval<const Table&>()) -
                                           std::begin(std::declval<const Table&>()))>;

template <class Graph, class Source, class Target>
using ends_test = std::enable_if_t<names_a_part<std::decay_t<Source>, vertex_t<Graph>>::value &&
                                   names_a_part<std::decay_t<Target>, vertex_t<Graph>>::value>;

template <class Graph, class Pairs>
using pairs_test = void_t<random_access_test<Pairs>,
                          ends_test<Graph, decltype(std::declval<element_t<Pairs>>().first),
                                    decltype(std::declval<element_t<Pairs>>().second)>>;

template <class Graph, class Demands>
using demands_test =
    void_t<random_access_test<Demands>,
           ends_test<Graph, decltype(std::declval<element_t<Demands>>().source),
                     decltype(std::declval<element_t<Demands>>().target)>,
           require_convertible<decltype(std::declval<element_t<Demands>>().amount), double>>;

template <class Sink, class Paths>
using sink_test = decltype(std::declval<Sink&>()(std::size_t(), std::declval<Paths>()));

template <class Sink, class Paths>
struct takes_paths : std::conditional_t<passes<sink_test, Sink, Paths&&>::value, std::true_type,
                                        passes<sink_test, Sink, Paths&>> {};

/// Stands for a sink whose type needs no test.
using any_sink = void (*)(std::size_t, std::vector<int>);

/// `Own` is the fault of the rest of the call. Nothing more is tried once there is one.
template <class Own, class Graph, class Pairs, class Sink, class Path>
struct fault_in_pairs : Own {};

template <class Graph, class Pairs, class Sink, class Path>
struct fault_in_pairs<fault_constant<fault::nothing>, Graph, Pairs, Sink, Path>
    : fault_constant<!passes<pairs_test, Graph, Pairs>::value       ? fault::bad_pairs
                     : !takes_paths<Sink, std::vector<Path>>::value ? fault::bad_sink
                                                                    : fault::nothing> {};

template <class Own, class Graph, class Demands>
using fault_in_demands =
    fault_constant<Own::value == fault::no_fractions             ? fault::no_real_lengths
                   : Own::value != fault::nothing                ? Own::value
                   : passes<demands_test, Graph, Demands>::value ? fault::nothing
                                                                 : fault::bad_demands>;

/// The same where groups fail. `Standing` are the options of a finder.
template <class Own, class Params, class Standing = no_property>
using fault_in_groups =
    fault_constant<Own::value != fault::nothing ? Own::value
                   : every_parameter<graph::risk_groups_t, Params>::count() +
                               every_parameter<graph::risk_groups_t, Standing>::count() ==
                           1
                       ? fault::nothing
                       : fault::not_one_group_map>;

/// A call that will be refused gets a stand-in.
template <class Params>
using group_in_t =
    type_or<int, group_t, type_or<missing_map, parameter_t, graph::risk_groups_t, Params>>;

} // namespace detail
} // namespace byways
} // namespace boost

#endif
