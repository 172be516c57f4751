//===- Faults.cpp - Notes where code fails on its types -------------------===//
//
// All of this is for `InferenceOptions::findsFaults`.
//
//===----------------------------------------------------------------------===//

#include "BodyInference.h"
#include "CallResolver.h"

#include "jabs/Loader/Doubts.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using mlir::Operation;
using Kind = TypeFault::Kind;

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

void CallResolver::addFault(Kind kind, const CallFacts &call) {
  if (!inference.options.findsFaults)
    return;
  result.faults.push_back({kind, call});
  result.leads.toFault |= kind != Kind::Thrown;
  result.leads.isDoomed = true;
}

void CallResolver::addUnproven(Kind kind, const CallFacts &call) {
  if (!inference.options.findsUnproven)
    return;
  result.faults.push_back({kind, call, /*isCertain=*/false});
  result.leads.toFault = true;
}

/// Whether code throws this in place of a failed dispatch or test of a type.
static bool isTypeException(Type *exception) {
  auto *named = dyn_cast<DataType>(exception);
  return named && named->name->module == core().any->name->module &&
         llvm::is_contained({StringRef("MethodError"), StringRef("TypeError"),
                             StringRef("UndefKeywordError")},
                            named->name->name->str());
}

void CallResolver::addRejections(const Builtin &builtin, const CallFacts &call,
                                 const Inferred &outcome) {
  if (builtin.name == "throw" && call.values.size() == 2 &&
      isTypeException(call.values[1].type()))
    return addFault(Kind::Thrown, call);
  // An assertion is not rejected as long as some member passes it.
  bool mayFail = outcome.mayReject || (builtin.name == "typeassert" &&
                                       outcome.effects != Effects::None);
  if (!mayFail && (!call.rest || builtin.name == "tuple"))
    return;
  if (outcome.value.isBottom())
    return addFault(Kind::Rejected, call);

  size_t known = result.faults.size();
  for (auto [position, value] : llvm::enumerate(call.values)) {
    SmallVector<Type *, 4> members = unionMembers(value.type());
    for (Type *member : members.size() > 1 ? members : ArrayRef<Type *>()) {
      CallFacts part = call;
      part.values[position] = lattice.meet(value, member);
      if (part.values[position].isBottom())
        continue;
      Inferred alone = inferBuiltin(builtin, part);
      if (alone.mayReject && alone.value.isBottom())
        addFault(Kind::Rejected, part);
    }
  }
  if (result.faults.size() == known)
    addUnproven(Kind::Rejected, call);
}

static Symbol *calledName(TypeName *family) {
  return family->functionName ? family->functionName : family->name;
}

/// A hidden method of the library's function is for types that are hidden too,
/// so a call on concrete types does not select it.
bool CallResolver::maySelectHiddenMethod(Type *call) {
  TypeName *family = inference.program.familyName(call);
  if (!inference.loader.doubts().hasFunction(calledName(family)))
    return false;
  Module *owner = inference.program.findModule(family->module);
  return !owner || !owner->isLibrary || !isDispatchTuple(call);
}

void CallResolver::addMissingMethod(Kind kind, const CallFacts &call) {
  const Doubts &doubts = inference.loader.doubts();
  TypeName *family = inference.program.familyName(call.type());
  auto isOfPartialModule = [&](Fact value) {
    auto *named = unwrapDataType(value.type());
    return named && doubts.isPartial(named->name->module);
  };
  if (doubts.hasFunction(calledName(family)) ||
      doubts.isPartial(family->module) ||
      llvm::any_of(call.values, isOfPartialModule))
    return giveUp();
  result.isCovered = false;
  addFault(kind, call);
}

void CallResolver::addLeads(const CallTarget &target) {
  if (!inference.options.findsFaults)
    return;
  result.leads.toProgram |= !target.method->isLibrary;
  if (Specialization *callee = target.specialization) {
    result.leads.toFault |= callee->leads.toFault;
    result.leads.toProgram |= callee->leads.toProgram;
    result.leads.isDoomed |= callee->isComplete() && callee->leads.isDoomed;
  }
}

/// Inside the library, a call of a public function on a value of unknown type
/// could show no certain fault. Following it would load all of its methods.
/// Nor do guesses at an abstract type show one once they have wrapped it
/// deeply, and their number grows exponentially.
bool CallResolver::isNotWorthFollowing(const CallFacts &call) {
  Program &program = inference.program;
  if (Type *type = call.type();
      !isDispatchTuple(type) &&
      type->depth > inference.options.widening.typeDepth)
    return true;
  auto isUnknown = [](Fact value) { return value.type() == core().any; };
  if (!caller || caller->details ||
      (call.rest != core().any && llvm::none_of(call.values, isUnknown)) ||
      !program.host().juliaExports(program.baseModule(),
                                   calledName(program.familyName(call.type()))))
    return false;
  // The same call in the program's own code is followed.
  result.isReusable = false;
  return true;
}

