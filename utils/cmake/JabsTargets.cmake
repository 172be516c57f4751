# The kinds of target in this project. Each function takes
#
#   SOURCES  its files;
#   LINK     our libraries, and the Jabs:: targets of JabsDependencies.cmake;
#   MLIR     the MLIR libraries whose headers it includes, such as MLIRIR.
#
# A target that names an MLIR library gets the larger precompiled header.

# targets.tsv has the name, type, folder, sources and links of each, for
# utils/check_layers.py.
file(WRITE ${PROJECT_BINARY_DIR}/targets.tsv "")
function(jabs_list_target name sources links)
  get_target_property(type ${name} TYPE)
  file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  file(APPEND ${PROJECT_BINARY_DIR}/targets.tsv
       "${name}\t${type}\t${folder}\t${sources}\t${links}\n")
endfunction()

function(jabs_configure_target name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK;MLIR")
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "${name}: unknown arguments ${arg_UNPARSED_ARGUMENTS}")
  endif()
  jabs_list_target(${name} "${arg_SOURCES}" "${arg_LINK}")
  target_sources(${name} PRIVATE ${arg_SOURCES})
  target_link_libraries(${name} PUBLIC ${arg_LINK})
  foreach(library IN LISTS arg_MLIR)
    target_link_libraries(${name} PUBLIC
                          "$<IF:${JABS_IS_SHARED},MLIR,${library}>")
  endforeach()
  target_link_libraries(${name} PUBLIC Jabs::LLVM)
  if(arg_MLIR)
    target_precompile_headers(${name} REUSE_FROM JabsMLIRHeaders)
    add_dependencies(${name} JabsGeneratedHeaders)
  else()
    target_precompile_headers(${name} REUSE_FROM JabsLLVMHeaders)
  endif()
endfunction()

# jabs_add_library(NAME ...)
function(jabs_add_library name)
  add_library(${name} STATIC)
  jabs_configure_target(${name} ${ARGN})
endfunction()

# jabs_add_tool(NAME [SHARED] [INTERNAL] ...) makes bin/NAME, and installs it
# unless it is INTERNAL to the build. SHARED links the shared MLIR, which has
# every upstream dialect and lets the tool load plugins. Otherwise the tool
# loads little but the C library, and needs no relocation.
function(jabs_add_tool name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "SHARED;INTERNAL" "" "")
  add_executable(${name})
  jabs_configure_target(${name} ${arg_UNPARSED_ARGUMENTS})
  if(arg_SHARED)
    set_property(TARGET ${name} PROPERTY JABS_LINK_SHARED ON)
  else()
    target_link_options(${name} PRIVATE -no-pie -static-libstdc++ -static-libgcc)
  endif()
  if(NOT arg_INTERNAL)
    install(TARGETS ${name})
  endif()
endfunction()

# jabs_add_plugin(NAME ...) makes lib/NAME.so, for the stock mlir-opt to load.
function(jabs_add_plugin name)
  add_library(${name} MODULE)
  jabs_configure_target(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES
    JABS_LINK_SHARED ON PREFIX "" DEFINE_SYMBOL "")
  target_link_options(${name} PRIVATE ${JABS_NO_UNDEFINED_SYMBOLS})
  install(TARGETS ${name} LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
endfunction()

# jabs_add_unittest(NAME ...) makes the GoogleTest program unittests/NAME.
add_custom_target(JabsUnitTests)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/unittests)
function(jabs_add_unittest name)
  if(NOT name MATCHES "Tests$")
    message(WARNING "lit will not find ${name}: its name must end in Tests")
  endif()
  add_executable(${name})
  jabs_configure_target(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE GTest::gtest_main)
  set_property(TARGET ${name} PROPERTY RUNTIME_OUTPUT_DIRECTORY
               ${PROJECT_BINARY_DIR}/unittests)
  add_dependencies(JabsUnitTests ${name})
endfunction()
