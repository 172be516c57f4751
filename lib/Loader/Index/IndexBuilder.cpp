//===- IndexBuilder.cpp - Finds what each form of the library defines -----===//

#include "jabs/Frontend/Julia/Shapes.h"
#include "jabs/Loader/LibraryIndex.h"

#include "jabs/Frontend/Julia/Parser.h"
#include "jabs/Types/CoreTypes.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Path.h"

#include <set>

using namespace jabs;
using namespace jabs::syntax;
using Key = LibraryIndex::Key;

/// The last name in `a.b.c`, `a{...}` or `a where ...`, else null.
static Symbol *headName(Node *node) {
  if (auto *quoted = dyn_cast<QuoteNode>(node))
    return headName(quoted->value);
  auto *expr = dyn_cast<Expr>(node);
  if (!expr || expr->args.empty())
    return asSymbol(node);
  switch (expr->head) {
  case Head::Dot:
  case Head::As:
    return headName(expr->args.back());
  case Head::Curly:
  case Head::Where:
  case Head::Subtype:
  case Head::TypeAssert:
  case Head::Quote:
    return headName(expr->args.front());
  default:
    return nullptr;
  }
}

/// The module of a file, by its path under the library's folder.
static std::string moduleOfFile(StringRef path) {
  auto [top, rest] = path.split('/');
  StringRef second = rest.split('/').first;
  if (top == "Modules")
    return ("Base." + second).str();
  if (top == "Stdlib")
    return second.str();
  return top == "Core" ? "Core" : "Base";
}

namespace {

struct Form {
  Node *node;
  std::string module;
  /// The fields of an entry that follow its key.
  std::string place;
};

/// The head of a method, taken apart.
struct Signature {
  /// Null if it is not a method.
  Expr *call;
  /// The upper bound of each `where` variable, or null.
  DenseMap<Symbol *, Node *> bounds;

  explicit Signature(Node *head) : call(callOf(head)) {
    for (; call && head != call; head = cast<Expr>(head)->args.front())
      if (Expr *where = asExpr(head, Head::Where))
        for (Node *node : where->args.drop_front())
          if (std::optional<TypeParameter> variable = parseTypeParameter(node))
            bounds[variable->name] = variable->upper;
  }
};

class IndexBuilder {
public:
  explicit IndexBuilder(SourceManager &sources) : sources(sources) {}

  llvm::Error addFile(StringRef folder, StringRef path);
  llvm::Expected<std::string> finish();
  size_t sourceSize() const { return files.size(); }

private:
  void noteDeclaration(Node *form);
  LogicalResult index(const Form &form, Node *node);
  LogicalResult indexMethod(const Form &form, const Signature &signature,
                            StringRef namePrefix);
  void indexImport(const Form &form, Expr *import);
  void add(Key key, const Twine &name, const Form *form = nullptr,
           StringRef requiredTypes = "");
  void addName(const Form &form, Symbol *name) {
    add(Key::Name, form.module + "." + name->str(), &form);
  }

  /// The declared types below one of which every value of `type` is.
  void collectHeads(Node *type, const Signature &signature,
                    SmallVectorImpl<Symbol *> &heads, unsigned depth = 0);
  std::string requiredTypesOf(const Signature &signature);

  SourceManager &sources;
  Arena arena;
  std::vector<Form> forms;
  std::string files;
  std::set<std::string> lines;
  llvm::DenseSet<Symbol *> declaredTypes;
  DenseMap<Symbol *, Node *> constants;
};

} // namespace

llvm::Error IndexBuilder::addFile(StringRef folder, StringRef path) {
  llvm::Expected<SourceFile> file = sources.open((folder + "/" + path).str());
  if (!file)
    return file.takeError();
  auto parsed = parseForms(file->text, sources, arena);
  if (!parsed)
    return parsed.takeError();

  std::string module = moduleOfFile(path);
  if (module != "Core" && module != "Base")
    add(Key::Submodule, module);
  size_t fileOffset = files.size();
  files += ("Base/" + path).str() + '\0';
  for (const TopLevelForm &form : *parsed) {
    size_t start = files.size() + (form.text.data() - file->text.data());
    forms.push_back({form.node, module,
                     llvm::formatv("{0}\t{1}\t{2,9}\t{3}", module, fileOffset,
                                   start, form.text.size())});
    noteDeclaration(form.node);
  }
  files += file->text.str() + '\0';
  return llvm::Error::success();
}

