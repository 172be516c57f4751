jabs_add_library(JabsSupport
  SOURCES
  Problem.cpp
  SourceManager.cpp
  Stack.cpp
  )
