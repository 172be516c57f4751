//===- Arrays.cpp - Builtins on arrays ------------------------------------===//

#include "Declare.h"

#include "jabs/Types/Relations.h"
#include "llvm/Support/MathExtras.h"

using namespace jabs;
using namespace jabs::builtins;

static LogicalResult spendOn(Interpreter &interpreter, uint64_t elements) {
  return spendBytes(interpreter,
                    llvm::SaturatingMultiply<uint64_t>(elements, 8));
}

static std::nullptr_t raiseBounds(Interpreter &interpreter, Array *array,
                                  int64_t position) {
  return interpreter.raiseBoundsError(array, makeTupleValue(boxInt(position)));
}

static std::nullptr_t raiseNegativeCount(Interpreter &interpreter) {
  return interpreter.raiseArgumentError("the number of elements is negative");
}

/// Raises unless the array has `count` elements from `first` on.
static LogicalResult requireRange(Interpreter &interpreter, Array *array,
                                  int64_t first, int64_t count) {
  auto length = static_cast<int64_t>(array->length);
  if (count < 0)
    return toFailure(raiseNegativeCount(interpreter));
  if (first < 1)
    return toFailure(raiseBounds(interpreter, array, first));
  if (count > length - (first - 1))
    return toFailure(
        raiseBounds(interpreter, array, std::max(first, length + 1)));
  return success();
}

static LogicalResult requireElement(Interpreter &interpreter, Array *array,
                                    Object *value) {
  auto *type = dyn_cast<Type>(array->type->parameters[0]);
  if (value->type == type || (type && isInstance(value, type)))
    return success();
  return toFailure(interpreter.raiseTypeError(
      "arrayset", array->type->parameters[0], value));
}

//===----------------------------------------------------------------------===//
// Facts
//===----------------------------------------------------------------------===//

/// Calls `visit` with `Array{T, N}` and its `where` clauses, for each member.
static void forEachArrayType(Fact array,
                             function_ref<void(DataType *, Type *)> visit) {
  for (Type *member : unionMembers(array.type())) {
    DataType *body = unwrapDataType(member);
    if (!body || body->name != core().array) {
      member = core().array->wrapper;
      body = cast<DataType>(unwrapUnionAll(member));
    }
    visit(body, member);
  }
}

static void givesInstance(TransferContext &context, ArrayRef<Fact> arguments,
                          Inferred &result) {
  Type *bound = typeBound(arguments[0]).upper;
  result.value =
      context.lattice.meet(result.value, bound ? bound : core().bottom);
  if (result.value.isBottom() || !exactType(arguments[0]))
    allowRejection(result);
}

/// For a builtin that gives a vector whose element type is its first argument.
static void givesVector(TransferContext &context, ArrayRef<Fact> arguments,
                        Inferred &result) {
  result.value = Fact();
  for (const TypeBound &bound : typeBounds(arguments[0])) {
    Type *type = makeArrayType(bound.upper);
    if (!bound.isExact) {
      TypeVar *var =
          TypeVar::create(Symbol::get("#T"), core().bottom, bound.upper);
      type = makeUnionAll(var, makeArrayType(var));
    }
    result.value =
        context.lattice.join(result.value, context.lattice.ofType(type));
  }
}

static void refineGet(TransferContext &context, ArrayRef<Fact> arguments,
                      Inferred &result) {
  FactLattice &lattice = context.lattice;
  result.value = Fact();
  forEachArrayType(arguments[0], [&](DataType *body, Type *type) {
    result.value = lattice.join(
        result.value, lattice.ofType(closeOver(body->parameters[0], type)));
  });
}

/// For a builtin that stores its second argument into its first.
static void refineStore(TransferContext &context, ArrayRef<Fact> arguments,
                        Inferred &result) {
  bool mayAccept = false;
  forEachArrayType(arguments[0], [&](DataType *body, Type *type) {
    Type *element = closeOver(body->parameters[0], type);
    mayAccept |=
        !require(context.lattice, result, arguments[1], element).isBottom();
  });
  result.value = mayAccept ? arguments[0] : Fact();
}

