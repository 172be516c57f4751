jabs_add_library(JabsStageDialect
  SOURCES
  StageOps.cpp

  LINK
  JabsSupport

  MLIR
  MLIRIR
  )
