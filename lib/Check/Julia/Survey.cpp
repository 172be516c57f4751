//===- Survey.cpp - What the program has been seen to do ------------------===//

#include "Survey.h"

#include "LibraryCalls.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;

void Survey::reach(Method *method, Specialization *code) {
  if (method)
    reachedMethods.insert(method);
  if (code && code->details && seen.insert(code).second)
    pending.push_back(code);
}

void Survey::add(Specialization &root) {
  reach(root.method, &root);
  while (!pending.empty()) {
    Specialization &code = *pending.back();
    pending.pop_back();
    for (Operation &op : operationsOf(code))
      if (isReached(code, &op))
        addOperation(code, &op);
  }
  // A predicate that stumbles over `missing` does not remove it.
  for (Type *call : std::exchange(filters, {})) {
    SmallVector<Type *, 4> types = tupleShape(call).fixed;
    TypeName *predicate = types.size() > 2 ? nameOf(types[1]) : nullptr;
    if (!predicate || !unfitPredicates.contains(predicate))
      noteSifted(call);
  }
}

/// Whether `code` has no loop, and does not ask what is defined.
static bool isPlainChoice(const Specialization &code) {
  llvm::SmallPtrSet<mlir::Block *, 8> earlier;
  auto isEarlier = [&](mlir::Block *next) { return earlier.contains(next); };
  return llvm::none_of(operationsOf(code), [&](Operation &op) {
    earlier.insert(op.getBlock());
    return calledName(&op) == "isdefined" ||
           llvm::any_of(op.getSuccessors(), isEarlier);
  });
}

void Survey::addOperation(Specialization &code, Operation *op) {
  if (auto store = dyn_cast<SetGlobalOp>(op)) {
    Global &global = globals[Symbol::get(store.getGlobal().getName())];
    bool isChosen = global.storeCount == 0
                        ? !code.method && isPlainChoice(code)
                        : global.isChosenByStatement && global.code == &code;
    global = {global.storeCount + 1, isChosen, &code, store};
  } else if (isa<GetGlobalOp, ClosureOp>(op)) {
    TypeName *name = nameOf(factOf(code, op->getResult(0)).type());
    auto isCallee = [](mlir::OpOperand &use) {
      return calledName(use.getOwner()) == "kwcall" &&
             use.getOperandNumber() == 1;
    };
    if (name && name->declaredSupertype == core().function &&
        !llvm::all_of(op->getUses(), isCallee))
      passedFunctions.insert(name);
  } else if (const ResolvedCall *call = callAt(code, op)) {
    addCall(code, op, *call);
  }
}

void Survey::noteSifted(Object *collection) {
  if (auto *either = dyn_cast<UnionType>(collection)) {
    for (Type *member : either->members)
      if (isAbsence(member))
        siftedTypes.insert(member);
      else
        noteSifted(member);
  } else if (auto *named = dyn_cast<DataType>(collection)) {
    if (isAbstract(named))
      siftedTypes.insert(named);
    for (Object *parameter : named->parameters)
      noteSifted(parameter);
  }
}

void Survey::addCall(Specialization &code, Operation *op,
                     const ResolvedCall &call) {
  auto *made = dyn_cast<DataType>(call.outcome.value.type());
  if (made && made->isConcrete && !isLibraryType(inference.program, made->name))
    madeTypes.insert(made);
  if (calledName(op) == "isa" && op->getNumOperands() == 2 &&
      code.isWritten(op))
    if (Type *tested = factOf(code, op->getOperand(1)).constantOf<Type>())
      testedTypes.insert(tested);
  if (callsOneOf(op, {"filter", "filter!", "Filter", "findall", "any", "all",
                      "replace!", "takewhile", "deleteat!"}))
    filters.push_back(call.signature);
  if (Symbol *field = fieldSetBy(code, op)) {
    Type *&stored = storedTypes.try_emplace(field, core().bottom).first->second;
    stored = makeUnion({stored, factOf(code, op->getOperand(2)).type()});
  }

  for (const CallTarget &target : call.targets) {
    if (isProgram(target))
      reach(target.method, target.specialization);
    else if (target.specialization && target.specialization->leads.toProgram)
      for (const ResolvedCall *back :
           library.callbacksOf(*target.specialization))
        addCallback(*back);
  }
}

void Survey::addCallback(const ResolvedCall &call) {
  for (const CallTarget &target : call.targets)
    if (isProgram(target))
      reach(target.method, target.specialization);
  if (call.leads.toFault || anyTypeIn(call.outcome.value.type(), isAbsence))
    unfitPredicates.insert(nameOf(tupleShape(call.signature).fixed[0]));
}

void Survey::leave(Specialization &statement) {
  auto globalOf = [&](mlir::Value value) -> Global * {
    auto read = inference.originOf(value).getDefiningOp<GetGlobalOp>();
    return read ? &globals[Symbol::get(read.getGlobal().getName())] : nullptr;
  };
  auto noteTested = [&](mlir::Value value) {
    if (Global *global = globalOf(value))
      global->wasTested = true;
  };
  for (Operation &op : statement.code->getRegion(0).front())
    if (const ResolvedCall *call = callAt(statement, &op);
        call && (callsProgram(*call) || fieldSetBy(statement, &op)) &&
        hasAny(call->outcome.effects, jabs::Effects::Writes))
      for (mlir::Value operand : op.getOperands())
        if (Global *global = globalOf(operand))
          global->changes.emplace_back(&statement, &op);
  for (Operation &op : operationsOf(statement)) {
    auto site = statement.sites.find(&op);
    if (site != statement.sites.end() && site->second.leads.toFault)
      llvm::for_each(op.getOperands(), noteTested);
    if (auto branch = dyn_cast<IfOp>(op))
      if (auto *test = factOf(statement, branch.getCondition()).conditional())
        for (bool outcome : {true, false})
          for (const Refinement &refinement : test->on(outcome).refinements)
            noteTested(subjectOf(refinement));
  }
}
