jabs_add_library(JabsReport
  SOURCES
  AnnotatedSource.cpp
  Bodies.cpp
  ConcreteShare.cpp
  Labels.cpp
  TypeMap.cpp
  TypePage.cpp

  LINK
  JabsSupport
  JabsTypeInference

  MLIR
  MLIRIR
  )
