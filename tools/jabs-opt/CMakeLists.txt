jabs_add_tool(jabs-opt SHARED
  SOURCES
  jabs-opt.cpp

  LINK
  JabsInitAll
  JabsSupport

  MLIR
  MLIROptLib
  )
target_compile_definitions(jabs-opt PRIVATE JABS_VERSION="${PROJECT_VERSION}")
