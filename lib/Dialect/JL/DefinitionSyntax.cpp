//===- DefinitionSyntax.cpp - The headers of types, methods and functions -===//

#include "Syntax.h"

#include "jabs/Dialect/JL/JLOps.h"

using namespace mlir;
using namespace jabs::jl;

using Delimiter = AsmParser::Delimiter;

//===----------------------------------------------------------------------===//
// Names and types
//===----------------------------------------------------------------------===//

ParseResult jabs::jl::parseName(OpAsmParser &parser, StringAttr &name) {
  std::string text;
  if (parser.parseKeywordOrString(&text))
    return failure();
  name = parser.getBuilder().getStringAttr(text);
  return success();
}

void jabs::jl::printName(OpAsmPrinter &printer, Operation * /*op*/,
                         StringAttr name) {
  printNameText(printer, name);
}

ParseResult jabs::jl::parseScope(OpAsmParser &parser, StringAttr &scope) {
  scope = parser.getBuilder().getStringAttr("Main");
  return parser.parseOptionalKeyword("in") ? success()
                                           : parseName(parser, scope);
}

void jabs::jl::printScope(OpAsmPrinter &printer, Operation * /*op*/,
                          StringAttr scope) {
  if (!scope || scope == "Main")
    return;
  printer << " in ";
  printSpelling(printer, scope);
}

ParseResult jabs::jl::parseTypeAttr(AsmParser &parser, TypeAttr &type) {
  Type parsed;
  if (parseBareType(parser, parsed))
    return failure();
  type = TypeAttr::get(parsed);
  return success();
}

void jabs::jl::printTypeAttr(AsmPrinter &printer, Operation * /*op*/,
                             TypeAttr type) {
  printBareType(printer, type.getValue());
}

ParseResult jabs::jl::parseTypeHeader(OpAsmParser &parser, TypeAttr &header,
                                      TypeAttr &supertype) {
  if (parseTypeAttr(parser, header))
    return failure();
  if (parser.parseOptionalLess())
    return success();
  return failure(parser.parseColon() || parseTypeAttr(parser, supertype));
}

void jabs::jl::printTypeHeader(OpAsmPrinter &printer, Operation *op,
                               TypeAttr header, TypeAttr supertype) {
  printTypeAttr(printer, op, header);
  if (!supertype)
    return;
  printer << " <: ";
  printTypeAttr(printer, op, supertype);
}

ParseResult jabs::jl::parseFields(OpAsmParser &parser, ArrayAttr &names,
                                  ArrayAttr &types,
                                  DenseBoolArrayAttr &isConst) {
  SmallVector<Attribute> nameList;
  SmallVector<Type> typeList;
  SmallVector<bool> flags;
  auto parseField = [&] {
    flags.push_back(succeeded(parser.parseOptionalKeyword("const")));
    StringAttr name;
    bool isBad = parseName(parser, name) ||
                 parseAnnotation(parser, typeList.emplace_back());
    nameList.push_back(name);
    return failure(isBad);
  };
  if (parser.parseCommaSeparatedList(Delimiter::Paren, parseField))
    return failure();
  names = parser.getBuilder().getArrayAttr(nameList);
  types = parser.getBuilder().getTypeArrayAttr(typeList);
  isConst = parser.getBuilder().getDenseBoolArrayAttr(flags);
  return success();
}

void jabs::jl::printFields(OpAsmPrinter &printer, Operation *op,
                           ArrayAttr names, ArrayAttr types,
                           DenseBoolArrayAttr isConst) {
  printer << '(';
  llvm::interleaveComma(llvm::seq(names.size()), printer, [&](size_t i) {
    if (isConst[i])
      printer << "const ";
    printName(printer, op, cast<StringAttr>(names[i]));
    printAnnotation(printer, cast<TypeAttr>(types[i]).getValue());
  });
  printer << ')';
}

//===----------------------------------------------------------------------===//
// Arguments
//===----------------------------------------------------------------------===//

