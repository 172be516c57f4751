# Third-party libraries.
#
# The executable or plugin that is being linked chooses their form: archives by
# default, for a quick start, or shared libraries if it has the property
# JABS_LINK_SHARED. Our own libraries are compiled once and serve both.
set(JABS_IS_SHARED "$<BOOL:$<TARGET_PROPERTY:JABS_LINK_SHARED>>")

find_package(MLIR 22.1 REQUIRED CONFIG)
find_package(GTest REQUIRED)
find_package(Threads REQUIRED)

# jabs_import_library(TARGET NAME HEADER) imports libNAME in both forms.
function(jabs_import_library target name header)
  find_path(JABS_${name}_INCLUDE_DIR ${header} REQUIRED)
  find_library(JABS_${name}_STATIC NAMES lib${name}.a ${name} REQUIRED)
  find_library(JABS_${name}_SHARED NAMES ${name} REQUIRED)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${JABS_${name}_INCLUDE_DIR})
  target_link_libraries(${target} INTERFACE
    "$<IF:${JABS_IS_SHARED},${JABS_${name}_SHARED},${JABS_${name}_STATIC}>")
endfunction()

jabs_import_library(Jabs::GC gc gc/gc.h)
jabs_import_library(Jabs::GMP gmp gmp.h)
jabs_import_library(Jabs::PCRE2 pcre2-8 pcre2.h)
jabs_import_library(Jabs::utf8proc utf8proc utf8proc.h)
target_link_libraries(Jabs::GC INTERFACE Threads::Threads)

add_library(Jabs::LLVM INTERFACE IMPORTED)
target_link_libraries(Jabs::LLVM INTERFACE
  "$<IF:${JABS_IS_SHARED},LLVM,LLVMSupport>")

# Where LLVM was built as one shared library, MLIR's archives name that library,
# and loading it takes longer than most runs of jabs. Name its parts instead.
get_property(mlir_archives GLOBAL PROPERTY MLIR_ALL_LIBS)
foreach(archive IN LISTS mlir_archives)
  if(TARGET ${archive})
    get_target_property(needed ${archive} INTERFACE_LINK_LIBRARIES)
    if("LLVM" IN_LIST needed)
      list(REMOVE_ITEM needed LLVM)
      set_property(TARGET ${archive} PROPERTY INTERFACE_LINK_LIBRARIES
                   ${needed} LLVMRemarks LLVMSupport)
    endif()
  endif()
endforeach()