/// Only a vector's extents can change.
static void refineExtents(TransferContext & /*context*/,
                          ArrayRef<Fact> arguments, Inferred &result) {
  if (mayBe(arguments[0], Julia<AnyVector>::type()))
    result.effects |= Effects::Reads;
  if (arguments.size() > 1 && arguments[1].constantInt().value_or(0) < 1)
    result.effects |= Effects::Throws;
}

static void refineDims(TransferContext &context, ArrayRef<Fact> arguments,
                       Inferred &result) {
  refineExtents(context, arguments, result);
  SmallVector<Type *, 2> tuples;
  forEachArrayType(arguments[0], [&](DataType *body, Type * /*type*/) {
    Object *rank = body->parameters[1];
    bool isKnown =
        rank->type == core().int64 &&
        rank->bits<uint64_t>() <= std::numeric_limits<uint8_t>::max();
    tuples.push_back(
        makeTuple({makeVararg(core().int64, isKnown ? rank : nullptr)}));
  });
  result.value = context.lattice.ofType(makeUnion(tuples));
}

//===----------------------------------------------------------------------===//
// Making arrays
//===----------------------------------------------------------------------===//

namespace {
struct Shape {
  DataType *type;
  SmallVector<size_t, 4> extents = {};
  size_t length = 1;
};
} // namespace

static std::optional<Shape> checkShape(Interpreter &interpreter, Type *type,
                                       Rest<int64_t> extents) {
  Shape shape{dyn_cast<DataType>(type)};
  if (!shape.type || shape.type->name != core().array || type->hasFreeVars ||
      !asType(shape.type->parameters[0]) ||
      !egal(shape.type->parameters[1],
            boxInt(static_cast<int64_t>(extents.size())))) {
    interpreter.raiseTypeError(
        "Array", makeTypeOf(makeArrayType(core().any, extents.size())), type);
    return std::nullopt;
  }
  bool isValid = true;
  for (size_t axis = 0; axis < extents.size(); ++axis) {
    isValid &= extents[axis] >= 0;
    shape.extents.push_back(extents[axis]);
    shape.length = llvm::SaturatingMultiply(shape.length, shape.extents.back());
  }
  if (isValid && static_cast<int64_t>(shape.length) >= 0)
    return shape;
  interpreter.raiseArgumentError("invalid Array dimensions");
  return std::nullopt;
}

static Array *allocateArray(Interpreter &interpreter, DataType *type,
                            ArrayRef<size_t> extents, size_t length) {
  if (failed(spendOn(interpreter, length)))
    return nullptr;
  Array *array = makeArray(type, extents);
  return array ? array : interpreter.raiseOutOfMemory();
}

static Array *newArray(Interpreter &interpreter, Type *type,
                       Rest<int64_t> extents) {
  std::optional<Shape> shape = checkShape(interpreter, type, extents);
  return shape ? allocateArray(interpreter, shape->type, shape->extents,
                               shape->length)
               : nullptr;
}

static Array *vectorOf(Interpreter &interpreter, Type *element,
                       Rest<Object *> values) {
  if (element->hasFreeVars)
    return interpreter.raiseTypeError("Array", anyType(), element);
  for (Object *value : values.values)
    if (value->type != element && !isInstance(value, element))
      return interpreter.raiseTypeError("arrayset", element, value);
  return makeVector(element, values.values);
}

static void refineVectorOf(TransferContext &context, ArrayRef<Fact> arguments,
                           Inferred &result) {
  givesVector(context, arguments, result);
  Type *element = exactType(arguments[0]);
  if (!element)
    return allowRejection(result);
  for (Fact value : arguments.drop_front())
    if (require(context.lattice, result, value, element).isBottom())
      result.value = Fact();
}

