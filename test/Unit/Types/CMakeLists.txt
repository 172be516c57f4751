jabs_add_library(JabsTypeReader
  SOURCES
  TypeReader.cpp

  LINK
  JabsTypes
  )
target_include_directories(JabsTypeReader PUBLIC .)

jabs_add_unittest(JabsTypesTests
  SOURCES
  MethodTableTest.cpp
  PrintingTest.cpp
  PropertyTest.cpp
  RelationsTest.cpp
  TypeTest.cpp

  LINK
  JabsTypeReader
  )
