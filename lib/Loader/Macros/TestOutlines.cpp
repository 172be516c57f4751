//===- TestOutlines.cpp - The macros of Test, as checking reads them ------===//
//
// These macros catch every exception, only to report it. Checking must not take
// that for a program that expects one, so it keeps just the code under test.
//
//===----------------------------------------------------------------------===//

#include "BuiltinMacros.h"

#include "jabs/Frontend/Julia/Shapes.h"
#include "llvm/ADT/StringSwitch.h"

using namespace jabs;
using namespace jabs::macros;
using namespace jabs::syntax;

/// The last argument that is not an option such as `atol=0.1`.
static Node *subject(const BuiltinCall &call) {
  for (Node *argument : llvm::reverse(call.arguments))
    if (!asExpr(argument, Head::Assign))
      return argument;
  return call.arguments.empty() ? nullptr : call.arguments.back();
}

static Node *blockOf(const BuiltinCall &call, ArrayRef<Node *> statements) {
  return call.environment.arena.expr(call.loc, Head::Block, statements);
}

static Node *caught(const BuiltinCall &call, Node *code) {
  Arena &arena = call.environment.arena;
  return code ? arena.expr(call.loc, Head::Try,
                           {blockOf(call, code),
                            arena.literal(call.loc, Literal::Type::Bool, false),
                            blockOf(call, {})})
              : nullptr;
}

static Node *outlineFailure(const BuiltinCall &call) {
  return caught(call, subject(call));
}

static Node *outlineThrows(const BuiltinCall &call) {
  return call.arguments.empty() ? nullptr : caught(call, call.arguments.back());
}

static Node *outlineTest(const BuiltinCall &call) {
  bool mayFail = llvm::any_of(call.arguments, [](Node *argument) {
    Node *option = assignedIn(argument);
    return isNamed(option, "broken") || isNamed(option, "skip");
  });
  return mayFail ? outlineFailure(call) : subject(call);
}

static Node *outlineSet(const BuiltinCall &call) {
  Node *body = subject(call);
  return body ? call.environment.arena.expr(
                    call.loc, Head::Let,
                    {blockOf(call, {}), blockOf(call, body)})
              : nullptr;
}

BuiltinMacro macros::findTestOutline(Symbol *name) {
  return llvm::StringSwitch<BuiltinMacro>(name->str())
      .Case("@test", outlineTest)
      .Case("@testset", outlineSet)
      .Case("@test_throws", outlineThrows)
      .Cases({"@test_broken", "@test_skip"}, outlineFailure)
      .Cases({"@inferred", "@test_deprecated", "@test_logs", "@test_nowarn",
              "@test_warn"},
             subject)
      .Default(nullptr);
}
