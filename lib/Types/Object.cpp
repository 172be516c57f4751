//===- Object.cpp - Symbols, identity and immortal values -----------------===//

#include "Storage.h"
#include "Terms.h"
#include "llvm/Support/Allocator.h"
#include "llvm/Support/xxhash.h"

using namespace jabs;

static constinit InternTable<Symbol> symbols;
static constinit InternTable<Object> values;

void *jabs::allocateImmortal(size_t bytes) {
  static constinit std::mutex mutex;
  static auto &arena =
      *new llvm::BumpPtrAllocatorImpl<llvm::MallocAllocator, 64 * 1024>;
  std::lock_guard<std::mutex> guard(mutex);
  return std::memset(arena.Allocate(bytes, alignof(void *)), 0, bytes);
}

Symbol *Symbol::get(StringRef name) {
  return symbols.findOrCreate(
      llvm::xxh3_64bits(name),
      [&](Symbol *symbol) { return symbol->str() == name; },
      [&] {
        (void)core();
        auto *symbol = createImmortal<Symbol>(name.size() + 1);
        symbol->type = &detail::symbolType;
        symbol->length = name.size();
        llvm::copy(name, reinterpret_cast<char *>(symbol + 1));
        return symbol;
      });
}

static Object *pointerAt(const char *address) {
  Object *pointer;
  std::memcpy(&pointer, address, sizeof(Object *));
  return pointer;
}

/// Whether the bytes of a value say all about it.
static bool isPlainBytes(const Layout &layout) {
  return !layout.hasPointers && !layout.hasPadding;
}

static bool haveEgalPayloads(DataType *type, const char *a, const char *b) {
  const Layout &layout = type->layout();
  if (isPlainBytes(layout))
    return std::memcmp(a, b, layout.size) == 0;
  return recurse([&] {
    return llvm::all_of(layout.fields, [&](const Layout::Field &field) {
      if (field.inlineType)
        return haveEgalPayloads(field.inlineType, a + field.offset,
                                b + field.offset);
      Object *x = pointerAt(a + field.offset), *y = pointerAt(b + field.offset);
      return x == y || (x && y && egal(x, y));
    });
  });
}

static bool isComparedByAddress(DataType *type) {
  return type->isMutable() || type->name->form == TypeName::Form::Opaque;
}

bool jabs::egal(const Object *a, const Object *b) {
  if (a == b)
    return true;
  if (a->type != b->type)
    return false;
  if (isa<Type>(a))
    return areAlphaEquivalent(a, b);
  if (const auto *text = dyn_cast<String>(a))
    return text->str() == cast<String>(b)->str();
  return !isComparedByAddress(a->type) &&
         haveEgalPayloads(a->type, a->payload(), b->payload());
}

namespace {
/// Looks at a bounded number of objects: values may share parts, and be much
/// larger as trees than in memory.
class Hasher {
public:
  uint64_t hash(const Object *object);
  uint64_t hashPayload(DataType *type, const char *payload);

private:
  unsigned budget = 256;
};
} // namespace

uint64_t Hasher::hashPayload(DataType *type, const char *payload) {
  const Layout &layout = type->layout();
  if (isPlainBytes(layout))
    return mixHash(type->hash,
                   llvm::xxh3_64bits(StringRef(payload, layout.size)));
  uint64_t result = type->hash;
  if (budget == 0)
    return result;
  --budget;
  for (const Layout::Field &field : layout.fields) {
    const char *address = payload + field.offset;
    if (field.inlineType)
      result = mixHash(result, hashPayload(field.inlineType, address));
    else if (Object *value = pointerAt(address))
      result = mixHash(result, hash(value));
  }
  return result;
}

uint64_t Hasher::hash(const Object *object) {
  if (const auto *term = dyn_cast<Type>(object))
    return term->hash;
  if (const auto *name = dyn_cast<TypeName>(object))
    return name->hash;
  if (isa<Symbol, String>(object))
    return mixHash(
        isa<Symbol>(object),
        llvm::xxh3_64bits(static_cast<const TextObject *>(object)->str()));
  if (const auto *module = dyn_cast<ModuleObject>(object))
    return mixHash(2, hash(module->path));
  if (isComparedByAddress(object->type))
    return mixAddress(0, object);
  return hashPayload(object->type, object->payload());
}

uint64_t jabs::hashObject(const Object *object) {
  return Hasher().hash(object);
}

/// Whether values of the concrete `type` hold nothing but bits and symbols.
static bool holdsBitsAndSymbols(DataType *type) {
  if (type == core().symbol || type->layout().isBits)
    return true;
  if (!type->isTuple() && type->name != core().namedTuple)
    return false;
  return recurse([&] {
    return llvm::all_of(type->fieldTypes(), [](Type *field) {
      auto *data = dyn_cast<DataType>(field);
      return data && data->isConcrete && holdsBitsAndSymbols(data);
    });
  });
}

bool jabs::isValidParameter(const Object *value) {
  return isa<Type, ModuleObject>(value) || holdsBitsAndSymbols(value->type);
}

static Object *copyPayload(DataType *type, const char *payload) {
  const Layout &layout = type->layout();
  auto *copy = createImmortal<Object>(layout.size);
  copy->type = type;
  std::memcpy(copy->payload(), payload, layout.size);
  for (const Layout::Field &field : layout.fields) {
    if (field.inlineType)
      continue;
    Object *part =
        recurse([&] { return internValue(pointerAt(payload + field.offset)); });
    std::memcpy(copy->payload() + field.offset, &part, sizeof(Object *));
  }
  return copy;
}

Object *jabs::internBits(DataType *type, const void *bytes) {
  if (Object *instance = type->instance())
    return instance;
  const char *payload = static_cast<const char *>(bytes);
  return values.findOrCreate(
      Hasher().hashPayload(type, payload),
      [&](Object *value) {
        return value->type == type &&
               haveEgalPayloads(type, value->payload(), payload);
      },
      [&] { return copyPayload(type, payload); });
}

Object *jabs::internValue(Object *value) {
  if (isa<Type, Symbol, ModuleObject>(value))
    return value;
  return internBits(value->type, value->payload());
}

Object *jabs::internInt(int64_t value) {
  return internBits(core().int64, &value);
}
