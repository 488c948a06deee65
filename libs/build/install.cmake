include(CMakePackageConfigHelpers)

set(byways_package_dir "${CMAKE_INSTALL_DATADIR}/cmake/Byways")
install(DIRECTORY boost DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES LICENSE_1_0.txt README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/byways")
install(DIRECTORY doc DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/byways")
install(TARGETS byways EXPORT BywaysTargets)
install(EXPORT BywaysTargets NAMESPACE Byways:: DESTINATION "${byways_package_dir}")

# No release breaks a program written for an earlier one, so any newer version will do.
write_basic_package_version_file(BywaysConfigVersion.cmake COMPATIBILITY AnyNewerVersion
                                 ARCH_INDEPENDENT)
install(FILES libs/build/BywaysConfig.cmake libs/build/BywaysBoost.cmake
              "${PROJECT_BINARY_DIR}/BywaysConfigVersion.cmake"
        DESTINATION "${byways_package_dir}")

if(byways_is_top_level)
  set(CPACK_GENERATOR DEB TGZ)
  set(CPACK_PACKAGE_NAME byways)
  set(CPACK_PACKAGE_CONTACT "The Byways authors")
  set(CPACK_PACKAGE_DESCRIPTION
      "Headers and a program for k shortest simple paths, replacement paths and next-to-shortest paths.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION libdevel)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev (>= 1.74) | libboost1.81-dev")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  include(CPack)
endif()
