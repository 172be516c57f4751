jabs_add_unittest(JabsGHCTests
  SOURCES
  HeapTest.cpp
  ModeSolverTest.cpp
  ReaderTest.cpp
  TypeGraphTest.cpp

  LINK
  JabsGHCMachine
  JabsKL1Syntax
  JabsModeGraphs
  )
