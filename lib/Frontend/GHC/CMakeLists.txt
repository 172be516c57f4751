jabs_add_library(JabsKL1Syntax
  SOURCES
  BuiltinNames.cpp
  Complaints.cpp
  Expansion.cpp
  Lexer.cpp
  Normalization.cpp
  Programs.cpp
  Reader.cpp

  LINK
  JabsGHCLanguage
  )

jabs_add_library(JabsKL1Lowering
  SOURCES
  Lowering.cpp

  LINK
  JabsGHCDialect
  JabsKL1Syntax

  MLIR
  MLIRIR
  )
