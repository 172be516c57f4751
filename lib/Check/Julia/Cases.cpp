//===- Cases.cpp - Which case of an operation is to blame -----------------===//

#include "Checker.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;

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
                     Blame blame, Exceptions caught) {
  Specialization *callee =
      taken.target ? taken.target->specialization : nullptr;
  if (!callee)
    return;
  Visit next{.code = callee,
             .caller = &visit,
             .site = op,
             .caught = caught,
             .isCertain = visit.isCertain && !blame.member,
             .isHypothetical = visit.isHypothetical,
             .member = blame.member,
             .source = blame.source};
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
                        const ResolvedCall &site, Exceptions caught) {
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
