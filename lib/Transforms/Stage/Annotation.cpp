//===- Annotation.cpp - Writes inferred scopes into the IR ----------------===//

#include "jabs/Analysis/Scopes/ScopeInference.h"
#include "jabs/Transforms/Stage/Transforms.h"

using namespace jabs;
using namespace jabs::stage;

void stage::annotateScopes(GeneratorOp generator,
                           const ScopeInference &inference) {
  generator->walk([&](mlir::Operation *op) {
    auto annotate = [&](StringRef name, const std::string &text) {
      if (text.empty())
        op->removeDiscardableAttr(name);
      else
        op->setDiscardableAttr(name,
                               mlir::StringAttr::get(op->getContext(), text));
    };
    annotate(StageDialect::typeAttrName, inference.typeOf(op));
    annotate(StageDialect::effectAttrName, inference.effectOf(op));
    annotate(StageDialect::classifierAttrName, inference.assumptionOf(op));
  });
}
