jabs_add_library(JabsScopeSolver
  SOURCES
  Classifiers.cpp
  Decoration.cpp
  DepthSet.cpp
  Shapes.cpp
  Spelling.cpp
  )

jabs_add_library(JabsScopeInference
  SOURCES
  Generation.cpp
  ScopeInference.cpp

  LINK
  JabsScopeSolver
  JabsStageDialect
  JabsSupport

  MLIR
  MLIRIR
  )
