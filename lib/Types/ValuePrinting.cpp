//===- ValuePrinting.cpp - Names, and the values that stand in types ------===//

#include "TypePrinter.h"
#include "jabs/Support/Floats.h"
#include "llvm/ADT/APFloat.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/Format.h"
#include "llvm/Support/Unicode.h"

using namespace jabs;

//===----------------------------------------------------------------------===//
// Names
//===----------------------------------------------------------------------===//

static bool isWordAmong(StringRef words, StringRef name) {
  return llvm::is_contained(llvm::split(words, ' '), name);
}

/// Letters and operators beyond ASCII both count: Julia prints both bare.
static bool isWord(StringRef name) {
  auto isStart = [](char c) {
    return llvm::isAlpha(c) || c == '_' || !llvm::isASCII(c);
  };
  return !name.empty() && isStart(name.front()) &&
         llvm::all_of(name,
                      [&](char c) {
                        return isStart(c) || llvm::isDigit(c) || c == '!';
                      }) &&
         name != "true" && name != "false";
}

static bool isKeyword(StringRef name) {
  return isWordAmong("baremodule begin break catch const continue do else "
                     "elseif end export finally for function global if import "
                     "let local macro module quote return struct try using "
                     "while",
                     name);
}

static bool isOperator(StringRef name) {
  if (name.size() > 1 && name != "..")
    name.consume_front(".");
  return isWordAmong("+ - * / \\ ^ % // & | ! ~ $ < > <= >= == != === !== << "
                     ">> >>> <: >: |> <| => : .. ++ --> <-- <-->",
                     name);
}

/// Whether a colon before the operator needs parentheses.
static bool isQuotedInParentheses(StringRef name) {
  return isWordAmong(": :: := = == === =>", name);
}

static void printQuoted(raw_ostream &os, StringRef text, bool isRaw) {
  os << '"';
  for (char c : text) {
    if (c == '"' || (!isRaw && (c == '\\' || c == '$')))
      os << '\\' << c;
    else if (!isRaw && c == '\n')
      os << "\\n";
    else if (!isRaw && llvm::isASCII(c) && !llvm::isPrint(c))
      os << "\\x" << llvm::format_hex_no_prefix(c, 2);
    else
      os << c;
  }
  os << '"';
}

void TypePrinter::printIdentifier(StringRef name) {
  if ((isWord(name) && !isKeyword(name)) || isOperator(name))
    os << name;
  else
    printQuoted(os << "var", name, /*isRaw=*/true);
}

bool TypePrinter::canOmitModule(Symbol *module, Symbol *name) {
  if (isVisible)
    return isVisible(module, name);
  return isWordAmong("Core Base Main", module->str());
}

void TypePrinter::printName(Symbol *module, Symbol *name) {
  if (canOmitModule(module, name))
    return printIdentifier(name->str());
  os << module->str() << '.';
  if (isOperator(name->str()))
    return printSymbol(name->str());
  printIdentifier(name->str());
}

void TypePrinter::printSymbol(StringRef name) {
  if (isQuotedInParentheses(name)) {
    os << ":(" << name << ')';
  } else if (isWord(name) || isOperator(name)) {
    os << ':' << name;
  } else {
    printQuoted(os << "Symbol(", name, /*isRaw=*/false);
    os << ')';
  }
}

//===----------------------------------------------------------------------===//
// Numbers and characters
//===----------------------------------------------------------------------===//

static SizedFloat floatOf(const llvm::APInt &bits) {
  using llvm::APFloat;
  unsigned width = bits.getBitWidth();
  APFloat value(width == 64   ? APFloat::IEEEdouble()
                : width == 32 ? APFloat::IEEEsingle()
                              : APFloat::IEEEhalf(),
                bits);
  return {value.convertToDouble(), width};
}

