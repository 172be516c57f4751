jabs_add_library(JabsStageTransforms
  SOURCES
  Annotation.cpp
  Code.cpp
  Expansion.cpp
  Machine.cpp

  LINK
  JabsJLDialect
  JabsScopeInference

  MLIR
  MLIRIR
  )
