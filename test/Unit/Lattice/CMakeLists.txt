jabs_add_unittest(JabsLatticeTests
  SOURCES
  FactLatticeTest.cpp
  WideningTest.cpp

  LINK
  JabsLattice
  JabsTypeReader
  )
