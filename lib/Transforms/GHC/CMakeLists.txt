jabs_add_library(JabsGHCTransforms
  SOURCES
  DeadClauses.cpp
  DeferBuiltins.cpp
  Devirtualize.cpp
  FoldConstants.cpp
  InferModes.cpp

  LINK
  JabsModeAnalysis

  MLIR
  MLIRIR
  )
