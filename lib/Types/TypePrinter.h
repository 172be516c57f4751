//===- TypePrinter.h - The state of printing one type -----------*- C++ -*-===//

#ifndef JABS_LIB_TYPES_TYPEPRINTER_H
#define JABS_LIB_TYPES_TYPEPRINTER_H

#include "Terms.h"
#include "jabs/Types/Printing.h"

namespace jabs {

class TypePrinter {
public:
  TypePrinter(raw_ostream &os, NameIsVisible isVisible)
      : os(os), isVisible(isVisible) {}

  void print(Object *term);

private:
  /// A name with parameters in braces: a declared type, or an alias of one.
  struct Application {
    Symbol *module, *name;
    ArrayRef<Object *> parameters;
    /// The variables that the parameters stand for.
    ArrayRef<TypeVar *> declared;
  };

  // Types.
  void printUnionAll(UnionAll *type);
  void printBody(Type *body, SmallVectorImpl<TypeVar *> &wheres);
  void printApplication(Application application,
                        SmallVectorImpl<TypeVar *> &wheres);
  void printUnion(UnionType *type);
  void printTuple(DataType *tuple);
  void printNamedTuple(DataType *type);
  void printVararg(Vararg *rest);
  void printDeclaration(TypeVar *var);
  void printBound(Type *bound);
  void enter(UnionAll *type);
  const std::string *nameOf(Object *term);
  std::optional<Application> aliasOf(DataType *type);
  std::optional<Application> aliasOf(Type *vector, Type *matrix);
  Symbol *loneAliasOf(Type *member, UnionType *type);

  // Names and values.
  bool canOmitModule(Symbol *module, Symbol *name);
  void printName(Symbol *module, Symbol *name);
  void printIdentifier(StringRef name);
  void printSymbol(StringRef name);
  void printValue(Object *value);
  void printPayload(DataType *type, const char *payload);
  void printPrimitive(DataType *type, const char *payload);

  raw_ostream &os;
  NameIsVisible isVisible;
  /// The bound variables in scope, and what they are called.
  SmallVector<std::pair<TypeVar *, std::string>, 4> scope;
};

} // namespace jabs

#endif // JABS_LIB_TYPES_TYPEPRINTER_H
