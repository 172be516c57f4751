jabs_add_library(JabsGHCCheck
  SOURCES
  CaseSplit.cpp
  Checks.cpp
  IllModed.cpp
  MultipleWrite.cpp
  NoWriter.cpp
  RunVerifier.cpp
  Typos.cpp
  Wording.cpp

  LINK
  JabsGHCRuntime
  JabsModeAnalysis

  MLIR
  MLIRIR
  )
