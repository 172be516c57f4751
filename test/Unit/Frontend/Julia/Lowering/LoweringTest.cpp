//===- LoweringTest.cpp - Any tree gives sound IR or an error -------------===//

#include "jabs/Frontend/Julia/Lowering.h"

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Frontend/Julia/Parser.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "mlir/IR/Verifier.h"
#include "llvm/ADT/DepthFirstIterator.h"
#include "gtest/gtest.h"

#include <random>

using namespace jabs;
using namespace jabs::syntax;

namespace {

constexpr StringLiteral samples = R"julia(
function f(a, (b, c), d::T = 1, e...; k::Int = a, rest...)::T where {T<:Real}
  local x::Int, y
  for i in a, (j, _) in b
    i > j && continue
    try x = g(i; k, rest...) catch err; y = err; break else c += 1 finally d = x end
  end
  while !(x isa Int && y === nothing) || a < b <= c
    x = ok ? () -> (y = x; T) : function (z) z[end, begin] .+= y.w end
  end
  h(::T) = h(a); h(u, v = 2; w) = [p * q for p in u if p > c for q in v]
  (; m, n) = r..., s = let t = 1, u; t => (t, u = 2, v = "$t") end
  y
end
mutable struct S{T<:Integer, N} <: A{T}
  const a::T
  b
  S{T,N}(a) where {T,N} = new(a)
  S(xs...; k = 1) = new{Int,k}(xs...)
end
struct P{T}; x::Vector{<:T}; end
let n = 0, T = Int
  global next(x::T) = n += 1
  for outer n in 1:2; try try return n finally try f() finally try g() finally h() end end end catch end end
end
macro m(x) :(f($x, $(x...), a.$x, :($$x))) end
(s::S)(x) = map(x) do y; [y 1; 2 y;;; 1 2; 3 4]' .^ 2 .< f.(y, k = 1) .&& T[y; y] end
if a; import A.b as c; using ..A: b; export c; abstract type B end else primitive type C 8 end end
const Alias{T} = Tuple{T, S} where S >: T
global total::Int = a.b = c[1] = 0
)julia";

class LoweringTest : public testing::Test, public LoweringHost {
protected:
  LoweringTest() { context.loadDialect<jl::JLDialect>(); }

  unsigned nextUniqueNumber() override { return ++count; }
  std::string uniqueSymbolName(StringRef hint) override {
    return (hint + "_" + Twine(++count)).str();
  }
  mlir::Attribute constantFor(Object *) override { return {}; }
  void printValue(raw_ostream &, Object *) override {}
  llvm::Expected<Node *> expandMacros(Node *node, Symbol *) override {
    return node;
  }

  SmallVector<Node *> parse(StringRef text) {
    Expr *all = llvm::cantFail(
        parseAll(sources.add("test.jl", text).text, sources, arena));
    SmallVector<Node *> statements(all->args);
    llvm::erase_if(statements, llvm::IsaPred<LineNumber>);
    return statements;
  }

  /// Lowers and checks a statement. Gives the error, if it is refused.
  std::string lower(Node *statement);
  /// A copy of `node` in which about one node in `rarity` is damaged.
  Node *mutate(Node *node, ArrayRef<Node *> donors, unsigned rarity);

  mlir::MLIRContext context{mlir::MLIRContext::Threading::DISABLED};
  SourceManager sources;
  Arena arena;
  unsigned count = 0;
  std::mt19937 random{1};
};

} // namespace

static void expectMinimal(mlir::Block &block) {
  for (mlir::BlockArgument argument : block.getArguments()) {
    llvm::SmallDenseSet<mlir::Value> inputs{argument};
    for (mlir::BlockOperand &edge : block.getUses())
      inputs.insert(cast<mlir::BranchOpInterface>(edge.getOwner())
                        .getSuccessorOperands(
                            edge.getOperandNumber())[argument.getArgNumber()]);
    EXPECT_GT(inputs.size(), 2U) << "a block argument merges only one value";
    EXPECT_FALSE(argument.use_empty());
  }
}

