# The abstract domain and the constraint solver, which know nothing of MLIR.
jabs_add_library(JabsModeGraphs
  SOURCES
  Draft.cpp
  GraphLattice.cpp
  GraphPrinting.cpp
  ModeGraph.cpp
  ModeSolver.cpp
  Reactions.cpp
  TypeGraph.cpp

  LINK
  JabsGHCLanguage
  )

jabs_add_library(JabsModeAnalysis
  SOURCES
  Boundness.cpp
  GraphInference.cpp
  ModeAnalysis.cpp
  Moding.cpp
  Specialization.cpp

  LINK
  JabsGHCDialect
  JabsModeGraphs
  JabsSolver

  MLIR
  MLIRAnalysis
  )
