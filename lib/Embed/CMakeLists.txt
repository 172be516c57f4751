jabs_add_library(JabsEmbed
  SOURCES
  Engine.cpp
  Trampolines.cpp

  LINK
  JabsDiagnostics
  JabsInitAll
  JabsJuliaJIT
  JabsNativeCompiler
  JabsTypeInference

  MLIR
  MLIRLLVMDialect
  MLIRPass
  MLIRTransforms
  )
