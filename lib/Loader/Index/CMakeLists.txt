jabs_add_library(JabsLibraryIndex
  SOURCES
  IndexBuilder.cpp
  LibraryIndex.cpp

  LINK
  JabsJuliaSyntax
  JabsSupport
  JabsTypes
  )
