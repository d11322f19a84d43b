# What `cmake --install` and CPack give.
include(CMakePackageConfigHelpers)
set(gss_package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gss)

# Every release keeps the interface of the earlier ones.
write_basic_package_version_file(gssConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

install(TARGETS gss EXPORT gssTargets)
install(EXPORT gssTargets NAMESPACE gss:: DESTINATION ${gss_package_folder})
install(FILES cmake/gssConfig.cmake cmake/LinkedLibraries.cmake ${PROJECT_BINARY_DIR}/gssConfigVersion.cmake
        DESTINATION ${gss_package_folder})
install(FILES ${gss_public_headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gss)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs examples instances TYPE DOC)

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB TGZ)
    set(CPACK_PACKAGE_CONTACT "The gss project")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, libcadical-dev, libexpat1-dev, libnauty2-dev, libzstd-dev, nettle-dev, pkg-config, zlib1g-dev")
    if(NOT gss_program_linking)
        set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    endif()
    include(CPack)
endif()
