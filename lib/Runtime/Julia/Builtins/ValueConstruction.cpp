//===- ValueConstruction.cpp - Making tuples and structs ------------------===//

#include "Declare.h"
#include "FieldAccess.h"

#include "jabs/Types/Relations.h"

using namespace jabs;
using namespace jabs::builtins;

static Object *newTuple(Rest<Object *> elements) {
  return makeTupleValue(elements.values);
}

static void refineTuple(TransferContext &context, ArrayRef<Fact> arguments,
                        Inferred &result) {
  result.value = context.lattice.tupleOf(arguments);
}

//===----------------------------------------------------------------------===//
// new and splatnew
//===----------------------------------------------------------------------===//

static DataType *asInstantiable(Type *type) {
  auto *data = dyn_cast<DataType>(type);
  if (!data || !data->isConcrete || hasHiddenFields(data))
    return nullptr;
  return data->name->hasFields() ? data : nullptr;
}

/// How many fields a new value of `type` must be given.
static size_t requiredFields(DataType *type) {
  return type->isTuple() || type->name == core().namedTuple
             ? type->fieldTypes().size()
             : type->name->initializedFields;
}

static Object *newStruct(Interpreter &interpreter, Type *type,
                         Rest<Object *> fields) {
  DataType *data = asInstantiable(type);
  if (!data)
    return interpreter.raiseTypeError("new", core().dataType, type);
  ArrayRef<Type *> types = data->fieldTypes();
  if (fields.size() > types.size())
    return interpreter.raiseError("invalid struct allocation: too many fields");
  if (fields.size() < requiredFields(data))
    return interpreter.raiseError("invalid struct allocation: too few fields");
  for (auto [value, declared] : llvm::zip(fields.values, types))
    if (value->type != declared && !isInstance(value, declared))
      return interpreter.raiseTypeError("new", declared, value);
  return makeStruct(data, fields.values);
}

static Inferred inferNew(FactLattice &lattice, DataType *type,
                         ArrayRef<Fact> arguments) {
  ArrayRef<Type *> types = type->fieldTypes();
  if (arguments.size() > types.size() ||
      arguments.size() < requiredFields(type))
    return rejected();
  Inferred result;
  SmallVector<Fact, 4> fields;
  for (auto [argument, declared] : llvm::zip(arguments, types)) {
    fields.push_back(require(lattice, result, argument, declared));
    if (fields.back().isBottom())
      return rejected();
  }
  if (type->isMutable())
    result.effects |= Effects::Allocates;
  result.value = type->isMutable() || fields.size() < types.size()
                     ? lattice.ofType(type)
                     : lattice.structOf(type, fields);
  return result;
}

/// Applies `infer` to each concrete type that `type` may be, if they are known.
static void refineForEachType(FactLattice &lattice, Fact type, Inferred &result,
                              function_ref<Inferred(DataType *)> infer) {
  result.value = Fact();
  for (const TypeBound &bound : typeBounds(type)) {
    if (DataType *data = asInstantiable(bound.upper)) {
      merge(lattice, result, infer(data));
      if (!bound.isExact)
        allowRejection(result);
    } else if (bound.isExact) {
      allowRejection(result);
    } else {
      merge(lattice, result,
            {lattice.ofType(bound.upper), Effects::Throws | Effects::Allocates,
             true});
    }
  }
}

static void refineNew(TransferContext &context, ArrayRef<Fact> arguments,
                      Inferred &result) {
  refineForEachType(context.lattice, arguments[0], result, [&](DataType *type) {
    return inferNew(context.lattice, type, arguments.drop_front());
  });
}

static Object *splatNew(Interpreter &interpreter, Type *type, Object *tuple) {
  if (!tuple->type->isTuple())
    return interpreter.raiseTypeError("new", core().anyTuple, tuple);
  ValueList fields(fieldCount(tuple));
  for (auto [index, field] : llvm::enumerate(fields))
    field = getField(tuple, index);
  DataType *data = asInstantiable(type);
  if (data && fields.size() < data->fieldTypes().size())
    return interpreter.raiseError("invalid struct allocation: too few fields");
  return newStruct(interpreter, type, {fields});
}

static Inferred inferSplatNew(FactLattice &lattice, DataType *type,
                              Fact tuple) {
  size_t count = type->fieldTypes().size();
  Inferred length;
  tuple = require(lattice, length, tuple,
                  makeTuple(SmallVector<Type *>(count, core().any)));
  if (tuple.isBottom())
    return rejected();
  SmallVector<Fact, 4> fields;
  for (size_t index = 0; index < count; ++index) {
    Fact position = lattice.integer(static_cast<int64_t>(index) + 1);
    fields.push_back(inferField(lattice, tuple, position).value);
    if (fields.back().isBottom())
      return rejected();
  }
  Inferred result = inferNew(lattice, type, fields);
  merge(lattice, result, length);
  return result;
}

static void refineSplatNew(TransferContext &context, ArrayRef<Fact> arguments,
                           Inferred &result) {
  refineForEachType(context.lattice, arguments[0], result, [&](DataType *type) {
    return inferSplatNew(context.lattice, type, arguments[1]);
  });
}

//===----------------------------------------------------------------------===//
// _expr
//===----------------------------------------------------------------------===//

static Object *newExpr(Interpreter &interpreter, Symbol *head,
                       Rest<Object *> arguments) {
  Program &program = interpreter.program();
  auto *type =
      cast<DataType>(program.libraryValue(program.coreModule(), "Expr"));
  return makeStruct(type, {head, makeVector(core().any, arguments.values)});
}

static void refineExpr(TransferContext &context, ArrayRef<Fact> /*arguments*/,
                       Inferred &result) {
  Fact type =
      context.readGlobal(&context.coreModule(), Symbol::get("Expr")).value;
  if (auto *expr = type.constantOf<DataType>())
    result.value = context.lattice.ofType(expr);
}

static constexpr Builtin table[] = {
    typed<"tuple", newTuple, Effects::None, refineTuple>(),
    typed<"new", newStruct, Effects::None, refineNew>(),
    typed<"splatnew", splatNew, Effects::None, refineSplatNew>(),
    typed<"_expr", newExpr, Effects::Allocates, refineExpr>(),
};

ArrayRef<Builtin> builtins::valueConstruction() { return table; }
