//===- Syntax.h - Julia's syntax trees --------------------------*- C++ -*-===//
//
// The trees have the shape of Julia's own `Expr`, because macros see them. They
// add a source location to every node.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_FRONTEND_JULIA_SYNTAX_H
#define JABS_FRONTEND_JULIA_SYNTAX_H

#include "jabs/Types/Object.h"
#include "llvm/Support/Allocator.h"
#include "llvm/Support/SMLoc.h"

namespace jabs::syntax {

/// The heads that jabs gives a meaning to; `Other` is any other symbol, such as
/// an updating operator.
enum class Head : uint8_t {
#define JULIA_HEAD(Name, Spelling) Name,
#include "jabs/Frontend/Julia/Heads.def"
  Other
};

struct Node {
  enum class Kind : uint8_t {
    Expr,
    Name,
    Literal,
    QuoteNode,
    GlobalRef,
    LineNumber,
    Spliced,
  };

  Kind kind;
  /// Where a caret belongs: the operator of an infix form, else the start. It
  /// is invalid in code that a macro made.
  llvm::SMLoc loc;
};

struct Expr : Node {
  Head head;
  /// How many levels the tree had when it was made, up to 65,535.
  uint16_t height;
  Symbol *headSymbol;
  MutableArrayRef<Node *> args;

  static bool classof(const Node *node) { return node->kind == Kind::Expr; }
};

/// A `Symbol` in a tree.
struct Name : Node {
  Symbol *symbol;

  static bool classof(const Node *node) { return node->kind == Kind::Name; }
};

struct Literal : Node {
  enum class Type : uint8_t {
    Nothing,
    Bool,
    Int64,
    UInt8,
    UInt16,
    UInt32,
    UInt64,
    Float32,
    Float64,
    /// `bits` holds the UTF-8 bytes from the top of 32 bits down, as in Julia.
    Char,
    String,
  };

  Type type;
  uint64_t bits;
  StringRef text;

  static bool classof(const Node *node) { return node->kind == Kind::Literal; }
};

struct QuoteNode : Node {
  Node *value;

  static bool classof(const Node *node) {
    return node->kind == Kind::QuoteNode;
  }
};

struct GlobalRef : Node {
  /// A full module path, such as `Core` or `Main.Geometry`.
  Symbol *module;
  Symbol *name;

  static bool classof(const Node *node) {
    return node->kind == Kind::GlobalRef;
  }
};

/// A `LineNumberNode`. One that the parser made has only its `loc`.
struct LineNumber : Node {
  unsigned line;
  Symbol *file;

  static bool classof(const Node *node) {
    return node->kind == Kind::LineNumber;
  }
};

/// A run-time value that a macro or `eval` put in a tree. Whoever makes the
/// node keeps the value alive.
struct Spliced : Node {
  Object *value;

  static bool classof(const Node *node) { return node->kind == Kind::Spliced; }
};

/// Makes and owns nodes.
class Arena {
public:
  Expr *expr(llvm::SMLoc loc, Head head, ArrayRef<Node *> args);
  Expr *expr(llvm::SMLoc loc, Symbol *head, ArrayRef<Node *> args);
  Name *name(llvm::SMLoc loc, Symbol *symbol);
  Name *name(llvm::SMLoc loc, StringRef symbol);
  Literal *literal(llvm::SMLoc loc, Literal::Type type, uint64_t bits = 0);
  /// Copies `text`.
  Literal *string(llvm::SMLoc loc, StringRef text);
  QuoteNode *quoteNode(llvm::SMLoc loc, Node *value);
  GlobalRef *globalRef(llvm::SMLoc loc, Symbol *module, Symbol *name);
  LineNumber *lineNumber(llvm::SMLoc loc, unsigned line = 0,
                         Symbol *file = nullptr);
  Spliced *spliced(llvm::SMLoc loc, Object *value);

private:
  llvm::BumpPtrAllocator allocator;
};

/// `node` if it is an `Expr` with this head, else null.
inline Expr *asExpr(Node *node, Head head) {
  auto *expr = dyn_cast_if_present<Expr>(node);
  return expr && expr->head == head ? expr : nullptr;
}

/// The symbol if `node` is a `Name`, else null.
inline Symbol *asSymbol(Node *node) {
  auto *name = dyn_cast_if_present<Name>(node);
  return name ? name->symbol : nullptr;
}

} // namespace jabs::syntax

#endif // JABS_FRONTEND_JULIA_SYNTAX_H
