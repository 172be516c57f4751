jabs_add_library(JabsScopeSolver
  SOURCES
  Classifiers.cpp
  Decoration.cpp
  DepthSet.cpp
  Shapes.cpp
  Spelling.cpp

  LINK
  JabsSupport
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
