//===- NoMethod.cpp - A call that no method matches -----------------------===//

#include "Defect.h"

#include "jabs/Support/Locations.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::jl;

namespace {
/// How a method differs from a call.
struct Mismatch {
  /// Lower is closer.
  size_t distance;
  std::string reason;
};
} // namespace

static std::string countOfArguments(size_t count) {
  return std::to_string(count) + (count == 1 ? " argument" : " arguments");
}

static Mismatch compare(Program &program, Type *call, Method &method) {
  TupleShape given = tupleShape(call), taken = tupleShape(method.signature);
  size_t count = given.fixed.size(), wanted = taken.fixed.size();
  if (count < wanted || (count > wanted && !taken.rest))
    return {count + std::max(count, wanted) - std::min(count, wanted),
            "it takes " + std::string(taken.rest ? "at least " : "") +
                countOfArguments(wanted - 1) + ", not " +
                std::to_string(count - 1)};
  Mismatch mismatch{0, "its arguments must agree in type"};
  for (size_t position = count - 1; position > 0; --position) {
    Type *declared = position < wanted ? taken.fixed[position] : taken.rest;
    if (areDisjoint(given.fixed[position], declared))
      mismatch = {mismatch.distance + 1,
                  "argument " + std::to_string(position) + " is " +
                      program.spell(given.fixed[position]) + ", not " +
                      program.spell(declared)};
  }
  return mismatch;
}

static void addClosestMethods(const Wording &wording, Type *call,
                              Finding &finding) {
  constexpr size_t mostShown = 3;
  bool isOwn =
      !isLibraryType(wording.program, wording.program.familyName(call));
  std::multimap<size_t, Problem::Note> closest;
  for (Method *method : wording.methodsLike(call)) {
    Mismatch mismatch = compare(wording.program, call, *method);
    if (!isKeywordCall(method->signature) &&
        (isOwn || mismatch.distance + 1 < tupleShape(call).fixed.size()))
      closest.insert({mismatch.distance,
                      {placeOf(method->definition->getLoc()),
                       wording.spellCall(method->signature) +
                           " is close, but " + mismatch.reason}});
  }
  for (const auto &[distance, note] : closest)
    if (finding.notes.size() < mostShown &&
        (finding.notes.empty() || finding.notes.back().place != note.place))
      finding.notes.push_back(note);
}

static std::string adviceOn(Program &program, Type *call) {
  StringRef function = functionNameOf(program, call)->str();
  SmallVector<Type *, 4> types = tupleShape(call).fixed;
  auto countBelow = [&](Type *bound) {
    return llvm::count_if(llvm::drop_begin(types),
                          [&](Type *type) { return isSubtype(type, bound); });
  };
  if (function == "+" && countBelow(core().abstractString))
    return "strings are joined with '*' or 'string'";
  if ((function == "+" || function == "-") && countBelow(core().number) == 1 &&
      countBelow(core().abstractArray->wrapper) == 1)
    return ("write '." + function + "' to apply it to each element").str();
  return "";
}

static Finding describeKeywords(const Wording &wording, Specialization &code) {
  SmallVector<StringRef> unknown = refusedKeywords(code);
  Finding finding = makeFinding(
      "no-method",
      wording.program.spellCallee(tupleShape(code.signature).fixed[2]) +
          " takes no keyword '" + llvm::join(unknown, "' or '") + "'");
  SmallVector<StringRef> taken = acceptedKeywords(code);
  finding.help = suggest(unknown.front(), taken);
  if (finding.help.empty() && !taken.empty())
    finding.help = "its keywords are " + llvm::join(taken, ", ");
  return finding;
}

static Finding describeThrown(const Wording &wording, const Defect &defect) {
  if (defect.keywordMethod)
    return describeKeywords(wording, *defect.keywordMethod);
  Specialization &code = defect.thrower();
  std::string call = wording.spellCall(code.signature);
  mlir::Operation *exception = defect.exception();
  if (calledName(exception) == "UndefKeywordError")
    if (auto *name =
            factOf(code, exception->getOperand(0)).constantOf<Symbol>())
      return makeFinding("no-method",
                         call + " needs the keyword '" + name->str() + "'");
  return makeFinding("no-method", call + " has no method for these types");
}

Finding jl::describeNoMethod(const Wording &wording, const Defect &defect) {
  if (defect.fault.kind == TypeFault::Kind::Thrown)
    return describeThrown(wording, defect);
  Program &program = wording.program;
  Type *call = defect.fault.call.type();
  SmallVector<Type *, 4> types = tupleShape(call).fixed;
  if (!defect.fault.isCertain)
    return makeFinding("no-method", "cannot prove that a method matches " +
                                        wording.spellCall(call));
  if (functionNameOf(program, call)->str() == "convert" && types.size() == 3 &&
      typeOfArgument(types[1]))
    return makeFinding("no-method",
                       "cannot convert " + program.spell(types[2]) + " to " +
                           program.spell(typeOfArgument(types[1])));
  if (areDisjoint(types[0], core().function) && !typeOfArgument(types[0]) &&
      wording.methodsLike(call).empty())
    return makeFinding("no-method", "a value of type " +
                                        program.spell(types[0]) +
                                        " cannot be called");

  Finding finding =
      makeFinding("no-method", "no method matches " + wording.spellCall(call));
  if (!isKeywordCall(call))
    addClosestMethods(wording, call, finding);
  else if (llvm::none_of(wording.methodsLike(call),
                         [](Method *method) {
                           return isKeywordCall(method->signature);
                         }) &&
           !isLibraryType(program, program.familyName(call)))
    finding.help = "it takes no keywords";
  if (finding.help.empty())
    finding.help = adviceOn(program, call);
  return finding;
}
