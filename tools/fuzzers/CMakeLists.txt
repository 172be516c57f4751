# Without JABS_FUZZ, a fuzzer only runs the files that it is given.
jabs_add_library(JabsFuzzer
  SOURCES Fuzzer.cpp
  LINK JabsSupport LLVMFuzzerCLI
  MLIR MLIRIR)
if(JABS_FUZZ)
  set_property(SOURCE Fuzzer.cpp PROPERTY COMPILE_DEFINITIONS JABS_USE_LIBFUZZER)
  target_link_options(JabsFuzzer INTERFACE -fsanitize=fuzzer)
endif()

jabs_add_tool(jabs-goto-fuzzer INTERNAL
  SOURCES GotoFuzzer.cpp
  LINK JabsFuzzer JabsGoto
  MLIR MLIRIR)
jabs_add_tool(jabs-ir-fuzzer INTERNAL
  SOURCES IRFuzzer.cpp
  LINK JabsFuzzer JabsInitAll
  MLIR MLIRParser MLIRPass)
jabs_add_tool(jabs-julia-fuzzer INTERNAL
  SOURCES JuliaFuzzer.cpp
  LINK JabsFuzzer JabsJuliaSyntax)
jabs_add_tool(jabs-kl1-fuzzer INTERNAL
  SOURCES KL1Fuzzer.cpp
  LINK JabsFuzzer JabsGHCCheck JabsKL1Lowering
  MLIR MLIRIR)
jabs_add_tool(jabs-staged-fuzzer INTERNAL
  SOURCES StagedFuzzer.cpp
  LINK JabsFuzzer JabsStaged JabsStagedCheck
  MLIR MLIRIR)
