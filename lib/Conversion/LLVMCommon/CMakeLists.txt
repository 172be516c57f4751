jabs_add_library(JabsLLVMCommon
  SOURCES
  ArithmeticBuilder.cpp

  LINK
  JabsSupport

  MLIR
  MLIRLLVMDialect
  )
