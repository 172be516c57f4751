jabs_add_library(JabsLattice
  SOURCES
  Construction.cpp
  Fact.cpp
  FactLattice.cpp
  Widening.cpp

  LINK
  JabsTypes
  JabsValues
  )
