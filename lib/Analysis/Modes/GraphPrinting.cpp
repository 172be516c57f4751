//===- GraphPrinting.cpp - Graphs as text and pictures --------------------===//

#include "jabs/Analysis/Modes/GraphPrinting.h"

#include "jabs/Support/Recursion.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::ghc;

std::string GraphPrinter::spell(Functor functor,
                                ArrayRef<std::string> arguments) const {
  switch (functor) {
  case Functor::AnyInteger:
    return "<integer>";
  case Functor::AnyAtom:
    return "<atom>";
  case Functor::AnyStructure:
    return "<functor>(" + arguments.front() + ",...)";
  case Functor::String:
    return "<string>";
  case Functor::Vector:
    return "{" + arguments.front() + ",...}";
  default:
    return spellTerm(store.symbolOf(functor), arguments);
  }
}

static bool isOutput(const GraphStore &store, const Branch &branch) {
  return branch.isWritten() &&
         store.members(branch.writers) != ArrayRef(inputOccurrence);
}

std::string GraphPrinter::spell(const Branch &branch,
                                ArrayRef<std::string> arguments) const {
  SmallVector<std::string> places;
  for (Occurrence writer : store.members(branch.writers))
    if (writer >= firstGoal && !llvm::is_contained(places, nameOf(writer)))
      places.push_back(nameOf(writer));
  if (branch.writers == Writers::Many)
    places.emplace_back("many");
  std::string text =
      (isOutput(store, branch) ? "!" : "?") + spell(branch.functor, arguments);
  return places.empty() ? text : text + "@" + llvm::join(places, "+");
}

std::string GraphPrinter::spellPath(ArrayRef<Step> path) const {
  std::string text = "*";
  for (auto [functor, index] : llvm::reverse(path)) {
    SmallVector<std::string> arguments(store.symbolOf(functor).arity, "_");
    arguments[index] = text;
    text = spell(functor, arguments);
  }
  return text;
}

/// The nodes that `roots` reach, and the number of edges into each.
static llvm::MapVector<Graph, unsigned> countUses(const GraphStore &store,
                                                  ArrayRef<Graph> roots) {
  llvm::MapVector<Graph, unsigned> uses;
  for (Graph root : roots)
    ++uses[root];
  for (size_t next = 0; next < uses.size(); ++next)
    for (const Branch &branch : store.branches(uses.begin()[next].first))
      for (Graph argument : branch.arguments)
        ++uses[argument];
  return uses;
}

GraphPrinter::Grammar GraphPrinter::grammarOf(ArrayRef<Graph> roots) const {
  llvm::MapVector<Graph, unsigned> uses = countUses(store, roots);
  llvm::MapVector<Graph, std::string> names;
  std::function<std::string(Graph)> refer;
  auto spellBranch = [&](const Branch &branch) {
    return spell(branch, llvm::map_to_vector(branch.arguments, [&](Graph node) {
                   return recurse([&] { return refer(node); });
                 }));
  };
  refer = [&](Graph node) -> std::string {
    ArrayRef<Branch> branches = store.branches(node);
    if (branches.empty() || node == Graph::Unknown)
      return branches.empty() ? "_" : "<any>";
    if (branches.size() == 1 &&
        (uses[node] == 1 || branches[0].arguments.empty()))
      return spellBranch(branches[0]);
    return names.try_emplace(node, "T" + std::to_string(names.size() + 1))
        .first->second;
  };

  Grammar grammar = {llvm::map_to_vector(roots, refer), {}};
  for (size_t next = 0; next < names.size(); ++next) {
    auto [node, name] = names.begin()[next];
    grammar.rules.push_back(
        name + " ::= " +
        llvm::join(llvm::map_to_vector(store.branches(node), spellBranch),
                   " | "));
  }
  return grammar;
}

void GraphPrinter::printCluster(raw_ostream &os, unsigned id, StringRef title,
                                ArrayRef<Graph> roots,
                                ArrayRef<std::string> labels) const {
  auto quote = [](const std::string &text) {
    std::string quoted = "\"";
    for (char c : text)
      quoted +=
          c == '"' || c == '\\' ? std::string{'\\', c} : std::string(1, c);
    return quoted + '"';
  };
  auto name = [&](Graph node, size_t branch) {
    return ("n" + Twine(id) + "_" + Twine(static_cast<uint32_t>(node)) + "_" +
            Twine(branch))
        .str();
  };
  auto connect = [&](const std::string &from, Graph to,
                     const std::string &label) {
    for (size_t branch = 0;
         branch < std::max<size_t>(store.branches(to).size(), 1); ++branch)
      os << "    " << from << " -> " << name(to, branch)
         << " [label=" << quote(label) << "];\n";
  };

  std::string top = "p" + std::to_string(id);
  os << "  subgraph cluster_" << id << " {\n    " << top
     << " [shape=box, label=" << quote(title.str()) << "];\n";
  for (auto [root, label] : llvm::zip_equal(roots, labels))
    connect(top, root, label);
  for (auto [node, numUses] : countUses(store, roots)) {
    if (node == Graph::Empty)
      os << "    " << name(node, 0) << " [shape=plain, label=\"_\"];\n";
    for (auto [index, branch] : llvm::enumerate(store.branches(node))) {
      SmallVector<std::string> blanks(branch.arguments.size(), "_");
      os << "    " << name(node, index)
         << " [label=" << quote(spell(branch, blanks))
         << (isOutput(store, branch) ? ", style=bold" : "") << "];\n";
      for (auto [position, argument] : llvm::enumerate(branch.arguments))
        if (argument != Graph::Empty)
          connect(name(node, index), argument, std::to_string(position + 1));
    }
  }
  os << "  }\n";
}
