# A mock of Boost's CMake superproject. Boost::headers has no include folders, and each library that
# Byways includes has its own. The system's Boost is always in reach, so each folder holds a marker,
# and main.cpp includes them all.

add_library(boost_headers INTERFACE)
add_library(Boost::headers ALIAS boost_headers)

file(GLOB_RECURSE headers "${BYWAYS}/boost/*.hpp")
foreach(header IN LISTS headers)
  file(STRINGS "${header}" includes REGEX "^#include <boost/")
  list(TRANSFORM includes REPLACE "^#include <boost/([a-z_0-9]+).*" "\\1")
  list(APPEND libraries ${includes})
endforeach()
list(TRANSFORM libraries REPLACE "^concept$" concept_check)
list(REMOVE_DUPLICATES libraries)

foreach(library IN LISTS libraries)
  file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/${library}/marker_of_${library}.hpp" "")
  add_library(boost_${library} INTERFACE)
  add_library(Boost::${library} ALIAS boost_${library})
  target_include_directories(boost_${library} INTERFACE "${CMAKE_CURRENT_BINARY_DIR}/${library}")
  string(APPEND main "#include <marker_of_${library}.hpp>\n")
endforeach()
file(WRITE "${CMAKE_CURRENT_BINARY_DIR}/main.cpp" "${main}int main() {}\n")
