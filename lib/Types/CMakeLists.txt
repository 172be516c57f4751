jabs_add_library(JabsTypes
  SOURCES
  Application.cpp
  Canonical.cpp
  Construction.cpp
  CoreTypes.cpp
  Declarations.cpp
  Inspection.cpp
  Intersection.cpp
  Layout.cpp
  MethodTable.cpp
  Object.cpp
  Printing.cpp
  Specificity.cpp
  SubtypeSolver.cpp
  SubtypeVariables.cpp
  Subtyping.cpp
  Unifier.cpp
  UnifierVariables.cpp
  Unions.cpp
  ValuePrinting.cpp
  Variables.cpp

  LINK JabsSupport
  )
