//===- BuiltinNames.cpp - What KL1 calls the builtins ---------------------===//

#include "Clauses.h"

using namespace jabs;
using namespace jabs::ghc;

namespace {
/// One way to write a builtin. `roles` has a letter for each argument: `i` an
/// input, `e` an input that is an expression, and a digit the result that the
/// argument receives.
struct Spelling {
  StringLiteral name;
  StringLiteral roles;
  Builtin builtin;
};
} // namespace

static constexpr Spelling tests[] = {
    {"<", "ee", Builtin::Less},     {"=<", "ee", Builtin::LessEqual},
    {">", "ee", Builtin::Greater},  {">=", "ee", Builtin::GreaterEqual},
    {"=:=", "ee", Builtin::Equal},  {"=\\=", "ee", Builtin::NotEqual},
    {"\\=", "ii", Builtin::Differ},
};

static constexpr Spelling accessors[] = {
    {"vector_element", "ii0", Builtin::Element},
    {"string_element", "ii0", Builtin::Element},
};

static constexpr Spelling goals[] = {
    {"new_vector", "0i", Builtin::NewVector},
    {"new_string", "0ii", Builtin::NewString},
    {"set_vector_element", "iii1", Builtin::SetElement},
    {"set_vector_element", "ii0i1", Builtin::SetElement},
    {"set_string_element", "iii1", Builtin::SetElement},
    {"vector", "i0", Builtin::Size},
};

/// Of the module `generic`. A guard may only read.
static constexpr Spelling readingMethods[] = {
    {"size", "i0", Builtin::Size},
    {"element", "ii0", Builtin::Element},
};

static constexpr Spelling buildingMethods[] = {
    {"set_element", "iii1", Builtin::SetElement},
    {"set_element", "ii0i1", Builtin::SetElement},
    {"join", "ii0", Builtin::Join},
    {"split", "ii01", Builtin::Split},
};

/// By the first argument of `generic:new`.
static constexpr Spelling classes[] = {
    {"merge", "i0", Builtin::Merge},
    {"vector", "0i", Builtin::NewVector},
    {"string", "0ii", Builtin::NewString},
};

static constexpr std::pair<StringLiteral, Spelling> libraries[] = {
    {"builtin", {"print", "i", Builtin::Print}},
    {"io", {"outstream", "i", Builtin::OutStream}},
    {"klicio", {"klicio", "i", Builtin::OpenStreams}},
    {"unix", {"unix", "i", Builtin::OpenStreams}},
};

/// The standard order of terms, by the sign of `compare`.
static constexpr std::pair<StringLiteral, Builtin> orders[] = {
    {"@<", Builtin::Less},
    {"@=<", Builtin::LessEqual},
    {"@>", Builtin::Greater},
    {"@>=", Builtin::GreaterEqual},
    {"string_less_than", Builtin::Less},
    {"string_not_less_than", Builtin::GreaterEqual},
};

namespace {
class Resolver {
public:
  Resolver(const Term *term, TermArena &arena, std::vector<Goal> &out)
      : term(term), name(term->symbol.name), arguments(term->arguments),
        arena(arena), out(out) {}

  bool tryAny(ArrayRef<Spelling> spellings) {
    for (const Spelling &spelling : spellings)
      if (spelling.name == name && spelling.roles.size() == arguments.size())
        return add(spelling.builtin, spelling.roles, arguments);
    return false;
  }

  /// A builtin by its own name, with its results after its inputs.
  bool tryOwnName(function_ref<bool(const BuiltinInfo &)> isAllowed) {
    std::optional<Builtin> builtin = lookupBuiltin(name);
    if (!builtin || llvm::is_contained({Builtin::Same, Builtin::Differ,
                                        Builtin::Size, Builtin::Element},
                                       *builtin))
      return false;
    const BuiltinInfo &info = infoOf(*builtin);
    std::string roles = std::string(info.inputs.size(), 'i') +
                        std::string("01", info.numResults);
    return isAllowed(info) && roles.size() == arguments.size() &&
           add(*builtin, roles, arguments);
  }

  bool tryUnification() {
    if (term->is("=", 2))
      return unify(arguments[0], arguments[1]);
    return term->is(":=", 2) && unify(arguments[0], valueOf(arguments[1]));
  }

