//===- TypeReader.h - Type expressions for tests ----------------*- C++ -*-===//

#ifndef JABS_TEST_UNIT_TYPES_TYPEREADER_H
#define JABS_TEST_UNIT_TYPES_TYPEREADER_H

#include "jabs/Types/CoreTypes.h"

#include <random>
#include <string>

namespace jabs::test {

/// Reads a type, or a value that may be a parameter. Besides `Core`'s names it
/// knows `Vector`, `Matrix`, `AbstractVector`, `AbstractMatrix`, `NTuple`, and:
///
///     abstract type Animal end;  struct Dog <: Animal end;  and so `Cat`
///     abstract type Container{T} end
///     struct Box{T} <: Container{T}; value::T; end
///     struct Duo{A, B} <: Container{A}; first::A; second::B; end
///     struct Val{x} end
llvm::Expected<Object *> tryRead(StringRef text);

/// Like `tryRead`, but stops the test program at an error.
Object *readValue(StringRef text);
inline Type *readType(StringRef text) { return cast<Type>(readValue(text)); }

/// Declares a type, such as `declare("Cell{T<:Real}", "Container{T}", ...)`.
/// Each field is `name::Type`.
Type *declare(StringRef head, StringRef supertype, TypeName::Form form,
              ArrayRef<StringRef> fields = {}, unsigned primitiveBits = 0);

/// Makes `name` readable.
void bind(StringRef name, Object *value);

/// Makes up types. A seed gives the same ones on every platform.
class RandomTypes {
public:
  explicit RandomTypes(unsigned seed) : engine(seed) {}

  Type *any() { return readType(anyText()); }
  std::string anyText();
  /// A type that a value may dispatch as.
  Type *leaf() { return readType(leafText(2, /*isOutermost=*/true)); }
  unsigned below(unsigned limit) { return engine() % limit; }

private:
  StringRef pick(ArrayRef<StringRef> options) {
    return options[below(options.size())];
  }
  std::string termText(unsigned depth, ArrayRef<StringRef> vars);
  std::string leafText(unsigned depth, bool isOutermost);

  std::mt19937 engine;
};

} // namespace jabs::test

#endif // JABS_TEST_UNIT_TYPES_TYPEREADER_H
