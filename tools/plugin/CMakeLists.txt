jabs_add_plugin(JabsPlugin
  SOURCES
  Plugin.cpp

  LINK
  JabsInitAll

  MLIR
  MLIRPluginsLib
  )
target_compile_definitions(JabsPlugin PRIVATE JABS_VERSION="${PROJECT_VERSION}")
