# What the reader, the analyses and the runtime all know of the language.
jabs_add_library(JabsGHCLanguage
  SOURCES
  Builtins.cpp
  Operators.cpp
  Symbol.cpp

  LINK
  JabsSupport
  )

jabs_add_library(JabsGHCDialect
  SOURCES
  GHCDialect.cpp
  GHCOps.cpp
  Spelling.cpp

  LINK
  JabsGHCLanguage

  MLIR
  MLIRIR
  MLIRSideEffectInterfaces
  )
