jabs_add_library(JabsJuliaJIT
  SOURCES
  JuliaJIT.cpp
  LoopRegion.cpp
  Runtime.cpp

  LINK
  JabsJLToLLVM
  JabsNativeCompiler

  MLIR
  MLIRAnalysis
  )