static void printCharacter(raw_ostream &os, uint32_t bits) {
  std::string bytes;
  do {
    bytes += static_cast<char>(bits >> 24);
  } while ((bits <<= 8) != 0);
  const StringRef controls("\0\a\b\t\n\v\f\r\033'\\", 11);
  const StringRef letters = "0abtnvfre'\\";
  os << '\'';
  if (size_t index = controls.find(bytes); index != StringRef::npos)
    os << '\\' << letters[index];
  else if (llvm::sys::unicode::columnWidthUTF8(bytes) >= 0)
    os << bytes;
  else
    for (unsigned char byte : bytes)
      os << "\\x" << llvm::format_hex_no_prefix(byte, 2);
  os << '\'';
}

static void printHex(raw_ostream &os, const llvm::APInt &bits) {
  std::string digits =
      llvm::toString(bits, 16, /*Signed=*/false, /*formatAsCLiteral=*/false,
                     /*UpperCase=*/false);
  os << "0x" << std::string(bits.getBitWidth() / 4 - digits.size(), '0')
     << digits;
}

void TypePrinter::printPrimitive(DataType *type, const char *payload) {
  const CoreTypes &types = core();
  llvm::APInt bits(type->name->primitiveBits, 0);
  llvm::LoadIntFromMemory(bits, reinterpret_cast<const uint8_t *>(payload),
                          type->layout().size);
  DataType *family = type->name->module == types.any->name->module
                         ? type->supertype()
                         : nullptr;
  if (type == types.boolean) {
    os << (bits.isZero() ? "false" : "true");
  } else if (type == types.character) {
    printCharacter(os, bits.getZExtValue());
  } else if (type == types.int64) {
    os << bits.getSExtValue();
  } else if (family == types.abstractFloat) {
    os << spellFloatLiteral(floatOf(bits));
  } else if (family == types.unsignedInt) {
    printHex(os, bits);
  } else if (family == types.signedInt) {
    // Julia leaves the type out, and its text then means another type.
    print(type);
    os << '(' << llvm::toString(bits, 10, /*Signed=*/true) << ')';
  } else {
    os << "reinterpret(";
    print(type);
    printHex(os << ", ", bits);
    os << ')';
  }
}

//===----------------------------------------------------------------------===//
// Structs and tuples
//===----------------------------------------------------------------------===//

void TypePrinter::printPayload(DataType *type, const char *payload) {
  TypeName *name = type->name;
  if (name->form == TypeName::Form::Primitive)
    return printPrimitive(type, payload);
  if (name->functionName)
    return printName(name->module, name->functionName);
  if (type == core().nothingType)
    return printName(name->module, Symbol::get("nothing"));
  if (name->module->str() == "Base" && name->name->str() == "Missing")
    return printName(name->module, Symbol::get("missing"));

  ArrayRef<Layout::Field> fields = type->layout().fields;
  bool isNamed = name == core().namedTuple && !fields.empty();
  bool isBare = type->isTuple() || isNamed;
  if (!isBare)
    print(type);
  os << '(';
  llvm::interleaveComma(llvm::enumerate(fields), os, [&](auto entry) {
    if (isNamed) {
      printIdentifier(type->fieldName(entry.index())->str());
      os << " = ";
    }
    const char *address = payload + entry.value().offset;
    if (DataType *inlineType = entry.value().inlineType)
      return recurse([&] { printPayload(inlineType, address); });
    Object *field;
    std::memcpy(&field, address, sizeof(Object *));
    field ? print(field) : void(os << "#undef");
  });
  os << (isBare && fields.size() == 1 ? ",)" : ")");
}

void TypePrinter::printValue(Object *value) {
  if (auto *symbol = dyn_cast<Symbol>(value)) {
    printSymbol(symbol->str());
  } else if (auto *text = dyn_cast<String>(value)) {
    printQuoted(os, text->str(), /*isRaw=*/false);
  } else if (auto *module = dyn_cast<ModuleObject>(value)) {
    os << module->path->str();
  } else if (value->type->isMutable() || isa<TypeName>(value)) {
    // It is no parameter, and may contain itself.
    print(value->type);
    os << "(...)";
  } else {
    printPayload(value->type, value->payload());
  }
}
