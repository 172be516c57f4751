jabs_add_tool(jabs-opt SHARED
  SOURCES
  jabs-opt.cpp

  LINK
  JabsInitAll
  JabsSupport

  MLIR
  MLIROptLib
  )
