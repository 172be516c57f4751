//===- Cases.cpp - Which case of an operation is to blame -----------------===//

#include "Checker.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Loader/Doubts.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using Kind = TypeFault::Kind;

//===----------------------------------------------------------------------===//
// Cases
//===----------------------------------------------------------------------===//

const LibraryCalls::Trace &Checker::traceOf(Specialization &entry) {
  return library.trace(entry, [&](Specialization &code, Type *member) {
    return paths.mayReturn(code, inference.lattice.ofType(member));
  });
}

bool Checker::isSifted(ArrayRef<Type *> members) const {
  return !options.isStrict && llvm::any_of(members, [&](Type *member) {
    return isTesting || survey.siftedTypes.contains(member);
  });
}

Checker::Case Checker::examine(const Visit &visit, Operation *op,
                               const ResolvedCall &site,
                               const CallTarget &target) {
  Case result{target.signature, std::nullopt, &target};
  Specialization *callee = target.specialization;
  if (!callee || callee->leads == Leads())
    return result;
  result.isDoomed = callee->leads.isDoomed;
  if (callee->details) {
    result.isFaulty = callee->leads.toFault || result.isDoomed;
    return result;
  }
  const LibraryCalls::Trace &trace = traceOf(*callee);
  // On abstract types the library has paths that no value takes.
  bool isSure = options.isStrict || isDispatchTuple(target.signature) ||
                (trace.isDoomed && site.outcome.value.isBottom());
  if (trace.fault && isSure && !isSifted(trace.members)) {
    result.defect = {*trace.fault, &visit,      op,
                     callee,       trace.depth, trace.keywordMethod};
    if (calledName(op) == "kwerr" && !refusedKeywords(*visit.code).empty())
      result.defect->keywordMethod = visit.code;
  }
  result.isFaulty =
      result.defect || llvm::any_of(trace.callbacks, [](auto &back) {
        return back.code->leads.toFault;
      });
  return result;
}

/// A member is to blame if it fails with whatever the other operands are, and
/// there is a path by which it gets here.
std::optional<Checker::Blame> Checker::blame(const Visit &visit, Operation *op,
                                             const ResolvedCall &site,
                                             const Case &faulty,
                                             ArrayRef<Case> all) {
  if (isa<RequireSetOp>(op) && !site.outcome.value.isBottom() &&
      !options.isStrict)
    return !isTesting &&
                   paths.find(visit, op, op->getOperand(0), Fact().withUnset())
               ? std::optional(Blame())
               : std::nullopt;
  if (faulty.signature->isBottom() || faulty.signature == site.signature)
    return isa<ApplyOp>(op) && all.size() > 1 ? std::nullopt
                                              : std::optional(Blame());
  SmallVector<Type *, 4> whole = tupleShape(site.signature).fixed;
  bool isBuiltin = !site.targets.empty() && site.targets.front().builtin;
  bool hasUnion = false;
  for (auto [position, member] :
       llvm::enumerate(tupleShape(faulty.signature).fixed)) {
    if (position >= whole.size() || whole[position] == member ||
        unionMembers(whole[position]).size() < 2)
      continue;
    hasUnion = true;
    if (options.isStrict)
      return Blame{member};
    bool mayWork = llvm::any_of(all, [&](const Case &other) {
      SmallVector<Type *, 4> types = tupleShape(other.signature).fixed;
      return !other.isFaulty && !isBuiltin && position < types.size() &&
             types[position] == member;
    });
    mlir::Value operand = operandAt(op, position);
    if (mayWork || !operand || (isTesting && !visit.isHypothetical))
      continue;
    if (std::optional<Paths::Witness> path =
            paths.find(visit, op, operand, inference.lattice.ofType(member)))
      return Blame{member, path->source};
  }
  // Otherwise a method has been entered on a guess at an abstract argument. A
  // library's methods are all checked by their signatures instead.
  bool isOwnMethod = faulty.target && faulty.target->specialization &&
                     faulty.target->specialization->details;
  if (!hasUnion &&
      ((isOwnMethod && (!visit.isHypothetical || all.size() == 1)) ||
       options.isStrict))
    return Blame();
  return std::nullopt;
}

