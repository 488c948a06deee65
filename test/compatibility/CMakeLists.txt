# Programs written for earlier releases, one folder each. They are never edited: a change that they
# do not survive would break a user's program too.
#
# The programs of a release are compiled as one unit, so that they share their instantiations. It
# runs the one that its argument names. A program that an earlier release has too, with the same
# output, is compiled only there.

function(byways_add_release release)
  set(folder "${CMAKE_CURRENT_SOURCE_DIR}/${release}")
  set(target compatibility_${release})
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  foreach(source IN LISTS sources)
    get_filename_component(name "${source}" NAME_WE)

    set(fingerprint program)
    foreach(part "${source}" "${folder}/town.hpp" "${folder}/expected/${name}.txt")
      file(SHA1 "${part}" hash)
      string(APPEND fingerprint _${hash})
    endforeach()
    if(${fingerprint})
      continue()
    endif()
    set(${fingerprint} TRUE PARENT_SCOPE)

    # Each program gets a namespace, so its headers must come first. One that adds to namespace
    # boost has to stay outside.
    file(STRINGS "${source}" lines REGEX "^#include ")
    list(APPEND includes ${lines})
    file(STRINGS "${source}" adds_to_boost REGEX "^namespace boost ")
    set(text "#include \"${source}\"\n")
    if(adds_to_boost)
      set(scope "")
    else()
      set(scope "program_${name}")
      set(text "namespace ${scope} {\n${text}}\n")
    endif()
    # Only the real main may end without a return, so "int main()" becomes a void function.
    string(APPEND programs "#define main unused_${name}(); void run_${name}\n${text}#undef main\n")
    string(APPEND calls "    if (name == \"${name}\")\n        return ${scope}::run_${name}(), 0;\n")

    add_test(NAME compatibility/${release}/${name}
             COMMAND "${CMAKE_COMMAND}" "-DCOMMAND=$<TARGET_FILE:${target}>;${name}"
                     "-DEXPECTED=${folder}/expected/${name}.txt"
                     -P "${PROJECT_SOURCE_DIR}/libs/build/check_output.cmake")
  endforeach()
  list(REMOVE_DUPLICATES includes)
  list(JOIN includes "\n" includes)
  configure_file(release.cpp.in ${target}.cpp @ONLY)

  add_executable(${target} "${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp")
  target_include_directories(${target} PRIVATE "${folder}")
  target_link_libraries(${target} PRIVATE byways_settings)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  set_target_properties(${target} PROPERTIES CXX_STANDARD 14)
  add_dependencies(test_compatibility ${target})
endfunction()

add_custom_target(test_compatibility)

file(GLOB releases CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" [0-9]*)
foreach(release IN LISTS releases)
  byways_add_release(${release})
endforeach()
