# Only the last stage includes MLIR, whose headers are slow to compile.
jabs_add_library(JabsJuliaFlowGraphs
  SOURCES
    Arrays.cpp
    Assignments.cpp
    Broadcasts.cpp
    Builder.cpp
    Calls.cpp
    Captures.cpp
    Code.cpp
    Conditions.cpp
    Expressions.cpp
    Flow.cpp
    Functions.cpp
    Jumps.cpp
    Keywords.cpp
    LateDefinitions.cpp
  Loops.cpp
    Methods.cpp
    Modules.cpp
    Quotation.cpp
    SSA.cpp
    Scopes.cpp
    ShapeCheck.cpp
    Signature.cpp
    Structs.cpp
    TypeText.cpp
    Variables.cpp
  LINK JabsJuliaSyntax)

jabs_add_library(JabsJuliaLowering
  SOURCES Emitter.cpp Lowering.cpp
  LINK JabsJuliaFlowGraphs JabsJLDialect
  MLIR MLIRIR)
