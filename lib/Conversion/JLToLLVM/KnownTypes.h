//===- KnownTypes.h - Calls on the types that exist now ---------*- C++ -*-===//
//
// An abstract type of the program has, at any time, only the subtypes that the
// program has declared. A method that is inferred for their union knows their
// fields, where one that is inferred for the abstract type knows nothing.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_CONVERSION_JLTOLLVM_KNOWNTYPES_H
#define JABS_LIB_CONVERSION_JLTOLLVM_KNOWNTYPES_H

#include "jabs/Analysis/Types/Specialization.h"
#include "jabs/Runtime/Julia/Program.h"

namespace jabs::jl {

class KnownTypes {
public:
  explicit KnownTypes(Program &program) : program(program) {}

  /// The targets of a call, in order, but only for values of known types. A
  /// value of a type that is declared later fits none of them. Empty if that
  /// would tell nothing new.
  ArrayRef<CallTarget> narrow(const ResolvedCall &call);

private:
  /// The union of the concrete types in `type`; null unless they are few.
  Type *enumerate(Type *type);
  Type *findSubtypes(TypeName *abstract);

  Program &program;
  DenseMap<TypeName *, Type *> subtypes;
  std::deque<SmallVector<CallTarget, 0>> storage;
};

} // namespace jabs::jl

#endif // JABS_LIB_CONVERSION_JLTOLLVM_KNOWNTYPES_H
