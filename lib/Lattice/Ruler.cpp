//===- Ruler.cpp - Measuring types, and cutting them down -----------------===//

#include "Ruler.h"

#include "Members.h"
#include "jabs/Support/Recursion.h"
#include "llvm/ADT/StringExtras.h"

using namespace jabs;
using namespace jabs::widening;

Size Ruler::learn(Object *term) {
  isLearning = true;
  Size size = measure(term);
  isLearning = false;
  return size;
}

Size Ruler::measure(Object *term) {
  if (auto *type = dyn_cast<DataType>(term); type && type->depth == 0)
    return {};
  if (auto known = sizes.find(term); known != sizes.end())
    return known->second;
  Size size = recurse([&] { return measureParts(term); });
  return sizes[term] = size;
}

/// Generated names hold a counter, or get longer and longer.
static bool isWord(Symbol *symbol) {
  constexpr size_t longestWord = 32;
  return symbol->length <= longestWord &&
         llvm::count_if(symbol->str(), llvm::isDigit) <= 1;
}

Size Ruler::measureValue(Object *value) {
  DataType *type = value->type;
  Size size = measure(type);
  if (type == core().int64) {
    size.magnitude = llvm::AbsoluteValue(value->bits<int64_t>());
  } else if (type->name->form == TypeName::Form::Struct) {
    for (const Layout::Field &field : type->layout().fields) {
      const char *address = value->payload() + field.offset;
      size.include(measure(field.inlineType
                               ? internBits(field.inlineType, address)
                               : *reinterpret_cast<Object *const *>(address)));
    }
  } else if (isLearning) {
    knownValues.insert(value);
  } else if (type != core().boolean && !knownValues.contains(value)) {
    auto *symbol = dyn_cast<Symbol>(value);
    size.hasNewValue = !(acceptsWords && symbol && isWord(symbol));
  }
  return size;
}

Size Ruler::measureParts(Object *term) {
  if (!isa<Type>(term))
    return measureValue(term);
  Size size;
  if (auto *var = dyn_cast<TypeVar>(term)) {
    size = measure(var->lower);
    size.include(measure(var->upper));
  } else if (auto *all = dyn_cast<UnionAll>(term)) {
    size = measure(all->body);
  } else if (auto *rest = dyn_cast<Vararg>(term)) {
    size = measure(rest->element);
    if (rest->count)
      size.include(measure(rest->count));
  } else if (auto *members = dyn_cast<UnionType>(term)) {
    for (Type *member : members->members)
      size.include(measure(member));
  } else if (auto *type = dyn_cast<DataType>(term)) {
    for (Object *parameter : type->parameters)
      size.include(measure(parameter));
    ++size.depth;
    if (type->isTuple()) {
      unsigned length = type->parameters.size();
      if (isa<Vararg>(type->parameters.back()))
        size.openLength = std::max(size.openLength, --length);
      size.length = std::max(size.length, length);
    }
  }
  return size;
}

void widening::foldTail(TupleShape &shape, size_t length,
                        unsigned unionLength) {
  if (shape.fixed.size() <= length)
    return;
  SmallVector<Type *, 8> tail(llvm::drop_begin(shape.fixed, length));
  if (shape.rest)
    tail.push_back(shape.rest);
  shape.rest = limitUnionLength(makeUnion(tail), unionLength);
  shape.fixed.truncate(length);
}

Type *Ruler::trimMember(Type *member, Size limit) {
  TypeName *name = headOf(member)->name;
  bool isLast = limit.depth == 0;
  if (limit.depth != unlimited && !isLast)
    --limit.depth;
  if (name == core().tuple) {
    if (isLast)
      return core().anyTuple;
    TupleShape shape = tupleShape(member);
    if (shape.rest || shape.fixed.size() > limit.length)
      foldTail(shape, std::min(limit.length, limit.openLength),
               WideningLimits().unionLength);
    for (Type *&element : shape.fixed)
      element = trim(element, limit);
    if (shape.rest)
      shape.rest = trim(shape.rest, limit);
    return makeTuple(shape);
  }
  Parameters parameters = parametersOf(member, name);
  for (Parameter &parameter : parameters) {
    if (isLast)
      parameter = {nullptr, core().any};
    else if (!parameter.exact || !measure(parameter.exact).fits(limit))
      parameter = {nullptr, trim(parameter.upper, limit)};
  }
  return instantiate(name, parameters, member);
}

Type *Ruler::trim(Type *type, Size limit) {
  if (measure(type).fits(limit))
    return type;
  if (Type *known = trimmed.lookup({type, limit.depth}))
    return known;
  Type *result = recurse([&] {
    return mapMembers(type, [&](Type *member) {
      return measure(member).fits(limit) ? member : trimMember(member, limit);
    });
  });
  return trimmed[{type, limit.depth}] = result;
}

Type *jabs::limitTupleLength(Type *type, unsigned limit) {
  Size size = Size::any();
  size.length = limit;
  return Ruler().trim(type, size);
}

Type *jabs::limitDepth(Type *type, unsigned limit) {
  Size size = Size::any();
  size.depth = limit;
  return Ruler().trim(type, size);
}

bool jabs::hasGrown(Type *previous, Type *next) {
  if (previous == next)
    return false;
  Ruler ruler;
  Size limit = ruler.learn(previous);
  limit.openLength = unlimited;
  return !ruler.measure(next).fits(limit);
}
