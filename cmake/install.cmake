include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The library has no public dependencies, so its exported target is all that find_package needs.
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/tideway)
install(TARGETS tideway_shared EXPORT tideway INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY api/include/tideway TYPE INCLUDE)
install(EXPORT tideway NAMESPACE tideway:: FILE tideway-targets.cmake DESTINATION ${package_folder})
file(CONFIGURE OUTPUT tideway-config.cmake
  CONTENT [[include("${CMAKE_CURRENT_LIST_DIR}/tideway-targets.cmake")]] @ONLY)
write_basic_package_version_file(tideway-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES
  ${PROJECT_BINARY_DIR}/tideway-config.cmake ${PROJECT_BINARY_DIR}/tideway-config-version.cmake
  DESTINATION ${package_folder})

if(TIDEWAY_PROGRAM)
  install(TARGETS tideway)
  install(FILES ${PROJECT_BINARY_DIR}/tools/tideway.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/tools/tideway.bash RENAME tideway
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(FILES README.md LICENSE TYPE DOC)
  install(DIRECTORY docs examples TYPE DOC)
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The Tideway authors")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The tideway program, and the C++ library with its headers.")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS tzdata)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  include(CPack)
endif()
