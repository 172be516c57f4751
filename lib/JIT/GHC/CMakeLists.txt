jabs_add_library(JabsGHCJIT
  SOURCES
  GHCJIT.cpp

  LINK
  JabsGHCMachine
  JabsGHCToLLVM
  JabsGHCTransforms
  JabsNativeCompiler

  MLIR
  MLIRIR
  )
