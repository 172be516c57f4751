jabs_add_library(JabsMacros
  SOURCES
  BuiltinMacros.cpp
  Conversion.cpp
  Hygiene.cpp
  MacroExpander.cpp

  LINK
  JabsJuliaRuntime
  JabsJuliaSyntax
  )
