jabs_add_library(JabsMacros
  SOURCES
  BuiltinMacros.cpp
  Conversion.cpp
  Hygiene.cpp
  MacroExpander.cpp
  TestOutlines.cpp

  LINK
  JabsJuliaRuntime
  JabsJuliaSyntax
  )
