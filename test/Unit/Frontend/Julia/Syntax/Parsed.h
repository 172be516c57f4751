//===- Parsed.h - A piece of Julia source, parsed for a test ----*- C++ -*-===//

#ifndef JABS_TEST_UNIT_FRONTEND_JULIA_SYNTAX_PARSED_H
#define JABS_TEST_UNIT_FRONTEND_JULIA_SYNTAX_PARSED_H

#include "jabs/Frontend/Julia/Parser.h"
#include "gtest/gtest.h"

namespace jabs::syntax::test {

struct Parsed {
  explicit Parsed(StringRef code) {
    // What follows the slice would change its meaning, if the parser read it.
    StringRef text = sources.add("t.jl", code.str() + "=#1e\"'x").text;
    auto parsed = parseAll(text.take_front(code.size()), sources, arena);
    if (parsed) {
      tree = *parsed;
      return;
    }
    llvm::handleAllErrors(parsed.takeError(), [&](const Problem &problem) {
      fault = problem.fault;
      error = std::to_string(problem.place.line) + ":" +
              std::to_string(problem.place.column) + ": " + problem.message;
    });
  }

  /// The statements as S-expressions, or else the error.
  std::string str() const {
    if (!tree)
      return error;
    std::string text;
    llvm::raw_string_ostream os(text);
    llvm::interleave(
        llvm::make_filter_range(
            tree->args, [](Node *node) { return !isa<LineNumber>(node); }),
        os, [&](Node *node) { printSExpr(os, node); }, " ");
    return text;
  }

  SourceManager sources;
  Arena arena;
  Expr *tree = nullptr;
  std::string error;
  std::optional<Fault> fault;
};

struct Case {
  StringRef code;
  StringRef expected;
};

inline std::string sourceOf(const Node *node) {
  std::string text;
  llvm::raw_string_ostream os(text);
  printSource(os, node, [](raw_ostream &out, Object *) { out << "value"; });
  return text;
}

/// Checks the tree of each case, and that the source printed for it gives the
/// same tree again.
inline void expectTrees(ArrayRef<Case> cases) {
  for (const Case &each : cases) {
    SCOPED_TRACE(each.code.str());
    Parsed parsed(each.code);
    ASSERT_EQ(parsed.str(), each.expected.str());
    std::string source;
    for (Node *node : parsed.tree->args)
      if (!isa<LineNumber>(node))
        source += sourceOf(node) + "\n\n";
    // A reference to a macro of `Core` can only be written as a path.
    if (!each.expected.contains("Core.@doc") &&
        !each.expected.contains("Core.@cmd"))
      EXPECT_EQ(Parsed(source).str(), each.expected.str()) << source;
    else
      EXPECT_TRUE(Parsed(source).tree) << source;
  }
}

} // namespace jabs::syntax::test

#endif // JABS_TEST_UNIT_FRONTEND_JULIA_SYNTAX_PARSED_H
