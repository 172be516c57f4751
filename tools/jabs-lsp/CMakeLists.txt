jabs_add_tool(jabs-lsp SHARED
  SOURCES
  jabs-lsp.cpp

  LINK
  JabsServer
  JabsSupport
  )
set_property(SOURCE jabs-lsp.cpp PROPERTY COMPILE_DEFINITIONS
             JABS_VERSION="${PROJECT_VERSION}")
