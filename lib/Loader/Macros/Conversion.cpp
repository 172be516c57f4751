//===- Conversion.cpp - Between syntax trees and Julia values -------------===//

#include "Conversion.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::macros;
using namespace jabs::syntax;
using llvm::SMLoc;

std::nullptr_t Environment::refuse(SMLoc loc, const Twine &message) const {
  return interpreter.halt(
      {Halt::Kind::Unsupported, message.str(), 0, sources.place(loc)});
}

std::nullptr_t Environment::refuseDepth(SMLoc loc) const {
  return refuse(loc, "generated code is nested more than " +
                         Twine(maxTreeDepth) + " levels deep");
}

Module *Environment::moduleOf(const GlobalRef &global) const {
  if (Module *module = interpreter.program().findModule(global.module))
    return module;
  return interpreter.raise("UndefVarError", global.module);
}

/// The Julia type of each kind of literal whose value is its `bits`.
static constexpr std::pair<Literal::Type, DataType * CoreTypes::*> bitsTypes[] =
    {
        {Literal::Type::Int64, &CoreTypes::int64},
        {Literal::Type::Bool, &CoreTypes::boolean},
        {Literal::Type::Float64, &CoreTypes::float64},
        {Literal::Type::Float32, &CoreTypes::float32},
        {Literal::Type::Char, &CoreTypes::character},
        {Literal::Type::UInt8, &CoreTypes::uint8},
        {Literal::Type::UInt16, &CoreTypes::uint16},
        {Literal::Type::UInt32, &CoreTypes::uint32},
        {Literal::Type::UInt64, &CoreTypes::uint64},
};
static_assert(llvm::endianness::native == llvm::endianness::little,
              "a narrow literal is the first bytes of its `bits`");

//===----------------------------------------------------------------------===//
// Trees to values
//===----------------------------------------------------------------------===//

static Object *literalToValue(const Literal &literal) {
  if (literal.type == Literal::Type::String)
    return makeString(literal.text);
  if (literal.type == Literal::Type::Bool)
    return boxBool(literal.bits);
  for (auto [kind, type] : bitsTypes)
    if (kind == literal.type)
      return boxBits(core().*type, &literal.bits);
  return core().nothing;
}

/// A value of a struct of `Core`; null if a field is.
Object *Converter::make(StringRef typeName, ArrayRef<Object *> fields) {
  if (llvm::is_contained(fields, nullptr))
    return nullptr;
  Program &program = environment.interpreter.program();
  return makeStruct(
      cast<DataType>(program.libraryValue(program.coreModule(), typeName)),
      fields);
}

Object *Converter::exprToValue(Expr *expr) {
  Array *args = makeArray(makeArrayType(core().any), expr->args.size());
  if (!args)
    return environment.interpreter.raiseOutOfMemory();
  for (auto [index, arg] : llvm::enumerate(expr->args)) {
    Object *value = toValue(arg);
    if (!value)
      return nullptr;
    args->set(index, value);
  }
  Object *value = make("Expr", {expr->headSymbol, args});
  madeValues.push_back(value);
  origins[value] = expr;
  return value;
}

Object *Converter::lineToValue(LineNumber *node) {
  Line line{node->file, node->line};
  if (!node->file && !node->line) {
    SourceManager::Position position = environment.sources.locate(node->loc);
    line = {Symbol::get(position.line ? position.file : "none"), position.line};
  }
  lineOrigins.try_emplace(line, node->loc);
  return make("LineNumberNode",
              {boxInt(line.second), line.first ? line.first : core().nothing});
}

Object *Converter::toValue(Node *node) {
  switch (node->kind) {
  case Node::Kind::Expr:
    return exprToValue(cast<Expr>(node));
  case Node::Kind::Name:
    return cast<Name>(node)->symbol;
  case Node::Kind::Literal:
    if (Object *value = literalToValue(*cast<Literal>(node)))
      return value;
    return environment.interpreter.raiseOutOfMemory();
  case Node::Kind::QuoteNode:
    return make("QuoteNode", toValue(cast<QuoteNode>(node)->value));
  case Node::Kind::GlobalRef:
    return make("GlobalRef", {environment.moduleOf(*cast<GlobalRef>(node)),
                              cast<GlobalRef>(node)->name});
  case Node::Kind::LineNumber:
    return lineToValue(cast<LineNumber>(node));
  case Node::Kind::Spliced:
    return cast<Spliced>(node)->value;
  }
  llvm_unreachable("unknown kind of node");
}

