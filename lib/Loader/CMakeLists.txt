jabs_add_library(JabsLoader
  SOURCES
  Constants.cpp
  Host.cpp
  JuliaApi.cpp
  Library.cpp
  Loader.cpp
  MethodDefinitions.cpp
  NameDefinitions.cpp
  Packages.cpp
  Rehearsal.cpp
  Sequencer.cpp
  SourceReader.cpp
  TypeDefinitions.cpp
  TypeReader.cpp

  LINK
  JabsBase
  JabsJLDialect
  JabsJuliaLowering
  JabsJuliaRuntime
  JabsJuliaSyntax
  JabsLibraryIndex
  JabsMacros

  MLIR
  MLIRIR
  )
