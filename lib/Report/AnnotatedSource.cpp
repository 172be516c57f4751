//===- AnnotatedSource.cpp - Source lines with their types ----------------===//

#include "jabs/Report/TypeReport.h"

#include "jabs/Support/Locations.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/Format.h"
#include "llvm/Support/WithColor.h"

using namespace jabs;
using mlir::Operation;

/// The specialization that holds the code of `entry`'s definition. With
/// optional or keyword arguments, `entry` only passes them on.
static Specialization &findBody(Specialization &entry) {
  constexpr unsigned longestChain = 64;
  Specialization *current = &entry;
  for (unsigned step = 0; step < longestChain; ++step) {
    Specialization *next = nullptr;
    for (Operation &op : current->code->getRegion(0).getOps())
      for (const CallTarget &target :
           current->details->calls.lookup(&op).targets)
        if (Specialization *callee = target.specialization;
            callee && callee->code != current->code &&
            callee->code->getLoc() == entry.code->getLoc() &&
            op.getLoc() == entry.code->getLoc())
          next = callee;
    if (!next)
      break;
    current = next;
  }
  return *current;
}

namespace {

class SourceAnnotator {
public:
  SourceAnnotator(raw_ostream &os, TypeInference &inference,
                  SourceManager &sources, Specialization &body)
      : os(os), inference(inference), program(inference.program),
        sources(sources), body(body), start(placeOf(body.code->getLoc())) {}

  void print();

private:
  struct Label {
    unsigned column;
    std::string subject;
    Fact fact;
  };

  void collect();
  void addLabel(Operation *op, std::string subject, Fact fact);
  void printLine(unsigned line, ArrayRef<Label> onLine);

  raw_ostream &os;
  TypeInference &inference;
  Program &program;
  SourceManager &sources;
  Specialization &body;
  SourcePlace start;
  llvm::MapVector<StringRef, Fact> variables;
  std::map<unsigned, SmallVector<Label>> labels;
};

} // namespace

/// Prints `subject::Type`, and marks a type that is not concrete.
static void printTyped(raw_ostream &os, Program &program, const Twine &subject,
                       Fact fact) {
  Type *type = fact.type();
  bool isMarked = !type->isBottom() && !isDispatchLeaf(type);
  os << subject << "::";
  llvm::WithColor(os, isMarked ? raw_ostream::RED : raw_ostream::CYAN, isMarked)
      << program.spell(type);
  if (!fact.isJustType() && fact.constant() &&
      isValidParameter(fact.constant()))
    os << " = " << program.spell(fact.constant());
  os << (isMarked ? "  [not concrete]\n" : "\n");
}

void SourceAnnotator::addLabel(Operation *op, std::string subject, Fact fact) {
  SourcePlace place = placeOf(op->getLoc());
  if (place.file == start.file && place.line >= start.line)
    labels[place.line].push_back({place.column, std::move(subject), fact});
}

void SourceAnnotator::collect() {
  const Specialization::Details &details = *body.details;
  FactLattice &lattice = inference.lattice;
  // Names that lowering and hygiene make have a `#`.
  auto addVariable = [&](StringRef name, Fact fact) {
    if (!name.empty() && !name.contains('#'))
      variables[name] =
          lattice.join(variables[name], lattice.ofType(fact.type()));
    return variables.contains(name);
  };
  if (auto method = dyn_cast<jl::MethodOp>(body.code);
      method && method.getArgumentNames())
    for (auto [name, argument] : llvm::zip(
             method.getArgumentNames()->getAsValueRange<mlir::StringAttr>(),
             method.getBody().getArguments()))
      addVariable(name, details.facts.lookup(argument));

  for (Operation &op : body.code->getRegion(0).getOps()) {
    if (!details.effects.contains(&op) || op.getNumResults() == 0) {
      labels.try_emplace(placeOf(op.getLoc()).file == start.file
                             ? std::max(placeOf(op.getLoc()).line, start.line)
                             : start.line);
      continue;
    }
    Fact fact =
        lattice.forgetRefinements(details.facts.lookup(op.getResult(0)));
    auto named = dyn_cast<mlir::NameLoc>(op.getLoc());
    auto call = details.calls.find(&op);
    if (named && addVariable(named.getName(), fact))
      addLabel(&op, named.getName().str(), fact);
    else if (call != details.calls.end() && !isa<jl::BuiltinOp>(op) &&
             call->second.signature && !call->second.signature->isBottom())
      addLabel(&op, program.spellCall(call->second.signature), fact);
    else if (auto global = dyn_cast<jl::GetGlobalOp>(op);
             global && details.effects.lookup(&op) != Effects::None)
      addLabel(&op, global.getGlobal().getName().str(), fact);
  }
}

void SourceAnnotator::printLine(unsigned line, ArrayRef<Label> onLine) {
  StringRef text = sources.lineText({start.file, line, 1});
  os << llvm::format_decimal(line, 5) << " | ";
  printSourceLine(os, text, 1);
  for (const Label &label : onLine) {
    os << "      | " << printSourceLine(llvm::nulls(), text, label.column)
       << "^ ";
    printTyped(os, program, label.subject, label.fact);
  }
}

void SourceAnnotator::print() {
  collect();
  os << "  at " << start.file << ':' << start.line << '\n';
  for (auto [name, fact] : variables)
    printTyped(os, program, "  " + name, fact);
  unsigned last = labels.empty() ? start.line : labels.rbegin()->first;
  for (unsigned line = start.line; line <= last; ++line)
    printLine(line, labels[line]);
}

void jabs::printAnnotatedSource(raw_ostream &os, TypeInference &inference,
                                SourceManager &sources,
                                const ResolvedCall &call) {
  Program &program = inference.program;
  if (call.targets.size() != 1 && call.signature)
    printTyped(os, program, program.spellCall(call.signature),
               call.outcome.value);
  for (const CallTarget &target : call.targets) {
    bool isOnlyOne = call.targets.size() == 1 || !target.specialization;
    printTyped(
        os, program, program.spellCall(target.signature),
        inference.lattice.forgetRefinements(
            isOnlyOne ? call.outcome.value : target.specialization->result));
    if (target.specialization)
      SourceAnnotator(os, inference, sources, findBody(*target.specialization))
          .print();
  }
}
