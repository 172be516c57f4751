file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.jl)
file(GLOB tables Api/*.tsv)
set(image ${CMAKE_CURRENT_BINARY_DIR}/library.image)
add_custom_command(
  OUTPUT ${image}
  COMMAND jabs-index-library ${CMAKE_CURRENT_SOURCE_DIR} ${image}
  DEPENDS jabs-index-library ${sources}
  COMMENT "Indexing lib/Base"
  VERBATIM)

jabs_add_library(JabsBase SOURCES Embedded.cpp ${image})
target_compile_definitions(JabsBase PRIVATE
  JABS_LIBRARY_IMAGE="${image}"
  JABS_API_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}/Api")
set_property(SOURCE Embedded.cpp PROPERTY OBJECT_DEPENDS ${image} ${tables})
# ccache cannot see what the assembler includes.
set_target_properties(JabsBase PROPERTIES
  CXX_COMPILER_LAUNCHER "" DISABLE_PRECOMPILE_HEADERS ON)
