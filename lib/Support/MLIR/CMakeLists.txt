jabs_add_library(JabsDiagnostics
  SOURCES
  Diagnostics.cpp

  LINK
  JabsSupport

  MLIR
  MLIRIR
  MLIRParser
  )
