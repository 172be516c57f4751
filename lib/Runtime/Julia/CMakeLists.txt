jabs_add_library(JabsJuliaRuntime
  SOURCES
  Calls.cpp
  Code.cpp
  Failures.cpp
  Frame.cpp
  Interpreter.cpp
  Methods.cpp
  Modules.cpp
  Operations.cpp
  Spelling.cpp
  Tiering.cpp

  LINK
  JabsBuiltins
  JabsJLDialect
  JabsLattice
  JabsValues

  MLIR
  MLIRIR
  )