/// The name of the type that `form` declares, or null.
static Symbol *declaredType(Node *form) {
  if (Expr *composite = asExpr(form, Head::Struct))
    return headName(composite->args[1]);
  Expr *other = asExpr(form, Head::Abstract);
  other = other ? other : asExpr(form, Head::Primitive);
  return other ? headName(other->args[0]) : nullptr;
}

void IndexBuilder::noteDeclaration(Node *form) {
  if (Symbol *name = declaredType(form))
    declaredTypes.insert(name);
  else if (Expr *constant = asExpr(form, Head::Const))
    if (Expr *assignment = asExpr(constant->args[0], Head::Assign))
      constants[headName(assignment->args[0])] = assignment->args[1];
}

void IndexBuilder::add(Key key, const Twine &name, const Form *form,
                       StringRef requiredTypes) {
  lines.insert((Twine(static_cast<char>(key)) + name + "\t" +
                (form ? form->place : "\t\t\t") + "\t" + requiredTypes + "\n")
                   .str());
}

static bool isCoreType(Symbol *name) {
  return llvm::any_of(core().bindings, [&](const auto &binding) {
    return binding.first == name && isa<Type>(binding.second);
  });
}

void IndexBuilder::collectHeads(Node *type, const Signature &signature,
                                SmallVectorImpl<Symbol *> &heads,
                                unsigned depth) {
  auto recurse = [&](Node *next) {
    collectHeads(next, signature, heads, depth + 1);
  };
  // Constants may be defined in terms of one another.
  constexpr unsigned mostAliases = 20;
  Symbol *name = type && depth < mostAliases ? headName(type) : nullptr;
  Expr *bounded = asExpr(type, Head::Subtype);
  Expr *curly = asExpr(type, Head::Curly);
  if (name && bounded)
    return recurse(bounded->args.back());
  if (name && curly && name->str() == "Union")
    return (void)llvm::for_each(curly->args.drop_front(), recurse);
  if (auto var = signature.bounds.find(name); var != signature.bounds.end())
    return recurse(var->second);
  if (name && !declaredTypes.contains(name) && constants.contains(name))
    return recurse(constants[name]);
  if (name && (declaredTypes.contains(name) || isCoreType(name)) &&
      name->str() != "Union") {
    // `Int` is another name for `Int64`.
    for (auto [bound, value] : core().bindings)
      if (auto *aliased = dyn_cast<DataType>(value); aliased && bound == name)
        name = aliased->name->name;
    return heads.push_back(name);
  }
  heads.push_back(core().any->name->name);
}

/// `X` in `Type{X}`, else null.
static Node *typeOfArgument(Node *type) {
  Expr *curly = asExpr(type, Head::Curly);
  return curly && headName(curly) == Symbol::get("Type") ? curly->args.back()
                                                         : nullptr;
}

std::string IndexBuilder::requiredTypesOf(const Signature &signature) {
  std::set<StringRef> required;
  for (Node *parameter : signature.call->args.drop_front()) {
    Expr *typed = asExpr(parameter, Head::TypeAssert);
    if (!typed)
      continue;
    Node *type = typed->args.back();
    SmallVector<Symbol *> heads;
    collectHeads(typeOfArgument(type) ? typeOfArgument(type) : type, signature,
                 heads);
    if (heads.size() == 1 && declaredTypes.contains(heads.front()))
      required.insert(heads.front()->str());
  }
  return llvm::join(required, ",");
}

