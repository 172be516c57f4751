jabs_add_library(JabsGHCCheck
  SOURCES
  Checks.cpp
  IllModed.cpp
  MultipleWrite.cpp
  NoWriter.cpp
  RunVerifier.cpp

  LINK
  JabsGHCRuntime
  JabsModeAnalysis

  MLIR
  MLIRIR
  )
