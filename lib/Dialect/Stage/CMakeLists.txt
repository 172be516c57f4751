jabs_add_library(JabsStageDialect
  SOURCES
  StageOps.cpp

  MLIR
  MLIRIR
  )
