# What is installed besides the targets, the CMake package, and the .deb.

include(CMakePackageConfigHelpers)

install(DIRECTORY include/ ${PROJECT_BINARY_DIR}/include/ TYPE INCLUDE
        FILES_MATCHING PATTERN *.h PATTERN *.h.inc PATTERN *.td)
install(DIRECTORY docs/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(DIRECTORY docs examples TYPE DOC PATTERN man EXCLUDE
        REGEX "/docs/CMakeLists.txt$" EXCLUDE)
# The manual links to these.
install(FILES README.md TYPE DOC)
install(DIRECTORY dialects TYPE DOC FILES_MATCHING PATTERN README.md)

# jabs_write_package(FOLDER HOME TOOLS HEADERS [FOLDER...]) writes the package
# into FOLDER. From HOME, where it is to stand, it finds TOOLS and HEADERS by
# relative paths. Any further folders have more headers.
function(jabs_write_package folder home tools headers)
  file(RELATIVE_PATH to_tools ${home} ${tools})
  file(RELATIVE_PATH to_headers ${home} ${headers})
  set(other_headers ${ARGN} ${MLIR_INCLUDE_DIRS} ${LLVM_INCLUDE_DIRS})
  list(REMOVE_DUPLICATES other_headers)
  get_target_property(mlir MLIR LOCATION)
  get_target_property(llvm LLVM LOCATION)
  set(upstream_libraries ${mlir} ${llvm})
  find_file(JABS_MLIR_HEADER mlir/IR/Dialect.h PATHS ${MLIR_INCLUDE_DIRS}
            NO_DEFAULT_PATH REQUIRED)
  set(upstream_paths "\"${JABS_MLIR_HEADER}\" \"${mlir}\" \"${llvm}\"")
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/JabsConfig.cmake.in
                 ${folder}/JabsConfig.cmake @ONLY)
  write_basic_package_version_file(${folder}/JabsConfigVersion.cmake
                                   COMPATIBILITY SameMinorVersion)
endfunction()

set(package ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/cmake/jabs)
jabs_write_package(${package} ${package} ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
                   ${PROJECT_BINARY_DIR}/include ${PROJECT_SOURCE_DIR}/include)

set(package ${PROJECT_BINARY_DIR}/CMakeFiles/package)
jabs_write_package(${package} ${CMAKE_INSTALL_FULL_LIBDIR}/cmake/jabs
                   ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
install(DIRECTORY ${package}/ DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/jabs)

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_PACKAGE_CONTACT "The jabs maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "abstract-interpretation compiler on MLIR")
set(CPACK_PACKAGE_DESCRIPTION
    "jabs infers, checks, optimises and runs Julia and Flat GHC. This package has
its tools, its plugin for mlir-opt, and its library with the headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps can miss this one, which our run path reaches through a link.
set(CPACK_DEBIAN_PACKAGE_DEPENDS libllvm${LLVM_VERSION_MAJOR})
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libmlir-${LLVM_VERSION_MAJOR}-dev, \
llvm-${LLVM_VERSION_MAJOR}-dev, mlir-${LLVM_VERSION_MAJOR}-tools")
include(CPack)
