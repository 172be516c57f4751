//===- ConstantSyntax.cpp - Constants, written as in Julia ----------------===//

#include "Syntax.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/Endian.h"

#include <charconv>

using namespace mlir;
using namespace jabs::jl;

/// The MLIR type for the numbers of a Julia type, or null.
static Type numberTypeNamed(StringRef name, Builder &builder) {
  bool isUnsigned = name.consume_front("U");
  unsigned width = 0;
  if (name.consume_front("Int") && !name.getAsInteger(10, width) &&
      llvm::is_contained({8U, 16U, 32U, 64U, 128U}, width))
    return width == 64 && !isUnsigned
               ? builder.getI64Type()
               : builder.getIntegerType(width, !isUnsigned);
  if (isUnsigned)
    return {};
  return StringSwitch<Type>(name)
      .Case("Float16", builder.getF16Type())
      .Case("Float32", builder.getF32Type())
      .Case("Float64", builder.getF64Type())
      .Default({});
}

bool jabs::jl::isConstant(Attribute attribute) {
  return TypeSwitch<Attribute, bool>(attribute)
      .Case<UnitAttr, BoolAttr, StringAttr, SymbolAttr, CharAttr, ModuleAttr,
            PooledAttr>([](auto) { return true; })
      .Case([](IntegerAttr integer) {
        auto type = dyn_cast<IntegerType>(integer.getType());
        return type && type.isSignless() == type.isSignlessInteger(64) &&
               !type.isSignedInteger(64) &&
               llvm::is_contained({8U, 16U, 32U, 64U, 128U}, type.getWidth());
      })
      .Case([](FloatAttr number) {
        return isa<Float16Type, Float32Type, Float64Type>(number.getType());
      })
      .Case([](TypeAttr type) { return isa<ValueType>(type.getValue()); })
      .Case([](ArrayAttr tuple) { return llvm::all_of(tuple, isConstant); })
      .Case([](InstanceAttr instance) {
        return isConstant(instance.getFields());
      })
      .Default(false);
}

//===----------------------------------------------------------------------===//
// Parsing
//===----------------------------------------------------------------------===//

static ParseResult parseNumber(AsmParser &parser, Type type, Attribute &value) {
  SMLoc loc = parser.getCurrentLocation();
  if (auto floatType = dyn_cast<FloatType>(type)) {
    APFloat number(floatType.getFloatSemantics());
    if (parser.parseFloat(floatType.getFloatSemantics(), number))
      return failure();
    bool losesInfo = false;
    if (&number.getSemantics() != &floatType.getFloatSemantics())
      number.convert(floatType.getFloatSemantics(),
                     APFloat::rmNearestTiesToEven, &losesInfo);
    value = FloatAttr::get(type, number);
    return success();
  }
  APInt number;
  if (parser.parseInteger(number))
    return failure();
  unsigned width = type.getIntOrFloatBitWidth();
  if (type.isUnsignedInteger() ? number.isNegative() || !number.isIntN(width)
                               : !number.isSignedIntN(width))
    return parser.emitError(loc, "the integer does not fit its type");
  value = IntegerAttr::get(type, number.sextOrTrunc(width));
  return success();
}

static ParseResult parseFieldList(AsmParser &parser, ArrayAttr &fields) {
  SmallVector<Attribute> values;
  if (parser.parseCommaSeparatedList(AsmParser::Delimiter::Paren, [&] {
        return parseConstant(parser, values.emplace_back());
      }))
    return failure();
  fields = parser.getBuilder().getArrayAttr(values);
  return success();
}

/// Parses the string in `Char("a")` or `Module("Main")`.
static ParseResult parseFromText(AsmParser &parser, StringRef typeName,
                                 Attribute &value) {
  SMLoc loc = parser.getCurrentLocation();
  std::string text;
  if (parser.parseString(&text))
    return failure();
  if (typeName == "Module") {
    value = ModuleAttr::get(parser.getContext(),
                            parser.getBuilder().getStringAttr(text));
    return success();
  }
  if (text.empty() || text.size() > 4)
    return parser.emitError(loc, "expected one character");
  text.resize(4);
  value = CharAttr::get(parser.getContext(),
                        llvm::support::endian::read32be(text.data()));
  return success();
}

static char peek(AsmParser &parser) {
  return *parser.getCurrentLocation().getPointer();
}

/// Parses a type, or a value that starts with the name of its type.
static ParseResult parseTypedConstant(AsmParser &parser, Attribute &value) {
  // After `type`, no name has a meaning of its own.
  bool isPlain = succeeded(parser.parseOptionalKeyword("type"));
  std::string name;
  if (parseSpelling(parser, name))
    return failure();
  auto type = ValueType::get(parser.getContext(), name);
  if (peek(parser) != '(') {
    value = TypeAttr::get(type);
    return success();
  }
  Type numberType = numberTypeNamed(name, parser.getBuilder());
  if (!isPlain && (numberType || name == "Char" || name == "Module"))
    return failure(parser.parseLParen() ||
                   (numberType ? parseNumber(parser, numberType, value)
                               : parseFromText(parser, name, value)) ||
                   parser.parseRParen());
  ArrayAttr fields;
  if (parseFieldList(parser, fields))
    return failure();
  value = InstanceAttr::get(parser.getContext(), type, fields);
  return success();
}

