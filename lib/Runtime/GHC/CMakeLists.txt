jabs_add_library(JabsGHCMachine
  SOURCES
  Builtins.cpp
  Execution.cpp
  Failures.cpp
  Heap.cpp
  Processes.cpp
  Scheduler.cpp
  Services.cpp
  TermWriter.cpp
  Terms.cpp
  Tiering.cpp
  Unification.cpp

  LINK
  JabsGHCLanguage
  )

jabs_add_library(JabsGHCRuntime
  SOURCES
  Translation.cpp

  LINK
  JabsGHCDialect
  JabsGHCMachine

  MLIR
  MLIRIR
  )
