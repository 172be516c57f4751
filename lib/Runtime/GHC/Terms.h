//===- Terms.h - Symbols, arrays and the text of terms ----------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_GHC_TERMS_H
#define JABS_LIB_RUNTIME_GHC_TERMS_H

#include "jabs/Runtime/GHC/Heap.h"
#include "llvm/ADT/StringMap.h"

namespace jabs::ghc {

class AtomTable {
public:
  AtomTable() : names({"[]", "vector", "string", "record"}) {
    numbers["[]"] = 0;
  }

  uint32_t intern(StringRef name) {
    auto [entry, isNew] = numbers.try_emplace(name, names.size());
    if (isNew)
      names.push_back(entry->getKey());
    return entry->second;
  }
  StringRef nameOf(uint32_t number) const { return names[number]; }

  /// The symbol of a bound term. That of a string lacks the bytes.
  Symbol symbolOf(Word term) const;

private:
  llvm::StringMap<uint32_t> numbers;
  std::vector<StringRef> names;
};

/// A vector or a string. An update takes constant time: the new version gets
/// the elements, and the old one keeps only how it differs.
class Array {
public:
  explicit Array(Word term) : term(term) {}

  /// A `shared` array lives as long as the program, so updates copy it.
  static Word create(Heap &heap, uint32_t functor, ArrayRef<Word> elements,
                     bool shared = false);
  static bool isVector(Word term) { return is(term, VectorFunctor); }
  static bool isString(Word term) { return is(term, StringFunctor); }

  uint32_t functor() const { return functorOf(*cellsOf(term)); }
  size_t size() const { return integerOf(field(Size)); }
  Word get(Heap &heap, size_t index);
  ArrayRef<Word> elements(Heap &heap);
  Word with(Heap &heap, size_t index, Word element);
  std::string bytes(Heap &heap);

private:
  using enum ArrayField;

  static bool is(Word term, uint32_t functor) {
    return tagOf(term) == Tag::Array && Array(term).functor() == functor;
  }
  Word &field(ArrayField which) const {
    return cellsOf(term)[static_cast<size_t>(which)];
  }
  bool isNewest() const { return tagOf(field(Store)) != Tag::Array; }

  Word term;
};

/// The arguments of a bound term, or the elements of an array.
inline ArrayRef<Word> argumentsOf(Heap &heap, Word term) {
  if (tagOf(term) == Tag::Array)
    return Array(term).elements(heap);
  return tagOf(term) == Tag::Atomic ? ArrayRef<Word>() : fieldsOf(term);
}

/// Equal for bound terms with the same symbol, and for arrays of one kind.
inline Word symbolKey(Word term) {
  if (tagOf(term) == Tag::Atomic)
    return term;
  return tagOf(term) == Tag::Cons ? Word{1} : *cellsOf(term);
}

struct WriteStyle {
  bool usesOperators = false;
  bool quotesAtoms = false;
  /// Whether the term describes the one to write, as `atom(a)` does `a`.
  bool isWrapped = false;
  /// What is longer is cut short. A term with a cycle needs a limit.
  size_t limit = SIZE_MAX;
};

std::string writeTerm(Heap &heap, const AtomTable &atoms, Word term,
                      WriteStyle style);

} // namespace jabs::ghc

#endif // JABS_LIB_RUNTIME_GHC_TERMS_H
