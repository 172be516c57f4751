//===- Normalization.cpp - Modules, conditionals, disjunctions ------------===//

#include "Clauses.h"

#include "jabs/Support/Recursion.h"
#include "llvm/ADT/SetVector.h"

#include <deque>

using namespace jabs;
using namespace jabs::ghc;

using Variables = llvm::SmallSetVector<Variable *, 8>;

static void collectVariables(const Term *term, Variables &variables) {
  if (term)
    forEachVariable(term, [&](Variable *found) { variables.insert(found); });
}

static void collectVariables(const ExpandedGoal &goal, Variables &variables) {
  collectVariables(goal.term, variables);
  collectVariables(goal.priority, variables);
  for (const ExpandedClause &arm : goal.arms) {
    for (const Term *test : arm.guard)
      collectVariables(test, variables);
    for (const ExpandedGoal &inner : arm.body)
      collectVariables(inner, variables);
  }
}

std::string ghc::fullName(StringRef module, const Term *call) {
  return (module + ":" + call->symbol.name + "/" + Twine(call->symbol.arity))
      .str();
}

namespace {
class Normalizer {
public:
  Normalizer(llvm::StringSet<> defined, TermArena &arena,
             Complaints &complaints)
      : defined(std::move(defined)), arena(arena), complaints(complaints) {}

  void addFile(ArrayRef<const Term *> sentences) {
    StringRef module = "main";
    const Term *separator = nullptr;
    Definition *previous = nullptr;
    auto rejectSeparator = [&] {
      complaints.invalid(separator->loc,
                         "'" + separator->symbol.name +
                             "' must stand between clauses of one predicate");
    };
    for (const Term *sentence : sentences) {
      if (separatorOf(sentence) != Separator::None) {
        separator = sentence;
      } else if (sentence->is(":-", 1)) {
        addDirective((*sentence)[0], module);
      } else if (Definition *definition = addClause(sentence, module)) {
        if (separator && definition != previous)
          rejectSeparator();
        else if (separator)
          definition->clauses.back().separator = separatorOf(separator);
        previous = definition;
        separator = nullptr;
      }
    }
    if (separator)
      rejectSeparator();
  }

  /// Makes `goal` the body of a new predicate, and returns its name.
  StringRef addGoal(const Term *goal) {
    const Term *head = arena.make("goal", {}, goal->loc);
    Definition &entry = defineAuxiliary("main:goal/0", moduleOfGoal());
    entry.clauses.push_back(expandClause(
        arena.make(":-", {head, goal}, goal->loc), arena, complaints));
    return entry.name;
  }

  bool isDefined(StringRef name) const { return defined.contains(name); }

  std::vector<Predicate> finish() {
    std::vector<Predicate> predicates;
    // Conditionals add definitions on the way.
    for (; !definitions.empty(); definitions.pop_front()) {
      current = &definitions.front();
      predicates.push_back({current->name, {}});
      for (ExpandedClause &clause : current->clauses)
        normalizeClause(clause, predicates.back().clauses);
    }
    return predicates;
  }

private:
  struct Definition {
    StringRef name, module;
    std::vector<ExpandedClause> clauses;
  };
  /// A guard as alternatives, each a conjunction.
  using Disjunction = std::vector<std::vector<Goal>>;
  static constexpr size_t mostAlternatives = 1024;

  /// `main`, or if there is no such module the first in alphabetical order.
  StringRef moduleOfGoal() const {
    StringRef first;
    for (StringRef name : defined.keys()) {
      StringRef module = name.split(':').first;
      if (module == "main")
        return module;
      first = first.empty() ? module : std::min(first, module);
    }
    return first;
  }

  void addDirective(const Term *directive, StringRef &module) {
    if (directive->is("module", 1) && (*directive)[0]->isStructure() &&
        (*directive)[0]->symbol.isAtom())
      module = (*directive)[0]->symbol.name;
    else if (directive->is(":", 2) && (*directive)[0]->is("inline", 0))
      complaints.unsupported(directive->loc, "inline C");
    else if (!directive->is("public", 1))
      complaints.unsupported(directive->loc, "this directive");
  }

