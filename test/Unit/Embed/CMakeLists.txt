jabs_add_unittest(JabsEmbedTests
  SOURCES
  EngineTest.cpp

  LINK
  JabsEmbed
  )
set_property(TARGET JabsEmbedTests PROPERTY JABS_LINK_SHARED ON)
