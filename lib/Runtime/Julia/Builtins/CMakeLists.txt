# The builtins and the interpreter call each other, so JabsJuliaRuntime takes in
# these objects.
add_library(JabsBuiltins OBJECT)
jabs_configure_target(JabsBuiltins
  SOURCES
  Arrays.cpp
  BigIntegers.cpp
  Calls.cpp
  Conversions.cpp
  Declare.cpp
  FieldAccess.cpp
  Fields.cpp
  Floats.cpp
  Integers.cpp
  Intrinsics.cpp
  JuliaTypes.cpp
  Modules.cpp
  NumberText.cpp
  OperatingSystem.cpp
  Reflection.cpp
  Regexes.cpp
  Registry.cpp
  Streams.cpp
  Strings.cpp
  Transfer.cpp
  TypeAliases.cpp
  TypeConstruction.cpp
  Unicode.cpp
  ValueConstruction.cpp
  ValueTests.cpp

  LINK
  JabsJuliaSyntax
  JabsLattice
  JabsValues
  Jabs::GMP
  Jabs::PCRE2
  Jabs::utf8proc
  )