namespace {
struct ArgumentList {
  SmallVector<OpAsmParser::Argument> values;
  SmallVector<Type> types;
  /// Julia's names for them, which `%arg0` and `%0` are not.
  SmallVector<Attribute> names;
  bool hasNames = false;
};
} // namespace

/// Parses `(%x: Int64, %y)`, or `(Int64, Any)` for a function without a body.
static ParseResult parseArguments(OpAsmParser &parser, ArgumentList &list) {
  return parser.parseCommaSeparatedList(Delimiter::Paren, [&]() -> ParseResult {
    Type &type = list.types.emplace_back();
    if (*parser.getCurrentLocation().getPointer() != '%')
      return parseBareType(parser, type);
    OpAsmParser::Argument &argument = list.values.emplace_back();
    if (parseOperand(parser, argument.ssaName, type))
      return failure();
    argument.type = type;
    StringRef name = argument.ssaName.name.drop_front();
    StringRef stem = name.rtrim("0123456789");
    list.hasNames |= !stem.empty() && stem != "arg";
    list.names.push_back(parser.getBuilder().getStringAttr(name));
    return success();
  });
}

static void printArguments(OpAsmPrinter &printer, Region &body,
                           ArrayRef<Type> types) {
  printer << '(';
  llvm::interleaveComma(llvm::seq(types.size()), printer, [&](size_t i) {
    if (body.empty())
      printBareType(printer, types[i]);
    else
      printOperand(printer, nullptr, body.getArgument(i), types[i]);
  });
  printer << ')';
}

static void nameArguments(Region &body, std::optional<ArrayAttr> names,
                          OpAsmSetValueNameFn setName) {
  if (!names || body.empty())
    return;
  for (auto [argument, name] :
       llvm::zip(body.getArguments(), names->getAsValueRange<StringAttr>()))
    if (llvm::all_of(name, [](char c) { return llvm::isAlnum(c) || c == '_'; }))
      setName(argument, name);
}

static ParseResult parseBody(OpAsmParser &parser, OperationState &state,
                             ArgumentList &arguments, bool isOptional) {
  if (parser.parseOptionalAttrDictWithKeyword(state.attributes))
    return failure();
  Region &body = *state.addRegion();
  SMLoc loc = parser.getCurrentLocation();
  if (isOptional && *loc.getPointer() != '{')
    return success();
  if (arguments.values.size() != arguments.types.size())
    return parser.emitError(loc, "the arguments of a body need names");
  return parser.parseRegion(body, arguments.values);
}

static void printBody(OpAsmPrinter &printer, Operation *op) {
  printer.printOptionalAttrDictWithKeyword(
      op->getDiscardableAttrDictionary().getValue());
  if (op->getRegion(0).empty())
    return;
  printer << ' ';
  printer.printRegion(op->getRegion(0), /*printEntryBlockArgs=*/false);
}

//===----------------------------------------------------------------------===//
// jl.method
//===----------------------------------------------------------------------===//

static ParseResult parseMethodOwner(OpAsmParser &parser,
                                    MethodOp::Properties &properties) {
  if (parser.parseOptionalKeyword("of")) {
    properties.functionName = properties.sym_name;
    return success();
  }
  if (parser.parseOptionalLParen())
    return parseName(parser, properties.functionName);
  return failure(parseTypeAttr(parser, properties.selfType) ||
                 parser.parseRParen());
}

ParseResult MethodOp::parse(OpAsmParser &parser, OperationState &result) {
  Builder &builder = parser.getBuilder();
  auto &properties = result.getOrAddProperties<Properties>();
  ArgumentList arguments;
  if (parser.parseSymbolName(properties.sym_name) ||
      parseMethodOwner(parser, properties) || parseArguments(parser, arguments))
    return failure();
  properties.argumentTypes = builder.getTypeArrayAttr(arguments.types);
  if (arguments.hasNames)
    properties.argumentNames = builder.getArrayAttr(arguments.names);
  for (OpAsmParser::Argument &argument : arguments.values)
    argument.type = ValueType::getAny(parser.getContext());

  if (succeeded(parser.parseOptionalKeyword("where"))) {
    std::string clause;
    if (parseSpelling(parser, clause))
      return failure();
    properties.whereClause = builder.getStringAttr(clause);
  }
  if (succeeded(parser.parseOptionalKeyword("generated")))
    properties.generated = builder.getUnitAttr();
  if (parseScope(parser, properties.scope) ||
      (succeeded(parser.parseOptionalKeyword("names")) &&
       parser.parseAttribute(properties.argumentNames)))
    return failure();
  return parseBody(parser, result, arguments, /*isOptional=*/false);
}

