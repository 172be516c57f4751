jabs_add_passes(${PROJECT_SOURCE_DIR}/include/jabs/Conversion/Passes.td
                jabs/Conversion)

jabs_add_library(JabsConversion
  SOURCES
  Passes.cpp

  LINK
  JabsGHCToLLVM
  JabsJLToLLVM
  JabsLLVMCommon
  JabsTransforms

  MLIR
  MLIRPass
  )
