jabs_add_library(JabsInitAll
  SOURCES
  InitAll.cpp

  LINK
  JabsConversion
  JabsGHCDialect
  JabsGHCTransforms
  JabsJLDialect
  JabsJLTransforms
  JabsStageDialect
  JabsTransforms

  MLIR
  MLIRPass
  )
