//===- Expansion.cpp - Variables, argument pairs and macros ---------------===//

#include "Clauses.h"

#include "jabs/Support/Recursion.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SetVector.h"

using namespace jabs;
using namespace jabs::ghc;

Separator ghc::separatorOf(const Term *term) {
  if (term->is("otherwise", 0))
    return Separator::Otherwise;
  return term->is("alternatively", 0) ? Separator::Alternatively
                                      : Separator::None;
}

SmallVector<const Term *> ghc::flatten(const Term *term, StringRef name) {
  SmallVector<const Term *> operands, pending = {term};
  while (!pending.empty()) {
    const Term *next = pending.pop_back_val();
    if (next->is(name, 2))
      pending.append({(*next)[1], (*next)[0]});
    else
      operands.push_back(next);
  }
  return operands;
}

void ghc::forEachVariable(const Term *term,
                          function_ref<void(Variable *)> visit) {
  for (SmallVector<const Term *> pending = {term}; !pending.empty();) {
    const Term *next = pending.pop_back_val();
    if (next->isVariable())
      visit(next->variable->resolve());
    llvm::append_range(pending, llvm::reverse(next->arguments));
  }
}

namespace {
/// Expands one clause, in textual order.
class Expander {
public:
  Expander(TermArena &arena, Complaints &complaints)
      : arena(arena), complaints(complaints) {}

  ExpandedClause expand(const Term *sentence) {
    ExpandedClause clause;
    clause.loc = sentence->loc;
    bool isRule = sentence->is(":-", 2);
    clause.head = expandCall(isRule ? (*sentence)[0] : sentence);
    // The head's second version of each pair is the body's last.
    Versions ends = std::exchange(advanced, {});
    if (isRule && (*sentence)[1]->is("|", 2))
      expandParts((*(*sentence)[1])[0], (*(*sentence)[1])[1], clause);
    else if (isRule)
      expandParts(nullptr, (*sentence)[1], clause);
    for (auto [name, end] : ends)
      close(name, end, advanced, clause);
    return clause;
  }

private:
  using Versions = llvm::SmallMapVector<StringRef, Variable *, 4>;
  static constexpr unsigned deepestNesting = 200;

  Variable *current(StringRef name) {
    if (name == "_")
      return arena.makeVariable({});
    if (Variable *version = advanced.lookup(name))
      return version;
    Variable *&variable = initial[name];
    return variable ? variable : variable = arena.makeVariable(name);
  }

  /// The current and the next version of the pair that `name` names.
  std::pair<const Term *, const Term *> advance(const Term *name) {
    if (!name->isVariable())
      complaints.invalid(name->loc, "expected the name of an argument pair");
    const Term *before = arena.make(current(name->symbol.name), name->loc);
    Variable *next = arena.makeVariable(name->symbol.name);
    advanced[name->symbol.name] = next;
    return {before, arena.make(next, name->loc)};
  }

  /// Makes `end` the last version of a pair in `clause`. `own` holds the last
  /// versions that the clause made.
  void close(StringRef name, Variable *end, const Versions &own,
             ExpandedClause &clause) {
    Variable *last = own.lookup(name);
    if (last && !madeInGuard.contains(last)) {
      last->alias = end;
      return;
    }
    const Term *sides[] = {arena.make(end, clause.loc),
                           arena.make(last ? last : current(name), clause.loc)};
    ExpandedGoal goal;
    goal.term = arena.make("=", sides, goal.loc = clause.loc);
    clause.body.insert(clause.body.begin(), std::move(goal));
  }

  const Term *rename(const Term *term) {
    if (term->isVariable())
      return arena.make(current(term->symbol.name), term->loc);
    if (term->arguments.empty())
      return term;
    SmallVector<const Term *, 4> arguments;
    for (const Term *argument : term->arguments)
      arguments.push_back(recurse([&] { return rename(argument); }));
    return arena.make(term->symbol, arguments, term->loc,
                      term->is("~", 1) ? Term::Kind::Value : term->kind);
  }

  /// Expands `p(X)-Pair+Y`. Returns null if that is not what it is.
  const Term *expandCall(const Term *term) {
    SmallVector<const Term *> suffixes;
    for (; term->is("-", 2) || term->is("+", 2); term = (*term)[0])
      suffixes.push_back(term);
    if (!term->isCallable()) {
      complaints.invalid(term->loc, "expected the name of a predicate");
      return nullptr;
    }
    SmallVector<const Term *> arguments;
    for (const Term *argument : term->arguments)
      arguments.push_back(rename(argument));
    for (const Term *suffix : llvm::reverse(suffixes)) {
      if (suffix->is("+", 2)) {
        arguments.push_back(rename((*suffix)[1]));
        continue;
      }
      auto [before, after] = advance((*suffix)[1]);
      arguments.append({before, after});
    }
    return arena.make(term->symbol, arguments, term->loc);
  }

