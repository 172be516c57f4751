//===- TypeMismatch.cpp - The type-mismatch finding -----------------------===//

#include "Kinds.h"
#include "jabs/Dialect/Stage/StageOps.h"
#include "jabs/Support/Locations.h"

using namespace jabs;
using namespace jabs::stage;
using Kind = TypeFault::Kind;

static std::string nameAt(mlir::Operation *op) {
  if (isa<UseOp, UnboundOp, ThrowOp>(op))
    return "'" + op->getAttrOfType<mlir::StringAttr>("variable").str() + "'";
  return "this";
}

static std::string messageOf(const TypeFault &fault) {
  const std::string &expected = fault.expected.whole,
                    &found = fault.found.whole;
  switch (fault.kind) {
  case Kind::Types:
    return "expected " + expected + ", but " + nameAt(fault.site) +
           " has type " + found;
  case Kind::Effects:
    return "this needs the answer types " + found +
           ", but the enclosing reset0s give " + expected;
  case Kind::Delimiters:
    return "this needs " +
           std::string(fault.expected.part == "[]" ? "more" : "fewer") +
           " enclosing reset0s: its effect is " + found + ", where " +
           expected + " is expected";
  case Kind::InfiniteType:
    return "this needs a type that contains itself: " + found;
  case Kind::InfiniteEffect:
    return "this runs a continuation or a function under another number of "
           "reset0s than it needs";
  case Kind::UnboundName:
    return nameAt(fault.site) + " is not defined";
  case Kind::ContinuationAsValue:
    return nameAt(fault.site) +
           " is a continuation, which may stand only after 'throw'";
  case Kind::ThrowToValue:
    return nameAt(fault.site) + " is not a continuation that a shift0 binds";
  }
  llvm_unreachable("unknown kind of fault");
}

static StringRef helpFor(const TypeFault &fault) {
  auto isCode = [](StringRef type) { return type.starts_with("<"); };
  auto isLiteral = [](StringRef type) {
    return type == "int" || type == "bool";
  };
  if (fault.kind != Kind::Types)
    return {};
  if (isCode(fault.expected.part) && isLiteral(fault.found.part))
    return "%int and %bool turn a present-stage value into code";
  if (isLiteral(fault.expected.part) && isCode(fault.found.part))
    return "code has no value until it runs; combine it with the operators "
           "that start with %";
  return {};
}

Finding stage::describe(const TypeFault &fault) {
  Finding finding("type-mismatch", Severity::Error,
                  placeOf(fault.site->getLoc()), messageOf(fault));
  if (fault.expected.origin)
    finding.notes = {
        {placeOf(fault.expected.origin->getLoc()),
         "the expected " + fault.expected.part + " comes from here"},
        {placeOf(fault.found.origin->getLoc()),
         "the actual " + fault.found.part + " comes from here"}};
  finding.help = helpFor(fault);
  return finding;
}