static Array *copyArray(Interpreter &interpreter, Array *array) {
  Array *copy =
      allocateArray(interpreter, array->type, array->extents(), array->length);
  if (copy)
    std::memcpy(copy->data, array->data, array->length * array->elementSize);
  return copy;
}

static Array *reshape(Interpreter &interpreter, Type *type, Array *array,
                      Rest<int64_t> extents) {
  std::optional<Shape> shape = checkShape(interpreter, type, extents);
  if (!shape)
    return nullptr;
  if (shape->length != array->length ||
      !isSameType(cast<Type>(shape->type->parameters[0]), array->elementType()))
    return interpreter.raiseArgumentError(
        "reshaping cannot change the length or the element type");
  Array *reshaped = reshapeArray(shape->type, array, shape->extents);
  return reshaped ? reshaped : interpreter.raiseOutOfMemory();
}

static Array *reinterpret(Interpreter &interpreter, Type *element,
                          Array *array) {
  DataType *bits = asBitsType(element);
  size_t size = bits ? bits->layout().size : 0;
  size_t bytes = array->length * array->elementSize;
  if (!array->inlineType || size == 0 || bytes % size != 0)
    return interpreter.raiseArgumentError(
        "cannot reinterpret the array as one of " +
        interpreter.program().spell(element));
  Array *vector = allocateArray(interpreter, makeArrayType(element),
                                bytes / size, bytes / size);
  if (vector)
    std::memcpy(vector->data, array->data, bytes);
  return vector;
}

//===----------------------------------------------------------------------===//
// Reading and writing
//===----------------------------------------------------------------------===//

static int64_t lengthOf(Array *array) {
  return static_cast<int64_t>(array->length);
}

static size_t extentAt(Array *array, size_t axis) {
  return axis < array->rank ? array->extents()[axis] : 1;
}

static Result<int64_t> extentOf(Interpreter &interpreter, Array *array,
                                int64_t axis) {
  if (axis < 1)
    return interpreter.raiseError("arraysize: dimension out of range");
  return static_cast<int64_t>(extentAt(array, axis - 1));
}

static Object *extentsOf(Array *array) {
  // A vector's is the common case, and needs no rooted list.
  if (array->rank == 1)
    return makeTupleValue(boxInt(lengthOf(array)));
  ValueList extents;
  for (size_t extent : array->extents())
    extents.push_back(boxInt(static_cast<int64_t>(extent)));
  return makeTupleValue(extents);
}

/// The linear index from 0, or one out of bounds.
static size_t linearIndex(Array *array, Rest<int64_t> positions) {
  if (positions.size() == 1)
    return static_cast<size_t>(positions[0]) - 1;
  size_t index = 0, stride = 1;
  for (size_t axis = 0; axis < std::max<size_t>(positions.size(), array->rank);
       ++axis) {
    size_t extent = extentAt(array, axis);
    bool isGiven = axis < positions.size();
    size_t offset = isGiven ? static_cast<size_t>(positions[axis]) - 1 : 0;
    if (isGiven ? offset >= extent : extent != 1)
      return array->length;
    index += offset * stride;
    stride *= extent;
  }
  return index;
}

static Object *getElement(Interpreter &interpreter, Array *array,
                          Rest<int64_t> positions) {
  size_t index = linearIndex(array, positions);
  if (index >= array->length)
    return interpreter.raiseBoundsError(array,
                                        makeTupleValue(positions.values));
  Object *value = array->get(index);
  return value ? value : interpreter.raise("UndefRefError", {});
}

static Array *setElement(Interpreter &interpreter, Array *array, Object *value,
                         Rest<int64_t> positions) {
  size_t index = linearIndex(array, positions);
  if (index >= array->length)
    return interpreter.raiseBoundsError(array,
                                        makeTupleValue(positions.values));
  if (failed(requireElement(interpreter, array, value)))
    return nullptr;
  array->set(index, value);
  return array;
}

