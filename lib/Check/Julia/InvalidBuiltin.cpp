//===- InvalidBuiltin.cpp - A builtin that refuses its arguments ----------===//

#include "Defect.h"

#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::jl;

static Finding invalid(const Twine &message) {
  return makeFinding("invalid-builtin", message);
}

static Finding describeField(Program &program, StringRef builtin, Type *owner,
                             Symbol *field) {
  std::string type = program.spell(owner);
  SmallVector<StringRef> fields = fieldNamesOf(owner);
  if (!llvm::is_contained(fields, field->str())) {
    Finding finding = invalid(type + " has no field '" + field->str() + "'");
    finding.help = suggest(field->str(), fields);
    if (finding.help.empty() && !fields.empty())
      finding.help = "its fields are " + llvm::join(fields, ", ");
    return finding;
  }
  if (builtin != "setfield!")
    return invalid("cannot read the field '" + field->str() + "' of " + type);
  Finding finding = invalid("cannot assign this to the field '" + field->str() +
                            "' of " + type);
  if (!nameOf(owner)->isMutable) {
    finding.message = "cannot assign to '" + field->str().str() + "', since " +
                      type + " is immutable";
    finding.help = "make a new value, or declare the type 'mutable struct'";
  }
  return finding;
}

/// Lowering throws a `TypeError` for a keyword of the wrong type.
static Finding describeThrown(const Wording &wording, const Defect &defect) {
  Specialization &code = defect.thrower();
  mlir::Operation *exception = defect.exception();
  if (calledName(exception) == "TypeError" &&
      exception->getNumOperands() == 4) {
    auto operand = [&](unsigned index) {
      return factOf(code, exception->getOperand(index));
    };
    auto *name = operand(1).constantOf<Symbol>();
    if (Type *wanted = operand(2).constantOf<Type>(); wanted && name)
      return invalid("the keyword '" + name->str() + "' must be " +
                     wording.program.spell(wanted) + ", not " +
                     wording.program.spell(operand(3).type()));
  }
  return invalid(wording.spellCall(code.signature) + " throws a TypeError");
}

Finding jl::describeInvalidBuiltin(const Wording &wording,
                                   const Defect &defect) {
  if (defect.fault.kind == TypeFault::Kind::Thrown)
    return describeThrown(wording, defect);
  Program &program = wording.program;
  const CallFacts &call = defect.fault.call;
  ArrayRef<Fact> values = call.values;
  StringRef builtin = builtinNameOf(call);
  if (!defect.fault.isCertain)
    return invalid("cannot prove that the builtin accepts " +
                   wording.spellCall(call.type()));

  if ((builtin == "getfield" || builtin == "setfield!" ||
       builtin == "fieldtype") &&
      values.size() >= 3) {
    Type *owner = fieldOwnerOf(call);
    if (auto *field = values[2].constantOf<Symbol>())
      return describeField(program, builtin, owner, field);
    if (std::optional<int64_t> index = values[2].constantInt();
        index && builtin == "getfield")
      return invalid(program.spell(owner) + " has no element " + Twine(*index));
  }
  if (builtin == "typeassert" && values.size() == 3)
    if (Type *wanted = values[2].constantOf<Type>())
      return invalid("expected " + program.spell(wanted) + ", but the value " +
                     (defect.isCertain ? "is " : "may be ") +
                     program.spell(values[1].type()));
  if (builtin == "apply_type" && values.size() >= 2)
    return invalid("these are not valid parameters for " +
                   program.spellCallee(values[1].type()));
  return invalid("the builtin does not accept " +
                 wording.spellCall(call.type()));
}
