# Checks that the includes of the headers below ROOT point one way. doc/architecture.md has the rules.

cmake_minimum_required(VERSION 3.16)

# A group may include itself and those after it.
set(groups frontend methods papers core)
# What a method or a paper offers to the others.
set(doors
    methods/budget/budget_graph.hpp
    methods/budget/core_search.hpp
    methods/budget/ruled_ranking.hpp
    methods/ranking/path_budget.hpp
    methods/ranking/path_ranking.hpp
    methods/replacement/replacement_search.hpp
    papers/chen_wein_zhang/next_to_shortest.hpp
    papers/wu/next_to_shortest.hpp)

file(GLOB public_headers RELATIVE "${ROOT}/.." "${ROOT}/../*.hpp")
file(GLOB_RECURSE headers RELATIVE "${ROOT}" "${ROOT}/*.hpp")
list(REMOVE_ITEM headers version.hpp)
if(NOT headers)
  message(FATAL_ERROR "There are no headers below ${ROOT}")
endif()

# Sets `group` to the place of a header's group in the list, and `folder` to its first two folders.
macro(locate header group folder)
  string(REGEX MATCH "^([^/]+)/[^/]+" ${folder} "${header}")
  list(FIND groups "${CMAKE_MATCH_1}" ${group})
endmacro()

foreach(header IN LISTS headers)
  locate(${header} own_group own_folder)
  if(own_group EQUAL -1)
    message(SEND_ERROR "${header} is in none of the groups")
  endif()
  file(STRINGS "${ROOT}/${header}" lines REGEX "^#include <boost/graph/")
  foreach(line IN LISTS lines)
    string(REGEX REPLACE "^#include <boost/graph/(.*)>.*" "\\1" included "${line}")
    if(included IN_LIST public_headers)
      message(SEND_ERROR "${header} includes the public header ${included}")
    elseif(included MATCHES "^byways/(.*)")
      set(included "${CMAKE_MATCH_1}")
      locate(${included} group folder)
      if(group LESS own_group)
        message(SEND_ERROR "${header} includes ${included}, which is above it")
      elseif(NOT header MATCHES "^frontend/" AND NOT included MATCHES "^core/"
             AND NOT folder STREQUAL own_folder AND NOT included IN_LIST doors)
        message(SEND_ERROR "${header} includes ${included}, which is not a front door")
      endif()
    endif()
  endforeach()
endforeach()
