# Sets `result` to the targets that Byways needs besides Boost::headers.
#
# An installed Boost has all its headers in one folder, so it needs none. Where Boost is built within
# the user's project, as by FetchContent, each library has a folder of its own and Boost::headers
# has none of them.
function(byways_boost_libraries result)
  set(${result} "" PARENT_SCOPE)
  if(NOT TARGET Boost::graph)
    return()
  endif()
  get_target_property(is_installed Boost::graph IMPORTED)
  if(is_installed)
    return()
  endif()

  # Every library that the headers include. Boost::graph does not bring them all along.
  set(targets "")
  foreach(library align assert concept_check config container_hash core graph heap iterator
                  multiprecision optional property_map random range throw_exception type_traits)
    if(TARGET Boost::${library})
      list(APPEND targets Boost::${library})
    else()
      message(STATUS "Some headers of Byways need Boost::${library}: "
                     "add ${library} to BOOST_INCLUDE_LIBRARIES")
    endif()
  endforeach()
  set(${result} ${targets} PARENT_SCOPE)
endfunction()
