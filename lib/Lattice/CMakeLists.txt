jabs_add_library(JabsLattice
  SOURCES
  Construction.cpp
  Fact.cpp
  FactLattice.cpp
  Members.cpp
  Ruler.cpp
  Widening.cpp

  LINK
  JabsTypes
  JabsValues
  )
