# Precompiled headers and ccache.

set(JABS_LLVM_HEADERS
  <algorithm> <array> <cmath> <cstdint> <cstring> <deque> <functional> <limits>
  <map> <memory> <optional> <string> <tuple> <utility> <variant> <vector>
  <llvm/ADT/APFloat.h>
  <llvm/ADT/APInt.h>
  <llvm/ADT/ArrayRef.h>
  <llvm/ADT/BitVector.h>
  <llvm/ADT/DenseMap.h>
  <llvm/ADT/DenseSet.h>
  <llvm/ADT/Hashing.h>
  <llvm/ADT/MapVector.h>
  <llvm/ADT/STLExtras.h>
  <llvm/ADT/ScopeExit.h>
  <llvm/ADT/SetVector.h>
  <llvm/ADT/SmallPtrSet.h>
  <llvm/ADT/SmallString.h>
  <llvm/ADT/SmallVector.h>
  <llvm/ADT/StringExtras.h>
  <llvm/ADT/StringMap.h>
  <llvm/ADT/StringRef.h>
  <llvm/ADT/StringSet.h>
  <llvm/ADT/StringSwitch.h>
  <llvm/ADT/Twine.h>
  <llvm/ADT/TypeSwitch.h>
  <llvm/Support/Allocator.h>
  <llvm/Support/Casting.h>
  <llvm/Support/Error.h>
  <llvm/Support/LogicalResult.h>
  <llvm/Support/MemoryBuffer.h>
  <llvm/Support/SaveAndRestore.h>
  <llvm/Support/raw_ostream.h>)

set(JABS_MLIR_HEADERS
  ${JABS_LLVM_HEADERS}
  <mlir/Analysis/DataFlow/DeadCodeAnalysis.h>
  <mlir/Analysis/DataFlow/SparseAnalysis.h>
  <mlir/Analysis/DataFlowFramework.h>
  <mlir/Bytecode/BytecodeOpInterface.h>
  <mlir/IR/Builders.h>
  <mlir/IR/BuiltinOps.h>
  <mlir/IR/DialectImplementation.h>
  <mlir/IR/OpImplementation.h>
  <mlir/IR/PatternMatch.h>
  <mlir/IR/SymbolTable.h>
  <mlir/Interfaces/CallInterfaces.h>
  <mlir/Interfaces/ControlFlowInterfaces.h>
  <mlir/Interfaces/FunctionInterfaces.h>
  <mlir/Interfaces/InferTypeOpInterface.h>
  <mlir/Interfaces/SideEffectInterfaces.h>
  <mlir/Pass/Pass.h>)

# jabs_add_precompiled_header(TARGET HEADER...) makes a header that other
# targets take with REUSE_FROM.
function(jabs_add_precompiled_header target)
  set(source ${PROJECT_BINARY_DIR}/${target}.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT "")
  add_library(${target} OBJECT ${source})
  target_precompile_headers(${target} PRIVATE ${ARGN})

  # The compiled header holds the path of the build folder. So it is never
  # cached, and ccache knows it by this summary rather than by its content.
  set_property(TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER "")
  file(CONFIGURE
    OUTPUT ${PROJECT_BINARY_DIR}/CMakeFiles/${target}.dir/cmake_pch.hxx.pch.sum
    CONTENT "LLVM ${LLVM_PACKAGE_VERSION} ${ARGN}\n")
endfunction()

jabs_add_precompiled_header(JabsLLVMHeaders ${JABS_LLVM_HEADERS})
jabs_add_precompiled_header(JabsMLIRHeaders ${JABS_MLIR_HEADERS})

# With these settings a clone in another folder finds the same cache entries.
find_program(JABS_CCACHE ccache)
if(JABS_CCACHE)
  set(CMAKE_CXX_COMPILER_LAUNCHER
    ${CMAKE_COMMAND} -E env
    CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
    CCACHE_DEPEND=1
    CCACHE_PCH_EXTSUM=1
    CCACHE_SLOPPINESS=pch_defines,time_macros
    ${JABS_CCACHE})
  # CMake would also pass the header's source, which Clang does not need, and
  # whose path ccache does not make relative.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    set(CMAKE_CXX_COMPILE_OPTIONS_USE_PCH -Xclang -include-pch -Xclang <PCH_FILE>)
  endif()
endif()
