jabs_add_library(JabsInitAll
  SOURCES
  InitAll.cpp

  LINK
  JabsGHCDialect
  JabsGHCTransforms
  JabsJLDialect
  JabsJLTransforms
  JabsTransforms

  MLIR
  MLIRPass
  )
