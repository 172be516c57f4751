//===- JuliaApi.cpp - What real Julia has ---------------------------------===//

#include "Parts.h"

#include "jabs/Base/Embedded.h"
#include "jabs/Types/Relations.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::syntax;

// lib/Base/Api/README.md describes the tables.

static StringRef findLines(StringRef table, const Twine &prefix) {
  llvm::SmallString<64> buffer;
  return linesStartingWith(table, prefix.toStringRef(buffer));
}

/// The lines of `table` whose first column is `key`.
static SmallVector<StringRef> rowsFor(StringRef table, StringRef key) {
  SmallVector<StringRef> rows;
  findLines(table, key + "\t")
      .split(rows, '\n', /*MaxSplit=*/-1, /*KeepEmpty=*/false);
  return rows;
}

static StringRef column(StringRef row, unsigned index) {
  while (index--)
    row = row.split('\t').second;
  return row.split('\t').first;
}

/// Whether the last column of `row` lists `name`, as a field or a keyword.
static bool lists(StringRef row, Symbol *name) {
  return llvm::is_contained(llvm::split(row.rsplit('\t').second, ' '),
                            name->str());
}

//===----------------------------------------------------------------------===//
// Names
//===----------------------------------------------------------------------===//

bool JuliaApi::exports(Module &module, Symbol *name) {
  return !findLines(embedded::juliaNames(),
                    module.path->str() + "\t" + name->str() + "\texported")
              .empty();
}

bool JuliaApi::hasName(Module &module, Symbol *name) {
  auto isIn = [&](StringRef path) {
    return !findLines(embedded::juliaNames(), path + "\t" + name->str() + "\t")
                .empty();
  };
  if (module.isLibrary && (isIn(module.path->str()) || isIn("Base")))
    return true;
  return llvm::any_of(module.usings, [&](Module *used) {
    return used->isLibrary && exports(*used, name);
  });
}

void JuliaApi::declareIfLacking(Module &module, Symbol *name) {
  if (module.isLibrary && !parts.reader.isInLibrary() &&
      !parts.program.lookup(module, name) &&
      !findLines(embedded::juliaNames(), module.path->str() + "\t" +
                                             name->str() +
                                             "\texported\tfunction")
           .empty())
    lackingFunctions.insert(
        parts.definer.newFunction(module, name)->type->name);
}

bool JuliaApi::hasModule(StringRef path) {
  return !findLines(embedded::juliaNames(), path + "\t").empty();
}

bool JuliaApi::hasField(TypeName *type, Symbol *field) {
  return llvm::any_of(rowsFor(embedded::juliaTypes(), type->name->str()),
                      [&](StringRef row) { return lists(row, field); });
}

bool JuliaApi::hasKeyword(Symbol *function, Symbol *keyword) {
  return llvm::any_of(rowsFor(embedded::juliaMethods(), function->str()),
                      [&](StringRef row) { return lists(row, keyword); });
}

std::vector<StringRef> JuliaApi::baseExports() {
  std::vector<StringRef> names;
  for (StringRef module : {"Base", "Core"})
    for (StringRef row : rowsFor(embedded::juliaNames(), module))
      if (column(row, 2) == "exported")
        names.push_back(column(row, 1));
  return names;
}

//===----------------------------------------------------------------------===//
// Types
//===----------------------------------------------------------------------===//

/// The text of `a.b.c` without its last name, and that name.
static std::pair<std::string, Symbol *> splitPath(Node *node) {
  Expr *dot = asExpr(node, Head::Dot);
  if (!dot)
    return {"", asSymbol(node)};
  auto [outer, inner] = splitPath(dot->args.front());
  auto *last = dyn_cast<QuoteNode>(dot->args.back());
  if (!inner || !last)
    return {"", nullptr};
  return {(outer.empty() ? "" : outer + ".") + inner->str().str(),
          asSymbol(last->value)};
}

Object *JuliaApi::standIn(StringRef line) {
  usedStandIn = true;
  if (auto known = standIns.find(line.data()); known != standIns.end())
    return known->second;
  standIns[line.data()] = nullptr;
  SmallVector<StringRef, 6> fields;
  line.split(fields, '\t');
  auto resolveName = [&](Node *name) { return resolve(name); };
  TypeReader::Scope scope{parts.program.baseModule(), {}, resolveName};
  bool isAbstract = fields[2] == "abstract";
  TypeName *name = parts.definer.startType(
      fields[3], fields[4],
      isAbstract ? TypeName::Form::Abstract : TypeName::Form::Mutable, scope);
  standInNames.insert(name);
  if (name && !isAbstract)
    setFields(name, {}, {}, {}, 0);
  return standIns[line.data()] = name ? name->wrapper : nullptr;
}

