jabs_add_library(JabsStagedCheck
  SOURCES
  Check.cpp
  ScopeExtrusion.cpp
  TypeMismatch.cpp

  LINK
  JabsScopeInference

  MLIR
  MLIRIR
  )
