jabs_add_library(JabsValues
  SOURCES
  Arrays.cpp
  Collector.cpp
  Values.cpp

  LINK
  JabsTypes
  Jabs::GC
  )
