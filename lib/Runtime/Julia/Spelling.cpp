//===- Spelling.cpp - Types and calls as a program would write them -------===//

#include "jabs/Runtime/Julia/Program.h"

#include "jabs/Types/Printing.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;

bool Program::isVisible(Module &reader, Symbol *module, Symbol *name) {
  Module *owner = findModule(module);
  Binding *seen = lookup(reader, name, /*peek=*/true);
  // The library may have a name in another module than real Julia does.
  Binding *meant = owner ? owner->names.lookup(name).binding : nullptr;
  if (owner && owner->isLibrary && !meant)
    meant = lookup(*owner, name);
  return owner == &reader ? !seen || seen->owner == owner
                          : seen && meant && seen->value == meant->value;
}

std::string Program::spell(Object *term) {
  return spellType(term, [&](Symbol *module, Symbol *name) {
    return isVisible(*mainRoot, module, name);
  });
}

std::string Program::spellAbsolute(Object *term) {
  return spellType(term, [&](Symbol *module, Symbol *name) {
    return module == coreRoot->path && theHost.juliaExports(*coreRoot, name);
  });
}

std::string Program::spellCallee(Type *callee) {
  if (Type *constructed = typeOfArgument(callee))
    return spell(constructed);
  DataType *named = unwrapDataType(callee);
  if (named && named->name->functionName)
    return named->name->functionName->str().str();
  if (named && named->name->name->str().starts_with("#"))
    return named->name->name->str().str();
  return "(::" + spell(callee) + ")";
}

std::string Program::spellCall(Type *call) {
  TupleShape shape = tupleShape(call);
  std::string text;
  llvm::raw_string_ostream os(text);
  os << spellCallee(shape.fixed.front()) << '(';
  llvm::ListSeparator separator;
  for (Type *argument : llvm::drop_begin(shape.fixed))
    os << separator << "::" << spell(argument);
  if (shape.rest)
    os << separator << "::" << spell(shape.rest) << "...";
  os << ')';
  return text;
}
