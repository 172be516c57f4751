cmake_minimum_required(VERSION 3.25)
project(jabs VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
# The shared MLIR is in a folder of its own, which installed files must name.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
# A static library need not wait for the libraries that it uses.
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)

# Every target has the same flags, so that all share the precompiled headers and
# the plugin is made of the same objects as the tools.
add_compile_options(
  -Wall -Wextra -Wno-unused-parameter
  -fno-exceptions
  -fPIC -fno-semantic-interposition -fvisibility-inlines-hidden
  -ffunction-sections -fdata-sections)
add_link_options(LINKER:--gc-sections LINKER:--as-needed)

option(JABS_FUZZ "Build with libFuzzer, ASan and UBSan" OFF)
if(JABS_FUZZ)
  # The check of indirect calls reads a signature that JIT code does not have.
  set(sanitizers -fsanitize=address,undefined,fuzzer-no-link
                 -fno-sanitize=function,vptr)
  add_compile_options(${sanitizers} -fno-sanitize-recover=all)
  add_link_options(${sanitizers})
else()
  # A sanitized library leaves the runtime to the program that loads it.
  set(JABS_NO_UNDEFINED_SYMBOLS LINKER:-z,defs)
endif()

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/utils/cmake)
include(JabsDependencies)

include_directories(include)
include_directories(SYSTEM ${PROJECT_BINARY_DIR}/include ${MLIR_INCLUDE_DIRS}
                    ${LLVM_INCLUDE_DIRS})

include(GNUInstallDirs)
include(JabsCompileTime)
include(JabsTableGen)
include(JabsTargets)

add_subdirectory(dialects)
add_subdirectory(lib)
add_subdirectory(tools)
add_subdirectory(test)
add_subdirectory(docs)

include(JabsInstall)
