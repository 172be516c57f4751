//===- Declare.h - Builtins from C++ signatures -----------------*- C++ -*-===//
//
// The checks, the unboxing and the transfer function of a builtin follow from
// the signature of one C++ function:
//
//   static int64_t stringSize(String *s) { return s->length; }
//   ... typed<"string_size", stringSize>() ...
//
// It may take the interpreter first and a `Rest` last. If it can fail, it gives
// a `Result` or a pointer, and returns what the interpreter's `raise` returns.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_DECLARE_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_DECLARE_H

#include "Families.h"
#include "JuliaTypes.h"

#include "jabs/Runtime/Julia/Interpreter.h"

namespace jabs::builtins {

/// A builtin's name, as a template argument.
template <size_t N> struct Name {
  constexpr Name(const char (&name)[N]) { std::copy_n(name, N, text); }
  constexpr StringLiteral str() const {
    return StringLiteral::withInnerNUL(text);
  }

  char text[N] = {};
};

/// A value of one of the types for `Ts`, or failure.
template <typename... Ts> struct Result {
  Result(std::nullptr_t) {}
  template <typename T>
    requires(std::is_same_v<T, Ts> || ...)
  Result(const T &result) : value(Julia<T>::box(result)) {}

  Object *value = nullptr;
};
template <typename... Ts> struct Julia<Result<Ts...>> {
  static Type *type() { return unionOf<Ts...>(); }
  static Object *box(Result<Ts...> result) { return result.value; }
};

/// Any number of further arguments.
template <typename T> struct Rest {
  size_t size() const { return values.size(); }
  T operator[](size_t index) const { return Julia<T>::unbox(values[index]); }

  ArrayRef<Object *> values;
};

//===----------------------------------------------------------------------===//
// What evaluation shares
//===----------------------------------------------------------------------===//

/// Charges the sandbox for work on this many bytes. Outside one, it is where
/// compiled code learns that memory is short.
inline LogicalResult spendBytes(Interpreter &interpreter, uint64_t bytes) {
  return interpreter.sandbox() ? interpreter.spend(bytes / 16)
                               : interpreter.checkMemory();
}

/// Halts a sandbox that does not load definitions: an answer that a definition
/// can change must not become a constant.
LogicalResult requireLoading(Interpreter &interpreter, StringRef builtin);

/// Raises unless numbers can be written in `base`.
LogicalResult requireBase(Interpreter &interpreter, int64_t base);

/// Like `makeString`, but it charges the sandbox and raises on failure.
String *newString(Interpreter &interpreter, size_t length,
                  function_ref<void(char *)> fill);
String *newString(Interpreter &interpreter, StringRef text);

/// Like `Array::insert`, but it charges the sandbox and raises on failure.
LogicalResult growVector(Interpreter &interpreter, Array *vector, size_t index,
                         size_t count);

//===----------------------------------------------------------------------===//
// Declaring
//===----------------------------------------------------------------------===//

/// Improves `result`, which the signature gave. The arguments have been
/// narrowed to the types of the parameters.
using Refine = void (*)(TransferContext &context, ArrayRef<Fact> arguments,
                        Inferred &result);

inline void neverReturns(TransferContext &, ArrayRef<Fact>, Inferred &result) {
  result.value = Fact();
}
inline void givesFirst(TransferContext &, ArrayRef<Fact> arguments,
                       Inferred &result) {
  result.value = arguments[0];
}
inline void givesTypeOfFirst(TransferContext &context, ArrayRef<Fact> arguments,
                             Inferred &result) {
  result.value = context.lattice.ofType(arguments[0].type());
}

// The common effects of the tables.
constexpr Effects throws = Effects::Throws;
constexpr Effects reads = throws | Effects::Reads;
constexpr Effects writes = reads | Effects::Writes;
constexpr Effects makes = throws | Effects::Allocates;
constexpr Builtin::Reach world = Builtin::Reach::World;

namespace detail {
template <typename T> struct Parameter : Julia<T> {
  static constexpr bool isRest = false;
  static T take(ArrayRef<Object *> arguments, size_t index) {
    return Julia<T>::unbox(arguments[index]);
  }
};
template <typename T> struct Parameter<Rest<T>> : Julia<T> {
  static constexpr bool isRest = true;
  static Rest<T> take(ArrayRef<Object *> arguments, size_t index) {
    return {arguments.drop_front(index)};
  }
};

/// The last parameter stands for any further arguments.
Inferred transferSignature(TransferContext &context, ArrayRef<Fact> arguments,
                           ArrayRef<Type *> parameters, Type *result,
                           Effects effects, Refine refine);

template <bool TakesInterpreter, typename R, typename... Ps> struct Signature {
  static constexpr bool isVariadic = (Parameter<Ps>::isRest || ...);
  static constexpr unsigned minArguments = sizeof...(Ps) - isVariadic;
  static constexpr unsigned maxArguments =
      isVariadic ? Builtin::variadic : minArguments;

  template <typename P>
  static bool check(Interpreter &interpreter, StringRef name,
                    ArrayRef<Object *> arguments, size_t index) {
    for (Object *value : Parameter<P>::isRest ? arguments.drop_front(index)
                                              : arguments.slice(index, 1)) {
      if (LLVM_UNLIKELY(!Parameter<P>::matches(value))) {
        interpreter.raiseTypeError(name, Parameter<P>::type(), value);
        return false;
      }
    }
    return true;
  }

  template <Name Spelling, auto Function>
  static Object *evaluate(Interpreter &interpreter,
                          ArrayRef<Object *> arguments) {
    return [&]<size_t... Is>(std::index_sequence<Is...>) -> Object * {
      if (!(check<Ps>(interpreter, Spelling.str(), arguments, Is) && ...))
        return nullptr;
      if constexpr (TakesInterpreter)
        return Julia<R>::box(
            Function(interpreter, Parameter<Ps>::take(arguments, Is)...));
      else
        return Julia<R>::box(Function(Parameter<Ps>::take(arguments, Is)...));
    }(std::index_sequence_for<Ps...>());
  }

  template <Effects Does, Refine Improve>
  static Inferred transfer(TransferContext &context, ArrayRef<Fact> arguments) {
    return transferSignature(context, arguments, {Parameter<Ps>::type()...},
                             Julia<R>::type(), Does, Improve);
  }
};

template <typename R, typename... Ps>
Signature<false, R, Ps...> signatureOf(R (*)(Ps...));
template <typename R, typename... Ps>
Signature<true, R, Ps...> signatureOf(R (*)(Interpreter &, Ps...));
} // namespace detail

/// A builtin that `Function` implements. `Does` is what it may do when its
/// arguments have the right types.
template <Name Spelling, auto Function, Effects Does = Effects::None,
          Refine Improve = nullptr>
constexpr Builtin typed(Builtin::Reach reach = Builtin::Reach::Arguments) {
  using Signature = decltype(detail::signatureOf(Function));
  return {Spelling.str(),
          Signature::minArguments,
          Signature::maxArguments,
          Signature::template evaluate<Spelling, Function>,
          Signature::template transfer<Does, Improve>,
          reach};
}

/// A builtin that acts on the outside world.
template <Name Spelling, auto Function>
constexpr Builtin external(Builtin::Reach reach = world) {
  return typed<Spelling, Function, writes | makes>(reach);
}

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_DECLARE_H
