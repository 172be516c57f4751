//===- Constants.cpp - Values as attributes, and back ---------------------===//

#include "Parts.h"

#include "jabs/Runtime/Julia/Builtin.h"
#include "jabs/Support/Recursion.h"
#include "jabs/Types/Relations.h"
#include "mlir/IR/Builders.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using mlir::Attribute;

/// Julia's machine numbers, each with the MLIR type of its constants.
static SmallVector<std::pair<DataType *, mlir::Type>, 16>
numberTypes(mlir::Builder builder) {
  const CoreTypes &types = core();
  auto integer = [&](unsigned width, bool isSigned) {
    return builder.getIntegerType(width, isSigned);
  };
  return {{types.int64, builder.getI64Type()},
          {types.float64, builder.getF64Type()},
          {types.boolean, builder.getI1Type()},
          {types.float32, builder.getF32Type()},
          {types.float16, builder.getF16Type()},
          {types.int8, integer(8, true)},
          {types.int16, integer(16, true)},
          {types.int32, integer(32, true)},
          {types.int128, integer(128, true)},
          {types.uint8, integer(8, false)},
          {types.uint16, integer(16, false)},
          {types.uint32, integer(32, false)},
          {types.uint64, integer(64, false)},
          {types.uint128, integer(128, false)}};
}

static Object *boxNumber(mlir::Type type, const llvm::APInt &bits) {
  if (type.isSignlessInteger(64))
    return boxInt(bits.getSExtValue());
  for (auto [julia, mlir] : numberTypes(mlir::Builder(type.getContext())))
    if (mlir == type)
      return boxBits(julia, bits.getRawData());
  llvm_unreachable("the verifier admits no other number");
}

//===----------------------------------------------------------------------===//
// From attributes
//===----------------------------------------------------------------------===//

Object *Constants::valueOf(Attribute constant) {
  Object *value = makeValue(constant);
  return value ? parts.program.pin(value) : nullptr;
}

LogicalResult Constants::valuesOf(ArrayRef<Attribute> constants,
                                  ValueList &values) {
  for (Attribute constant : constants)
    if (!values.emplace_back(makeValue(constant)))
      return failure();
  return success();
}

Object *Constants::makeInstance(Type *type, ArrayRef<Object *> fields) {
  auto *concrete = dyn_cast<DataType>(type);
  if (concrete && concrete->isMutable())
    return parts.interpreter.halt(
        {Halt::Kind::Invalid, "a constant cannot be mutable"});
  ValueList arguments = {type};
  llvm::append_range(arguments, fields);
  bool isPrimitive =
      concrete && concrete->name->form == TypeName::Form::Primitive;
  return parts.interpreter.callBuiltin(
      *findBuiltin(isPrimitive ? "bitcast" : "new"), arguments);
}

Object *Constants::makeValue(Attribute constant) {
  auto readType = [&](mlir::Type type) {
    TypeReader::Scope scope{parts.program.mainModule()};
    return parts.types.read(cast<jl::ValueType>(type).getSpelling(), scope);
  };
  auto invalid = [&](const Twine &message) {
    return parts.interpreter.halt({Halt::Kind::Invalid, message.str()});
  };
  ValueList values;
  return llvm::TypeSwitch<Attribute, Object *>(constant)
      .Case([](mlir::IntegerAttr number) {
        return boxNumber(number.getType(), number.getValue());
      })
      .Case([](mlir::FloatAttr number) {
        return boxNumber(number.getType(), number.getValue().bitcastToAPInt());
      })
      .Case([](mlir::UnitAttr) { return core().nothing; })
      .Case([](mlir::StringAttr text) { return makeString(text); })
      .Case([](jl::SymbolAttr symbol) { return Symbol::get(symbol.getName()); })
      .Case([](jl::CharAttr character) { return boxChar(character.getBits()); })
      .Case([&](mlir::TypeAttr type) { return readType(type.getValue()); })
      .Case([&](jl::ModuleAttr module) -> Object * {
        Module *found = parts.library.findModule(module.getPath());
        return found ? found
                     : invalid("there is no module " + module.getPath().str());
      })
      .Case([&](mlir::ArrayAttr tuple) {
        return failed(valuesOf(tuple.getValue(), values))
                   ? nullptr
                   : makeTupleValue(values);
      })
      .Case([&](jl::InstanceAttr instance) {
        Type *type = readType(instance.getJuliaType());
        return !type ||
                       failed(valuesOf(instance.getFields().getValue(), values))
                   ? nullptr
                   : makeInstance(type, values);
      })
      .Case([&](jl::PooledAttr pooled) {
        return pooled.getIndex() < pool.size()
                   ? pool[pooled.getIndex()]
                   : invalid("this constant belongs to another process");
      })
      .Default([&](Attribute) { return invalid("expected a constant"); });
}

//===----------------------------------------------------------------------===//
// To attributes
//===----------------------------------------------------------------------===//

