jabs_add_library(JabsGHCJIT
  SOURCES
  GHCJIT.cpp

  LINK
  JabsGHCRuntime
  JabsGHCToLLVM
  JabsGHCTransforms
  JabsNativeCompiler

  MLIR
  MLIRIR
  )
