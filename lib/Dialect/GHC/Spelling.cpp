//===- Spelling.cpp - Values and goals as source text ---------------------===//

#include "jabs/Dialect/GHC/GHCOps.h"

#include "llvm/ADT/StringExtras.h"

using namespace mlir;
using namespace jabs;
using namespace jabs::ghc;

Location ghc::withVariableNames(Location location, ArrayRef<StringRef> names) {
  if (llvm::all_of(names, [](StringRef name) { return name.empty(); }))
    return location;
  return NameLoc::get(
      StringAttr::get(location.getContext(), llvm::join(names, ",")), location);
}

StringRef ghc::variableName(Value value) {
  auto named = dyn_cast<NameLoc>(value.getLoc());
  if (!named)
    return {};
  StringRef names = named.getName();
  if (auto result = dyn_cast<OpResult>(value))
    for (unsigned skip = result.getResultNumber(); skip; --skip)
      names = names.split(',').second;
  return names.split(',').first;
}

namespace {
/// Spells terms, and leaves out what does not fit in a message.
class Speller {
public:
  std::string spell(Value value) {
    if (StringRef name = variableName(value); !name.empty())
      return name.str();
    if (!room)
      return "...";
    --room;
    if (auto term = value.getDefiningOp<TermOp>())
      return spellTerm(term.getSymbol(), spell(term.getArguments()));
    if (auto goal = value.getDefiningOp<BuiltinOp>())
      return spellBuiltin(goal);
    for (Operation *user : value.getUsers())
      if (auto match = dyn_cast<MatchOp>(user))
        return spellTerm(match.getSymbol(), spell(match.getArguments()));
    return "_";
  }

  SmallVector<std::string> spell(ValueRange values) {
    SmallVector<std::string> texts;
    for (Value value : values)
      texts.push_back(spell(value));
    return texts;
  }

  std::string spellCall(StringRef name, ValueRange arguments) {
    if (arguments.empty())
      return name.str();
    return name.str() + "(" + llvm::join(spell(arguments), ",") + ")";
  }

  std::string spellBuiltin(Operation *op) {
    Builtin builtin = *builtinOf(op);
    if (infoOf(builtin).family != BuiltinInfo::Arithmetic)
      return spellCall(infoOf(builtin).name, op->getOperands());
    SmallVector<std::string> operands;
    for (Value operand : op->getOperands())
      operands.push_back(operand.getDefiningOp<BuiltinOp>()
                             ? "(" + spell(operand) + ")"
                             : spell(operand));
    std::string sign = operatorOf(builtin).str();
    if (operands.size() == 2)
      return llvm::join(operands, " " + sign + " ");
    return builtin == Builtin::Plus ? operands[0] : sign + operands[0];
  }

private:
  unsigned room = 16;
};
} // namespace

std::string ghc::spellValue(Value value) { return Speller().spell(value); }

std::string ghc::spellGoal(Operation *op) {
  Speller speller;
  if (auto call = dyn_cast<CallOp>(op)) {
    StringRef name = call.getCallee().rsplit('/').first;
    name.consume_front("main:");
    return speller.spellCall(name, call.getArguments());
  }
  if (builtinOf(op))
    return speller.spellBuiltin(op);
  if (!isa<UnifyOp, AssignOp>(op))
    return speller.spell(isa<MatchOp>(op) ? op->getOperand(0)
                                          : op->getResult(0));
  bool isComputed = op->getOperand(1).getDefiningOp<BuiltinOp>() != nullptr;
  return llvm::join(speller.spell(op->getOperands()),
                    isComputed ? " := " : " = ");
}
