set(interface
    ${PROJECT_SOURCE_DIR}/include/jabs/Analysis/Types/TransferOpInterface.td)
set(generated)
jabs_tablegen(${interface} jabs/Analysis/Types/TransferOpInterface.h.inc
              -gen-op-interface-decls)
jabs_tablegen(${interface} jabs/Analysis/Types/TransferOpInterface.cpp.inc
              -gen-op-interface-defs)
jabs_add_generated_target(JabsTransferOpInterfaceIncGen ${generated})

jabs_add_library(JabsTypeInference
  SOURCES
  BodyInference.cpp
  BodyShape.cpp
  BuiltinCalls.cpp
  CallResolver.cpp
  Cells.cpp
  Conditions.cpp
  Faults.cpp
  Refinements.cpp
  Specialization.cpp
  Specializations.cpp
  Specializing.cpp
  Splatting.cpp
  StaticParameters.cpp
  TransferFunctions.cpp
  TypeInference.cpp
  TypeVerifier.cpp

  LINK
  JabsJLDialect
  JabsLattice
  JabsLoader
  JabsSolver

  MLIR
  MLIRAnalysis
  )
