jabs_add_library(JabsJLTransforms
  SOURCES
  Annotator.cpp
  Devirtualize.cpp
  FoldConstants.cpp
  InferTypes.cpp
  UnusedFunctions.cpp

  LINK
  JabsDiagnostics
  JabsJLDialect
  JabsTypeInference

  MLIR
  MLIRTransformUtils
  )