void MethodOp::print(OpAsmPrinter &printer) {
  printer << ' ';
  printer.printSymbolName(getSymName());
  if (TypeAttr self = getSelfTypeAttr()) {
    printer << " of (";
    printTypeAttr(printer, *this, self);
    printer << ')';
  } else if (getFunctionNameAttr() != getSymNameAttr()) {
    printer << " of ";
    printName(printer, *this, getFunctionNameAttr());
  }
  printArguments(
      printer, getBody(),
      llvm::to_vector_of<Type>(getArgumentTypes().getAsValueRange<TypeAttr>()));
  if (std::optional<StringRef> clause = getWhereClause()) {
    printer << " where ";
    printSpelling(printer, *clause);
  }
  if (getGenerated())
    printer << " generated";
  printScope(printer, *this, getScopeAttr());
  // The code that a generator returns refers to the arguments by name.
  if (getGenerated() && getArgumentNames())
    printer << " names " << getArgumentNamesAttr();
  printBody(printer, *this);
}

void MethodOp::getAsmBlockArgumentNames(Region &region,
                                        OpAsmSetValueNameFn setNameFn) {
  nameArguments(region, getArgumentNames(), setNameFn);
}

//===----------------------------------------------------------------------===//
// jl.func
//===----------------------------------------------------------------------===//

ParseResult FuncOp::parse(OpAsmParser &parser, OperationState &result) {
  Builder &builder = parser.getBuilder();
  auto &properties = result.getOrAddProperties<Properties>();
  StringRef visibility;
  if (succeeded(parser.parseOptionalKeyword(&visibility,
                                            {"public", "private", "nested"})))
    properties.sym_visibility = builder.getStringAttr(visibility);

  ArgumentList arguments;
  Type returned = ValueType::getAny(parser.getContext());
  if (parser.parseSymbolName(properties.sym_name) ||
      parseArguments(parser, arguments) ||
      (succeeded(parser.parseOptionalArrow()) &&
       parseBareType(parser, returned)))
    return failure();
  properties.function_type =
      TypeAttr::get(builder.getFunctionType(arguments.types, returned));
  if (arguments.hasNames)
    properties.argumentNames = builder.getArrayAttr(arguments.names);

  if (succeeded(parser.parseOptionalKeyword("of"))) {
    if (succeeded(parser.parseOptionalLSquare()))
      properties.takesSelf = builder.getUnitAttr();
    if (parseTypeAttr(parser, properties.selfType) ||
        (properties.takesSelf && parser.parseRSquare()))
      return failure();
  }
  if (succeeded(parser.parseOptionalKeyword("specializes")) &&
      parser.parseAttribute(properties.method))
    return failure();
  return parseBody(parser, result, arguments, /*isOptional=*/true);
}

void FuncOp::print(OpAsmPrinter &printer) {
  printer << ' ';
  if (std::optional<StringRef> visibility = getSymVisibility())
    printer << *visibility << ' ';
  printer.printSymbolName(getSymName());
  printArguments(printer, getBody(), getArgumentTypes());
  printer << " -> ";
  printBareType(printer, getResultTypes().front());
  if (TypeAttr self = getSelfTypeAttr()) {
    printer << (getTakesSelf() ? " of [" : " of ");
    printTypeAttr(printer, *this, self);
    printer << (getTakesSelf() ? "]" : "");
  }
  if (getMethod())
    printer << " specializes " << getMethodAttr();
  printBody(printer, *this);
}

void FuncOp::getAsmBlockArgumentNames(Region &region,
                                      OpAsmSetValueNameFn setNameFn) {
  nameArguments(region, getArgumentNames(), setNameFn);
}
