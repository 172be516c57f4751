//===- Wording.cpp - What the findings of all kinds share -----------------===//

#include "Defect.h"

#include "jabs/Support/Locations.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::jl;
using Kind = TypeFault::Kind;

/// Counts a swap of two neighbours as one edit, and ignores case.
static size_t editDistance(StringRef a, StringRef b, size_t limit) {
  auto [left, right] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
  if (a.size() == b.size() && a.end() - left >= 2 && left[0] == right[1] &&
      left[1] == right[0] && std::equal(left + 2, a.end(), right + 2))
    return 1;
  return a.edit_distance_insensitive(b, /*AllowReplacements=*/true, limit);
}

std::string jl::suggest(StringRef name, ArrayRef<StringRef> candidates) {
  size_t limit = std::clamp<size_t>(name.size() / 3, 1, 3);
  std::pair<size_t, StringRef> best = {limit + 1, ""};
  for (StringRef candidate : candidates)
    if (candidate != name && !candidate.contains('#') && name.size() > 2)
      best = std::min(best, {editDistance(name, candidate, limit), candidate});
  return best.first > limit ? ""
                            : ("did you mean '" + best.second + "'?").str();
}

SmallVector<Method *> Wording::methodsLike(Type *call) const {
  TypeName *family = program.familyName(call);
  return llvm::filter_to_vector<6>(methods, [&](Method *method) {
    return method->isActiveIn(program.latestWorld()) &&
           program.familyName(method->signature) == family;
  });
}

std::string Wording::spellCall(Type *call) const {
  TupleShape shape = tupleShape(call);
  if (!isKeywordCall(call))
    return program.spellCall(call);
  SmallVector<StringRef> names = keywordsOf(call);
  shape.fixed.erase(shape.fixed.begin(), shape.fixed.begin() + 2);
  std::string text = program.spellCall(makeTuple(shape));
  text.pop_back();
  return text + "; " + (names.empty() ? "..." : llvm::join(names, ", ")) + ")";
}

static Finding describeKind(const Wording &wording, const Defect &defect) {
  const CallFacts &call = defect.fault.call;
  switch (defect.fault.kind) {
  case Kind::NoMethod:
    return describeNoMethod(wording, defect);
  case Kind::Ambiguous:
    return describeAmbiguousMethod(wording, defect);
  case Kind::Thrown:
    return nameOf(call.values[1].type())->name->str() == "TypeError"
               ? describeInvalidBuiltin(wording, defect)
               : describeNoMethod(wording, defect);
  case Kind::Rejected:
    if (defect.library && assertsBool(call))
      return describeNonBoolCondition(wording, defect);
    return readsGlobal(call) ? describeUndefinedVariable(wording, defect)
                             : describeInvalidBuiltin(wording, defect);
  case Kind::NotBool:
    return describeNonBoolCondition(wording, defect);
  case Kind::UndefinedGlobal:
  case Kind::UnsetLocal:
    return describeUndefinedVariable(wording, defect);
  }
  llvm_unreachable("unknown kind of fault");
}

static void addStack(const Wording &wording, const Defect &defect,
                     const Visit *visit, Finding &finding) {
  constexpr size_t longestStack = 30;
  auto add = [&](mlir::Operation *site, const Twine &callee) {
    finding.stack.push_back({placeOf(site->getLoc()), callee.str()});
  };
  if (defect.library && defect.visit == visit &&
      !callsOneOf(defect.op, {"getproperty", "setproperty!"}))
    add(defect.op,
        wording.spellCall(defect.library->signature) +
            (defect.libraryDepth > 1
                 ? " and " + std::to_string(defect.libraryDepth - 1) +
                       " more of the library"
                 : ""));
  for (; visit->caller && finding.stack.size() < longestStack;
       visit = visit->caller) {
    // The frames that lowering adds stand for the call that people wrote.
    if (!visit->caller->code->isWritten(visit->site) && visit->caller->caller)
      continue;
    std::string callee = wording.spellCall(visit->code->signature);
    if (visit->library)
      callee += " through " + wording.spellCall(visit->library->signature);
    add(visit->site, callee);
  }
}

Finding jl::describe(const Wording &wording, const Defect &defect,
                     const Visit &visit, mlir::Operation *op) {
  Finding finding = describeKind(wording, defect);
  finding.place = placeOf(op->getLoc());
  if (!defect.isCertain || !defect.visit->isCertain)
    finding.severity = Severity::Warning;
  addStack(wording, defect, &visit, finding);

  Type *member = defect.member;
  mlir::Operation *source = defect.source;
  for (const Visit *outer = defect.visit; !member && outer;
       outer = outer->caller)
    std::tie(member, source) = std::pair(outer->member, outer->source);
  if (member && source && placeOf(source->getLoc()) != finding.place)
    finding.notes.insert(
        finding.notes.begin(),
        {placeOf(source->getLoc()),
         (isAbsence(member)
              ? "the '" + nameOf(member)->name->str().lower() + "'"
              : "the " + wording.program.spell(member)) +
             " may come from here"});
  if (member && isAbsence(member) && finding.help.empty())
    finding.help = member == core().nothingType
                       ? "test the value with 'isnothing' first"
                       : "test the value with 'ismissing' first";
  return finding;
}
