//===- RandomGenerator.cpp - Random staged programs -----------------------===//

#include "RandomGenerator.h"

#include "jabs/Support/LLVM.h"

#include <random>

using namespace jabs;

namespace {

/// What an expression may mention.
struct Context {
  std::vector<std::string> values, functions, continuations;
  unsigned delimiters = 0;
};

/// In a pattern, `E` is an expression, and `F` and `K` name a function and a
/// continuation. `#v`, `#f` and `#k` declare a value, a function and a
/// continuation. `!v` and `!f` start the scope of the first two, and `|` ends
/// that of a value.
struct Production {
  unsigned weight;
  StringLiteral pattern;
  /// The delimiters and the continuations that it needs.
  unsigned delimiters = 0, continuations = 0;
};

constexpr Production productions[] = {
    {6, "E %+ E"},
    {8, "%let #v = E in !vE"},
    {2, "(%fun #v -> !vE|) %@ E"},
    {1, "%for #v = E to E do !vE| done %; E"},
    {1, "%if E %< E then E else E"},
    {1, "if 1 < 2 then E else E"},
    {5, "let #v = E in !vE"},
    {2, "let #f #v = !vE| in !fE"},
    {1, "(fun g -> g E %+ g E) (fun #v -> !vE)"},
    {1, "let rec r n #v = !vif n = 0 then E else r (n - 1) E| in r 2 E"},
    {4, "F E"},
    {8, "reset0 E"},
    {4, "reset0 (%let #v = E in !vreset0 E)"},
    {8, "shift0 #k -> E", 1},
    {3, "shift0 #k -> %let #v = E in !vthrow K E", 1},
    {4, "shift0 #k -> shift0 #k -> E", 2},
    {2, "shift0 #k -> shift0 #k -> shift0 #k -> E", 3},
    {3, "out1 E", 1},
    {3, "out2 E", 2},
    {2, "out3 E", 3},
    {10, "throw K E", 0, 1},
    {3, "let #v = throw K E in !vE", 0, 1},
    {5, "throw K (reset0 (throw K E))", 0, 2},
};

/// These are seldom right.
constexpr StringLiteral mistakes[] = {
    "%bool true", "%fun #v -> !vE", "E %@ E", "%int E",
    "3",          "shift0 #k -> E", "out2 E", "%get E E"};

constexpr StringLiteral helpers = R"(
let out1 e = shift0 a -> %let u = e in throw a u in
let out2 e = shift0 a -> shift0 b -> %let u = e in throw b (reset0 (throw a u)) in
let out3 e = shift0 a -> shift0 b -> shift0 c ->
  %let u = e in throw c (reset0 (throw b (reset0 (throw a u)))) in
)";

class Writer {
public:
  explicit Writer(unsigned seed) : random(seed) {}

  std::string write();

private:
  void writeExpression(const Context &context, unsigned size);
  void writePattern(StringRef pattern, Context context, unsigned size);
  StringRef choosePattern(const Context &context);
  /// Favours the latest names.
  const std::string &pick(ArrayRef<std::string> names) {
    size_t first = below(names.size());
    return names[std::max<size_t>(first, below(names.size()))];
  }
  unsigned below(size_t limit) { return random() % limit; }

  std::mt19937 random;
  std::string text;
  unsigned names = 0;
};

} // namespace

StringRef Writer::choosePattern(const Context &context) {
  if (below(60) == 0)
    return mistakes[below(std::size(mistakes))];
  constexpr unsigned heaviest = 10;
  while (true) {
    const Production &production = productions[below(std::size(productions))];
    if (below(heaviest) < production.weight &&
        production.delimiters <= context.delimiters &&
        production.continuations <= context.continuations.size() &&
        (!production.pattern.contains('F') || !context.functions.empty()))
      return production.pattern;
  }
}

void Writer::writePattern(StringRef pattern, Context context, unsigned size) {
  size_t holes = pattern.count('E');
  std::string value, function;
  while (!pattern.empty()) {
    if (pattern.consume_front("#v")) {
      text += value = "v" + std::to_string(++names);
    } else if (pattern.consume_front("#f")) {
      text += function = "f" + std::to_string(++names);
    } else if (pattern.consume_front("#k")) {
      text += context.continuations.emplace_back("k" + std::to_string(++names));
      context.delimiters -= context.delimiters != 0;
    } else if (pattern.consume_front("!v")) {
      context.values.push_back(value);
    } else if (pattern.consume_front("!f")) {
      context.functions.push_back(function);
    } else if (pattern.consume_front("|")) {
      context.values.pop_back();
    } else if (pattern.consume_front("F")) {
      text += pick(context.functions);
    } else if (pattern.consume_front("K")) {
      text += pick(context.continuations);
    } else if (pattern.consume_front("reset0")) {
      text += "reset0";
      ++context.delimiters;
    } else if (pattern.consume_front("E")) {
      unsigned share = --holes == 0 ? size : below(size / 2 + 1);
      size -= share;
      writeExpression(context, share);
    } else {
      text += pattern.front();
      pattern = pattern.drop_front();
    }
  }
}

void Writer::writeExpression(const Context &context, unsigned size) {
  text += '(';
  if (size != 0)
    writePattern(choosePattern(context), context, size - 1);
  else if (!context.values.empty() && below(4) != 0)
    text += pick(context.values);
  else
    text += "%int " + std::to_string(below(10));
  text += ')';
}

std::string Writer::write() {
  static constexpr StringLiteral openings[] = {
      "reset0 E", "reset0 (reset0 E)", "reset0 (reset0 (reset0 E))",
      "reset0 (%let #v = %int 1 in !vreset0 E)",
      "reset0 (%let #v = %int 1 in !vreset0 (%let #v = %int 2 in !vreset0 E))"};
  text = helpers;
  StringRef opening = openings[below(std::size(openings))];
  writePattern(opening, {}, 2 + below(10));
  return text;
}

std::string test::randomGenerator(unsigned seed) {
  return Writer(seed).write();
}
