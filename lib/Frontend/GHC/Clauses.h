//===- Clauses.h - KL1 clauses without their shorthands ---------*- C++ -*-===//
//
// A clause passes through two forms. `expandClause` gives variables their
// identities, and removes argument pairs and macros. `normalize` then resolves
// names, and removes conditionals and disjunctions.
//
//===----------------------------------------------------------------------===//

#ifndef JABS_LIB_FRONTEND_GHC_CLAUSES_H
#define JABS_LIB_FRONTEND_GHC_CLAUSES_H

#include "Complaints.h"

#include "jabs/Dialect/GHC/Builtins.h"
#include "jabs/Frontend/GHC/Reader.h"
#include "llvm/ADT/StringSet.h"

namespace jabs::ghc {

/// `module:name/arity`.
std::string fullName(StringRef module, const Term *call);

/// What stands before a clause.
enum class Separator : uint8_t { None, Otherwise, Alternatively };

/// `otherwise` or `alternatively`, if `term` is one.
Separator separatorOf(const Term *term);

/// The operands of a chain of `name`, an operator that nests either way.
SmallVector<const Term *> flatten(const Term *term, StringRef name);

struct ExpandedClause;

/// A call, a builtin or a conditional.
struct ExpandedGoal {
  /// Empty if the source names none.
  StringRef module;
  /// Null for a conditional.
  const Term *term = nullptr;
  /// A conditional's arms, without heads.
  std::vector<ExpandedClause> arms;
  const Term *priority = nullptr;
  bool isPriorityLower = false;
  llvm::SMLoc loc;
};

struct ExpandedClause {
  Separator separator = Separator::None;
  const Term *head = nullptr;
  /// Tests, among which `;` and `,` may remain.
  SmallVector<const Term *, 2> guard;
  std::vector<ExpandedGoal> body;
  llvm::SMLoc loc;
};

/// Its head is null if it is not a clause.
ExpandedClause expandClause(const Term *clause, TermArena &arena,
                            Complaints &complaints);

/// A guard test or a body goal.
struct Goal {
  enum Kind : uint8_t { Unify, Apply, Call };

  Kind kind = Unify;
  SmallVector<const Term *, 2> arguments;
  llvm::SMLoc loc;
  /// For `Apply`: the builtin, and what each result is unified with, if
  /// anything.
  Builtin builtin = Builtin::Wait;
  SmallVector<const Term *, 1> results;
  /// For `Call`: the full name, and a priority that is an integer by then.
  StringRef callee;
  const Term *priority = nullptr;
  bool isPriorityLower = false;

  static Goal unify(const Term *left, const Term *right, llvm::SMLoc loc) {
    Goal goal;
    goal.arguments = {left, right};
    goal.loc = loc;
    return goal;
  }
};

struct Clause {
  Separator separator = Separator::None;
  ArrayRef<const Term *> head;
  std::vector<Goal> guard, body;
  llvm::SMLoc loc;
};

struct Predicate {
  StringRef name;
  std::vector<Clause> clauses;
};

struct NormalProgram {
  std::vector<Predicate> predicates;
  /// Empty if there is no goal, and no `main:main/0`.
  StringRef entry;
};

/// Appends what the guard test or body goal `term` of `module` stands for.
/// Returns false if it is not built in.
bool resolveTest(const Term *term, StringRef module, TermArena &arena,
                 std::vector<Goal> &out);
bool resolveBuiltinGoal(const Term *term, StringRef module, TermArena &arena,
                        std::vector<Goal> &out);
/// Whether KLIC has a predicate that jabs lacks.
bool isUnsupportedBuiltin(const Term *term, StringRef module);

/// `files` holds the sentences of each file. `goal` may be null. `defined`
/// holds the full names of predicates that exist already.
NormalProgram normalize(ArrayRef<std::vector<const Term *>> files,
                        const Term *goal, llvm::StringSet<> defined,
                        TermArena &arena, Complaints &complaints);

/// Visits the variables of `term` from left to right.
void forEachVariable(const Term *term, function_ref<void(Variable *)> visit);

} // namespace jabs::ghc

#endif // JABS_LIB_FRONTEND_GHC_CLAUSES_H
