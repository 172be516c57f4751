# libJabs.so has both embedding APIs. It shares MLIR with the program that loads
# it, so that the program can add passes of its own.
add_library(Jabs SHARED)
jabs_configure_target(Jabs SOURCES Engine.cpp LINK JabsEmbed MLIR MLIRPass)
set_target_properties(Jabs PROPERTIES JABS_LINK_SHARED ON DEFINE_SYMBOL "")
target_link_options(Jabs PRIVATE ${JABS_NO_UNDEFINED_SYMBOLS})
install(TARGETS Jabs)

# Other projects may use any part of these, not just what the engine does.
foreach(library IN ITEMS
        JabsConversion JabsGHCDialect JabsGHCTransforms JabsInitAll JabsJLDialect
        JabsJLTransforms JabsStageDialect JabsStageTransforms JabsTransforms)
  set_property(TARGET Jabs PROPERTY LINK_LIBRARY_OVERRIDE_${library}
               WHOLE_ARCHIVE)
endforeach()

# These belong to projects of their own. This gives the linter their flags.
add_library(JabsEmbedExamples OBJECT EXCLUDE_FROM_ALL
  ${PROJECT_SOURCE_DIR}/examples/embed/embed.c
  ${PROJECT_SOURCE_DIR}/examples/embed/embed.cpp
  ${PROJECT_SOURCE_DIR}/test/Tools/Inputs/downstream/downstream.cpp)
