//===- BigIntegers.cpp - Builtins over GMP --------------------------------===//
//
// A big integer is a `String` of limbs, least first, with one more byte if it
// is negative. GMP reads the limbs in place, and owns no memory between calls.
//
//===----------------------------------------------------------------------===//

#include "Declare.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/MathExtras.h"
#include "llvm/Support/MemAlloc.h"

#include <cmath>
#include <gmp.h>
#include <mutex>

using namespace jabs;
using namespace jabs::builtins;

namespace {
/// A read-only view of a big integer.
class Big {
public:
  explicit Big(String *string) {
    auto limbs = static_cast<mp_size_t>(string->length / sizeof(mp_limb_t));
    mpz_roinit_n(view,
                 reinterpret_cast<const mp_limb_t *>(string->str().data()),
                 string->length % sizeof(mp_limb_t) ? -limbs : limbs);
  }

  operator mpz_srcptr() const { return view; }
  int sign() const { return mpz_sgn(view); }
  size_t bitLength() const { return sign() ? mpz_sizeinbase(view, 2) : 0; }

private:
  mpz_t view;
};
} // namespace

template <> struct builtins::Julia<Big> : Julia<String *> {
  static Big unbox(Object *value) { return Big(cast<String>(value)); }
};

/// GMP cannot go on without memory, and by itself aborts. This has it fail as
/// the rest of the process does, unless an embedding program has a say in that.
static void adoptAllocator() {
  void *(*allocate)(size_t), *(*standard)(size_t);
  void *(*reallocate)(void *, size_t, size_t);
  void (*release)(void *, size_t);
  mp_get_memory_functions(&allocate, &reallocate, &release);
  mp_set_memory_functions(nullptr, nullptr, nullptr);
  mp_get_memory_functions(&standard, nullptr, nullptr);
  if (allocate == standard) {
    allocate = llvm::safe_malloc;
    reallocate = [](void *block, size_t, size_t size) {
      return llvm::safe_realloc(block, size);
    };
  }
  mp_set_memory_functions(allocate, reallocate, release);
}

/// Whether GMP is likely to find room for work on a number of this size.
static bool hasRoomFor(uint64_t bits) {
  constexpr uint64_t smallBits = 1 << 20, maxBits = uint64_t{1} << 32;
  if (bits <= smallBits || bits > maxBits)
    return bits <= smallBits;
  // A large product needs up to eight times its size.
  void *volatile trial = std::malloc(bits);
  bool hasRoom = trial != nullptr;
  std::free(trial);
  return hasRoom;
}

/// The number that `compute` stores; `bits` is about its size.
static String *newBig(Interpreter &interpreter, uint64_t bits,
                      function_ref<void(mpz_ptr)> compute) {
  static std::once_flag adopted;
  std::call_once(adopted, adoptAllocator);
  if (!hasRoomFor(bits))
    return interpreter.raiseOutOfMemory();
  if (failed(spendBytes(interpreter, bits)))
    return nullptr;
  mpz_t result;
  mpz_init(result);
  compute(result);
  size_t size = mpz_size(result) * sizeof(mp_limb_t);
  String *string =
      newString(interpreter, size + (mpz_sgn(result) < 0), [&](char *bytes) {
        std::memcpy(bytes, mpz_limbs_read(result), size);
      });
  mpz_clear(result);
  return string;
}

static std::nullptr_t raiseNegative(Interpreter &interpreter) {
  return interpreter.raiseArgumentError("the operand is negative");
}

//===----------------------------------------------------------------------===//
// Conversions
//===----------------------------------------------------------------------===//

static String *fromInteger(Interpreter &interpreter, AnyInteger number) {
  return newBig(interpreter, 0, [&](mpz_ptr result) {
    mpz_import(result, 1, 1, sizeof(UInt128), 0, 0, &number.magnitude);
    if (number.isNegative)
      mpz_neg(result, result);
  });
}

static String *fromFloat(Interpreter &interpreter, double value) {
  if (!std::isfinite(value))
    return interpreter.raiseArgumentError("the number is not finite");
  return newBig(interpreter, 0,
                [&](mpz_ptr result) { mpz_set_d(result, value); });
}

/// The magnitude from the limb `first` on, modulo 2^128.
static UInt128 twoLimbs(const Big &a, mp_size_t first) {
  return UInt128{mpz_getlimbn(a, first + 1)} << 64 | mpz_getlimbn(a, first);
}

static UInt128 toInteger(Big a) {
  return a.sign() < 0 ? -twoLimbs(a, 0) : twoLimbs(a, 0);
}

static double toFloat(Big a) {
  mp_size_t first =
      std::max<mp_size_t>(static_cast<mp_size_t>(mpz_size(a)) - 2, 0);
  // What is cut off matters only to break a tie.
  bool isInexact =
      a.sign() && mpz_scan1(a, 0) < static_cast<mp_bitcnt_t>(first) * 64;
  return a.sign() *
         std::scalbln(static_cast<double>(twoLimbs(a, first) | isInexact),
                      first * 64);
}

static Result<String *, Nothing> parse(Interpreter &interpreter, String *text,
                                       int64_t base) {
  if (failed(requireBase(interpreter, base)))
    return nullptr;
  StringRef digits = text->str();
  digits.consume_front("-");
  bool isValid = llvm::all_of(digits, llvm::isAlnum);
  String *result = newBig(interpreter, digits.size(), [&](mpz_ptr value) {
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage)
    isValid = isValid && mpz_set_str(value, text->str().data(),
                                     static_cast<int>(base)) == 0;
  });
  if (result && !isValid)
    return Nothing();
  return result;
}

