jabs_add_library(JabsGHCToLLVM
  SOURCES
  Arrays.cpp
  Bodies.cpp
  GHCToLLVM.cpp
  Guards.cpp
  MachineBuilder.cpp
  Terms.cpp

  LINK
  JabsGHCDialect
  JabsGHCMachine

  MLIR
  MLIRLLVMDialect
  MLIRTransformUtils
  )
