jabs_add_library(JabsJLTransforms
  SOURCES
  Annotator.cpp
  Devirtualize.cpp
  FoldConstants.cpp
  InferTypes.cpp

  LINK
  JabsJLDialect
  JabsTypeInference

  MLIR
  MLIRTransformUtils
  )
