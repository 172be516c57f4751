//===- Passes.h - The passes of jabs ----------------------------*- C++ -*-===//

#ifndef JABS_TRANSFORMS_PASSES_H
#define JABS_TRANSFORMS_PASSES_H

#include "jabs/Analysis/Scopes/ScopeOptions.h"
#include "jabs/Analysis/Types/InferenceOptions.h"
#include "jabs/Transforms/Stage/Transforms.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/Pass/Pass.h"

namespace jabs {

#define GEN_PASS_DECL
#include "jabs/Transforms/Passes.h.inc"

#define GEN_PASS_REGISTRATION
#include "jabs/Transforms/Passes.h.inc"

} // namespace jabs

#endif // JABS_TRANSFORMS_PASSES_H
