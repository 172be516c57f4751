jabs_add_library(JabsStaged
  SOURCES
  Lexer.cpp
  Parser.cpp

  LINK
  JabsStageDialect
  JabsSupport

  MLIR
  MLIRIR
  )
