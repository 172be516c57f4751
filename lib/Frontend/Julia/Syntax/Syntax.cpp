//===- Syntax.cpp - Julia's syntax trees ----------------------------------===//

#include "jabs/Frontend/Julia/Syntax.h"

#include "llvm/ADT/StringSwitch.h"

#include <array>

using namespace jabs;
using namespace jabs::syntax;

static Symbol *symbolOf(Head head) {
  static const std::array symbols = {
#define JULIA_HEAD(Name, Spelling) Symbol::get(Spelling),
#include "jabs/Frontend/Julia/Heads.def"
  };
  assert(head != Head::Other && "`Other` stands for many symbols");
  return symbols[static_cast<size_t>(head)];
}

static Head headOf(Symbol *symbol) {
  return llvm::StringSwitch<Head>(symbol->str())
#define JULIA_HEAD(Name, Spelling) .Case(Spelling, Head::Name)
#include "jabs/Frontend/Julia/Heads.def"
      .Default(Head::Other);
}

static unsigned heightOf(Node *node) {
  unsigned quotes = 0;
  for (; isa_and_present<QuoteNode>(node); ++quotes)
    node = cast<QuoteNode>(node)->value;
  auto *expr = dyn_cast_if_present<Expr>(node);
  return quotes + (expr ? expr->height : 0);
}

static Expr *makeExpr(llvm::BumpPtrAllocator &allocator, llvm::SMLoc loc,
                      Head head, Symbol *headSymbol, ArrayRef<Node *> args) {
  unsigned below = 0;
  for (Node *arg : args)
    below = std::max(below, heightOf(arg));
  auto height = static_cast<uint16_t>(std::min(below + 1, 0xFFFFU));
  return new (allocator) Expr{
      {Node::Kind::Expr, loc}, head, height, headSymbol, args.copy(allocator)};
}

Expr *Arena::expr(llvm::SMLoc loc, Head head, ArrayRef<Node *> args) {
  return makeExpr(allocator, loc, head, symbolOf(head), args);
}

Expr *Arena::expr(llvm::SMLoc loc, Symbol *head, ArrayRef<Node *> args) {
  return makeExpr(allocator, loc, headOf(head), head, args);
}

Name *Arena::name(llvm::SMLoc loc, Symbol *symbol) {
  return new (allocator) Name{{Node::Kind::Name, loc}, symbol};
}

Name *Arena::name(llvm::SMLoc loc, StringRef symbol) {
  return name(loc, Symbol::get(symbol));
}

Literal *Arena::literal(llvm::SMLoc loc, Literal::Type type, uint64_t bits) {
  return new (allocator) Literal{{Node::Kind::Literal, loc}, type, bits, {}};
}

Literal *Arena::string(llvm::SMLoc loc, StringRef text) {
  Literal *result = literal(loc, Literal::Type::String);
  result->text = text.copy(allocator);
  return result;
}

QuoteNode *Arena::quoteNode(llvm::SMLoc loc, Node *value) {
  return new (allocator) QuoteNode{{Node::Kind::QuoteNode, loc}, value};
}

GlobalRef *Arena::globalRef(llvm::SMLoc loc, Symbol *module, Symbol *name) {
  return new (allocator) GlobalRef{{Node::Kind::GlobalRef, loc}, module, name};
}

LineNumber *Arena::lineNumber(llvm::SMLoc loc, unsigned line, Symbol *file) {
  return new (allocator) LineNumber{{Node::Kind::LineNumber, loc}, line, file};
}

Spliced *Arena::spliced(llvm::SMLoc loc, Object *value) {
  return new (allocator) Spliced{{Node::Kind::Spliced, loc}, value};
}
