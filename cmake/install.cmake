# The install rules and the Debian package.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/pickray)
install(TARGETS pickray_picking EXPORT pickray-targets)
install(DIRECTORY src/picking DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/pickray FILES_MATCHING PATTERN "*.hpp"
        PATTERN mistakes EXCLUDE)
install(EXPORT pickray-targets NAMESPACE pickray:: DESTINATION ${package_folder})
write_basic_package_version_file(pickray-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/pickray-config.cmake ${PROJECT_BINARY_DIR}/pickray-config-version.cmake
        DESTINATION ${package_folder})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)
if(NOT PICKRAY_BUILD_APP)
  return()
endif()

install(TARGETS pickray)
install(FILES packaging/pickray.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/pickray.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

# The licence notices for the built-in libraries and fonts come from their Debian packages.
foreach(package libimgui-dev libglm-dev libcli11-dev nlohmann-json3-dev libutfcpp-dev libfmt-dev libstb-dev
                libfast-float-dev libglfw3-dev libassimp-dev libdraco-dev libmeshoptimizer-dev
                libwebp-dev libpugixml-dev libhpdf-dev libmd4c-dev python3-glad fonts-inter fonts-stix fonts-dejavu-core)
  file(REAL_PATH /usr/share/doc/${package}/copyright notice)
  install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DOCDIR}/third-party RENAME ${package}.txt OPTIONAL)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The pickray authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1")  # loaded at run time, so CPack cannot detect it
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libglm-dev")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "A teaching tool for mouse picking, with a library of its maths.")
include(CPack)
