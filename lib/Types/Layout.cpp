//===- Layout.cpp - Where fields are stored -------------------------------===//

#include "Storage.h"
#include "Terms.h"
#include "llvm/Support/MathExtras.h"

using namespace jabs;

/// For types whose values only builtins can look into, or that have none.
static constexpr Layout unknownLayout = {.size = 0,
                                         .alignment = 1,
                                         .isBits = false,
                                         .hasPointers = true,
                                         .hasPadding = false,
                                         .fields = {}};

/// Fields that would end past this are pointers, so that sizes cannot overflow.
static constexpr uint32_t largestInlineSize = 1U << 30;

/// Like `asBitsType`, but safe for a field whose type mentions its owner.
static DataType *inlineTypeOf(Type *field) {
  auto *type = dyn_cast<DataType>(field);
  if (!type || !type->isConcrete || !type->name->mayBeBits)
    return nullptr;
  return recurse([&] { return type->layout().isBits; }) ? type : nullptr;
}

static Layout layOutPrimitive(unsigned bits) {
  Layout layout = {};
  layout.size = bits / 8;
  layout.alignment = std::clamp<uint32_t>(llvm::bit_ceil(layout.size), 1, 8);
  layout.isBits = true;
  return layout;
}

static Layout layOutFields(DataType *type) {
  Layout layout = {};
  layout.alignment = 1;
  SmallVector<Layout::Field, 8> fields;
  for (Type *field : type->fieldTypes()) {
    DataType *inlineType = inlineTypeOf(field);
    if (inlineType &&
        inlineType->layout().size + layout.size > largestInlineSize)
      inlineType = nullptr;
    uint32_t size = sizeof(Object *), alignment = alignof(Object *);
    if (inlineType) {
      size = inlineType->layout().size;
      alignment = inlineType->layout().alignment;
      layout.hasPadding |= inlineType->layout().hasPadding;
    }
    auto offset = static_cast<uint32_t>(llvm::alignTo(layout.size, alignment));
    fields.push_back({offset, inlineType});
    layout.hasPointers |= !inlineType;
    layout.hasPadding |= offset != layout.size;
    layout.size = offset + size;
    layout.alignment = std::max(layout.alignment, alignment);
  }
  layout.hasPadding |= layout.size % layout.alignment != 0;
  layout.size = llvm::alignTo(layout.size, layout.alignment);
  layout.isBits = type->name->mayBeBits && !layout.hasPointers;
  layout.fields = copyImmortal(ArrayRef(fields));
  return layout;
}

/// Whether the layout of `type` would rest on a declaration that is not done.
static bool awaitsDeclaration(DataType *type) {
  if (!type->name->isComplete)
    return true;
  return recurse([&] {
    return llvm::any_of(type->fieldTypes(), [](Type *field) {
      auto *part = dyn_cast<DataType>(field);
      return part && part->isConcrete &&
             (!part->name->isComplete ||
              (part->name->mayBeBits && &part->layout() == &unknownLayout));
    });
  });
}

const Layout &DataType::computeLayout() {
  const Layout *result = &unknownLayout;
  if (isConcrete && name->form != TypeName::Form::Opaque) {
    if (awaitsDeclaration(this))
      return unknownLayout;
    auto *layout = createImmortal<Layout>();
    *layout = name->form == TypeName::Form::Primitive
                  ? layOutPrimitive(name->primitiveBits)
                  : layOutFields(this);
    result = layout;
  }
  cachedLayout.store(result, std::memory_order_release);
  return *result;
}

Object *DataType::instance() {
  if (!isConcrete || !name->mayBeBits)
    return this == core().typeofBottom ? core().bottom : nullptr;
  Object *known = cachedInstance.load(std::memory_order_acquire);
  if (known || !layout().isBits || layout().size != 0)
    return known;
  auto *created = createImmortal<Object>();
  created->type = this;
  return cachedInstance.compare_exchange_strong(known, created) ? created
                                                                : known;
}
