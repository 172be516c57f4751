//===- GHCDialect.cpp - The ghc dialect and its syntax --------------------===//

#include "jabs/Dialect/GHC/GHCOps.h"

#include "jabs/Dialect/VersionedBytecode.h"
#include "mlir/IR/Builders.h"
#include "mlir/IR/DialectImplementation.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace jabs::ghc;

#include "jabs/Dialect/GHC/GHCDialect.cpp.inc"

#define GET_TYPEDEF_CLASSES
#include "jabs/Dialect/GHC/GHCTypes.cpp.inc"

#define GET_ATTRDEF_CLASSES
#include "jabs/Dialect/GHC/GHCAttributes.cpp.inc"

void GHCDialect::initialize() {
  addInterfaces<jabs::VersionedBytecode<1>>();
  addTypes<TermType>();
  addAttributes<BytesAttr, VectorAttr>();
  addOperations<
#define GET_OP_LIST
#include "jabs/Dialect/GHC/GHCOps.cpp.inc"
      >();
}

static ParseResult parseHead(OpAsmParser &parser, Attribute &head) {
  Builder &builder = parser.getBuilder();
  std::string text;
  if (succeeded(parser.parseOptionalKeyword("vector"))) {
    head = VectorAttr::get(builder.getContext());
  } else if (succeeded(parser.parseOptionalKeyword("string"))) {
    if (parser.parseString(&text))
      return failure();
    head = BytesAttr::get(builder.getContext(), builder.getStringAttr(text));
  } else if (succeeded(parser.parseOptionalString(&text))) {
    head = builder.getStringAttr(text);
  } else {
    int64_t value = 0;
    if (parser.parseInteger(value))
      return failure();
    head = builder.getI64IntegerAttr(value);
  }
  return success();
}

static void printHead(OpAsmPrinter &printer, Operation *, Attribute head) {
  if (isa<VectorAttr>(head))
    printer << "vector";
  else if (auto bytes = dyn_cast<BytesAttr>(head))
    printer << "string " << bytes.getValue();
  else
    printer.printAttributeWithoutType(head);
}

static ParseResult parsePattern(OpAsmParser &parser, Attribute &head,
                                SmallVectorImpl<Type> &types) {
  // Each argument is a result, so a few digits must not exhaust the memory.
  constexpr uint32_t highestArity = 1 << 24;
  uint32_t arity = 0;
  if (parseHead(parser, head) ||
      (succeeded(parser.parseOptionalSlash()) && parser.parseInteger(arity)))
    return failure();
  if (arity > highestArity)
    return parser.emitError(parser.getNameLoc(), "arity is too large");
  types.assign(arity, TermType::get(parser.getContext()));
  return success();
}

static void printPattern(OpAsmPrinter &printer, Operation *op, Attribute head,
                         TypeRange types) {
  printHead(printer, op, head);
  if (!types.empty())
    printer << '/' << types.size();
}

static ParseResult parseBuiltin(OpAsmParser &parser, StringAttr &callee,
                                SmallVectorImpl<Type> &types) {
  SMLoc loc = parser.getCurrentLocation();
  StringRef name;
  if (parser.parseKeyword(&name))
    return failure();
  std::optional<Builtin> builtin = lookupBuiltin(name);
  if (!builtin)
    return parser.emitError(loc, "unknown builtin '") << name << "'";
  callee = parser.getBuilder().getStringAttr(name);
  types.assign(infoOf(*builtin).numResults, TermType::get(parser.getContext()));
  return success();
}

static void printBuiltin(OpAsmPrinter &printer, Operation *, StringAttr callee,
                         TypeRange) {
  printer << callee.getValue();
}

static void nameValues(ValueRange values, OpAsmSetValueNameFn setName) {
  if (llvm::all_of(values, [](Value v) { return variableName(v).empty(); }))
    return;
  for (Value value : values)
    setName(value, variableName(value));
}

ParseResult ClauseOp::parse(OpAsmParser &parser, OperationState &result) {
  SmallVector<OpAsmParser::Argument> arguments;
  if (parser.parseArgumentList(arguments, OpAsmParser::Delimiter::Paren) ||
      parser.parseOptionalAttrDictWithKeyword(result.attributes))
    return failure();
  for (OpAsmParser::Argument &argument : arguments)
    argument.type = TermType::get(parser.getContext());
  return parser.parseRegion(*result.addRegion(), arguments);
}

void ClauseOp::print(OpAsmPrinter &printer) {
  printer << '(';
  llvm::interleaveComma(getArguments(), printer, [&](BlockArgument argument) {
    printer.printRegionArgument(argument, {}, /*omitType=*/true);
  });
  printer << ')';
  printer.printOptionalAttrDictWithKeyword((*this)->getAttrs());
  printer << ' ';
  printer.printRegion(getBodyRegion(), /*printEntryBlockArgs=*/false);
}

void ClauseOp::getAsmBlockArgumentNames(Region &region,
                                        OpAsmSetValueNameFn setName) {
  for (Value argument : region.getArguments())
    if (StringRef name = variableName(argument); !name.empty())
      setName(argument, name);
}

#define GET_OP_CLASSES
#include "jabs/Dialect/GHC/GHCOps.cpp.inc"