LogicalResult IndexBuilder::indexMethod(const Form &form,
                                        const Signature &signature,
                                        StringRef namePrefix) {
  Node *callee = signature.call->args.front();
  std::string required = requiredTypesOf(signature);
  auto addForHeads = [&](Key key, Node *type) {
    SmallVector<Symbol *> heads;
    collectHeads(type, signature, heads);
    for (Symbol *head : heads)
      add(key, head->str(), &form, required);
    return success();
  };
  if (Expr *typed = asExpr(callee, Head::TypeAssert)) {
    Node *constructed = typeOfArgument(typed->args.back());
    return constructed ? addForHeads(Key::Constructor, constructed)
                       : addForHeads(Key::Callable, typed->args.back());
  }
  Symbol *name = headName(callee);
  if (!name)
    return failure();
  if (namePrefix.empty() &&
      (declaredTypes.contains(name) || isCoreType(name) ||
       (constants.contains(name) && llvm::isUpper(name->str().front()))))
    return addForHeads(Key::Constructor, callee);
  // A method of `kwcall` is kept with those of the function that it is for.
  ArrayRef<Node *> parameters = signature.call->args.drop_front();
  Expr *typed = name->str() == "kwcall" && parameters.size() >= 2
                    ? asExpr(parameters[1], Head::TypeAssert)
                    : nullptr;
  if (Expr *owner = typed ? asExpr(typed->args.back(), Head::Call) : nullptr)
    name = headName(owner->args.back());
  if (!name)
    return failure();
  add(Key::Method, namePrefix + name->str(), &form, required);
  if (isa<Name>(callee))
    add(Key::Function, form.module + "." + namePrefix + name->str());
  return success();
}

void IndexBuilder::indexImport(const Form &form, Expr *import) {
  Expr *selection = asExpr(import->args.front(), Head::Range);
  if (!selection && import->head == Head::Using)
    return add(Key::Using, form.module, &form);
  for (Node *clause : selection ? selection->args.drop_front() : import->args)
    addName(form, headName(clause));
}

LogicalResult IndexBuilder::index(const Form &form, Node *node) {
  auto *expr = dyn_cast<Expr>(node);
  if (Symbol *name = declaredType(node))
    return addName(form, name), success();
  switch (expr ? expr->head : Head::Other) {
  case Head::Const:
  case Head::Global:
    return index(form, expr->args.front());
  case Head::MacroCall:
    return index(form, expr->args.back());
  case Head::Import:
  case Head::Using:
    return indexImport(form, expr), success();
  case Head::Assign:
  case Head::Function:
  case Head::Macro:
    break;
  default:
    return failure();
  }
  Signature signature(expr->args.front());
  if (signature.call)
    return indexMethod(form, signature, expr->head == Head::Macro ? "@" : "");
  Symbol *name = headName(expr->args.front());
  if (name && expr->head == Head::Assign)
    addName(form, name);
  else if (name)
    add(Key::Function,
        form.module + (expr->head == Head::Macro ? ".@" : ".") + name->str());
  return success(name != nullptr);
}

llvm::Expected<std::string> IndexBuilder::finish() {
  for (const Form &form : forms)
    if (failed(index(form, form.node)))
      return inputError(sources.place(form.node->loc),
                        "a form of the library must be one definition");
  return llvm::join(lines, "") + files;
}

llvm::Expected<std::string> LibraryIndex::build(StringRef folder,
                                                SourceManager &sources) {
  std::set<std::string> paths;
  std::error_code code;
  for (llvm::sys::fs::recursive_directory_iterator entry(folder, code), end;
       entry != end && !code; entry.increment(code))
    if (llvm::sys::path::extension(entry->path()) == ".jl")
      paths.insert(
          StringRef(entry->path()).drop_front(folder.size()).ltrim('/').str());
  if (code)
    return toolError({}, "cannot read '" + folder + "': " + code.message());

  IndexBuilder builder(sources);
  for (const std::string &path : paths)
    if (llvm::Error error = builder.addFile(folder, path))
      return error;
  llvm::Expected<std::string> image = builder.finish();
  if (!image)
    return image;
  std::string header = llvm::utostr(image->size() - builder.sourceSize());
  header.resize(headerSize, ' ');
  return header + *image;
}
