jabs_add_library(JabsReport
  SOURCES
  AnnotatedSource.cpp
  ConcreteShare.cpp

  LINK
  JabsSupport
  JabsTypeInference

  MLIR
  MLIRIR
  )