  Definition *addClause(const Term *sentence, StringRef module) {
    ExpandedClause clause = expandClause(sentence, arena, complaints);
    if (!clause.head)
      return nullptr;
    if (llvm::is_contained({",", ";", "|", ":", "->", "=", ":="},
                           clause.head->symbol.name)) {
      complaints.invalid(clause.loc, "expected 'Head :- Guard | Body'");
      return nullptr;
    }
    std::string name = fullName(module, clause.head);
    Definition *&definition = byName[name];
    if (!definition) {
      defined.insert(name);
      definition = &definitions.emplace_back();
      *definition = {arena.save(name), module, {}};
    }
    definition->clauses.push_back(std::move(clause));
    return definition;
  }

  Definition &defineAuxiliary(StringRef owner, StringRef module) {
    auto [stem, arity] = owner.rsplit('/');
    owner = owner.take_front(stem.size() + 1 + arity.split('$').first.size());
    StringRef name;
    do
      name = arena.save(owner + "$" + Twine(++numAuxiliaries[owner]));
    while (!defined.insert(name).second);
    definitions.push_back({name, module, {}});
    return definitions.back();
  }

  void conjoin(const Term *test, Disjunction &guard) {
    if (test->is(",", 2)) {
      for (const Term *part : flatten(test, ","))
        recurse([&] { conjoin(part, guard); });
    } else if (test->is(";", 2)) {
      Disjunction before = std::exchange(guard, {});
      for (const Term *choice : flatten(test, ";")) {
        Disjunction branch = before;
        recurse([&] { conjoin(choice, branch); });
        llvm::append_range(guard, branch);
        if (guard.size() > mostAlternatives) {
          guard.resize(1);
          return complaints.unsupported(test->loc,
                                        "a guard with so many alternatives");
        }
      }
    } else {
      std::vector<Goal> goals = resolveGuardTest(test);
      for (std::vector<Goal> &alternative : guard)
        llvm::append_range(alternative, goals);
    }
  }

  std::vector<Goal> resolveGuardTest(const Term *test) {
    std::vector<Goal> goals;
    llvm::SMLoc loc = test->loc;
    StringRef module = "builtin";
    if (test->is(":", 2) && (*test)[0]->isCallable()) {
      module = (*test)[0]->symbol.name;
      test = (*test)[1];
    }
    if (module == "inline")
      complaints.unsupported(loc, "inline C");
    else if (!test->isCallable())
      complaints.invalid(loc, "expected a guard test");
    else if (resolveTest(test, module, arena, goals))
      return goals;
    else if (isUnsupportedBuiltin(test, module))
      complaints.unsupported(loc, "the guard '" + fullName(module, test) + "'");
    else
      complaints.invalid(loc, "'" + test->symbol.name + "/" +
                                  Twine(test->symbol.arity) +
                                  "' is not a guard test");
    return goals;
  }

  void normalizeClause(ExpandedClause &source, std::vector<Clause> &clauses) {
    Disjunction guard(1);
    for (const Term *test : source.guard)
      conjoin(test, guard);

    // In how many parts of the clause each variable occurs.
    DenseMap<Variable *, unsigned> numParts;
    auto count = [&](const auto &part) {
      Variables variables;
      collectVariables(part, variables);
      for (Variable *variable : variables)
        ++numParts[variable];
    };
    count(source.head);
    llvm::for_each(source.guard, count);
    llvm::for_each(source.body, count);

    std::vector<Goal> body;
    for (ExpandedGoal &goal : source.body)
      normalizeGoal(goal, numParts, body);
    for (std::vector<Goal> &alternative : guard)
      clauses.push_back({std::exchange(source.separator, Separator::None),
                         source.head->arguments, std::move(alternative), body,
                         source.loc});
  }

  /// Turns `goal` into a conditional whose one arm runs it after `test`.
  static void wrap(ExpandedGoal &goal, ArrayRef<const Term *> test) {
    ExpandedGoal conditional;
    conditional.loc = goal.loc;
    ExpandedClause &arm = conditional.arms.emplace_back();
    arm.loc = goal.loc;
    arm.guard.assign(test);
    arm.body.push_back(std::move(goal));
    goal = std::move(conditional);
  }