static bool isAssigned(Array *array, int64_t position) {
  size_t index = static_cast<size_t>(position) - 1;
  return index < array->length && (array->inlineType || array->get(index));
}

static Array *unsetElement(Interpreter &interpreter, Array *array,
                           int64_t position) {
  if (failed(requireRange(interpreter, array, position, 1)))
    return nullptr;
  if (!array->inlineType)
    array->set(position - 1, nullptr);
  return array;
}

static Array *fill(Interpreter &interpreter, Array *array, Object *value) {
  if (failed(requireElement(interpreter, array, value)) ||
      failed(spendOn(interpreter, array->length)))
    return nullptr;
  size_t bytes = array->length * array->elementSize;
  if (bytes != 0)
    array->set(0, value);
  // What is filled is copied on, in pieces that stay in the cache.
  constexpr size_t longestPiece = 8192;
  for (size_t done = array->elementSize, piece = done; done < bytes;) {
    std::memcpy(array->data + done, array->data, std::min(piece, bytes - done));
    done += piece;
    piece = piece < longestPiece ? done : piece;
  }
  return array;
}

static Array *copyElements(Interpreter &interpreter, Array *to, int64_t toFirst,
                           Array *from, int64_t fromFirst, int64_t count) {
  if (count == 0)
    return to;
  if (failed(requireRange(interpreter, to, toFirst, count)) ||
      failed(requireRange(interpreter, from, fromFirst, count)) ||
      failed(spendOn(interpreter, count)))
    return nullptr;
  if (to->type != from->type &&
      !isSubtype(from->elementType(), to->elementType()))
    return interpreter.raiseTypeError("copyto!", to->type, from);
  if (to->inlineType == from->inlineType) {
    std::memmove(to->address(toFirst - 1), from->address(fromFirst - 1),
                 count * to->elementSize);
    return to;
  }
  for (int64_t offset = -1; offset < count - 1; ++offset)
    if (Object *value = from->get(fromFirst + offset))
      to->set(toFirst + offset, value);
  return to;
}

static bool aliases(Array *a, Array *b) {
  return a == b || (a->length != 0 && a->data == b->data);
}

static Object *toTuple(Interpreter &interpreter, Array *array) {
  // A tuple's type is as long as the tuple, and is never freed.
  constexpr size_t longest = size_t{1} << 24;
  if (array->length > longest)
    return interpreter.raiseOutOfMemory();
  if (failed(spendOn(interpreter, array->length)))
    return nullptr;
  ValueList elements(array->length);
  for (auto [index, element] : llvm::enumerate(elements))
    if (element = array->get(index); !element)
      return interpreter.raise("UndefRefError", {});
  return makeTupleValue(elements);
}

static void refineToTuple(TransferContext &context, ArrayRef<Fact> arguments,
                          Inferred &result) {
  refineGet(context, arguments, result);
  result.value = context.lattice.tupleOf(
      {}, result.value.isBottom() ? nullptr : result.value.type());
}

//===----------------------------------------------------------------------===//
// Resizing
//===----------------------------------------------------------------------===//

static LogicalResult requireResizable(Interpreter &interpreter, Array *vector) {
  if (vector->sharing != Array::Sharing::Lent)
    return success();
  return toFailure(
      interpreter.raiseError("cannot resize array with shared data"));
}

LogicalResult builtins::growVector(Interpreter &interpreter, Array *vector,
                                   size_t index, size_t count) {
  if (failed(requireResizable(interpreter, vector)) ||
      failed(spendOn(interpreter, count)))
    return failure();
  if (failed(vector->insert(index, count)))
    return toFailure(interpreter.raiseOutOfMemory());
  return success();
}

static Array *growAt(Interpreter &interpreter, AnyVector vector,
                     int64_t position, int64_t count) {
  if (count < 0)
    return raiseNegativeCount(interpreter);
  if (failed(requireRange(interpreter, vector.array, position, 0)) ||
      failed(growVector(interpreter, vector.array, position - 1, count)))
    return nullptr;
  return vector.array;
}