ParseResult jabs::jl::parseConstant(AsmParser &parser, Attribute &value) {
  Builder &builder = parser.getBuilder();
  char next = peek(parser);
  std::string text;
  if (next == '-' || llvm::isDigit(next)) {
    const char *digits = parser.getCurrentLocation().getPointer() + 1;
    bool isFloat = digits[std::strspn(digits, "0123456789")] == '.';
    return parseNumber(
        parser, isFloat ? Type(builder.getF64Type()) : builder.getI64Type(),
        value);
  }
  if (next == '#')
    return parser.parseAttribute(value);
  if (next == '(') {
    ArrayAttr elements;
    ParseResult result = parseFieldList(parser, elements);
    value = elements;
    return result;
  }
  if (succeeded(parser.parseOptionalString(&text))) {
    value = builder.getStringAttr(text);
  } else if (succeeded(parser.parseOptionalColon())) {
    if (parser.parseKeywordOrString(&text))
      return failure();
    value = SymbolAttr::get(parser.getContext(), builder.getStringAttr(text));
  } else if (succeeded(parser.parseOptionalKeyword("nothing"))) {
    value = builder.getUnitAttr();
  } else if (succeeded(parser.parseOptionalKeyword("true"))) {
    value = builder.getBoolAttr(true);
  } else if (succeeded(parser.parseOptionalKeyword("false"))) {
    value = builder.getBoolAttr(false);
  } else {
    return parseTypedConstant(parser, value);
  }
  return success();
}

//===----------------------------------------------------------------------===//
// Printing
//===----------------------------------------------------------------------===//

/// Prints the shortest decimal that reads back as `number`, else its bits.
static std::string spellFloat(const APFloat &number) {
  if (!number.isFinite())
    return "0x" + llvm::toString(number.bitcastToAPInt(), 16, false);
  std::array<char, 32> digits;
  char *end =
      std::to_chars(digits.begin(), digits.end(), number.convertToDouble()).ptr;
  std::string text(digits.data(), end);
  if (text.find('.') == std::string::npos)
    text.insert(std::min(text.find('e'), text.size()), ".0");
  return text;
}

static void printNumber(AsmPrinter &printer, FloatAttr number) {
  std::string text = spellFloat(number.getValue());
  if (number.getType().isF64() && number.getValue().isFinite())
    printer << text;
  else
    printer << "Float" << number.getType().getIntOrFloatBitWidth() << '('
            << text << ')';
}

static void printNumber(AsmPrinter &printer, IntegerAttr number) {
  Type type = number.getType();
  std::string text =
      llvm::toString(number.getValue(), 10, !type.isUnsignedInteger());
  if (type.isSignlessInteger())
    printer << text;
  else
    printer << (type.isUnsignedInteger() ? "UInt" : "Int")
            << type.getIntOrFloatBitWidth() << '(' << text << ')';
}

static void printTypeConstant(AsmPrinter &printer, Type type, bool hasFields) {
  StringRef name = cast<ValueType>(type).getSpelling();
  Builder builder(type.getContext());
  bool isTaken = llvm::is_contained<StringRef>({"nothing", "type"}, name) ||
                 (hasFields && (name == "Char" || name == "Module" ||
                                numberTypeNamed(name, builder)));
  if (isTaken || !isBareSpelling(name))
    printer << "type ";
  printSpelling(printer, name);
}

void jabs::jl::printConstant(AsmPrinter &printer, Operation *op,
                             Attribute value) {
  auto printFromText = [&](StringRef typeName, StringRef text) {
    printer << typeName << '(';
    printQuoted(printer, text);
    printer << ')';
  };
  TypeSwitch<Attribute>(value)
      .Case([&](UnitAttr) { printer << "nothing"; })
      .Case([&](BoolAttr flag) {
        printer << (flag.getValue() ? "true" : "false");
      })
      .Case<IntegerAttr, FloatAttr>(
          [&](auto number) { printNumber(printer, number); })
      .Case([&](StringAttr text) { printQuoted(printer, text); })
      .Case([&](SymbolAttr symbol) {
        printer << ':';
        printNameText(printer, symbol.getName());
      })
      .Case([&](CharAttr character) {
        std::array<char, 4> bytes;
        llvm::support::endian::write32be(bytes.data(), character.getBits());
        StringRef text(bytes.data(), bytes.size());
        printFromText("Char", text.take_front(std::max<size_t>(
                                  1, text.rtrim('\0').size())));
      })
      .Case([&](ModuleAttr path) { printFromText("Module", path.getPath()); })
      .Case([&](TypeAttr type) {
        printTypeConstant(printer, type.getValue(), /*hasFields=*/false);
      })
      .Case([&](ArrayAttr tuple) {
        printer << '(';
        llvm::interleaveComma(tuple, printer, [&](Attribute element) {
          printConstant(printer, op, element);
        });
        printer << ')';
      })
      .Case([&](InstanceAttr instance) {
        printTypeConstant(printer, instance.getJuliaType(), /*hasFields=*/true);
        printConstant(printer, op, instance.getFields());
      })
      .Default([&](Attribute other) { printer << other; });
}
