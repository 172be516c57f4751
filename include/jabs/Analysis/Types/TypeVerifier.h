//===- TypeVerifier.h - Checks inference against a run ----------*- C++ -*-===//

#ifndef JABS_ANALYSIS_TYPES_TYPEVERIFIER_H
#define JABS_ANALYSIS_TYPES_TYPEVERIFIER_H

#include "jabs/Analysis/Types/TypeInference.h"
#include "jabs/Runtime/Julia/ExecutionObserver.h"

namespace jabs {

/// The correctness theorem as a test: while it lives, every value that the
/// program computes, in the library too, must be in the fact inferred for it.
class TypeVerifier : public ExecutionObserver {
public:
  explicit TypeVerifier(Loader &loader);
  ~TypeVerifier() override;

  void enter(mlir::Operation *code, Method *method, ArrayRef<Object *> values,
             mlir::Operation *site) override;
  LogicalResult computed(mlir::Value value, Object *object) override;
  LogicalResult leave(Object *result) override;

private:
  struct Frame {
    Specialization *specialization;
    unsigned epoch;
  };

  /// The running frame's specialization, if its facts still hold.
  Specialization *current() const;
  Specialization *findTarget(mlir::Operation *code, ArrayRef<Object *> values,
                             mlir::Operation *site) const;
  LogicalResult check(Fact fact, Object *object);
  LogicalResult checkDeclared(mlir::Value value, Object *object);
  LogicalResult report(const Twine &inferred, const Twine &found);

  Loader &loader;
  TypeInference inference;
  std::vector<Frame> frames;
};

} // namespace jabs

#endif // JABS_ANALYSIS_TYPES_TYPEVERIFIER_H
