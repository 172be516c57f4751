jabs_add_library(JabsGHCToLLVM
  SOURCES
  Arithmetic.cpp
  Arrays.cpp
  Bodies.cpp
  GHCToLLVM.cpp
  Guards.cpp
  LoopArguments.cpp
  MachineBuilder.cpp
  Terms.cpp
  Twins.cpp

  LINK
  JabsGHCDialect
  JabsGHCMachine
  JabsLLVMCommon

  MLIR
  MLIRLLVMDialect
  MLIRTransformUtils
  )
