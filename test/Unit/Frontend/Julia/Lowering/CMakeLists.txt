jabs_add_unittest(JabsJuliaLoweringTests
  SOURCES LoweringTest.cpp
  LINK JabsJuliaLowering
  MLIR MLIRIR)
