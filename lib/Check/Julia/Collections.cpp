//===- Collections.cpp - Faults that abstract element types hide ----------===//
//
// Inference allows an abstract type any value, so it finds no certain fault in
// these. A whole program tells more: which values it makes, and when.
//
//===----------------------------------------------------------------------===//

#include "Checker.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;

/// Whether a value is one of many that a loop takes, or that a caller passes.
/// Whoever picks one by its place or tests it may know its type.
static bool isAnyElement(mlir::Value value) {
  Operation *op = value.getDefiningOp();
  return !op ? value.getParentBlock()->isEntryBlock()
             : isa<BuiltinOp>(op) && calledName(op) == "getfield";
}

/// The position of the one argument that has an abstract type of the program's.
static std::optional<size_t> findOpenArgument(Program &program, Type *call) {
  SmallVector<Type *, 4> types = tupleShape(call).fixed;
  auto isOpen = [&](Type *type) {
    return isAbstract(type) && !isLibraryType(program, nameOf(type));
  };
  if (llvm::count_if(types, isOpen) != 1)
    return std::nullopt;
  return llvm::find_if(types, isOpen) - types.begin();
}

static TypeFault missingField(FactLattice &lattice, Type *owner,
                              Symbol *field) {
  Object *builtin = builtinFunction(*findBuiltin("getfield"));
  return {TypeFault::Kind::Rejected,
          {{lattice.constant(builtin), lattice.ofType(owner),
            lattice.constant(field)}}};
}

/// The fault of a call that works for most subtypes of its argument at
/// `position`, but not for one that the program makes too. `field` is what the
/// call reads, if anything.
std::optional<TypeFault>
Checker::findMissingSubtype(Type *call, size_t position, Symbol *field) {
  Program &program = loader.program();
  FactLattice &lattice = inference.lattice;
  TupleShape shape = tupleShape(call);
  Type *abstract = shape.fixed[position];
  SmallVector<TypeFault> faults;
  size_t workingCount = 0;
  for (DataType *made : survey.madeTypes) {
    if (!isSubtype(made, abstract))
      continue;
    shape.fixed[position] = made;
    std::optional<MethodMatches> found =
        program.match(makeTuple(shape), program.latestWorld());
    if (found && found->matches.empty())
      faults.push_back({TypeFault::Kind::NoMethod,
                        {llvm::map_to_vector<4>(shape.fixed, [&](Type *type) {
                          return lattice.ofType(type);
                        })}});
    else if (found && field && !made->fieldIndex(field) &&
             static_cast<Method *>(found->matches[0].method)->isLibrary)
      faults.push_back(missingField(lattice, made, field));
    else
      ++workingCount;
  }
  // A program that tells the subtypes apart may have done so for this value.
  bool tellsApart = survey.siftedTypes.contains(abstract) ||
                    llvm::any_of(survey.testedTypes, [&](Type *tested) {
                      return tested != abstract && isSubtype(tested, abstract);
                    });
  if (faults.empty() ||
      (workingCount && (workingCount < faults.size() || tellsApart)))
    return std::nullopt;
  return faults.front();
}

void Checker::checkSubtypes(const Visit &visit, Operation *op,
                            const ResolvedCall &call, Exceptions caught) {
  bool readsField =
      calledName(op) == "getproperty" && op->getNumOperands() == 2;
  if ((call.isCovered && !readsField) || call.targets.empty())
    return;
  std::optional<size_t> position =
      findOpenArgument(loader.program(), call.signature);
  mlir::Value operand = position ? operandAt(op, *position) : mlir::Value();
  if (!operand || !isAnyElement(operand))
    return;
  Symbol *field =
      readsField ? factOf(*visit.code, op->getOperand(1)).constantOf<Symbol>()
                 : nullptr;
  if (std::optional<TypeFault> fault =
          findMissingSubtype(call.signature, *position, field))
    report({*fault, &visit, op}, caught);
}

/// The same for a function that the library applies, as in `sum(area, shapes)`.
void Checker::checkSubtypesInLibrary(const Visit &visit, Operation *op,
                                     const ResolvedCall &call,
                                     Exceptions caught) {
  Program &program = loader.program();
  Specialization *callee =
      call.targets.size() == 1 ? call.targets.front().specialization : nullptr;
  if (!callee || callee->details || !callee->leads.toProgram)
    return;
  for (const ResolvedCall *back : library.callbacksOf(*callee)) {
    if (back->isCovered)
      continue;
    std::optional<size_t> position = findOpenArgument(program, back->signature);
    // Which of its own functions the library calls may depend on the subtype.
    if (!position ||
        isLibraryType(program, program.familyName(back->signature)))
      continue;
    if (std::optional<TypeFault> fault =
            findMissingSubtype(back->signature, *position, nullptr))
      report({*fault, &visit, op, callee, /*libraryDepth=*/1}, caught);
  }
}

/// Reports a field of one of a library's abstract types that none of its
/// subtypes has, if one has a field that is spelt much like it.
void Checker::checkSharedField(const Visit &visit, Operation *op,
                               const ResolvedCall &call, Exceptions caught) {
  if (!callsOneOf(op, {"getproperty", "setproperty!"}) ||
      op->getNumOperands() < 2)
    return;
  Program &program = loader.program();
  Type *owner = factOf(*visit.code, op->getOperand(0)).type();
  auto *name = factOf(*visit.code, op->getOperand(1)).constantOf<Symbol>();
  if (!name || !isAbstract(owner) || isLibraryType(program, nameOf(owner)) ||
      call.leads.toProgram)
    return;
  TypeName *closest = nullptr;
  for (TypeName *subtype : constructedTypes) {
    if (!subtype->isBelow(nameOf(owner)))
      continue;
    if (llvm::is_contained(subtype->fieldNames, name))
      return;
    if (!closest &&
        !suggest(name->str(), fieldNamesOf(subtype->wrapper)).empty())
      closest = subtype;
  }
  if (closest)
    report(
        {missingField(inference.lattice, closest->wrapper, name), &visit, op},
        caught);
}

/// Reports the sum of a vector that starts as `[]` and may stay empty, since
/// `Any` has no zero.
void Checker::checkEmptySum(const Visit &visit, Operation *op,
                            const ResolvedCall &call, Exceptions caught) {
  if (!callsOneOf(op, {"sum", "prod"}) || op->getNumOperands() != 1 ||
      call.targets.size() != 1)
    return;
  Specialization *callee = call.targets.front().specialization;
  mlir::Value vector = inference.originOf(op->getOperand(0));
  Operation *maker = vector.getDefiningOp();
  if (!callee || callee->details || calledName(maker) != "vect" ||
      maker->getNumOperands() || !paths.mayStayUnchanged(visit, op, vector))
    return;
  Program &program = loader.program();
  Object *identity = program.libraryValue(
      program.baseModule(), calledName(op) == "sum" ? "zero" : "one");
  CallFacts missing{{inference.lattice.constant(identity),
                     inference.lattice.constant(core().any)}};
  Defect defect{{TypeFault::Kind::NoMethod, missing}, &visit, op, callee, 1};
  defect.member = factOf(*visit.code, vector).type();
  defect.source = maker;
  report(defect, caught);
}