  bool tryOrder() {
    for (auto [spelling, comparison] : orders) {
      if (!term->is(spelling, 2))
        continue;
      const Term *sign = arena.make(arena.makeVariable({}), term->loc);
      add(Builtin::Compare, "ii0", {arguments[0], arguments[1], sign});
      return add(comparison, "ii", {sign, integer(0)});
    }
    return false;
  }

  /// In a guard, `vector_element` fails on a string, and the other way round.
  bool tryAccessorInGuard() {
    if (term->is("vector_element", 3))
      add(Builtin::IsVector, "i", arguments[0]);
    else if (term->is("string_element", 3))
      add(Builtin::IsString, "i", arguments[0]);
    return tryAny(accessors);
  }

  bool tryCreation() {
    if (name != "new" || arguments.empty() || !arguments[0]->isCallable())
      return false;
    name = arguments.consume_front()->symbol.name;
    return tryAny(classes);
  }

  bool tryCurrentNode() {
    return term->is("current_node", 2) && unify(arguments[0], integer(0)) &&
           unify(arguments[1], integer(1));
  }

private:
  const Term *integer(int64_t value) {
    return arena.make(Symbol::integer(value), {}, term->loc);
  }

  const Term *valueOf(const Term *expression) {
    return arena.make({}, expression, expression->loc, Term::Kind::Value);
  }

  bool unify(const Term *left, const Term *right) {
    out.push_back(Goal::unify(left, right, term->loc));
    return true;
  }

  bool add(Builtin builtin, StringRef roles, ArrayRef<const Term *> terms) {
    Goal &goal = out.emplace_back();
    goal.kind = Goal::Apply;
    goal.builtin = builtin;
    goal.loc = term->loc;
    goal.results.resize(infoOf(builtin).numResults);
    for (auto [role, argument] : llvm::zip_equal(roles, terms)) {
      if (role == 'i' || (role == 'e' && argument->isVariable()))
        goal.arguments.push_back(argument);
      else if (role == 'e')
        goal.arguments.push_back(valueOf(argument));
      else
        goal.results[role - '0'] = argument;
    }
    return true;
  }

  const Term *term;
  StringRef name;
  ArrayRef<const Term *> arguments;
  TermArena &arena;
  std::vector<Goal> &out;
};
} // namespace

bool ghc::resolveTest(const Term *term, StringRef module, TermArena &arena,
                      std::vector<Goal> &out) {
  Resolver resolver(term, arena, out);
  auto isTest = [](const BuiltinInfo &info) { return info.isAllowedInGuard(); };
  if (module == "generic")
    return resolver.tryAny(readingMethods) || resolver.tryOwnName(isTest);
  return module == "builtin" &&
         (term->is("true", 0) || resolver.tryUnification() ||
          resolver.tryAny(tests) || resolver.tryAccessorInGuard() ||
          resolver.tryOrder() || resolver.tryOwnName(isTest));
}

bool ghc::resolveBuiltinGoal(const Term *term, StringRef module,
                             TermArena &arena, std::vector<Goal> &out) {
  Resolver resolver(term, arena, out);
  for (const auto &[library, spelling] : libraries)
    if (module == library && resolver.tryAny(spelling))
      return true;
  if (module == "generic")
    return resolver.tryAny(readingMethods) ||
           resolver.tryAny(buildingMethods) || resolver.tryCreation();
  return module == "builtin" &&
         (term->is("true", 0) || resolver.tryUnification() ||
          resolver.tryAny(accessors) || resolver.tryAny(goals) ||
          resolver.tryCurrentNode() ||
          resolver.tryOwnName([](const BuiltinInfo &info) {
            return info.isAllowedInGuard() && info.isAllowedInBody();
          }));
}

bool ghc::isUnsupportedBuiltin(const Term *term, StringRef module) {
  if (module != "builtin")
    return llvm::is_contained({"generic", "io", "klicio", "unix", "atom_table",
                               "functor_table", "variable", "timer",
                               "system_control", "sort", "keyed_sorted_set",
                               "keyed_set", "keyed_bag", "list"},
                              module);
  StringRef name = term->symbol.name;
  return name.starts_with("$") ||
         llvm::is_contained({"hash", "current_priority", "unbound", "float",
                             "new_functor", "setarg", "=..", "search_character",
                             "string", "module", "predicate"},
                            name);
}
