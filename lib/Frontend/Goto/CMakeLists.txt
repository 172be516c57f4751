jabs_add_library(JabsGoto
  SOURCES
  Lowering.cpp
  Parser.cpp

  LINK
  JabsJLDialect
  JabsSupport

  MLIR
  MLIRIR
  )
