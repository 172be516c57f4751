//===- KnownTypes.cpp - Calls on the types that exist now -----------------===//

#include "KnownTypes.h"

#include "Representation.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using jl::KnownTypes;

constexpr size_t mostSubtypes = 16;

/// The union of those of the concrete types in `known` that are in `bound`.
static Type *membersWithin(Type *known, Type *bound) {
  SmallVector<Type *, 4> leaves = unionMembers(known);
  llvm::erase_if(leaves, [&](Type *leaf) { return !isSubtype(leaf, bound); });
  return makeUnion(leaves);
}

Type *KnownTypes::findSubtypes(TypeName *abstract) {
  Module *home = program.findModule(abstract->module);
  if (!home || home->isLibrary)
    return nullptr;
  llvm::SetVector<Module *> modules;
  modules.insert(home);
  modules.insert(&program.mainModule());
  llvm::SetVector<Type *> found;
  for (size_t next = 0; next < modules.size(); ++next) {
    for (Module::Entry entry : llvm::make_second_range(modules[next]->names)) {
      Object *value = entry.binding ? entry.binding->value : nullptr;
      if (auto *inner = dyn_cast_if_present<Module>(value);
          inner && !inner->isLibrary)
        modules.insert(inner);
      auto *type = dyn_cast_if_present<Type>(value);
      auto *data = type ? unwrapDataType(type) : nullptr;
      if (data && data->name->form != TypeName::Form::Abstract &&
          data->name->isBelow(abstract))
        found.insert(data->name->wrapper);
    }
  }
  // A type with parameters has no end of instances.
  if (found.empty() || found.size() > mostSubtypes ||
      !llvm::all_of(found, isConcrete))
    return nullptr;
  return makeUnion(found.getArrayRef());
}

Type *KnownTypes::enumerate(Type *type) {
  SmallVector<Type *, 4> members = unionMembers(type);
  for (Type *&member : members) {
    // A method for `Type{T}` takes only a part of a kind.
    if (isKind(member))
      return nullptr;
    if (isConcrete(member))
      continue;
    auto *data = unwrapDataType(member);
    if (!data || data->name->form != TypeName::Form::Abstract)
      return nullptr;
    auto [known, isNew] = subtypes.try_emplace(data->name);
    if (isNew)
      known->second = findSubtypes(data->name);
    if (!known->second)
      return nullptr;
    member = membersWithin(known->second, member);
  }
  return makeUnion(members);
}

ArrayRef<CallTarget> KnownTypes::narrow(const ResolvedCall &call) {
  // The library's methods gain more from the constants that they are given.
  if (llvm::none_of(call.targets, [](const CallTarget &target) {
        return target.method && !target.method->isLibrary &&
               !isDispatchTuple(target.signature);
      }))
    return {};
  // Every target is narrowed in the same places. Else a new type could miss its
  // own method, and fit a less specific one.
  SmallVector<std::pair<size_t, Type *>> places;
  TupleShape whole = tupleShape(call.signature);
  for (auto [place, type] : llvm::enumerate(whole.fixed))
    if (Type *known = enumerate(type); known && known != type)
      places.emplace_back(place, known);
  if (places.empty())
    return {};

  SmallVector<CallTarget, 0> targets;
  for (CallTarget target : call.targets) {
    TupleShape shape = tupleShape(target.signature);
    if (shape.fixed.size() != whole.fixed.size())
      return {};
    for (auto [place, known] : places)
      shape.fixed[place] = membersWithin(known, shape.fixed[place]);
    Type *narrowed = makeTuple(shape);
    if (std::exchange(target.signature, narrowed) != narrowed)
      target.specialization = nullptr;
    if (!narrowed->isBottom())
      targets.push_back(target);
  }
  return storage.emplace_back(std::move(targets));
}
