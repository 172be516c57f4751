jabs_add_library(JabsServer
  SOURCES
  Analysis.cpp
  Documents.cpp
  GHC.cpp
  Julia.cpp
  Server.cpp
  TextMap.cpp
  Worker.cpp

  LINK
  JabsGHCCheck
  JabsInitAll
  JabsJuliaCheck
  JabsKL1Lowering
  JabsReport
  JabsStaged
  JabsStagedCheck
  JabsSupport
  JabsTypeInference
  "$<$<NOT:${JABS_IS_SHARED}>:LLVMSupportLSP>"

  MLIR
  MLIRIR
  )
