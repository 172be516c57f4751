jabs_add_tool(jabs
  SOURCES
  CheckCommand.cpp
  GHCCommands.cpp
  GotoCommands.cpp
  Help.cpp
  IRCommands.cpp
  JuliaCommands.cpp
  Language.cpp
  Options.cpp
  PageCommand.cpp
  StagedCommands.cpp
  jabs.cpp

  LINK
  JabsGHCCheck
  JabsGHCJIT
  JabsGoto
  JabsDiagnostics
  JabsInitAll
  JabsJuliaCheck
  JabsJuliaJIT
  JabsKL1Lowering
  JabsLoader
  JabsReport
  JabsStageTransforms
  JabsStaged
  JabsStagedCheck
  JabsTypeInference

  MLIR
  MLIRParser
  )
set_property(SOURCE jabs.cpp PROPERTY COMPILE_DEFINITIONS
             JABS_VERSION="${PROJECT_VERSION}")
