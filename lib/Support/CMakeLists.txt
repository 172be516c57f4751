jabs_add_library(JabsSupport
  SOURCES
  Finding.cpp
  Problem.cpp
  SourceManager.cpp
  Stack.cpp
  Suppression.cpp
  )