  void normalizeGoal(ExpandedGoal &goal,
                     const DenseMap<Variable *, unsigned> &numParts,
                     std::vector<Goal> &body) {
    if (const Term *priority = goal.priority;
        priority && !awaited.contains(priority) &&
        !(priority->isStructure() && priority->symbol.isInteger())) {
      goal.priority = arena.make(arena.makeVariable({}), priority->loc);
      awaited.insert(goal.priority);
      wrap(goal, arena.make(":=", {goal.priority, priority}, priority->loc));
    }
    StringRef module = goal.module.empty() ? current->module : goal.module;
    if (goal.term) {
      std::string name = fullName(module, goal.term);
      if (auto found = defined.find(name); found != defined.end())
        return addCall(found->getKey(), goal.term->arguments, goal, body);
      if (!goal.priority)
        return addBuiltin(goal, name, body);
      // Only a call has a priority.
      const Term *priority = std::exchange(goal.priority, nullptr);
      bool isLower = goal.isPriorityLower;
      wrap(goal, {});
      goal.priority = priority;
      goal.isPriorityLower = isLower;
    }

    Variables variables;
    collectVariables(goal, variables);
    SmallVector<const Term *> shared;
    for (Variable *variable : variables)
      if (numParts.lookup(variable) > 1)
        shared.push_back(arena.make(variable, goal.loc));
    Definition &lifted = defineAuxiliary(current->name, module);
    lifted.clauses = std::move(goal.arms);
    for (ExpandedClause &arm : lifted.clauses)
      arm.head = arena.make("", shared, arm.loc);
    addCall(lifted.name, shared, goal, body);
  }

  void addCall(StringRef callee, ArrayRef<const Term *> arguments,
               const ExpandedGoal &source, std::vector<Goal> &body) {
    Goal &call = body.emplace_back();
    call.kind = Goal::Call;
    call.callee = arena.save(callee);
    call.arguments.assign(arguments);
    call.priority = source.priority;
    call.isPriorityLower = source.isPriorityLower;
    call.loc = source.loc;
  }

  void addBuiltin(const ExpandedGoal &goal, StringRef name,
                  std::vector<Goal> &body) {
    StringRef module = goal.module.empty() ? "builtin" : goal.module;
    size_t first = body.size();
    if (resolveBuiltinGoal(goal.term, module, arena, body)) {
      for (Goal &added : llvm::drop_begin(body, first))
        added.loc = goal.loc;
    } else if (isUnsupportedBuiltin(goal.term, module)) {
      complaints.unsupported(goal.loc, "'" + fullName(module, goal.term) + "'");
    } else if (std::vector<Goal> unused;
               resolveTest(goal.term, module, arena, unused)) {
      complaints.invalid(goal.loc, "'" + goal.term->symbol.name +
                                       "' is a test, and belongs before '|'");
    } else {
      complaints.invalid(goal.loc, "undefined predicate '" + name + "'");
    }
  }

  llvm::StringSet<> defined;
  TermArena &arena;
  Complaints &complaints;
  std::deque<Definition> definitions;
  llvm::StringMap<Definition *> byName;
  llvm::StringMap<unsigned> numAuxiliaries;
  /// Priorities that a guard has computed.
  llvm::DenseSet<const Term *> awaited;
  Definition *current = nullptr;
};
} // namespace

NormalProgram ghc::normalize(ArrayRef<std::vector<const Term *>> files,
                             const Term *goal, llvm::StringSet<> defined,
                             TermArena &arena, Complaints &complaints) {
  Normalizer normalizer(std::move(defined), arena, complaints);
  for (const std::vector<const Term *> &sentences : files)
    normalizer.addFile(sentences);
  StringRef entry = "main:main/0";
  if (goal)
    entry = normalizer.addGoal(goal);
  else if (!normalizer.isDefined(entry))
    entry = {};
  return {normalizer.finish(), entry};
}