//===----------------------------------------------------------------------===//
// Values to trees
//===----------------------------------------------------------------------===//

/// The name of the type of `value` if `Core` declares it.
static StringRef coreTypeNameOf(Object *value) {
  TypeName *name = value->type->name;
  return name->module == core().any->name->module ? name->name->str() : "";
}

Node *Converter::exprToSyntax(Object *value, SMLoc loc) {
  llvm::SaveAndRestore outerLine(quotedLine);
  Expr *origin = origins.lookup(value);
  if (quotedLine.isValid() && origin && origin->head != Head::Block)
    origin = nullptr;
  if (origin && origin->loc.isValid())
    loc = origin->loc;
  auto *values = cast<Array>(getField(value, 1));
  SmallVector<Node *, 6> args;
  SMLoc current = loc;
  for (size_t index = 0; index < values->length; ++index) {
    Object *element = values->get(index);
    if (!element)
      return environment.interpreter.raise("UndefRefError", {});
    // Names and literals have no identity, so they go by their position.
    Node *before = origin && origin->args.size() == values->length
                       ? origin->args[index]
                       : nullptr;
    if (before && before->loc.isValid())
      current = before->loc;
    else if (before || coreTypeNameOf(element) == "LineNumberNode")
      current = loc;
    Node *arg = toSyntax(element, current);
    if (!arg)
      return nullptr;
    if (isa<LineNumber>(arg))
      current = arg->loc;
    args.push_back(arg);
  }
  return environment.arena.expr(loc, cast<Symbol>(getField(value, 0)), args);
}

Node *Converter::lineToSyntax(Object *value, SMLoc loc) {
  Line line{dyn_cast<Symbol>(getField(value, 1)),
            getField(value, 0)->bits<int64_t>()};
  if (auto known = lineOrigins.find(line); known != lineOrigins.end()) {
    loc = known->second;
    quotedLine = {};
  } else if (SMLoc start = environment.sources.startOfLine(
                 line.first ? line.first->str() : "", line.second);
             start.isValid()) {
    loc = quotedLine = start;
  }
  return environment.arena.lineNumber(loc, line.second, line.first);
}

Node *Converter::structToSyntax(Object *value, SMLoc loc) {
  Arena &arena = environment.arena;
  StringRef typeName = coreTypeNameOf(value);
  if (typeName == "Expr")
    return exprToSyntax(value, loc);
  if (typeName == "LineNumberNode")
    return lineToSyntax(value, loc);
  if (typeName == "GlobalRef")
    return arena.globalRef(loc, cast<Module>(getField(value, 0))->path,
                           cast<Symbol>(getField(value, 1)));
  if (typeName != "QuoteNode")
    return arena.spliced(loc, environment.interpreter.program().pin(value));
  Node *quoted = toSyntax(getField(value, 0), loc);
  return quoted ? arena.quoteNode(loc, quoted) : nullptr;
}

Node *Converter::toSyntax(Object *value, SMLoc fallback) {
  // A value may contain itself, or share its parts exponentially often.
  constexpr size_t maxNodeCount = 10'000'000;
  llvm::SaveAndRestore nesting(depth, depth + 1);
  if (depth > maxTreeDepth + 2)
    return environment.refuseDepth(fallback);
  if (++nodeCount > maxNodeCount)
    return environment.refuse(fallback, "generated code has more than " +
                                            Twine(maxNodeCount) + " nodes");

  Arena &arena = environment.arena;
  if (auto *symbol = dyn_cast<Symbol>(value))
    return arena.name(fallback, symbol);
  if (auto *string = dyn_cast<String>(value))
    return arena.string(fallback, string->str());
  if (value == core().nothing)
    return arena.literal(fallback, Literal::Type::Nothing);
  for (auto [kind, type] : bitsTypes) {
    if (value->type == core().*type) {
      Literal *literal = arena.literal(fallback, kind);
      std::memcpy(&literal->bits, value->payload(), value->type->layout().size);
      return literal;
    }
  }
  return structToSyntax(value, fallback);
}
