# The manual page and the completion script are made by the program, from its own commands.
set(generated ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(OUTPUT lcdqc.1.gz lcdqc-station.1.gz lcdqc.bash
                   COMMAND lcdqc manual > lcdqc.1
                   COMMAND gzip -9nf lcdqc.1
                   COMMAND gzip -9n < ${CMAKE_CURRENT_SOURCE_DIR}/lcdqc-station.1 > lcdqc-station.1.gz
                   COMMAND lcdqc completion > lcdqc.bash
                   DEPENDS lcdqc lcdqc-station.1)
add_custom_target(manual_pages ALL DEPENDS lcdqc.1.gz)

set(share ${CMAKE_INSTALL_DATADIR})
install(TARGETS lcdqc lcdqc-station)
install(TARGETS lcdqc-guardian DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/lcdqc)
install(FILES ${generated}/lcdqc.1.gz ${generated}/lcdqc-station.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${generated}/lcdqc.bash DESTINATION ${share}/bash-completion/completions RENAME lcdqc)
install(FILES lcdqc.desktop DESTINATION ${share}/applications)
install(FILES lcdqc.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES 60-lcdqc.rules DESTINATION lib/udev/rules.d)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
# Minimal systems leave out /usr/share/doc, and these are needed to set a station up.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/jigs ${PROJECT_SOURCE_DIR}/docs/examples DESTINATION ${share}/lcdqc)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/fixtures/real/scpi/profiles DESTINATION ${share}/lcdqc)
install(FILES lcdqc-kiosk@.service DESTINATION lib/systemd/system)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "lcdqc maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Tests a module at a jig, guides its cosmetic inspection, decides its lot by\nMIL-STD-105E or ISO 2859-1, and keeps the records. Start with lcdqc demo.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What the programs load at run time, which the linker's list does not show.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core, fonts-wqy-microhei, passwd, tzdata")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cups, gpiod, i2c-tools, libiio-utils, v4l-utils, xinit")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/postinst)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
