jabs_add_library(JabsJLTransforms
  SOURCES
  Annotator.cpp
  Devirtualize.cpp
  FoldConstants.cpp
  InferTypes.cpp

  LINK
  JabsDiagnostics
  JabsJLDialect
  JabsTypeInference

  MLIR
  MLIRTransformUtils
  )
