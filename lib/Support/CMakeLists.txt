jabs_add_library(JabsSupport
  SOURCES
  Files.cpp
  Finding.cpp
  Floats.cpp
  IRText.cpp
  Problem.cpp
  SourceManager.cpp
  Stack.cpp
  Suppression.cpp
  Terminal.cpp
  Text.cpp

  LINK
  Jabs::utf8proc
  )
