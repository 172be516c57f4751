jabs_add_tool(jabs
  SOURCES
  GotoCommands.cpp
  IRCommands.cpp
  JuliaCommands.cpp
  Options.cpp
  jabs.cpp

  LINK
  JabsGoto
  JabsInitAll
  JabsLoader
  JabsTypeInference

  MLIR
  MLIRParser
  )
set_property(SOURCE jabs.cpp PROPERTY COMPILE_DEFINITIONS
             JABS_VERSION="${PROJECT_VERSION}")
