jabs_add_passes(${PROJECT_SOURCE_DIR}/include/jabs/Transforms/Passes.td
                jabs/Transforms)

jabs_add_library(JabsTransforms
  SOURCES
  Check.cpp
  InferModes.cpp
  InferTypes.cpp
  Rewrites.cpp
  Stages.cpp

  LINK
  JabsDiagnostics
  JabsGHCTransforms
  JabsJLTransforms
  JabsJuliaCheck
  JabsStageTransforms
  JabsStagedCheck

  MLIR
  MLIRPass
  )
