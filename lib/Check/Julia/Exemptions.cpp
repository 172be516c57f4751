//===- Exemptions.cpp - Faults that are not the program's -----------------===//
//
// jabs sees neither all of Julia's library, nor missing packages, nor the users
// of a library. Any of them may have what seems to be lacking.
//
//===----------------------------------------------------------------------===//

#include "Checker.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::jl;
using Kind = TypeFault::Kind;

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

bool Checker::isExemptThrow(const Defect &defect) {
  Specialization &code = *defect.visit->code;
  // A missing package may add a method for a value of unknown type.
  if (const ResolvedCall *site = callAt(code, defect.op);
      site && !loader.missingImports().empty() && code.isWritten(defect.op) &&
      llvm::is_contained(tupleShape(site->signature).fixed, core().any))
    return true;
  Specialization *refuser = defect.keywordMethod;
  if (!refuser)
    return !code.isWritten(defect.op) && !code.leads.isDoomed;
  Symbol *name = functionNameOf(loader.program(), refuser->signature);
  return !refuser->details &&
         llvm::all_of(refusedKeywords(*refuser), [&](StringRef keyword) {
           return loader.juliaHasKeyword(name, Symbol::get(keyword));
         });
}

bool Checker::isExemptRejection(const Defect &defect) {
  Program &program = loader.program();
  const CallFacts &call = defect.fault.call;
  // `x::T` is how people say that they know `x` not to be `nothing`.
  if (builtinNameOf(call) == "typeassert")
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

bool Checker::isExempt(const Defect &defect) {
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
    return isExemptThrow(defect);
  case Kind::Rejected:
    return isExemptRejection(defect);
  default:
    return false;
  }
}
