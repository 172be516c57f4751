//===- Collector.h - Allocation from the collector --------------*- C++ -*-===//

#ifndef JABS_LIB_VALUES_COLLECTOR_H
#define JABS_LIB_VALUES_COLLECTOR_H

#include "jabs/Values/FreeLists.h"
#include "jabs/Values/Heap.h"

namespace jabs::heap {

/// Null until the thread is registered.
extern constinit thread_local FreeLists *freeLists;

void *allocateSlowly(size_t bytes, Contents contents);
[[noreturn]] void reportExhaustion();

/// Zeroed memory, or null if a large block cannot be had.
inline void *allocate(size_t bytes, Contents contents) {
  FreeLists *lists = freeLists;
  if (LLVM_UNLIKELY(!lists || bytes > smallGranules * granuleBytes))
    return allocateSlowly(bytes, contents);
  void *&head = lists->heads[static_cast<size_t>(contents)]
                            [(bytes + granuleBytes - 1) / granuleBytes];
  void *block = head;
  if (LLVM_UNLIKELY(!block))
    return allocateSlowly(bytes, contents);
  head = std::exchange(*static_cast<void **>(block), nullptr);
  return block;
}

/// An object with a zeroed payload, whose size a type decides.
inline Object *allocateObject(DataType *type, size_t payloadBytes,
                              Contents contents) {
  auto *object =
      static_cast<Object *>(allocate(sizeof(Object) + payloadBytes, contents));
  if (LLVM_UNLIKELY(!object))
    reportExhaustion();
  object->type = type;
  return object;
}

} // namespace jabs::heap

#endif // JABS_LIB_VALUES_COLLECTOR_H
