jabs_add_library(JabsJLDialect
  SOURCES
  BodySyntax.cpp
  ConstantSyntax.cpp
  DefinitionSyntax.cpp
  JLDialect.cpp
  JLOps.cpp
  Spelling.cpp
  Verifiers.cpp

  MLIR
  MLIRControlFlowInterfaces
  MLIRFunctionInterfaces
  MLIRIR
  MLIRSideEffectInterfaces
  )
