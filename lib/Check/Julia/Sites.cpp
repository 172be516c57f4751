//===- Sites.cpp - Reading inferred code ----------------------------------===//

#include "Sites.h"

#include "mlir/IR/Matchers.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using mlir::Value;

const ResolvedCall *jl::callAt(const Specialization &code, Operation *op) {
  auto found = code.details->calls.find(op);
  return found == code.details->calls.end() ? nullptr : &found->second;
}

bool jl::isTaken(TypeInference &inference, const Specialization &code,
                 mlir::BlockOperand &edge) {
  if (!isReached(code, edge.getOwner()) ||
      !isReached(code, &edge.get()->front()))
    return false;
  auto branch = dyn_cast<IfOp>(edge.getOwner());
  return !branch || code.sites.contains(branch) ||
         inference.lattice.outcomes(factOf(code, branch.getCondition()))
             .on(edge.getOperandNumber() == 0)
             .isPossible;
}

Value jl::subjectOf(const Refinement &refinement) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  auto *pointer = reinterpret_cast<void *>(refinement.subject);
  return Value::getFromOpaquePointer(pointer);
}

StringRef jl::calledName(Operation *op) {
  if (auto builtin = dyn_cast_if_present<BuiltinOp>(op))
    return builtin.getBuiltin();
  auto call = dyn_cast_if_present<CallOp>(op);
  return call && call.getGlobal() ? call.getGlobalAttr().getName().getValue()
                                  : "";
}

bool jl::callsOneOf(Operation *op, ArrayRef<StringLiteral> names) {
  return llvm::is_contained(names, calledName(op));
}

Symbol *jl::fieldSetBy(const Specialization &code, Operation *op) {
  return op->getNumOperands() == 3 &&
                 callsOneOf(op, {"setproperty!", "setfield!"})
             ? factOf(code, op->getOperand(1)).constantOf<Symbol>()
             : nullptr;
}

GlobalAttr jl::globalReadBy(Operation *op) {
  if (auto call = dyn_cast_if_present<CallOp>(op))
    return call.getGlobalAttr();
  auto read = dyn_cast_if_present<GetGlobalOp>(op);
  return read ? read.getGlobal() : GlobalAttr();
}

Value jl::operandAt(Operation *op, size_t position) {
  if (isa<ApplyOp>(op) && position > 0)
    return {};
  size_t implicit = isa<BuiltinOp>(op) || globalReadBy(op);
  return position >= implicit && position - implicit < op->getNumOperands()
             ? op->getOperand(position - implicit)
             : Value();
}

bool jl::isKeywordCall(Type *call) {
  SmallVector<Type *, 4> types = tupleShape(call).fixed;
  TypeName *callee = types.size() >= 3 ? nameOf(types.front()) : nullptr;
  return callee && callee->functionName == Symbol::get("kwcall");
}

SmallVector<StringRef> jl::keywordsOf(Type *call) {
  return isKeywordCall(call) ? fieldNamesOf(tupleShape(call).fixed[1])
                             : SmallVector<StringRef>();
}

SmallVector<StringRef> jl::acceptedKeywords(const Specialization &code) {
  SmallVector<StringRef> names;
  for (mlir::Operation &op : operationsOf(code))
    if (SymbolAttr name;
        calledName(&op) == "isdefined" && op.getNumOperands() == 2 &&
        mlir::matchPattern(op.getOperand(1), mlir::m_Constant(&name)))
      names.push_back(name.getName());
  return names;
}

SmallVector<StringRef> jl::refusedKeywords(const Specialization &code) {
  SmallVector<StringRef> accepted = acceptedKeywords(code);
  SmallVector<StringRef> given = keywordsOf(code.signature);
  llvm::erase_if(given, [&](StringRef name) {
    return llvm::is_contained(accepted, name);
  });
  return given;
}

StringRef jl::builtinNameOf(const CallFacts &call) {
  return asBuiltin(call.values[0].constant())->name;
}

bool jl::readsGlobal(const CallFacts &call) {
  StringRef builtin = builtinNameOf(call);
  return (builtin == "getglobal" || builtin == "getfield") &&
         call.values.size() >= 3 && call.values[1].constantOf<Module>() &&
         call.values[2].constantOf<Symbol>();
}

bool jl::assertsBool(const CallFacts &call) {
  return builtinNameOf(call) == "typeassert" && call.values.size() == 3 &&
         call.values[2].constant() == core().boolean;
}

Type *jl::fieldOwnerOf(const CallFacts &call) {
  Type *type = call.values[1].type();
  if (builtinNameOf(call) != "fieldtype" || nameOf(type) != core().type)
    return type;
  // The owner is the `T` of `Type{T}` or of `Type{<:T}`.
  auto *owner =
      dyn_cast<Type>(cast<DataType>(unwrapUnionAll(type))->parameters[0]);
  if (auto *var = dyn_cast_if_present<TypeVar>(owner))
    owner = var->upper;
  return owner ? rewrapUnionAll(owner, type) : type;
}

SmallVector<StringRef> jl::fieldNamesOf(Type *type) {
  DataType *named = unwrapDataType(type);
  if (!named)
    return {};
  return llvm::map_to_vector(named->fieldNames(),
                             [](Symbol *name) { return name->str(); });
}

TypeName *jl::nameOf(Type *type) {
  DataType *named = unwrapDataType(type);
  return named ? named->name : nullptr;
}

Symbol *jl::functionNameOf(Program &program, Type *call) {
  return program.familyName(call)->displayName();
}

bool jl::isLibraryType(Program &program, TypeName *name) {
  Module *owner = program.findModule(name->module);
  return owner && owner->isLibrary;
}

bool jl::isAbstract(Type *type) {
  TypeName *name = nameOf(type);
  return name && name->form == TypeName::Form::Abstract &&
         name != core().type && name != core().tuple;
}

bool jl::anyTypeIn(Object *term, function_ref<bool(Type *)> test) {
  auto search = [&](Object *part) { return anyTypeIn(part, test); };
  if (isa<Type>(term) && test(cast<Type>(term)))
    return true;
  if (auto *named = dyn_cast<DataType>(term))
    return llvm::any_of(named->parameters, search);
  if (auto *either = dyn_cast<UnionType>(term))
    return llvm::any_of(either->members, search);
  if (auto *generic = dyn_cast<UnionAll>(term))
    return search(generic->body);
  auto *vararg = dyn_cast<Vararg>(term);
  return vararg && search(vararg->element);
}

static bool isNamed(Type *type, StringRef name) {
  TypeName *declared = nameOf(type);
  return declared && declared->name->str() == name;
}

bool jl::isAbsence(Type *type) {
  return type == core().nothingType || isNamed(type, "Missing");
}

bool jl::isCapture(Type *type) {
  SmallVector<Type *, 4> members = unionMembers(type);
  return members.size() == 2 && members[0] == core().nothingType &&
         isNamed(members[1], "SubString");
}
