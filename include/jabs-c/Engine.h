//===- jabs-c/Engine.h - The C API for embedding jabs -------------*- C -*-===//
//
// Each function is that of the same name in jabs/Embed/Engine.h. One that fails
// leaves its reason for `jabsEngineTakeError`.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_C_ENGINE_H
#define JABS_C_ENGINE_H

#include "mlir-c/Pass.h"
#include "mlir-c/Support.h"

#ifdef __cplusplus
extern "C" {
#endif

// NOLINTBEGIN(modernize-use-using)
typedef struct JabsEngine {
  void *ptr;
} JabsEngine;

typedef enum JabsFormat { JabsFormatSource, JabsFormatIR } JabsFormat;

/// The values are the tools' exit statuses.
typedef enum JabsFault {
  JabsFaultNone,
  JabsFaultInput,
  JabsFaultTool
} JabsFault;
// NOLINTEND(modernize-use-using)

MLIR_CAPI_EXPORTED JabsEngine jabsEngineCreate(void);
MLIR_CAPI_EXPORTED void jabsEngineDestroy(JabsEngine engine);

MLIR_CAPI_EXPORTED MlirLogicalResult jabsEngineAdd(JabsEngine engine,
                                                   JabsFormat format,
                                                   MlirStringRef text,
                                                   MlirStringRef name);

/// Passes the resulting IR to `callback`.
MLIR_CAPI_EXPORTED MlirLogicalResult
jabsEngineTransform(JabsEngine engine, JabsFormat format, MlirStringRef text,
                    MlirStringRef name, MlirStringRef pipeline,
                    MlirStringCallback callback, void *userData);

/// The engine owns the result.
MLIR_CAPI_EXPORTED MlirPassManager jabsEngineGetUnitPasses(JabsEngine engine);
MLIR_CAPI_EXPORTED MlirLogicalResult
jabsEngineAddUnitPasses(JabsEngine engine, MlirStringRef pipeline);

/// Passes the type's spelling to `callback`.
MLIR_CAPI_EXPORTED MlirLogicalResult
jabsEngineInferType(JabsEngine engine, MlirStringRef call,
                    MlirStringCallback callback, void *userData);

/// Null on failure.
MLIR_CAPI_EXPORTED void *jabsEngineLookup(JabsEngine engine,
                                          MlirStringRef signature);

MLIR_CAPI_EXPORTED MlirLogicalResult jabsEngineRegisterFunction(
    JabsEngine engine, MlirStringRef signature, void *address);

/// Takes the error of the last function here that failed or, if there is none,
/// that of a call through a function pointer. Unless `callback` is null, it
/// receives the message, which starts with `file:line:column: ` if it can.
MLIR_CAPI_EXPORTED JabsFault jabsEngineTakeError(JabsEngine engine,
                                                 MlirStringCallback callback,
                                                 void *userData);

#ifdef __cplusplus
}
#endif

#endif // JABS_C_ENGINE_H
