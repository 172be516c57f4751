jabs_add_library(JabsJLToLLVM
  SOURCES
  ArrayRules.cpp
  BodyWriter.cpp
  BuiltinRules.cpp
  CallWriter.cpp
  Calls.cpp
  CodeBuilder.cpp
  JLToLLVM.cpp
  Linkage.cpp
  Memory.cpp
  NumberRules.cpp
  ObjectRules.cpp
  Patterns.cpp
  Planner.cpp
  Representation.cpp
  Tests.cpp
  Values.cpp

  LINK
  JabsJLDialect
  JabsTypeInference

  MLIR
  MLIRLLVMDialect
  MLIRTransformUtils
  )
