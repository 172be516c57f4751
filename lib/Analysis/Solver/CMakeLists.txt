jabs_add_library(JabsSolver
  SOURCES
  SummaryDriver.cpp

  LINK
  JabsSupport

  MLIR
  MLIRAnalysis
  )