static Array *growFront(Interpreter &interpreter, AnyVector vector,
                        int64_t count) {
  return growAt(interpreter, vector, 1, count);
}

static Array *growBack(Interpreter &interpreter, AnyVector vector,
                       int64_t count) {
  return growAt(interpreter, vector, lengthOf(vector.array) + 1, count);
}

static Array *push(Interpreter &interpreter, AnyVector vector, Object *value) {
  if (failed(requireElement(interpreter, vector.array, value)) ||
      failed(growVector(interpreter, vector.array, vector->length, 1)))
    return nullptr;
  vector->set(vector->length - 1, value);
  return vector.array;
}

static Array *deleteAt(Interpreter &interpreter, AnyVector vector,
                       int64_t position, int64_t count) {
  if (failed(requireRange(interpreter, vector.array, position, count)) ||
      failed(requireResizable(interpreter, vector.array)))
    return nullptr;
  return succeeded(vector->erase(position - 1, count))
             ? vector.array
             : interpreter.raiseOutOfMemory();
}

static Array *deleteFront(Interpreter &interpreter, AnyVector vector,
                          int64_t count) {
  return deleteAt(interpreter, vector, 1, count);
}

static Array *deleteBack(Interpreter &interpreter, AnyVector vector,
                         int64_t count) {
  int64_t kept = lengthOf(vector.array) - std::max<int64_t>(count, 0);
  return deleteAt(interpreter, vector, kept + 1, count);
}

static Array *reserve(Interpreter &interpreter, AnyVector vector,
                      int64_t count) {
  // It is only a hint.
  if (count <= 0 || vector->sharing != Array::Sharing::None ||
      interpreter.sandbox())
    return vector.array;
  return succeeded(vector->reserve(count)) ? vector.array
                                           : interpreter.raiseOutOfMemory();
}

static constexpr Builtin table[] = {
    typed<"array_new", newArray, makes, givesInstance>(),
    typed<"array_of", vectorOf, Effects::Allocates, refineVectorOf>(),
    typed<"array_copy", copyArray, Effects::Reads | Effects::Allocates,
          givesTypeOfFirst>(),
    typed<"array_reshape", reshape, makes | writes, givesInstance>(),
    typed<"array_reinterpret", reinterpret, makes | reads, givesVector>(),

    typed<"array_length", lengthOf, Effects::None, refineExtents>(),
    typed<"array_size", extentOf, Effects::None, refineExtents>(),
    typed<"array_dims", extentsOf, Effects::None, refineDims>(),
    typed<"array_get", getElement, reads, refineGet>(),
    typed<"array_set!", setElement, writes, refineStore>(),
    typed<"array_isassigned", isAssigned, Effects::Reads>(),
    typed<"array_unset!", unsetElement, writes, givesFirst>(),
    typed<"array_fill!", fill, writes, refineStore>(),
    typed<"array_copyto!", copyElements, writes, givesFirst>(),
    typed<"array_aliases", aliases, Effects::Reads>(),
    typed<"array_to_tuple", toTuple, reads, refineToTuple>(),

    typed<"array_grow_at!", growAt, writes, givesFirst>(),
    typed<"array_grow_beg!", growFront, writes, givesFirst>(),
    typed<"array_grow_end!", growBack, writes, givesFirst>(),
    typed<"array_push!", push, writes, refineStore>(),
    typed<"array_delete_at!", deleteAt, writes, givesFirst>(),
    typed<"array_delete_beg!", deleteFront, writes, givesFirst>(),
    typed<"array_delete_end!", deleteBack, writes, givesFirst>(),
    typed<"array_sizehint!", reserve, writes, givesFirst>(),
};

ArrayRef<Builtin> builtins::arrays() { return table; }