/// Any value can be printed, and printing is most of the library's code that a
/// small program reaches. The program's methods of `show` are checked apart.
std::optional<Fact> CallResolver::presumedResult(Method &method) {
  auto *callee = dyn_cast<DataType>(
      cast<DataType>(unwrapUnionAll(method.signature))->parameters[0]);
  if (!method.isLibrary || !callee || !callee->name->functionName)
    return std::nullopt;
  StringRef name = callee->name->functionName->str();
  if (name == "print" || name == "println" || name == "show" ||
      name == "display")
    return lattice.constant(core().nothing);
  if (name == "string" || name == "repr")
    return lattice.ofType(core().string);
  return std::nullopt;
}

//===----------------------------------------------------------------------===//
// Bodies
//===----------------------------------------------------------------------===//

bool Specialization::isWritten(Operation *op) const {
  if (!method || method->isLibrary || op->getLoc() != code->getLoc())
    return !method || !method->isLibrary;
  // A macro, too, may give all of a method one location.
  auto call = dyn_cast<jl::CallOp>(op);
  auto builtin = dyn_cast<jl::BuiltinOp>(op);
  auto *callee = unwrapDataType(arguments.values[0].type());
  return !(call && !call.getGlobal()) &&
         !(builtin && builtin.getBuiltin() == "throw") &&
         !(callee && (callee->name == core().type ||
                      callee->name->functionName == Symbol::get("kwcall")));
}

Inferred BodyInference::noteFaults(Operation *op, const ResolvedCall &call,
                                   Inferred outcome) {
  if (!inference.options.findsFaults)
    return outcome;
  bool isWritten = specialization.isWritten(op);
  if (isWritten && !call.faults.empty() && call.faults[0].kind == Kind::Thrown)
    return outcome;
  // The unknown value that stands for a failure may come round in a loop, and
  // must not hide that failure.
  auto isUnknown = [&](mlir::Value operand) {
    return currentFact(operand).type() == core().any;
  };
  auto hasLedToProgramFault = [&] {
    auto site = specialization.sites.find(op);
    return !specialization.details && site != specialization.sites.end() &&
           site->second.leads.toProgram && site->second.leads.toFault &&
           !call.leads.toFault;
  };
  if ((recovered.contains(op) || hasLedToProgramFault()) &&
      !call.leads.isDoomed && llvm::any_of(op->getOperands(), isUnknown))
    return outcome;

  // The program's own calls are all among its details.
  if (!call.leads.toFault && !call.leads.isDoomed &&
      (specialization.details || !call.leads.toProgram))
    specialization.sites.erase(op);
  else
    specialization.sites[op] = call;
  if (!isWritten || !call.leads.isDoomed || !outcome.value.isBottom())
    return outcome;
  recovered.insert(op);
  return {lattice.any(), outcome.effects | Effects::Throws};
}

Inferred BodyInference::noteFaults(Operation *op, Kind kind, Fact whole,
                                   ArrayRef<Fact> failing, Inferred outcome) {
  if (!inference.options.findsFaults)
    return outcome;
  ResolvedCall site{
      makeTuple({whole.isBottom() ? core().any : whole.type()}), outcome, {}};
  for (Fact member : failing) {
    bool isCertain =
        kind != Kind::NotBool || !member.contains(core().trueValue);
    if (!isCertain && !inference.options.findsUnproven)
      continue;
    site.faults.push_back({kind, {{member}}, isCertain});
    site.leads.toFault = true;
    site.leads.isDoomed |= isCertain;
  }
  return noteFaults(op, site, outcome);
}

Fact BodyInference::checkCondition(Operation *op, Fact condition) {
  if (!inference.options.findsFaults ||
      (isBool(condition) && !specialization.sites.contains(op)))
    return condition;
  SmallVector<Fact, 2> failing;
  for (Type *member : unionMembers(condition.type()))
    if (member != core().boolean)
      failing.push_back(lattice.ofType(member));
  Fact passing = lattice.meet(condition, core().boolean);
  Fact after =
      noteFaults(op, Kind::NotBool, condition, failing, {passing}).value;
  return after == passing ? condition : after;
}

bool BodyInference::publishLeads() {
  Leads before = specialization.leads, &leads = specialization.leads;
  leads.isDoomed = false;
  for (const auto &[op, site] : specialization.sites) {
    bool fails = site.leads.isDoomed && site.outcome.value.isBottom();
    leads.toFault |= site.leads.toFault ||
                     (site.leads.isDoomed && specialization.isWritten(op));
    leads.toProgram |= site.leads.toProgram;
    leads.isDoomed |=
        fails && specialization.result.isBottom() && !recovered.contains(op);
  }
  return leads.toFault != before.toFault || leads.toProgram != before.toProgram;
}
