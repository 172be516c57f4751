//===- Storage.h - Immortal memory, interning and memoizing -----*- C++ -*-===//

#ifndef JABS_LIB_TYPES_STORAGE_H
#define JABS_LIB_TYPES_STORAGE_H

#include "jabs/Types/Type.h"

#include <memory>
#include <mutex>

namespace jabs {

/// Zeroed memory that is never freed.
void *allocateImmortal(size_t bytes);

template <typename T> T *createImmortal(size_t trailingBytes = 0) {
  return new (allocateImmortal(sizeof(T) + trailingBytes)) T();
}

template <typename T> MutableArrayRef<T> copyImmortal(ArrayRef<T> values) {
  auto *copy = static_cast<T *>(allocateImmortal(values.size() * sizeof(T)));
  llvm::copy(values, copy);
  return {copy, values.size()};
}

/// Unlike `llvm::hash_combine`, it gives the same in every run.
inline uint64_t mixHash(uint64_t seed, uint64_t value) {
  uint64_t mixed = (seed ^ (seed >> 29) ^ value) * 0x9E3779B97F4A7C15ULL;
  return (mixed ^ (mixed >> 32)) + 0x632BE59BD9B4E019ULL;
}
inline uint64_t mixAddress(uint64_t seed, const void *address) {
  return mixHash(seed, reinterpret_cast<uintptr_t>(address));
}

/// A set of immortal objects that only grows. Looking up takes no lock.
template <typename T> class InternTable {
public:
  template <typename Matches> T *find(uint64_t key, Matches matches) const {
    Slots *slots = current.load(std::memory_order_acquire);
    if (!slots)
      return nullptr;
    for (size_t i = key;; ++i) {
      Slot &slot = slots->at(i);
      T *entry = slot.entry.load(std::memory_order_acquire);
      if (!entry || (slot.key == key && matches(entry)))
        return entry;
    }
  }

  /// Neither callback runs under the lock, so both may use the table. If two
  /// threads create an entry at once, both get the same one.
  template <typename Matches, typename Create>
  T *findOrCreate(uint64_t key, Matches matches, Create create) {
    T *created = nullptr;
    while (true) {
      size_t seen = count.load(std::memory_order_acquire);
      if (T *entry = find(key, matches))
        return entry;
      if (!created)
        created = create();
      std::lock_guard<std::mutex> guard(mutex);
      if (count.load(std::memory_order_relaxed) == seen) {
        insert(key, created);
        return created;
      }
    }
  }

private:
  struct Slot {
    uint64_t key;
    std::atomic<T *> entry;
  };
  struct Slots {
    size_t size;

    Slot &at(size_t i) {
      return reinterpret_cast<Slot *>(this + 1)[i & (size - 1)];
    }
    void put(uint64_t key, T *entry) {
      size_t i = key;
      while (at(i).entry.load(std::memory_order_relaxed))
        ++i;
      at(i).key = key;
      at(i).entry.store(entry, std::memory_order_release);
    }
  };

  void insert(uint64_t key, T *entry) {
    Slots *slots = current.load(std::memory_order_relaxed);
    size_t used = count.load(std::memory_order_relaxed);
    if (!slots || 2 * used >= slots->size) {
      // The old slots stay, for other threads may be reading them.
      size_t size = slots ? 2 * slots->size : 256;
      auto *larger = createImmortal<Slots>(size * sizeof(Slot));
      larger->size = size;
      for (size_t i = 0; slots && i < slots->size; ++i)
        if (T *old = slots->at(i).entry.load(std::memory_order_relaxed))
          larger->put(slots->at(i).key, old);
      current.store(slots = larger, std::memory_order_release);
    }
    slots->put(key, entry);
    count.store(used + 1, std::memory_order_release);
  }

  std::atomic<Slots *> current = nullptr;
  std::atomic<size_t> count = 0;
  std::mutex mutex;
};

/// Advances when a declaration may have changed how existing types relate.
extern std::atomic<uint32_t> relationEpoch;

/// Remembers recent answers about pairs of types. Each thread has its own.
template <typename Result> class PairMemo {
public:
  template <typename Compute> Result get(Type *a, Type *b, Compute compute) {
    if (!entries)
      entries = std::make_unique<Entry[]>(size);
    uint32_t epoch = relationEpoch.load(std::memory_order_relaxed);
    Entry &entry = entries[mixAddress(mixAddress(0, a), b) % size];
    if (entry.a != a || entry.b != b || entry.epoch != epoch)
      entry = {a, b, compute(), epoch};
    return entry.result;
  }

private:
  static constexpr size_t size = 2048;
  struct Entry {
    Type *a, *b;
    Result result;
    uint32_t epoch;
  };
  std::unique_ptr<Entry[]> entries;
};

} // namespace jabs

#endif // JABS_LIB_TYPES_STORAGE_H
