jabs_add_library(JabsNativeCompiler
  SOURCES
  CollectedMemory.cpp
  NativeCompiler.cpp
  Optimizer.cpp

  LINK
  JabsSupport

  MLIR
  MLIRBuiltinToLLVMIRTranslation
  MLIRLLVMToLLVMIRTranslation
  MLIRTargetLLVMIRExport
  )

foreach(part IN ITEMS
        ${LLVM_NATIVE_ARCH}CodeGen ${LLVM_NATIVE_ARCH}Desc
        ${LLVM_NATIVE_ARCH}Info BitReader BitWriter FrontendOpenMP OrcJIT
        Vectorize ipo)
  target_link_libraries(JabsNativeCompiler PUBLIC
                        "$<IF:${JABS_IS_SHARED},LLVM,LLVM${part}>")
endforeach()
