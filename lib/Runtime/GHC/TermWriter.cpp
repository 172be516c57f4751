//===- TermWriter.cpp - Terms as text -------------------------------------===//

#include "Terms.h"
#include "jabs/Dialect/GHC/Operators.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::ghc;

namespace {
/// Keeps its own stack of what is still to write.
class Writer {
public:
  Writer(Heap &heap, const AtomTable &atoms, WriteStyle style)
      : heap(heap), atoms(atoms), style(style) {}

  std::string write(Word term) {
    pushTerm(term, clausePriority);
    while (!pending.empty() && text.size() < style.limit) {
      Item item = pending.pop_back_val();
      if (item.kind == Item::Token)
        emit(item.token);
      else if (item.kind == Item::ListTail)
        writeListTail(item.term);
      else
        writeTerm(item.term, item.priority);
    }
    return pending.empty() ? std::move(text) : text + "...";
  }

private:
  struct Item {
    enum Kind : uint8_t { Token, Term, ListTail } kind;
    StringRef token;
    Word term;
    unsigned priority;
  };

  void pushToken(StringRef token) {
    pending.push_back({Item::Token, token, nil, 0});
  }
  void pushTerm(Word term, unsigned priority) {
    pending.push_back({Item::Term, {}, term, priority});
  }

  /// Adds a space if the token would otherwise join the one before.
  void emit(StringRef token) {
    if (!text.empty() && !token.empty() &&
        ((isSymbolCharacter(text.back()) && isSymbolCharacter(token[0])) ||
         (llvm::isAlnum(text.back()) && llvm::isAlnum(token[0]))))
      text += ' ';
    text += token;
  }

  void emitAtom(StringRef name) {
    emit(style.quotesAtoms ? quoteAtom(name) : name);
  }

  /// Whether `term` is the wrapper of a variable or of another term.
  bool isWrapper(Word term) const {
    return style.isWrapped && tagOf(term) == Tag::Structure &&
           fieldsOf(term).size() == 1;
  }
  bool isWrappedVariable(Word term) const {
    return isWrapper(term) && atoms.symbolOf(term).name == "variable";
  }
  Word unwrap(Word term) const {
    term = resolve(term);
    return isWrapper(term) ? resolve(fieldsOf(term)[0]) : term;
  }

  void writeTerm(Word wrapped, unsigned priority) {
    Word term = unwrap(wrapped);
    if (isUnbound(term))
      return emit("_");
    if (isInteger(term))
      return emit(std::to_string(integerOf(term)));
    if (Array::isString(term)) {
      std::string bytes = Array(term).bytes(heap);
      if (isWrappedVariable(resolve(wrapped)))
        return emit(bytes);
      return emit(style.usesOperators ? quoteString(bytes) : '"' + bytes + '"');
    }
    if (tagOf(term) == Tag::Cons)
      return writeListCell("[", term);
    if (tagOf(term) == Tag::Array)
      return writeArguments("{", argumentsOf(heap, term), "}");
    StringRef name = atoms.symbolOf(term).name;
    if (isAtom(term))
      return emitAtom(name);
    if (style.usesOperators && writeOperation(name, fieldsOf(term), priority))
      return;
    emitAtom(name);
    writeArguments("(", fieldsOf(term), ")");
  }

  void writeArguments(StringRef open, ArrayRef<Word> arguments,
                      StringRef close) {
    emit(open);
    pushToken(close);
    for (size_t index = arguments.size(); index--;) {
      pushTerm(arguments[index], argumentPriority);
      if (index)
        pushToken(",");
    }
  }

  void writeListCell(StringRef before, Word cell) {
    emit(before);
    pending.push_back({Item::ListTail, {}, fieldsOf(cell)[1], 0});
    pushTerm(fieldsOf(cell)[0], argumentPriority);
  }

  void writeListTail(Word wrapped) {
    Word tail = unwrap(wrapped);
    if (tagOf(tail) == Tag::Cons)
      return writeListCell(",", tail);
    pushToken("]");
    if (tail != nil) {
      emit("|");
      pushTerm(wrapped, argumentPriority);
    }
  }

  bool writeOperation(StringRef name, ArrayRef<Word> operands,
                      unsigned priority) {
    bool isInfix = operands.size() == 2;
    std::optional<Operator> op =
        isInfix ? infixOperator(name) : prefixOperator(name);
    // `-(1)` is not the integer `-1`.
    if (!op || operands.size() > 2 ||
        (!isInfix && isInteger(unwrap(operands[0]))))
      return false;
    if (op->priority > priority) {
      emit("(");
      pushToken(")");
    }
    pushTerm(operands.back(), op->right);
    StringRef space = llvm::isAlpha(name[0]) ? " " : "";
    pushToken(space);
    pushToken(name);
    if (isInfix) {
      pushToken(space);
      pushTerm(operands.front(), op->left);
    }
    return true;
  }

  Heap &heap;
  const AtomTable &atoms;
  WriteStyle style;
  SmallVector<Item, 16> pending;
  std::string text;
};
} // namespace

std::string ghc::writeTerm(Heap &heap, const AtomTable &atoms, Word term,
                           WriteStyle style) {
  return Writer(heap, atoms, style).write(term);
}
