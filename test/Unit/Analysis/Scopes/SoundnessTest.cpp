//===- SoundnessTest.cpp - Accepted generators do not go wrong ------------===//
//
// The machine runs generators whether or not they have a type, so it is the
// judge here, together with a type checker for generated code.
//
//===----------------------------------------------------------------------===//

#include "RandomGenerator.h"
#include "jabs/Analysis/Scopes/ScopeInference.h"
#include "jabs/Frontend/Staged/Staged.h"
#include "jabs/Transforms/Stage/Code.h"
#include "jabs/Transforms/Stage/Transforms.h"
#include "mlir/IR/Verifier.h"

#include "gtest/gtest.h"

using namespace jabs;
using namespace jabs::stage;

namespace {

/// Simple type inference for closed code.
class CodeChecker {
public:
  bool isWellTyped(const Code &code) {
    infer(code);
    return !hasClashed;
  }

private:
  struct Type {
    bool isUnknown = false;
    /// Set on a function.
    Type *parameter = nullptr, *result = nullptr;
    Type *link = nullptr;
  };

  Type *fresh() { return &types.emplace_back(Type{.isUnknown = true}); }
  Type *arrow(Type *from, Type *to) {
    return &types.emplace_back(Type{false, from, to});
  }
  static Type *resolve(Type *type) {
    return type->link ? resolve(type->link) : type;
  }
  static bool occurs(Type *unknown, Type *type) {
    type = resolve(type);
    return type == unknown ||
           (type->result && (occurs(unknown, type->parameter) ||
                             occurs(unknown, type->result)));
  }
  void unify(Type *a, Type *b);
  Type *infer(const Code &code);
  Type *inferBinder(const Code &code, Type *variable);
  /// Checks the parts of `code` against `parameters`, and gives `result`.
  Type *apply(const Code &code, ArrayRef<Type *> parameters, Type *result) {
    for (auto [parameter, part] : llvm::zip(parameters, code.parts))
      unify(parameter, infer(*part));
    return result;
  }
  Type *inferForm(const Code &code);

  std::deque<Type> types;
  Type integer, boolean, unit, array;
  DenseMap<int64_t, Type *> variables;
  bool hasClashed = false;
};

enum class Outcome : uint8_t { Good, Open, IllTyped, Stuck, Unfinished };

struct Trial {
  bool isAccepted;
  Outcome outcome;

  bool wentWrong() const {
    return outcome != Outcome::Good && outcome != Outcome::Unfinished;
  }
};

struct Soundness : testing::Test {
  Trial attempt(StringRef text, const ScopeOptions &options = {});

  mlir::MLIRContext context{mlir::MLIRContext::Threading::DISABLED};
};

} // namespace

void CodeChecker::unify(Type *a, Type *b) {
  a = resolve(a);
  b = resolve(b);
  if (a == b)
    return;
  if (b->isUnknown)
    std::swap(a, b);
  if (a->isUnknown && !occurs(a, b)) {
    a->link = b;
  } else if (a->result && b->result) {
    unify(a->parameter, b->parameter);
    unify(a->result, b->result);
  } else {
    hasClashed = true;
  }
}

CodeChecker::Type *CodeChecker::inferForm(const Code &code) {
  Type *a = fresh(), *b = fresh();
  switch (code.form) {
  case Form::Int:
    return &integer;
  case Form::Bool:
    return &boolean;
  case Form::Unit:
    return &unit;
  case Form::Apply:
    return apply(code, {arrow(a, b), a}, b);
  case Form::If:
    return apply(code, {&boolean, a, a}, a);
  case Form::Array:
    return apply(code, {&integer, &integer}, &array);
  case Form::Get:
    return apply(code, {&array, &integer}, &integer);
  case Form::Set:
    return apply(code, {&array, &integer, &integer}, &unit);
  default:
    return apply(code, {&integer, &integer},
                 isArithmetic(code.form) ? &integer : &boolean);
  }
}

CodeChecker::Type *CodeChecker::inferBinder(const Code &code, Type *variable) {
  Type *hidden = std::exchange(variables[code.number], variable);
  Type *body = infer(*code.parts.back());
  variables[code.number] = hidden;
  return body;
}

CodeChecker::Type *CodeChecker::infer(const Code &code) {
  Type *unknown = fresh();
  switch (code.kind) {
  case Code::Kind::Form:
    return inferForm(code);
  case Code::Kind::Variable:
    return variables.at(code.number);
  case Code::Kind::Sequence:
    return apply(code, {fresh(), unknown}, unknown);
  case Code::Kind::Fun:
    return arrow(unknown, inferBinder(code, unknown));
  case Code::Kind::Let:
    return inferBinder(code, infer(*code.parts[0]));
  case Code::Kind::For:
    inferBinder(code, &integer);
    return apply(code, {&integer, &integer}, &unit);
  }
  llvm_unreachable("unknown kind of code");
}

