jabs_add_library(JabsInitAll
  SOURCES
  InitAll.cpp

  LINK
  JabsJLDialect
  JabsJLTransforms
  JabsTransforms

  MLIR
  MLIRPass
  )