void Checker::follow(const Visit &visit, Operation *op, const Case &taken,
                     Blame blame, unsigned caught) {
  Specialization *callee =
      taken.target ? taken.target->specialization : nullptr;
  if (!callee)
    return;
  Visit next{callee,
             &visit,
             op,
             nullptr,
             caught,
             visit.isCertain && !blame.member,
             visit.isHypothetical,
             blame.member,
             blame.source};
  if (callee->details)
    return enqueue(next);
  if (!callee->leads.toProgram)
    return;
  next.library = callee;
  for (const LibraryCalls::Trace::Callback &back : traceOf(*callee).callbacks) {
    Visit through = next;
    through.code = back.code;
    through.isCertain &= back.members.empty();
    if (!isSifted(back.members))
      enqueue(through);
  }
}

void Checker::checkSite(const Visit &visit, Operation *op,
                        const ResolvedCall &site, unsigned caught) {
  SmallVector<Case, 2> cases;
  for (const TypeFault &fault : site.faults)
    cases.push_back({fault.call.type(), Defect{fault, &visit, op}, nullptr,
                     /*isFaulty=*/true, fault.isCertain});
  for (const CallTarget &target : site.targets)
    if (!target.builtin)
      cases.push_back(examine(visit, op, site, target));
  bool failsAlways =
      site.outcome.value.isBottom() &&
      llvm::all_of(cases, [](const Case &each) { return each.isDoomed; });

  for (Case &each : cases) {
    std::optional<Blame> cause =
        each.isFaulty ? blame(visit, op, site, each, cases) : Blame();
    if (!cause && failsAlways)
      cause.emplace();
    if (!cause)
      continue;
    follow(visit, op, each, *cause, caught);
    if (!each.defect)
      continue;
    each.defect->isCertain = failsAlways;
    each.defect->member = cause->member;
    each.defect->source = cause->source;
    report(*each.defect, caught);
  }
}

/// Whether a letter is missing inside a name, or one differs inside a long one.
/// Packages tend to name their variants by a prefix, a suffix or a digit.
static bool isSlipFor(StringRef name, StringRef meant) {
  size_t shortest = name.size() < meant.size() ? 4 : 6;
  return name.size() >= shortest && meant.size() >= shortest &&
         name.front() == meant.front() && name.back() == meant.back() &&
         name.find_first_of("0123456789") == StringRef::npos &&
         name.edit_distance(meant, /*AllowReplacements=*/true, 1) == 1;
}

/// A missing package may export any name, but hardly one that is a slip of the
/// pen for a known one.
bool Checker::isMisspelt(GlobalAttr global) {
  if (loader.missingImports().empty())
    return false;
  Program &program = loader.program();
  Module *module = program.findModule(Symbol::get(global.getModule()));
  Symbol *name = Symbol::get(global.getName());
  if (!module || module->isLibrary || loader.doubts().hasName(name) ||
      loader.doubts().isPartial(module->path) ||
      program.lookup(*module, name, /*peek=*/true) ||
      program.host().juliaHasName(*module, name))
    return false;
  auto [known, isNew] = misspellings.try_emplace(global);
  auto isMeant = [&](StringRef meant) { return isSlipFor(name->str(), meant); };
  if (isNew)
    known->second =
        llvm::any_of(loader.juliaExports(), isMeant) ||
        llvm::any_of(module->names, [&](const auto &entry) {
          return entry.second.binding && isMeant(entry.first->str());
        });
  return known->second;
}

/// Inference takes a global that nothing has assigned to end the code.
void Checker::checkGlobal(const Visit &visit, Operation *op, unsigned caught) {
  Specialization &code = *visit.code;
  GlobalAttr global = globalReadBy(op);
  if (isMisspelt(global)) {
    report({{Kind::UndefinedGlobal, {}}, &visit, op}, caught);
    return;
  }
  if (callAt(code, op))
    return;
  bool hasValue = !factOf(code, op->getResult(0)).isBottom();
  bool mayThrow =
      hasAny(code.details->effects.lookup(op), jabs::Effects::Throws);
  if (hasValue ? !options.isStrict || !mayThrow
               : assigned.contains(global) || visit.isHypothetical)
    return;
  Defect defect{{Kind::UndefinedGlobal, {}, !hasValue}, &visit, op};
  defect.isCertain = !hasValue;
  report(defect, caught);
}

