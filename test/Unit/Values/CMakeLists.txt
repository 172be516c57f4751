jabs_add_unittest(JabsValuesTests
  SOURCES
  HeapTest.cpp

  LINK
  JabsValues
  )
