//===- Members.h - Taking apart and merging members of unions ---*- C++ -*-===//

#ifndef JABS_LIB_LATTICE_MEMBERS_H
#define JABS_LIB_LATTICE_MEMBERS_H

#include "jabs/Lattice/Widening.h"
#include "jabs/Types/CoreTypes.h"

namespace jabs::widening {

/// The declared type or the tuple under the `where` clauses of a member.
inline DataType *headOf(Type *member) {
  DataType *head = unwrapDataType(member);
  return head ? head : core().any;
}

Type *mapMembers(Type *type, function_ref<Type *(Type *)> change);

/// One parameter of a declared type, seen apart from the others.
struct Parameter {
  /// Null for a variable.
  Object *exact;
  /// A type that contains it, or `Any` for a value.
  Type *upper;
};
using Parameters = SmallVector<Parameter, 4>;

/// The parameters of the supertype of `member` that is called `name`.
Parameters parametersOf(Type *member, TypeName *name);

/// `name{parameters...}`, which must contain each of `members`.
Type *instantiate(TypeName *name, ArrayRef<Parameter> parameters,
                  ArrayRef<Type *> members);

/// One type called `name` that contains all of `members`.
Type *mergeMembers(TypeName *name, ArrayRef<Type *> members,
                   unsigned unionLength);

} // namespace jabs::widening

#endif // JABS_LIB_LATTICE_MEMBERS_H
