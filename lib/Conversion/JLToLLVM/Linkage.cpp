//===- Linkage.cpp - What compiled code refers to in the process ----------===//

#include "jabs/Conversion/JLToLLVM/Linkage.h"

#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using jl::Linkage;

Linkage::Linkage(Loader &loader, mlir::MLIRContext &context, Spelling spelling)
    : loader(loader), context(context), spelling(spelling) {}

mlir::StringAttr Linkage::uniqueName(std::string name) {
  if (unsigned earlier = nameUses[name]++)
    name += "#" + std::to_string(earlier);
  return mlir::StringAttr::get(&context, name);
}

//===----------------------------------------------------------------------===//
// Types and constants
//===----------------------------------------------------------------------===//

jl::ValueType Linkage::typeFor(Type *type, bool maybeUnset) {
  if (type->hasFreeVars ||
      (spelling == Spelling::Portable && !loader.isPortable(type)))
    type = core().any;
  mlir::StringAttr &name = spellings[type];
  if (!name) {
    name = uniqueName(
        spelling == Spelling::Numbered ? "T" : loader.program().spell(type));
    types[name] = type;
  }
  return ValueType::get(&context, name, maybeUnset);
}

mlir::Attribute Linkage::attributeFor(Object *value) {
  mlir::Attribute &constant = attributes[value];
  if (constant)
    return constant;
  if (spelling == Spelling::Portable)
    constant = loader.portableConstant(value);
  if (!constant)
    constant = PooledAttr::get(&context, pool.size());
  pool.push_back(value);
  values[constant] = value;
  return constant;
}

Type *Linkage::typeOf(mlir::Type type) {
  mlir::StringAttr name = cast<ValueType>(type).getSpelling();
  if (Type *known = types.lookup(name))
    return known;
  auto *read = dyn_cast_if_present<Type>(valueOf(mlir::TypeAttr::get(type)));
  return types[name] = read && read->isProper() ? read : nullptr;
}

Object *Linkage::valueOf(mlir::Attribute constant) {
  if (Object *known = values.lookup(constant))
    return known;
  // The loader's own pool is another one.
  if (isa<PooledAttr>(constant))
    return nullptr;
  Object *value = loader.program().host().valueOf(constant);
  (void)loader.interpreter().takeFailure();
  return values[constant] = value;
}

//===----------------------------------------------------------------------===//
// Functions and globals
//===----------------------------------------------------------------------===//

mlir::StringAttr Linkage::functionFor(Type *call) {
  mlir::StringAttr &name = functions[call];
  if (name)
    return name;
  std::string text = spelling == Spelling::Numbered
                         ? "function"
                         : loader.program().spellCall(call);
  // Quotes in a symbol would have to be escaped.
  llvm::erase(text, '"');
  return name = uniqueName(text);
}

void *&Linkage::slotOf(mlir::StringAttr function) {
  std::unique_ptr<void *> &slot = slots[function];
  if (!slot)
    slot = std::make_unique<void *>(nullptr);
  return *slot;
}

StringRef Linkage::nameOf(const void *address, StringRef kind) {
  StringRef &name = names[address];
  if (name.empty()) {
    std::string text = (kind + "." + Twine(names.size())).str();
    name = addresses.try_emplace(text, address).first->getKey();
  }
  return name;
}

StringRef Linkage::nameOf(Object *value) {
  if (StringRef known = names.lookup(value); !known.empty())
    return known;
  pool.push_back(value);
  auto *type = dyn_cast<DataType>(value);
  return nameOf(value, (type ? type : value->type)->name->name->str());
}
