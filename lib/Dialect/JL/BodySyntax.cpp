//===- BodySyntax.cpp - Operands, results and what is known of them -------===//

#include "Syntax.h"

#include "jabs/Dialect/JL/JLOps.h"

using namespace mlir;
using namespace jabs::jl;

using Delimiter = AsmParser::Delimiter;

//===----------------------------------------------------------------------===//
// Operands
//===----------------------------------------------------------------------===//

ParseResult jabs::jl::parseOperand(OpAsmParser &parser, Unresolved &operand,
                                   Type &type) {
  return failure(parser.parseOperand(operand) || parseAnnotation(parser, type));
}

void jabs::jl::printOperand(OpAsmPrinter &printer, Operation * /*op*/,
                            Value operand, Type type) {
  printer << operand;
  printAnnotation(printer, type);
}

static ParseResult appendOperand(OpAsmParser &parser, UnresolvedList &operands,
                                 TypeList &types) {
  return parseOperand(parser, operands.emplace_back(), types.emplace_back());
}

static ParseResult parseOperandList(OpAsmParser &parser, Delimiter delimiter,
                                    UnresolvedList &operands, TypeList &types) {
  return parser.parseCommaSeparatedList(
      delimiter, [&] { return appendOperand(parser, operands, types); });
}

ParseResult jabs::jl::parseOperands(OpAsmParser &parser,
                                    UnresolvedList &operands, TypeList &types) {
  return parseOperandList(parser, Delimiter::Paren, operands, types);
}

void jabs::jl::printOperands(OpAsmPrinter &printer, Operation *op,
                             ValueRange operands, TypeRange /*types*/) {
  printer << '(';
  llvm::interleaveComma(operands, printer, [&](Value operand) {
    printOperand(printer, op, operand, operand.getType());
  });
  printer << ')';
}

ParseResult jabs::jl::parseEdge(OpAsmParser &parser, Block *&block,
                                UnresolvedList &operands, TypeList &types) {
  return failure(
      parser.parseSuccessor(block) ||
      parseOperandList(parser, Delimiter::OptionalParen, operands, types));
}

void jabs::jl::printEdge(OpAsmPrinter &printer, Operation *op, Block *block,
                         ValueRange operands, TypeRange types) {
  printer.printSuccessor(block);
  if (!operands.empty())
    printOperands(printer, op, operands, types);
}

ParseResult jabs::jl::parseOutcome(OpAsmParser &parser, BoolAttr &outcome) {
  bool holds = succeeded(parser.parseOptionalKeyword("if"));
  outcome = parser.getBuilder().getBoolAttr(holds);
  return holds ? success() : parser.parseKeyword("unless", " or 'if'");
}

void jabs::jl::printOutcome(OpAsmPrinter &printer, Operation * /*op*/,
                            BoolAttr outcome) {
  printer << (outcome.getValue() ? "if" : "unless");
}

//===----------------------------------------------------------------------===//
// Results
//===----------------------------------------------------------------------===//

ParseResult jabs::jl::parseResult(OpAsmParser &parser, Type &type,
                                  NamedAttrList &attributes) {
  type = ValueType::getAny(parser.getContext());
  if (succeeded(parser.parseOptionalArrow()) && parseBareType(parser, type))
    return failure();
  if (succeeded(parser.parseOptionalEqual())) {
    Attribute known;
    if (parseConstant(parser, known))
      return failure();
    attributes.set(JLDialect::knownAttrName, known);
  }
  return parser.parseOptionalAttrDict(attributes);
}

void jabs::jl::printResult(OpAsmPrinter &printer, Operation *op, Type type,
                           DictionaryAttr /*attributes*/) {
  if (!cast<ValueType>(type).isAny()) {
    printer << " -> ";
    printBareType(printer, type);
  }
  if (Attribute known = getKnownValue(op)) {
    printer << " = ";
    printConstant(printer, op, known);
  }
  printer.printOptionalAttrDict(op->getDiscardableAttrDictionary().getValue(),
                                {JLDialect::knownAttrName});
}

ParseResult jabs::jl::parseEffects(OpAsmParser &parser, EffectsAttr &effects) {
  if (parser.parseOptionalKeyword("effects"))
    return success();
  Effects all = Effects::None;
  auto parseOne = [&]() -> ParseResult {
    SMLoc loc = parser.getCurrentLocation();
    StringRef name;
    if (parser.parseKeyword(&name))
      return failure();
    std::optional<Effects> effect = symbolizeEffects(name);
    if (!effect)
      return parser.emitError(loc) << "unknown effect '" << name << "'";
    all = all | *effect;
    return success();
  };
  if (parser.parseCommaSeparatedList(Delimiter::Paren, parseOne))
    return failure();
  effects = EffectsAttr::get(parser.getContext(), all);
  return success();
}

void jabs::jl::printEffects(OpAsmPrinter &printer, Operation * /*op*/,
                            EffectsAttr effects) {
  if (effects)
    printer << " effects(" << stringifyEffects(effects.getValue()) << ')';
}

static ParseResult parseTarget(OpAsmParser &parser, Attribute &target) {
  StringAttr name;
  bool isFunction = succeeded(parser.parseOptionalSymbolName(name));
  if (!isFunction && parseName(parser, name))
    return failure();
  SmallVector<Attribute> guards;
  auto parseGuard = [&] {
    TypeAttr guard;
    ParseResult result = parseTypeAttr(parser, guard);
    guards.push_back(guard);
    return result;
  };
  if (succeeded(parser.parseOptionalKeyword("when")) &&
      parser.parseCommaSeparatedList(Delimiter::Paren, parseGuard))
    return failure();
  target = TargetAttr::get(parser.getContext(),
                           isFunction ? FlatSymbolRefAttr::get(name)
                                      : Attribute(name),
                           parser.getBuilder().getArrayAttr(guards));
  return success();
}