  /// Expands a macro on an argument pair, or else a call.
  const Term *expandGoal(const Term *term) {
    StringRef name = term->symbol.name;
    if (!term->isCallable() || term->arguments.size() != 2 ||
        !llvm::is_contained({"<=", "=>", "<==", "+=", "-=", "*=", "/="}, name))
      return expandCall(term);
    bool pairIsRight = name == "=>";
    const Term *operand = rename((*term)[!pairIsRight]);
    auto [before, after] = advance((*term)[pairIsRight]);
    auto make = [&](StringRef functor, const Term *left, const Term *right) {
      return arena.make(functor, {left, right}, term->loc);
    };
    if (name == "<=")
      return make("=", before, make(".", operand, after));
    if (name == "=>")
      return make("=", after, make(".", operand, before));
    if (name == "<==")
      return make("=", after, operand);
    return make(":=", after, make(name.take_front(), before, operand));
  }

  void expandParts(const Term *guard, const Term *body,
                   ExpandedClause &clause) {
    if (guard)
      expandGuard(guard, clause);
    for (const Term *goal : flatten(body, ","))
      if (!goal->is("true", 0))
        expandBodyGoal(goal, clause);
  }

  void expandGuard(const Term *guard, ExpandedClause &clause) {
    for (const Term *test : flatten(guard, ","))
      if (const Term *expanded = expandGoal(test))
        clause.guard.push_back(expanded);
    for (auto [name, version] : advanced)
      madeInGuard.insert(version);
  }

  void expandPragma(const Term *pragma, ExpandedGoal &goal) {
    goal.isPriorityLower |= pragma->symbol.name == "lower_priority";
    if (pragma->is("lower_priority", 0))
      goal.priority = arena.make(Symbol::integer(1), {}, pragma->loc);
    else if (pragma->is("lower_priority", 1) || pragma->is("priority", 1))
      goal.priority = rename((*pragma)[0]);
    else if (!pragma->is("node", 1))
      complaints.invalid(pragma->loc, "expected 'priority(N)', 'node(N)' or "
                                      "'lower_priority' after '@'");
  }

  void expandBodyGoal(const Term *term, ExpandedClause &clause) {
    ExpandedGoal goal;
    goal.loc = term->loc;
    while (term->is(":", 2) || term->is("@", 2)) {
      if (term->is("@", 2)) {
        for (const Term *pragma : flatten((*term)[1], "@"))
          expandPragma(pragma, goal);
        term = (*term)[0];
        continue;
      }
      if (!(*term)[0]->isStructure() || !(*term)[0]->symbol.isAtom())
        return complaints.invalid(term->loc, "expected the name of a module");
      goal.module = (*term)[0]->symbol.name;
      term = (*term)[1];
    }
    if (term->is(",", 2))
      term =
          arena.make("->", {arena.make("true", {}, goal.loc), term}, goal.loc);
    if (term->is(";", 2) || term->is("->", 2))
      expandConditional(term, goal);
    else
      goal.term = expandGoal(term);
    if (goal.term || !goal.arms.empty())
      clause.body.push_back(std::move(goal));
  }

  void expandConditional(const Term *term, ExpandedGoal &goal) {
    if (depth == deepestNesting)
      return complaints.unsupported(term->loc, "nesting conditionals so deep");
    ++depth;
    const Versions outer = advanced;
    SmallVector<Versions, 2> made;
    llvm::SmallSetVector<StringRef, 4> names;
    Separator separator = Separator::None;
    for (const Term *source : flatten(term, ";")) {
      if (!source->is("->", 2)) {
        separator = separatorOf(source);
        if (separator == Separator::None || goal.arms.empty())
          complaints.invalid(source->loc, "expected 'Guard -> Body'");
        continue;
      }
      ExpandedClause &arm = goal.arms.emplace_back();
      arm.separator = std::exchange(separator, Separator::None);
      arm.loc = source->loc;
      expandParts((*source)[0], (*source)[1], arm);
      made.push_back(std::exchange(advanced, outer));
      made.back().remove_if(
          [&](auto pair) { return outer.lookup(pair.first) == pair.second; });
      names.insert_range(made.back().keys());
    }
    if (separator != Separator::None)
      complaints.invalid(term->loc, "an arm must follow each 'otherwise'");
    for (StringRef name : names) {
      Variable *end = arena.makeVariable(name);
      for (auto [arm, own] : llvm::zip(goal.arms, made))
        close(name, end, own, arm);
      advanced[name] = end;
    }
    --depth;
  }

  TermArena &arena;
  Complaints &complaints;
  /// The first version of every name, and the latest of those that have more.
  DenseMap<StringRef, Variable *> initial;
  Versions advanced;
  llvm::DenseSet<Variable *> madeInGuard;
  unsigned depth = 0;
};
} // namespace

ExpandedClause ghc::expandClause(const Term *clause, TermArena &arena,
                                 Complaints &complaints) {
  return Expander(arena, complaints).expand(clause);
}