//===----------------------------------------------------------------------===//
// Faults that are not the program's
//===----------------------------------------------------------------------===//

/// A library may call a function that only its users will give methods.
bool Checker::mayBeInterface(const Defect &defect) {
  Program &program = loader.program();
  const CallFacts &call = defect.fault.call;
  bool isOwnFunction = !isLibraryType(program, program.familyName(call.type()));
  SmallVector<Method *> known = wording().methodsLike(call.type());
  if (isOwnFunction && known.empty() && nameOf(call.values[0].type()) &&
      nameOf(call.values[0].type())->functionName)
    return true;
  bool hasOpenType = llvm::any_of(call.values, [&](Fact value) {
    return llvm::any_of(unionMembers(value.type()), [&](Type *type) {
      return isAbstract(type) && type != core().any &&
             (isOwnFunction || !isLibraryType(program, nameOf(type)));
    });
  });
  return hasOpenType &&
         (!isOwnFunction || llvm::any_of(known, [&](Method *method) {
           return tupleShape(method->signature).fixed.size() ==
                  call.values.size();
         }));
}

bool Checker::mayHaveUnseenMethod(const CallFacts &call) {
  Type *type = call.type();
  // Keywords that are only passed on may be none at all.
  if (isKeywordCall(type) && keywordsOf(type).empty())
    return true;
  // The signature of a closure may name what has not been loaded.
  StringRef name = functionNameOf(loader.program(), type)->str();
  if (name.starts_with("#") && wording().methodsLike(type).empty())
    return true;
  // Packages give new meanings to operators, such as `a ~ b`.
  return !loader.missingImports().empty() && syntax::isOperator(name) &&
         llvm::all_of(llvm::drop_begin(call.values),
                      [](Fact value) { return value.type() == core().any; });
}

bool Checker::isExcused(const Defect &defect) {
  Program &program = loader.program();
  const CallFacts &call = defect.fault.call;
  switch (defect.fault.kind) {
  case Kind::NoMethod:
    return mayHaveUnseenMethod(call) ||
           (defect.visit->isHypothetical && mayBeInterface(defect));
  case Kind::Ambiguous:
    // Julia may have the method that settles it among the library's own.
    return llvm::all_of(wording().methodsLike(call.type()),
                        [&](Method *method) {
                          return areDisjoint(method->signature, call.type());
                        });
  case Kind::Thrown:
    // A missing package may add a method for a value of unknown type.
    if (const ResolvedCall *site = callAt(*defect.visit->code, defect.op);
        site && !loader.missingImports().empty() &&
        defect.visit->code->isWritten(defect.op) &&
        llvm::is_contained(tupleShape(site->signature).fixed, core().any))
      return true;
    if (Specialization *code = defect.keywordMethod) {

      StringRef name = functionNameOf(program, code->signature)->str();
      return !code->details &&
             llvm::all_of(refusedKeywords(*code), [&](StringRef keyword) {
               return loader.juliaHasKeyword(Symbol::get(name),
                                             Symbol::get(keyword));
             });
    }
    return !defect.visit->code->isWritten(defect.op) &&
           !defect.visit->code->leads.isDoomed;
  case Kind::Rejected:
    break;
  default:
    return false;
  }

  StringRef builtin = asBuiltin(call.values[0].constant())->name;
  // `x::T` is how people say that they know `x` not to be `nothing`.
  if (builtin == "typeassert")
    return defect.member && isAbsence(defect.member);
  Symbol *field =
      call.values.size() > 2 ? call.values[2].constantOf<Symbol>() : nullptr;
  if (!field)
    return false;
  if (readsGlobal(call)) {
    Module *module = call.values[1].constantOf<Module>();
    return module->isLibrary && module != &program.baseModule();
  }
  // The library's types need not be built as Julia's are.
  TypeName *owner = nameOf(fieldOwnerOf(call));
  return owner && isLibraryType(program, owner) &&
         (loader.juliaHasField(owner, field) ||
          !program.host().juliaHasName(*program.findModule(owner->module),
                                       owner->name));
}
