jabs_add_tool(jabs-index-library INTERNAL
  SOURCES
  jabs-index-library.cpp

  LINK
  JabsLibraryIndex
  )
set_property(TARGET jabs-index-library PROPERTY RUNTIME_OUTPUT_DIRECTORY
             ${PROJECT_BINARY_DIR}/libexec)