bool Constants::isPortableName(TypeName *name) {
  Module *owner = parts.program.findModule(name->module);
  Symbol *bound = name->displayName();
  if (!owner || transient.contains(name))
    return false;
  // The library numbers its closures in the order that they are loaded.
  if (owner->isLibrary)
    return !bound->str().starts_with("#");
  Binding *binding = owner->names.lookup(bound).binding;
  return binding && binding->value &&
         (binding->value == name->wrapper ||
          binding->value->type->name == name);
}

bool Constants::isPortable(Object *term) {
  auto all = [&](auto terms) {
    return llvm::all_of(terms, [&](Object *part) {
      return recurse([&] { return !part || isPortable(part); });
    });
  };
  if (auto *type = dyn_cast<DataType>(term))
    return isPortableName(type->name) && all(type->parameters);
  if (auto *either = dyn_cast<UnionType>(term))
    return all(either->members);
  if (auto *generic = dyn_cast<UnionAll>(term))
    return all(
        std::array{generic->var->lower, generic->var->upper, generic->body});
  if (auto *vararg = dyn_cast<Vararg>(term))
    return all(std::array<Object *, 2>{vararg->element, vararg->count});
  if (isa<Type>(term))
    return true;
  // Other structs print as a call of a constructor that they may not have.
  return isPortable(term->type) &&
         (term->type->name->module == core().any->name->module ||
          term->type->name->functionName);
}

Attribute Constants::portablePrimitive(Object *value) {
  mlir::Builder builder(&parts.context);
  if (value->type == core().character)
    return jl::CharAttr::get(&parts.context, value->bits<uint32_t>());
  unsigned width = value->type->name->primitiveBits;
  if (width > 128 || !llvm::isPowerOf2_32(width))
    return {};
  std::array<uint64_t, 2> words = {};
  std::memcpy(words.data(), value->payload(), width / 8);
  llvm::APInt bits(width, words);
  for (auto [julia, type] : numberTypes(builder)) {
    if (julia != value->type)
      continue;
    if (auto real = dyn_cast<mlir::FloatType>(type))
      return mlir::FloatAttr::get(
          type, llvm::APFloat(real.getFloatSemantics(), bits));
    return mlir::IntegerAttr::get(type,
                                  bits.trunc(type.getIntOrFloatBitWidth()));
  }
  return jl::InstanceAttr::get(
      &parts.context,
      jl::ValueType::get(&parts.context, parts.program.spell(value->type)),
      builder.getArrayAttr(
          mlir::IntegerAttr::get(builder.getIntegerType(width, false), bits)));
}

Attribute Constants::portableFields(Object *value) {
  SmallVector<Attribute> fields;
  for (unsigned i = 0, count = fieldCount(value); i < count; ++i) {
    Object *field = getField(value, i);
    if (!field || !fields.emplace_back(portable(field)))
      return {};
  }
  return mlir::ArrayAttr::get(&parts.context, fields);
}

Attribute Constants::portable(Object *value) {
  // Printers and parsers of attributes recurse.
  constexpr unsigned deepestConstant = 64;
  llvm::SaveAndRestore nested(depth, depth + 1);
  mlir::MLIRContext *context = &parts.context;
  auto spell = [&](Object *term) {
    return jl::ValueType::get(context, parts.program.spell(term));
  };
  if (value == core().nothing)
    return mlir::UnitAttr::get(context);
  if (auto *text = dyn_cast<String>(value))
    return mlir::StringAttr::get(context, text->str());
  if (auto *symbol = dyn_cast<Symbol>(value))
    return jl::SymbolAttr::get(context,
                               mlir::StringAttr::get(context, symbol->str()));
  if (auto *module = dyn_cast<Module>(value))
    return parts.program.findModule(module->path) != module
               ? Attribute()
               : jl::ModuleAttr::get(
                     context,
                     mlir::StringAttr::get(context, module->path->str()));
  if (auto *type = dyn_cast<Type>(value))
    return type->hasFreeVars || isa<TypeVar>(type) || !isPortable(type)
               ? Attribute()
               : mlir::TypeAttr::get(spell(type));

  TypeName::Form form = value->type->name->form;
  if (depth > deepestConstant || !isPortable(value->type) ||
      form == TypeName::Form::Mutable || isa<Array, TypeName>(value))
    return {};
  if (form == TypeName::Form::Primitive)
    return portablePrimitive(value);
  Attribute fields = portableFields(value);
  if (!fields || value->type->isTuple())
    return fields;
  return jl::InstanceAttr::get(context, spell(value->type),
                               cast<mlir::ArrayAttr>(fields));
}

Attribute Constants::attributeFor(Object *value) {
  // Only IR that is kept has to be portable, and the pool keeps identities.
  bool isPlain = isa<String, Symbol>(value) || value->type == core().int64;
  if (isPlain || parts.reader.isKeepingIR())
    if (Attribute constant = portable(value))
      return constant;
  pool.push_back(value);
  return jl::PooledAttr::get(&parts.context, pool.size() - 1);
}
