jabs_add_tool(jabs-mlir-lsp SHARED
  SOURCES
  jabs-mlir-lsp.cpp

  LINK
  JabsInitAll
  JabsSupport

  MLIR
  MLIRLspServerLib
  )
