jabs_add_library(JabsGoto
  SOURCES
  Lowering.cpp
  Parser.cpp

  LINK
  JabsJLDialect
  JabsSupport
  Jabs::utf8proc

  MLIR
  MLIRIR
  )
