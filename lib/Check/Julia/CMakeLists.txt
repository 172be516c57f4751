jabs_add_library(JabsJuliaCheck
  SOURCES
  AmbiguousMethod.cpp
  Cases.cpp
  Checker.cpp
  Collections.cpp
  Excuses.cpp
  Handlers.cpp
  InvalidBuiltin.cpp
  LibraryCalls.cpp
  NoMethod.cpp
  NonBoolCondition.cpp
  Paths.cpp
  Performance.cpp
  Setbacks.cpp
  Sites.cpp
  Survey.cpp
  Terms.cpp
  UndefinedVariable.cpp
  Wording.cpp
  Workspace.cpp

  LINK
  JabsTypeInference

  MLIR
  MLIRIR
  )
