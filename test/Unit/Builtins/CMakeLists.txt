jabs_add_unittest(JabsBuiltinsTests
  SOURCES
  EvaluationTest.cpp
  Fixture.cpp
  PrecisionTest.cpp
  SoundnessTest.cpp

  LINK
  JabsJuliaRuntime

  MLIR
  MLIRIR
  )
