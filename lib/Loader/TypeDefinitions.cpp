//===- TypeDefinitions.cpp - Declarations of types ------------------------===//

#include "Parts.h"

#include "jabs/Types/Printing.h"

using namespace jabs;
using namespace jabs::syntax;

static bool canBeSupertype(Type *type, TypeName *declared) {
  auto *named = dyn_cast<DataType>(type);
  return named && named->name->form == TypeName::Form::Abstract &&
         named->name != declared && named->name != core().type &&
         named != core().builtin && !named->isTuple();
}

TypeName *Definer::startType(StringRef header, StringRef supertype,
                             TypeName::Form form, TypeReader::Scope &scope,
                             unsigned bits) {
  Node *node = parts.types.parse(header);
  if (!node)
    return nullptr;
  Expr *curly = asExpr(node, Head::Curly);
  Symbol *symbol = asSymbol(curly ? curly->args.front() : node);
  if (!symbol)
    return parts.interpreter.raiseError("syntax: invalid type signature");
  SmallVector<TypeVar *> parameters;
  if (curly && failed(parts.types.declareVariables(curly->args.drop_front(),
                                                   scope, parameters)))
    return nullptr;

  TypeName *name =
      declareType(symbol, scope.module.path, form, parameters, bits);
  scope.locals.insert(scope.locals.begin(), {symbol, name->wrapper});
  Type *above = parts.types.read(supertype, scope);
  if (!above)
    return nullptr;
  if (!canBeSupertype(above, name))
    return parts.interpreter.raiseError("invalid subtyping in definition of " +
                                        symbol->str() +
                                        ": can only subtype abstract types.");
  setSupertype(name, cast<DataType>(above));
  return name;
}

LogicalResult Definer::readFields(jl::StructOp op, TypeName *name,
                                  TypeReader::Scope &scope) {
  SmallVector<Symbol *> names;
  for (StringRef field : op.getFieldNames().getAsValueRange<mlir::StringAttr>())
    names.push_back(Symbol::get(field));
  SmallVector<Type *> types;
  for (mlir::Type field :
       op.getFieldTypes().getAsValueRange<mlir::TypeAttr>()) {
    Type *type =
        parts.types.read(cast<jl::ValueType>(field).getSpelling(), scope);
    if (!type && parts.rehearsal.isActive()) {
      parts.failedAt(op.getLoc());
      parts.rehearsal.tell(Loader::Setback::Stage::Definition);
      type = core().any;
    }
    if (isa_and_present<Vararg>(type))
      type = parts.interpreter.raiseTypeError(
          name->name->str(), core().type->wrapper, type, "type definition");
    if (!types.emplace_back(type))
      return failure();
  }
  setFields(name, names, types, op.getFieldIsConst(),
            op.getInitialized().value_or(names.size()));
  return success();
}

/// Whether `again` declares the same type as `before`.
static bool isSameDeclaration(TypeName *before, TypeName *again) {
  if (before->form != again->form || before->fieldNames != again->fieldNames ||
      before->fieldIsConst != again->fieldIsConst ||
      before->primitiveBits != again->primitiveBits ||
      before->parameters.size() != again->parameters.size())
    return false;
  // The two may mention themselves, so their parts are compared as text.
  auto spell = [](TypeName *name) {
    std::string text = spellType(name->wrapper);
    for (TypeVar *parameter : name->parameters)
      text += "," + spellType(parameter);
    for (Type *field : name->declaredFieldTypes)
      text += ";" + spellType(field);
    return text + "<:" + spellType(name->declaredSupertype);
  };
  return spell(before) == spell(again);
}

Object *Definer::bindType(Module &module, TypeName *name) {
  Binding *binding = parts.program.declare(module, name->name);
  if (!binding)
    return parts.interpreter.raiseError(
        "cannot assign a value to imported variable " + name->name->str() +
        " from module " + module.name->str());
  if (binding->value) {
    auto *type = dyn_cast<Type>(binding->value);
    DataType *before = type ? unwrapDataType(type) : nullptr;
    if (before && binding->isConst && isSameDeclaration(before->name, name))
      return core().nothing;
    return parts.interpreter.raiseError("invalid redefinition of constant " +
                                        module.name->str() + "." +
                                        name->name->str());
  }
  parts.program.define(*binding, name->wrapper);
  if (module.isLibrary)
    parts.library.noteTypeLoaded(name->name);
  return core().nothing;
}

Object *Definer::defineType(Module &module, jl::ValueType header,
                            std::optional<jl::ValueType> supertype,
                            TypeName::Form form, unsigned bits,
                            jl::StructOp fields) {
  TypeReader::Scope scope{module};
  TypeName *name =
      startType(header.getSpelling(),
                supertype ? supertype->getSpelling().getValue() : "Any", form,
                scope, bits);
  if (!name || (fields && failed(readFields(fields, name, scope))))
    return nullptr;
  return bindType(module, name);
}

Object *Definer::defineClosureType(Module &module, jl::ClosureTypeOp op) {
  SmallVector<Symbol *> captures;
  SmallVector<TypeVar *> parameters;
  for (StringRef capture :
       op.getCaptures().getAsValueRange<mlir::StringAttr>()) {
    captures.push_back(Symbol::get(capture));
    parameters.push_back(
        TypeVar::create(captures.back(), core().bottom, core().any));
  }
  TypeName *name = declareType(Symbol::get(op.getTypeName()), module.path,
                               TypeName::Form::Struct, parameters);
  setSupertype(name, core().function);
  setFields(name, captures, llvm::to_vector_of<Type *>(name->parameters),
            SmallVector<bool>(captures.size(), false), captures.size());
  closureTypes.insert(name);
  if (parts.reader.isEvaluating())
    parts.constants.markTransient(name);
  return bindType(module, name);
}
