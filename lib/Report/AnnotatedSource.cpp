//===- AnnotatedSource.cpp - Source lines with their types ----------------===//

#include "jabs/Report/TypeReport.h"
#include "jabs/Support/Terminal.h"

#include "Labels.h"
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
  void collect();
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
  os << spellConstant(program, fact);
  os << (isMarked ? "  [not concrete]\n" : "\n");
}

void SourceAnnotator::collect() {
  BodyLabels found = collectLabels(inference.lattice, body);
  variables = std::move(found.variables);
  auto lineOf = [&](Operation *op) {
    SourcePlace place = placeOf(op->getLoc());
    return place.file == start.file && place.line >= start.line ? place.line
                                                                : 0;
  };
  for (const Label &label : found.labels)
    if (unsigned line = lineOf(label.op))
      labels[line].push_back(label);
  // Lines of dead code and of statements are shown too.
  for (Operation &op : body.code->getRegion(0).getOps())
    if (!body.details->effects.contains(&op) || op.getNumResults() == 0)
      labels.try_emplace(std::max(lineOf(&op), start.line));
}

void SourceAnnotator::printLine(unsigned line, ArrayRef<Label> onLine) {
  StringRef text = sources.lineText({start.file, line, 1});
  os << llvm::format_decimal(line, 5) << " | ";
  printSourceLine(os, text, 1);
  for (const Label &label : onLine) {
    os << "      | "
       << printSourceLine(llvm::nulls(), text,
                          placeOf(label.op->getLoc()).column)
       << "^ ";
    printTyped(os, program, label.subject(program), label.fact);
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
