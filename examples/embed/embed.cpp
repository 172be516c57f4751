// Embeds jabs through its C++ API.

#include "jabs/Embed/Engine.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Pass/PassManager.h"

using Format = jabs::Engine::Format;

constexpr llvm::StringLiteral program = R"(
function balance(years, deposit)
    years < 0 && error("the past is closed")
    total = 0.0
    for year in 1:years
        total = (total + deposit) * (1 + interest(year))
    end
    total
end)";

static double interest(int64_t year) { return year == 1 ? 0.5 : 0.25; }

namespace {
/// A pass of our own, which sees the typed IR of whatever the JIT compiles.
struct CountUnits
    : mlir::PassWrapper<CountUnits, mlir::OperationPass<mlir::ModuleOp>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(CountUnits)

  explicit CountUnits(int &count) : count(count) {}
  void runOnOperation() override { ++count; }

  int &count;
};
} // namespace

int main() {
  llvm::ExitOnError check("embed: ");
  llvm::raw_ostream &out = llvm::outs();
  jabs::Engine engine;
  int units = 0;
  engine.unitPasses().addPass(std::make_unique<CountUnits>(units));

  check(engine.registerFunction("interest(::Int64)::Float64",
                                reinterpret_cast<void *>(interest)));
  check(engine.add(Format::Source, program, "bank.jl"));
  out << "type: " << check(engine.inferType("balance(::Int64, ::Float64)"))
      << '\n';

  auto *balance = reinterpret_cast<double (*)(int64_t, double)>(
      check(engine.lookup("balance(::Int64, ::Float64)::Float64")));
  double total = balance(2, 100.0);
  out << "balance: " << static_cast<int>(total * 100) << " cents\n";
  out << "units compiled: " << units << '\n';

  balance(-1, 100.0);
  out << "error: " << llvm::toString(engine.takeCallError()) << '\n';

  // A second engine shares no definitions with the first.
  jabs::Engine other;
  std::string optimized = check(
      other.transform(Format::Source, "balance(x) = 6x; println(balance(7))",
                      "other.jl", "infer-types,fold-constants,devirtualize"));
  check(other.add(Format::IR, optimized, "other.mlir"));
}
