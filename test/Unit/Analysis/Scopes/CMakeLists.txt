jabs_add_unittest(JabsScopesTests
  SOURCES
  ClassifiersTest.cpp
  RandomGenerator.cpp
  SoundnessTest.cpp

  LINK
  JabsStageTransforms
  JabsStaged

  MLIR
  MLIRIR
  )