static Outcome runUnchecked(GeneratorOp generator) {
  llvm::BumpPtrAllocator arena;
  llvm::Expected<const Code *> code =
      generateCode(generator, arena, {.steps = 20000, .codeSize = 5000});
  if (code)
    return CodeChecker().isWellTyped(**code) ? Outcome::Good
                                             : Outcome::IllTyped;
  Outcome outcome = Outcome::Stuck;
  llvm::handleAllErrors(code.takeError(), [&](const Problem &problem) {
    if (problem.fault == Fault::Tool)
      outcome = Outcome::Unfinished;
    else if (StringRef(problem.message).contains("is free"))
      outcome = Outcome::Open;
  });
  return outcome;
}

Trial Soundness::attempt(StringRef text, const ScopeOptions &options) {
  SourceManager sources;
  mlir::OwningOpRef<mlir::ModuleOp> module =
      mlir::ModuleOp::create(mlir::UnknownLoc::get(&context));
  if (llvm::Error error =
          lowerStaged(sources.add("random.stg", text), sources, *module)) {
    ADD_FAILURE() << llvm::toString(std::move(error)) << text.str();
    return {false, Outcome::Unfinished};
  }
  GeneratorOp generator = *module->getOps<GeneratorOp>().begin();
  llvm::Expected<ScopeInference> inference =
      ScopeInference::run(generator, options);
  bool isAccepted = inference && inference->isAccepted();
  llvm::consumeError(inference.takeError());
  return {isAccepted, runUnchecked(generator)};
}

TEST_F(Soundness, TheJudgeSeesEachFault) {
  EXPECT_EQ(attempt("%fun x -> x %+ %int 1").outcome, Outcome::Good);
  EXPECT_EQ(attempt("reset0 (%fun x -> shift0 k -> x)").outcome, Outcome::Open);
  EXPECT_EQ(attempt("%int 1 %+ %bool true").outcome, Outcome::IllTyped);
  EXPECT_EQ(attempt("%fun x -> x %@ x").outcome, Outcome::IllTyped);
  EXPECT_EQ(attempt("shift0 k -> %int 1").outcome, Outcome::Stuck);
  EXPECT_EQ(attempt("%int (%int 1)").outcome, Outcome::Stuck);
  EXPECT_EQ(attempt("let rec f x = f x in f 1").outcome, Outcome::Unfinished);
}

TEST_F(Soundness, NoAcceptedGeneratorGoesWrong) {
  constexpr unsigned seeds = 20000;
  unsigned accepted = 0;
  std::map<Outcome, unsigned> counts;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    std::string text = test::randomGenerator(seed);
    Trial trial = attempt(text);
    ASSERT_FALSE(trial.isAccepted && trial.wentWrong())
        << "seed " << seed << text;
    accepted += trial.isAccepted;
    ++counts[trial.outcome];
  }
  // The programs must try each kind of fault, and the rules must be of some
  // use.
  for (Outcome fault : {Outcome::Open, Outcome::IllTyped, Outcome::Stuck})
    EXPECT_GT(counts[fault], seeds / 100);
  EXPECT_GT(accepted, counts[Outcome::Good] * 2 / 3);
  RecordProperty("accepted", accepted);
  RecordProperty("good", counts[Outcome::Good]);
  RecordProperty("open", counts[Outcome::Open]);
  RecordProperty("illTyped", counts[Outcome::IllTyped]);
  RecordProperty("stuck", counts[Outcome::Stuck]);
}

TEST_F(Soundness, FailsWithoutTheEigenvariableCondition) {
  unsigned extrusions = 0;
  for (unsigned seed = 0; seed < 2000; ++seed) {
    Trial trial =
        attempt(test::randomGenerator(seed), {.hasEigenvariables = false});
    extrusions += trial.isAccepted && trial.outcome == Outcome::Open;
  }
  EXPECT_GT(extrusions, 0U);
  RecordProperty("extrusions", extrusions);
}

TEST_F(Soundness, SharedTypesAcceptNothingNew) {
  unsigned accepted = 0;
  for (unsigned seed = 0; seed < 4000; ++seed) {
    std::string text = test::randomGenerator(seed);
    Trial trial = attempt(text, {.mostCopies = 1});
    ASSERT_FALSE(trial.isAccepted && trial.wentWrong())
        << "seed " << seed << text;
    ASSERT_TRUE(!trial.isAccepted || attempt(text).isAccepted)
        << "seed " << seed << text;
    accepted += trial.isAccepted;
  }
  EXPECT_GT(accepted, 0U);
}