/// Each block is reached, and always under the same handlers.
static void expectBalanced(mlir::Region &region) {
  using Depths = std::pair<int, int>;
  DenseMap<mlir::Block *, Depths> atEntry{{&region.front(), {0, 0}}};
  for (mlir::Block *block : llvm::depth_first(&region.front())) {
    auto [tries, catches] = atEntry.lookup(block);
    for (mlir::Operation &op : *block) {
      tries -= isa<jl::EndTryOp>(op);
      catches += isa<jl::CatchOp>(op) - isa<jl::EndCatchOp>(op);
    }
    mlir::Operation *last = block->getTerminator();
    if (isa<jl::ReturnOp>(last))
      EXPECT_EQ(Depths(tries, catches), Depths(0, 0));
    for (auto [index, next] : llvm::enumerate(last->getSuccessors())) {
      Depths depths{tries + (isa<jl::TryOp>(last) && index == 0), catches};
      EXPECT_EQ(atEntry.try_emplace(next, depths).first->second, depths);
    }
  }
  EXPECT_EQ(atEntry.size(), region.getBlocks().size());
}

std::string LoweringTest::lower(Node *statement) {
  mlir::OwningOpRef<mlir::ModuleOp> module =
      mlir::ModuleOp::create(mlir::UnknownLoc::get(&context));
  if (llvm::Error error =
          lowerStatement({context, sources, arena, *this, Symbol::get("Main")},
                         statement, *module->getBody()))
    return llvm::toString(std::move(error));
  EXPECT_TRUE(succeeded(mlir::verify(*module)));
  module->walk([](mlir::Operation *op) {
    if (!isa<jl::MethodOp, jl::ToplevelOp>(op))
      return;
    expectBalanced(op->getRegion(0));
    for (mlir::Block &block : llvm::drop_begin(op->getRegion(0)))
      expectMinimal(block);
  });
  return {};
}

Node *LoweringTest::mutate(Node *node, ArrayRef<Node *> donors,
                           unsigned rarity) {
  auto donor = [&] { return donors[random() % donors.size()]; };
  auto *expr = dyn_cast<Expr>(node);
  if (random() % rarity == 0)
    return donor();
  if (!expr)
    return node;
  SmallVector<Node *> args;
  for (Node *arg : expr->args) {
    if (random() % rarity == 0)
      args.push_back(donor());
    if (random() % rarity != 0)
      args.push_back(mutate(arg, donors, rarity));
  }
  if (random() % rarity == 0)
    return arena.expr(
        {}, static_cast<Head>(random() % static_cast<unsigned>(Head::Other)),
        args);
  return arena.expr(expr->loc, expr->headSymbol, args);
}

static void collect(Node *node, SmallVectorImpl<Node *> &out) {
  out.push_back(node);
  if (auto *expr = dyn_cast<Expr>(node))
    for (Node *arg : expr->args)
      collect(arg, out);
}

TEST_F(LoweringTest, SamplesGiveMinimalSSA) {
  for (Node *statement : parse(samples))
    EXPECT_EQ(lower(statement), "");
}

TEST_F(LoweringTest, DamagedTreesAreLoweredOrRefused) {
  SmallVector<Node *> statements = parse(samples), donors;
  Node *label = arena.name({}, "here");
  donors.append(4, arena.expr({}, Head::Goto, label));
  donors.append(4, arena.expr({}, Head::Label, label));
  for (Node *statement : statements)
    collect(statement, donors);
  unsigned lowered = 0, refused = 0;
  for (unsigned round = 0; round < 500; ++round) {
    for (Node *statement : statements) {
      Node *damaged = mutate(statement, donors, 40 << round % 5);
      ++(lower(damaged).empty() ? lowered : refused);
      if (HasFailure()) {
        printSExpr(llvm::errs(), damaged);
        return;
      }
    }
  }
  EXPECT_GT(lowered, 1000U);
  EXPECT_GT(refused, 1000U);
}

TEST_F(LoweringTest, DeepTreesAreRefused) {
  Node *node = arena.name({}, "x");
  for (unsigned depth = 0; depth < 100000; ++depth)
    node = arena.expr({}, Head::Tuple, node);
  EXPECT_NE(lower(node).find("nested too deeply"), std::string::npos);
}
