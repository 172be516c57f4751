//===- Engine.cpp - The C API for embedding jabs --------------------------===//

#include "jabs-c/Engine.h"

#include "jabs/Embed/Engine.h"
#include "mlir/CAPI/Pass.h"
#include "mlir/CAPI/Support.h"

using jabs::Engine;

namespace {
struct Handle {
  Engine engine;
  JabsFault fault = JabsFaultNone;
  std::string message;

  /// Keeps `error` for `jabsEngineTakeError`.
  MlirLogicalResult keep(llvm::Error error) {
    if (!error)
      return mlirLogicalResultSuccess();
    fault = JabsFaultTool;
    message = llvm::toString(llvm::handleErrors(
        std::move(error), [&](std::unique_ptr<jabs::Problem> problem) {
          fault = static_cast<JabsFault>(problem->fault);
          return llvm::Error(std::move(problem));
        }));
    return mlirLogicalResultFailure();
  }

  MlirLogicalResult deliver(llvm::Expected<std::string> text,
                            MlirStringCallback callback, void *userData) {
    if (text && callback)
      callback(wrap(*text), userData);
    return keep(text.takeError());
  }
};
} // namespace

static Handle &unwrap(JabsEngine engine) {
  return *static_cast<Handle *>(engine.ptr);
}

static Engine::Format unwrap(JabsFormat format) {
  return format == JabsFormatIR ? Engine::Format::IR : Engine::Format::Source;
}

JabsEngine jabsEngineCreate() { return {new Handle}; }

void jabsEngineDestroy(JabsEngine engine) {
  delete static_cast<Handle *>(engine.ptr);
}

MlirLogicalResult jabsEngineAdd(JabsEngine engine, JabsFormat format,
                                MlirStringRef text, MlirStringRef name) {
  Handle &handle = unwrap(engine);
  return handle.keep(
      handle.engine.add(unwrap(format), unwrap(text), unwrap(name)));
}

MlirLogicalResult jabsEngineTransform(JabsEngine engine, JabsFormat format,
                                      MlirStringRef text, MlirStringRef name,
                                      MlirStringRef pipeline,
                                      MlirStringCallback callback,
                                      void *userData) {
  Handle &handle = unwrap(engine);
  return handle.deliver(handle.engine.transform(unwrap(format), unwrap(text),
                                                unwrap(name), unwrap(pipeline)),
                        callback, userData);
}

MlirPassManager jabsEngineGetUnitPasses(JabsEngine engine) {
  return wrap(&unwrap(engine).engine.unitPasses());
}

MlirLogicalResult jabsEngineAddUnitPasses(JabsEngine engine,
                                          MlirStringRef pipeline) {
  Handle &handle = unwrap(engine);
  return handle.keep(handle.engine.addUnitPasses(unwrap(pipeline)));
}

MlirLogicalResult jabsEngineInferType(JabsEngine engine, MlirStringRef call,
                                      MlirStringCallback callback,
                                      void *userData) {
  Handle &handle = unwrap(engine);
  return handle.deliver(handle.engine.inferType(unwrap(call)), callback,
                        userData);
}

void *jabsEngineLookup(JabsEngine engine, MlirStringRef signature) {
  Handle &handle = unwrap(engine);
  void *address = nullptr;
  handle.keep(handle.engine.lookup(unwrap(signature)).moveInto(address));
  return address;
}

MlirLogicalResult jabsEngineRegisterFunction(JabsEngine engine,
                                             MlirStringRef signature,
                                             void *address) {
  Handle &handle = unwrap(engine);
  return handle.keep(
      handle.engine.registerFunction(unwrap(signature), address));
}

JabsFault jabsEngineTakeError(JabsEngine engine, MlirStringCallback callback,
                              void *userData) {
  Handle &handle = unwrap(engine);
  if (handle.fault == JabsFaultNone)
    handle.keep(handle.engine.takeCallError());
  if (handle.fault != JabsFaultNone && callback)
    callback(wrap(handle.message), userData);
  return std::exchange(handle.fault, JabsFaultNone);
}