ParseResult jabs::jl::parseTargets(OpAsmParser &parser, ArrayAttr &targets) {
  SmallVector<Attribute> list;
  if (parser.parseCommaSeparatedList(Delimiter::Square, [&] {
        return parseTarget(parser, list.emplace_back());
      }))
    return failure();
  targets = parser.getBuilder().getArrayAttr(list);
  return success();
}

void jabs::jl::printTargets(OpAsmPrinter &printer, Operation *op,
                            ArrayAttr targets) {
  auto printTarget = [&](TargetAttr target) {
    if (auto builtin = dyn_cast<StringAttr>(target.getCallee()))
      printName(printer, op, builtin);
    else
      printer << target.getCallee();
    if (target.getGuards().empty())
      return;
    printer << " when (";
    llvm::interleaveComma(
        target.getGuards().getAsRange<TypeAttr>(), printer,
        [&](TypeAttr guard) { printTypeAttr(printer, op, guard); });
    printer << ')';
  };
  printer << '[';
  llvm::interleaveComma(targets.getAsRange<TargetAttr>(), printer, printTarget);
  printer << ']';
}

//===----------------------------------------------------------------------===//
// Callees
//===----------------------------------------------------------------------===//

ParseResult jabs::jl::parseGlobal(OpAsmParser &parser, GlobalAttr &global) {
  // MLIR's identifiers include dots, so `Base.` is one token.
  StringRef path;
  std::string name;
  if (succeeded(parser.parseOptionalKeyword(&path))) {
    size_t dot = path.rfind('.');
    name = path.substr(dot + 1).str();
    path = dot == StringRef::npos ? StringRef() : path.take_front(dot);
  }
  if (name.empty() && parser.parseString(&name))
    return failure();
  StringAttr scope = parser.getBuilder().getStringAttr(path);
  if (path.empty() && parseScope(parser, scope))
    return failure();
  global = GlobalAttr::get(parser.getContext(), scope.getValue(), name);
  return success();
}

void jabs::jl::printGlobal(OpAsmPrinter &printer, Operation *op,
                           GlobalAttr global) {
  StringRef path = global.getModule();
  bool isPrefix = path != "Main" && isBareSpelling(path);
  if (isPrefix)
    printer << path << '.';
  printName(printer, op, global.getName());
  if (!isPrefix)
    printScope(printer, op, global.getModule());
}

ParseResult jabs::jl::parseCall(OpAsmParser &parser, GlobalAttr &global,
                                UnresolvedList &inputs, TypeList &types) {
  bool isValue = *parser.getCurrentLocation().getPointer() == '%';
  return failure((isValue ? appendOperand(parser, inputs, types)
                          : parseGlobal(parser, global)) ||
                 parseOperands(parser, inputs, types));
}

void jabs::jl::printCall(OpAsmPrinter &printer, Operation *op,
                         GlobalAttr global, ValueRange inputs,
                         TypeRange types) {
  if (global)
    printGlobal(printer, op, global);
  else
    printOperand(printer, op, inputs.front(), types.front());
  printOperands(printer, op, inputs.drop_front(global ? 0 : 1), {});
}

ParseResult jabs::jl::parseSplats(OpAsmParser &parser, UnresolvedList &operands,
                                  TypeList &types,
                                  DenseBoolArrayAttr &isSplatted) {
  SmallVector<bool> flags;
  auto parseOne = [&]() -> ParseResult {
    // The dots may not touch a name, since they would be part of it.
    if (appendOperand(parser, operands, types))
      return failure();
    flags.push_back(succeeded(parser.parseOptionalEllipsis()));
    return success();
  };
  if (parser.parseCommaSeparatedList(Delimiter::Paren, parseOne))
    return failure();
  isSplatted = parser.getBuilder().getDenseBoolArrayAttr(flags);
  return success();
}

void jabs::jl::printSplats(OpAsmPrinter &printer, Operation *op,
                           ValueRange operands, TypeRange types,
                           DenseBoolArrayAttr isSplatted) {
  printer << '(';
  llvm::interleaveComma(llvm::seq(operands.size()), printer, [&](size_t i) {
    printOperand(printer, op, operands[i], types[i]);
    if (isSplatted[i])
      printer << " ...";
  });
  printer << ')';
}

ParseResult jabs::jl::parseInvokeInputs(OpAsmParser &parser, UnitAttr &hasSelf,
                                        UnresolvedList &inputs,
                                        TypeList &types) {
  if (succeeded(parser.parseOptionalLSquare())) {
    if (appendOperand(parser, inputs, types) || parser.parseRSquare())
      return failure();
    hasSelf = parser.getBuilder().getUnitAttr();
  }
  return parseOperands(parser, inputs, types);
}

void jabs::jl::printInvokeInputs(OpAsmPrinter &printer, Operation *op,
                                 UnitAttr hasSelf, ValueRange inputs,
                                 TypeRange types) {
  if (hasSelf) {
    printer << '[';
    printOperand(printer, op, inputs.front(), types.front());
    printer << ']';
  }
  printOperands(printer, op, inputs.drop_front(hasSelf ? 1 : 0), {});
}
