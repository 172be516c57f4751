jabs_add_unittest(JabsJuliaSyntaxTests
  SOURCES
  BracketsTest.cpp
  ErrorsTest.cpp
  InterfaceTest.cpp
  KeywordsTest.cpp
  LiteralsTest.cpp
  OperatorsTest.cpp

  LINK
  JabsJuliaSyntax
  )
