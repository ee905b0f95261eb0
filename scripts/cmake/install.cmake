# Installs the library, its headers and the programs, with a package for find_package(twosat).
include(GNUInstallDirs)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/twosat)
set(VERSION ${PROJECT_VERSION})
configure_file(scripts/packaging/twosatConfigVersion.cmake twosatConfigVersion.cmake @ONLY)

install(TARGETS twosat ${programs} EXPORT twosatTargets)
install(DIRECTORY include/ DESTINATION include)
install(EXPORT twosatTargets NAMESPACE twosat:: DESTINATION ${package})
install(FILES scripts/packaging/twosatConfig.cmake ${PROJECT_BINARY_DIR}/twosatConfigVersion.cmake
  DESTINATION ${package})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
