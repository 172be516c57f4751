# libJabs.so has both embedding APIs. It shares MLIR with the program that loads
# it, so that the program can add passes of its own.
add_library(Jabs SHARED)
jabs_configure_target(Jabs SOURCES Engine.cpp LINK JabsEmbed MLIR MLIRPass)
set_target_properties(Jabs PROPERTIES JABS_LINK_SHARED ON DEFINE_SYMBOL "")
target_link_options(Jabs PRIVATE LINKER:-z,defs)

file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/lib/cmake/jabs/JabsConfig.cmake
     CONTENT "\
# The jabs of this build folder, as the target Jabs::Engine.
add_library(Jabs::Engine SHARED IMPORTED)
set_target_properties(Jabs::Engine PROPERTIES
  IMPORTED_LOCATION \"$<TARGET_FILE:Jabs>\"
  INTERFACE_COMPILE_FEATURES cxx_std_20
  INTERFACE_INCLUDE_DIRECTORIES
    \"${PROJECT_SOURCE_DIR}/include;${MLIR_INCLUDE_DIRS};${LLVM_INCLUDE_DIRS}\"
  INTERFACE_LINK_LIBRARIES \"$<TARGET_FILE:MLIR>;$<TARGET_FILE:LLVM>\")
")

# The examples are a project of their own. This gives the linter their flags.
add_library(JabsEmbedExamples OBJECT EXCLUDE_FROM_ALL
  ${PROJECT_SOURCE_DIR}/examples/embed/embed.c
  ${PROJECT_SOURCE_DIR}/examples/embed/embed.cpp)
