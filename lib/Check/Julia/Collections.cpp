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

/// Reports a call that works for most subtypes of one of the program's abstract
/// types, but not for one that the program makes too.
void Checker::checkSubtypes(const Visit &visit, Operation *op,
                            const ResolvedCall &call, unsigned caught) {
  Program &program = loader.program();
  bool readsField = calledName(op) == "getproperty";
  if ((call.isCovered && !readsField) || call.targets.empty())
    return;
  TupleShape shape = tupleShape(call.signature);
  auto isOpen = [&](Type *type) {
    return isAbstract(type) && !isLibraryType(program, nameOf(type));
  };
  if (llvm::count_if(shape.fixed, isOpen) != 1)
    return;
  Type **open = llvm::find_if(shape.fixed, isOpen), *abstract = *open;
  mlir::Value operand = operandAt(op, open - shape.fixed.begin());
  if (!operand || !isAnyElement(operand))
    return;

  SmallVector<TypeFault> faults;
  size_t workingCount = 0;
  FactLattice &lattice = inference.lattice;
  for (DataType *made : survey.madeTypes) {
    if (!isSubtype(made, abstract))
      continue;
    *open = made;
    std::optional<MethodMatches> found =
        program.match(makeTuple(shape), program.latestWorld());
    CallFacts part{llvm::map_to_vector<4>(
        shape.fixed, [&](Type *type) { return lattice.ofType(type); })};
    Symbol *field =
        readsField && op->getNumOperands() == 2
            ? factOf(*visit.code, op->getOperand(1)).constantOf<Symbol>()
            : nullptr;
    if (found && found->matches.empty()) {
      faults.push_back({TypeFault::Kind::NoMethod, part});
    } else if (found && field && !made->fieldIndex(field) &&
               static_cast<Method *>(found->matches[0].method)->isLibrary) {
      part.values[0] =
          lattice.constant(builtinFunction(*findBuiltin("getfield")));
      part.values[2] = lattice.constant(field);
      faults.push_back({TypeFault::Kind::Rejected, part});
    } else {
      ++workingCount;
    }
  }
  // A program that tells the subtypes apart may have done so for this value.
  bool tellsApart = llvm::any_of(survey.testedTypes, [&](Type *tested) {
    return tested != abstract && isSubtype(tested, abstract);
  });
  if (!faults.empty() &&
      (!workingCount || (workingCount >= faults.size() && !tellsApart)))
    report({faults.front(), &visit, op}, caught);
}

/// Reports a field of one of a library's abstract types that none of its
/// subtypes has, if one has a field that is spelt much like it.
void Checker::checkSharedField(const Visit &visit, Operation *op,
                               const ResolvedCall &call, unsigned caught) {
  if (!callsOneOf(op, {"getproperty", "setproperty!"}) ||
      op->getNumOperands() < 2)
    return;
  Program &program = loader.program();
  Type *owner = factOf(*visit.code, op->getOperand(0)).type();
  Fact field = factOf(*visit.code, op->getOperand(1));
  auto *name = field.constantOf<Symbol>();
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
  if (!closest)
    return;
  FactLattice &lattice = inference.lattice;
  CallFacts read{{lattice.constant(builtinFunction(*findBuiltin("getfield"))),
                  lattice.ofType(closest->wrapper), field}};
  report({{TypeFault::Kind::Rejected, read}, &visit, op}, caught);
}

/// Reports the sum of a vector that starts as `[]` and may stay empty, since
/// `Any` has no zero.
void Checker::checkEmptySum(const Visit &visit, Operation *op,
                            const ResolvedCall &call, unsigned caught) {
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