static String *toString(Interpreter &interpreter, Big a, int64_t base) {
  if (failed(requireBase(interpreter, base)))
    return nullptr;
  if (failed(spendBytes(interpreter, a.bitLength())))
    return nullptr;
  std::vector<char> text(mpz_sizeinbase(a, static_cast<int>(base)) + 2);
  return newString(interpreter,
                   mpz_get_str(text.data(), static_cast<int>(base), a));
}

//===----------------------------------------------------------------------===//
// Arithmetic
//===----------------------------------------------------------------------===//

static int64_t compare(Big a, Big b) {
  return std::clamp(mpz_cmp(a, b), -1, 1);
}

static int64_t bitLength(Big a) { return static_cast<int64_t>(a.bitLength()); }

static int64_t countOnes(Big a) {
  auto limbs = static_cast<mp_size_t>(mpz_size(a));
  return limbs ? static_cast<int64_t>(mpn_popcount(mpz_limbs_read(a), limbs))
               : 0;
}

static int64_t trailingZeros(Big a) {
  return static_cast<int64_t>(mpz_scan1(a, 0));
}

template <auto Operation>
static String *combine(Interpreter &interpreter, Big a, Big b) {
  return newBig(interpreter, a.bitLength() + b.bitLength(),
                [&](mpz_ptr result) { Operation(result, a, b); });
}

template <auto Operation>
static String *divide(Interpreter &interpreter, Big a, Big b) {
  return b.sign() ? combine<Operation>(interpreter, a, b)
                  : interpreter.raise("DivideError", {});
}

static String *shift(Interpreter &interpreter, Big a, int64_t count) {
  auto bits = static_cast<uint64_t>(count);
  if (count <= 0 || !a.sign())
    return newBig(interpreter, a.bitLength(),
                  [&](mpz_ptr result) { mpz_fdiv_q_2exp(result, a, -bits); });
  return newBig(interpreter, a.bitLength() + bits,
                [&](mpz_ptr result) { mpz_mul_2exp(result, a, bits); });
}

static String *power(Interpreter &interpreter, Big a, int64_t exponent) {
  if (exponent < 0)
    return raiseNegative(interpreter);
  // The powers of 0, 1 and -1 repeat.
  if (a.bitLength() <= 1 && exponent > 2)
    exponent = 2 - exponent % 2;
  return newBig(interpreter,
                llvm::SaturatingMultiply<uint64_t>(a.bitLength(), exponent),
                [&](mpz_ptr result) { mpz_pow_ui(result, a, exponent); });
}

static String *squareRoot(Interpreter &interpreter, Big a) {
  if (a.sign() < 0)
    return raiseNegative(interpreter);
  return newBig(interpreter, a.bitLength(),
                [&](mpz_ptr result) { mpz_sqrt(result, a); });
}

static String *factorial(Interpreter &interpreter, int64_t n) {
  if (n < 0)
    return raiseNegative(interpreter);
  return newBig(interpreter,
                llvm::SaturatingMultiply<uint64_t>(n, llvm::Log2_64(n | 1)),
                [&](mpz_ptr result) { mpz_fac_ui(result, n); });
}

static String *modularPower(Interpreter &interpreter, Big a, Big exponent,
                            Big modulus) {
  if (exponent.sign() < 0)
    return raiseNegative(interpreter);
  if (!modulus.sign())
    return interpreter.raise("DivideError", {});
  if (failed(
          spendBytes(interpreter, exponent.bitLength() * modulus.bitLength())))
    return nullptr;
  return newBig(interpreter, a.bitLength(), [&](mpz_ptr result) {
    mpz_powm(result, a, exponent, modulus);
  });
}

static Result<String *, Nothing> modularInverse(Interpreter &interpreter, Big a,
                                                Big modulus) {
  bool exists = modulus.sign();
  String *inverse = newBig(interpreter, a.bitLength() + modulus.bitLength(),
                           [&](mpz_ptr result) {
                             exists = exists && mpz_invert(result, a, modulus);
                           });
  if (inverse && !exists)
    return Nothing();
  return inverse;
}

static constexpr Builtin table[] = {
    typed<"big_from_int", fromInteger>(),
    typed<"big_from_float", fromFloat, throws>(),
    typed<"big_to_int", toInteger>(),
    typed<"big_to_float", toFloat>(),
    typed<"big_parse", parse, throws>(),
    typed<"big_to_string", toString, throws>(),

    typed<"big_compare", compare>(),
    typed<"big_bit_length", bitLength>(),
    typed<"big_count_ones", countOnes>(),
    typed<"big_trailing_zeros", trailingZeros>(),

    typed<"big_add", combine<mpz_add>>(),
    typed<"big_sub", combine<mpz_sub>>(),
    typed<"big_mul", combine<mpz_mul>>(),
    typed<"big_gcd", combine<mpz_gcd>>(),
    typed<"big_and", combine<mpz_and>>(),
    typed<"big_or", combine<mpz_ior>>(),
    typed<"big_xor", combine<mpz_xor>>(),
    typed<"big_div", divide<mpz_tdiv_q>, throws>(),
    typed<"big_rem", divide<mpz_tdiv_r>, throws>(),
    typed<"big_fld", divide<mpz_fdiv_q>, throws>(),
    typed<"big_mod", divide<mpz_fdiv_r>, throws>(),
    typed<"big_shift", shift, throws>(),
    typed<"big_pow", power, throws>(),
    typed<"big_sqrt", squareRoot, throws>(),
    typed<"big_factorial", factorial, throws>(),
    typed<"big_powermod", modularPower, throws>(),
    typed<"big_invmod", modularInverse>(),
};

ArrayRef<Builtin> builtins::bigIntegers() { return table; }
