//===- Failures.cpp - What a run says when it goes wrong ------------------===//

#include "Machine.h"

#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::ghc;

std::string Machine::spell(Word term) {
  return writeTerm(heap, atoms, term,
                   {.usesOperators = true, .quotesAtoms = true, .limit = 80});
}

std::string Machine::spellGoal(const Site &site, ArrayRef<Word> arguments) {
  if (site.builtin)
    arguments = arguments.take_front(infoOf(*site.builtin).inputs.size());
  if (arguments.empty())
    return site.name.str();
  SmallVector<std::string> texts;
  for (Word argument : arguments)
    texts.push_back(spell(argument));
  return (site.name + "(" + llvm::join(texts, ",") + ")").str();
}

llvm::Error Machine::goalFailed(uint32_t site, ArrayRef<Word> arguments) {
  const Site &failed = code.sites[site];
  std::string goal = spellGoal(failed, arguments);
  if (!failed.builtin)
    return inputError(locate(failed.op),
                      "failure: no clause accepts the goal " + goal);
  return llvm::make_error<Problem>(fault, locate(failed.op),
                                   "failure of " + goal + ": " + reason);
}

llvm::Error Machine::unificationFailed(uint32_t site) {
  return inputError(locate(code.sites[site].op),
                    "failure: cannot unify " + spell(clash.first) + " with " +
                        spell(clash.second));
}

llvm::Error Machine::checkForDeadlock() {
  constexpr size_t mostShown = 20;
  auto siteOf = [](Word goal) { return integerOf(fieldsOf(goal)[0]); };
  // For each site, one of its goals and how many there are.
  std::map<int64_t, std::pair<Word, size_t>> bySite;
  size_t total = 0;
  for (Word goal : scheduler.suspendedGoals()) {
    // A merger is an object that is driven by its inputs, not a goal.
    if (code.sites[siteOf(goal)].builtin == Builtin::Merge)
      continue;
    ++bySite.try_emplace(siteOf(goal), goal, 0).first->second.second;
    ++total;
  }
  if (!total)
    return llvm::Error::success();

  std::vector<Problem::Note> notes;
  for (auto [site, goals] : bySite) {
    auto [goal, count] = goals;
    std::string text =
        spellGoal(code.sites[site], fieldsOf(goal).drop_front()) + " waits";
    if (count > 1)
      text += ", and so do " + std::to_string(count - 1) + " more from here";
    notes.push_back({locate(code.sites[site].op), text});
    if (notes.size() == mostShown)
      break;
  }
  SourcePlace place = notes.front().place;
  return llvm::make_error<Problem>(
      Fault::Input, place,
      "deadlock: " + Twine(total) +
          (total == 1 ? " goal waits" : " goals wait") + " for ever",
      std::move(notes));
}

Symbol TermView::symbol() const { return machine->atoms.symbolOf(term); }

TermView TermView::argument(unsigned index) const {
  if (tagOf(term) == Tag::Array)
    return {*machine, Array(term).get(machine->heap, index)};
  return {*machine, fieldsOf(term)[index]};
}

std::string TermView::spell() const { return machine->spell(term); }
