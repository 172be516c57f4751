//===- JLDialect.cpp - The jl dialect, its type and attributes ------------===//

#include "jabs/Dialect/JL/JLDialect.h"

#include "Syntax.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/DialectImplementation.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace jabs::jl;

#include "jabs/Dialect/JL/JLDialect.cpp.inc"
#include "jabs/Dialect/JL/JLEnums.cpp.inc"

#define GET_TYPEDEF_CLASSES
#include "jabs/Dialect/JL/JLTypes.cpp.inc"

#define GET_ATTRDEF_CLASSES
#include "jabs/Dialect/JL/JLAttributes.cpp.inc"

void JLDialect::registerTypesAndAttributes() {
  addTypes<ValueType>();
  addAttributes<
#define GET_ATTRDEF_LIST
#include "jabs/Dialect/JL/JLAttributes.cpp.inc"
      >();
}

Type JLDialect::parseType(DialectAsmParser &parser) const {
  Type type;
  return parseBareType(parser, type) ? Type() : type;
}

void JLDialect::printType(Type type, DialectAsmPrinter &printer) const {
  auto value = cast<ValueType>(type);
  // MLIR finds the end of `!jl<...>` by matching angle brackets.
  if (value.getSpelling().getValue().find_first_of("<>") == StringRef::npos)
    return printBareType(printer, type);
  printQuoted(printer, value.getSpelling());
  if (value.getMaybeUnset())
    printer << '?';
}

LogicalResult JLDialect::verifyOperationAttribute(Operation *op,
                                                  NamedAttribute attribute) {
  if (attribute.getName() == inferredAttrName)
    return success();
  if (attribute.getName() != knownAttrName)
    return op->emitOpError("has the unknown attribute ") << attribute.getName();
  if (op->getNumResults() != 1 || !isConstant(attribute.getValue()))
    return op->emitOpError("needs one result and a Julia constant for ")
           << attribute.getName();
  return success();
}
