//===- Setbacks.cpp - Findings for what could not be loaded ---------------===//
//
// Macros, generators and definitions really run. A type error in one is no
// inference but a fact; anything else that stops it gets a note.
//
//===----------------------------------------------------------------------===//

#include "Defect.h"

#include "jabs/Loader/Doubts.h"

using namespace jabs;
using namespace jabs::jl;
using Stage = Loader::Setback::Stage;

/// The kind of finding that an exception stands for, or else empty.
static StringRef kindOf(Object *exception, StringRef message) {
  StringRef type = exception->type->name->name->str();
  if (type == "UndefVarError")
    return "undefined-variable";
  if (type == "MethodError")
    return message.contains("is ambiguous") ? "ambiguous-method" : "no-method";
  if (type == "TypeError")
    return message.contains("non-boolean") ? "non-bool-condition"
                                           : "invalid-builtin";
  if (type == "ErrorException" &&
      (message.contains(" has no field ") || message.starts_with("setfield!")))
    return "invalid-builtin";
  return "";
}

static bool mayBeDefined(const Wording &wording, Stage stage, Symbol *name) {
  const Doubts &doubts = wording.loader.doubts();
  if (doubts.hasName(name) || name->str().starts_with("#") ||
      llvm::any_of(wording.loader.missingImports(),
                   [](const auto &import) { return import.bringsExports; }))
    return true;
  // A macro that fails opens its module, but does not explain itself.
  auto isOpen = [&](Module &module) {
    return stage == Stage::Macro ? doubts.isPartial(module.path)
                                 : doubts.mayBeDefined(module, name);
  };
  return isOpen(wording.program.mainModule()) ||
         llvm::any_of(wording.methods,
                      [&](Method *method) { return isOpen(*method->module); });
}

static Finding note(StringRef kind, const Problem &problem,
                    const Twine &message) {
  return {kind, Severity::Note, problem.place, message};
}

std::optional<Finding> jl::describeSetback(const Wording &wording,
                                           const Loader::Setback &setback) {
  const Problem &problem = setback.problem;
  StringRef message = StringRef(problem.message).split('\n').first;
  if (setback.stage == Stage::Syntax) {
    Finding finding("syntax", Severity::Error, problem.place, problem.message);
    finding.notes = problem.notes;
    return finding;
  }
  if (setback.stage == Stage::Import)
    return note("missing-package", problem,
                message.split(" is not").first +
                    " was not found, so what comes from it is not checked");

  StringRef kind = setback.exception ? kindOf(setback.exception, message) : "";
  if (kind == "undefined-variable") {
    auto *name = cast<Symbol>(getField(setback.exception, 0));
    if (name->str().starts_with("@"))
      return note("unknown-macro", problem,
                  "the macro " + name->str() +
                      " is not known, so its calls are not checked");
    if (mayBeDefined(wording, setback.stage, name))
      return std::nullopt;
    return Finding(kind, Severity::Error, problem.place,
                   "'" + name->str() + "' is not defined");
  }
  if (kind.empty())
    return note("not-checked", problem,
                Twine(setback.stage == Stage::Macro       ? "this macro call"
                      : setback.stage == Stage::Generator ? "generated code"
                                                          : "this definition") +
                    " is not checked: " + message);
  message.consume_front("MethodError: ");
  message.consume_front("TypeError: ");
  Finding finding(kind, Severity::Error, problem.place, message);
  finding.notes = problem.notes;
  return finding;
}
