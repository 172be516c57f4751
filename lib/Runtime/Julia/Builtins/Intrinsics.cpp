//===- Intrinsics.cpp - What operations on primitive values share ---------===//

#include "Intrinsics.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

std::nullptr_t builtins::raiseOperandError(Interpreter &interpreter,
                                           StringRef name,
                                           ArrayRef<Object *> operands) {
  std::string types;
  for (Object *operand : operands)
    types += (types.empty() ? "::" : ", ::") +
             interpreter.program().spell(dispatchTypeOf(operand));
  return interpreter.raiseError(name + ": invalid operands (" + types + ")");
}

/// Whether some concrete type below `type` may be in `domain`.
static bool mayBeIn(Type *type, Domain domain) {
  DataType *data = unwrapDataType(type);
  if (!data)
    return true;
  if (data->isConcrete)
    return domain(data);
  return !data->isTuple() && data->name != core().type &&
         (data->name->form == TypeName::Form::Abstract ||
          data->name->form == TypeName::Form::Primitive);
}

Inferred builtins::transferOperands(FactLattice &lattice,
                                    ArrayRef<Fact> operands, Domain domain) {
  Type *common = operands[0].type();
  bool isUniform = true;
  for (Fact operand : operands.drop_front()) {
    if (operand.type() != common) {
      isUniform = false;
      common = intersect(common, operand.type());
    }
  }

  auto isAccepted = [&](Type *type) {
    auto *data = dyn_cast<DataType>(type);
    return data && domain(data);
  };
  if (isUniform && isAccepted(common))
    return {lattice.ofType(common)};

  SmallVector<Type *, 4> members = unionMembers(common);
  bool isSafe = operands.size() == 1 && llvm::all_of(members, isAccepted);
  llvm::erase_if(members, [&](Type *type) { return !mayBeIn(type, domain); });
  Type *type = makeUnion(members);
  if (domain == isFloat)
    type = intersect(type, Julia<AnyFloat>::type());
  return {lattice.ofType(type), isSafe ? Effects::None : Effects::Throws,
          !isSafe};
}