/// The value of a name as Julia prints it inside `Base`.
Object *JuliaApi::resolve(Node *name) {
  auto [path, last] = splitPath(name);
  if (!last)
    return nullptr;
  // Our library has fewer submodules than Julia's.
  StringRef root = StringRef(path).split('.').first;
  for (StringRef candidate : {StringRef(path), root, StringRef("Base")}) {
    Module *owner =
        candidate.empty() ? nullptr : parts.library.findModule(candidate);
    if (!owner && !candidate.empty())
      owner = parts.library.findModule(("Base." + candidate).str());
    Binding *binding = owner ? parts.program.lookup(*owner, last) : nullptr;
    if (binding && binding->value)
      return binding->value;
    if (!root.empty() && root != "Base" && candidate == root && hasModule(root))
      break;
  }
  for (StringRef row : rowsFor(embedded::juliaTypes(), last->str()))
    if (column(row, 1).ends_with(path))
      return standIn(row);
  return nullptr;
}

//===----------------------------------------------------------------------===//
// Methods
//===----------------------------------------------------------------------===//

std::optional<JuliaApi::RealMethod> JuliaApi::readMethod(StringRef signature) {
  if (auto known = methods.find(signature.data()); known != methods.end())
    return known->second;
  llvm::SaveAndRestore used(usedStandIn, false);
  auto resolveName = [&](Node *name) { return resolve(name); };
  TypeReader::Scope scope{parts.program.baseModule(), {}, resolveName};
  auto *type = llvm::cast_if_present<Type>(parts.interpreter.runIn(
      nullptr, [&] { return parts.types.read(signature, scope); }));
  // It names a function or a private type that no program here can have.
  if (!type)
    (void)parts.interpreter.takeFailure();
  return methods[signature.data()] =
             type ? std::optional(RealMethod{type, usedStandIn}) : std::nullopt;
}

/// Whether the method of `row` takes each field of the named tuple `given`.
static bool acceptsKeywords(StringRef row, DataType *given) {
  return given->isConcrete &&
         llvm::all_of(llvm::seq(given->fieldTypes().size()), [&](size_t i) {
           Symbol *name = given->fieldName(i);
           return name && lists(row, name);
         });
}

bool JuliaApi::mentionsStandIn(Object *term) const {
  auto mentions = [&](Object *part) { return mentionsStandIn(part); };
  if (auto *type = dyn_cast<DataType>(term))
    return standInNames.contains(type->name) ||
           llvm::any_of(type->parameters, mentions);
  if (auto *either = dyn_cast<UnionType>(term))
    return llvm::any_of(either->members, mentions);
  if (auto *generic = dyn_cast<UnionAll>(term))
    return mentions(generic->var->upper) || mentions(generic->body);
  return isa<Vararg>(term) && mentions(cast<Vararg>(term)->element);
}

/// Whether `call` is of `repr(x)` or `summary(x)`. Julia's methods for the
/// types that we lack give a `String`, and ours for any value may have any
/// effect.
static bool describesValue(TypeName *family, const TupleShape &call) {
  StringRef name = family->displayName()->str();
  return call.fixed.size() == 2 && !call.rest &&
         (name == "repr" || name == "summary");
}

bool JuliaApi::findOtherMethod(Type *call) {
  Program &program = parts.program;
  TypeName *family = program.familyName(call);
  Module *owner = program.findModule(family->module);
  if (!owner || !owner->isLibrary)
    return false;

  // The named tuple of a call with keywords, if we have no method that takes
  // any.
  DataType *given = nullptr;
  TupleShape shape = tupleShape(call);
  auto *callee = dyn_cast<DataType>(shape.fixed.front());
  if (callee && callee->name != family && callee->name != core().type) {
    if (shape.fixed.size() < 3)
      return false;
    std::optional<MethodMatches> own =
        program.match(call, program.latestWorld());
    if (own && own->matches.empty())
      given = dyn_cast<DataType>(shape.fixed[1]);
    shape.fixed.erase(shape.fixed.begin(), shape.fixed.begin() + 2);
    call = makeTuple(shape);
  }

  if (lackingFunctions.contains(family)) {
    std::optional<MethodMatches> own =
        program.match(call, program.latestWorld());
    return !own || !own->covered;
  }

  for (StringRef row :
       rowsFor(embedded::juliaMethods(), family->displayName()->str())) {
    std::optional<RealMethod> real = readMethod(column(row, 1));
    Type *shared = real ? intersect(call, real->signature) : core().bottom;
    if (shared->isBottom())
      continue;
    if (real->hasStandIn && mentionsStandIn(shared) &&
        !describesValue(family, shape))
      return true;
    if (given && acceptsKeywords(row, given))
      return true;
    std::optional<MethodMatches> ours =
        program.match(shared, program.latestWorld());
    if (!ours || !ours->covered)
      return true;
  }
  return false;
}

bool JuliaApi::hasOtherMethod(Type *call) {
  if (auto known = answers.find(call); known != answers.end())
    return known->second;
  bool answer = findOtherMethod(call);
  return answers[call] = answer;
}
