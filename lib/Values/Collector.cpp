//===- Collector.cpp - Allocation from the collector ----------------------===//

#include "Collector.h"

#include "llvm/Support/ErrorHandling.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

using namespace jabs;
using namespace jabs::heap;

constinit thread_local FreeLists *heap::freeLists = nullptr;

/// A short run never collects, and a long one does so from a warm cache.
static constexpr size_t minBytesBetweenCollections = size_t{8} << 20;

/// Address space that is held back for handling a shortage, and how much of it
/// the heap gets at each. The rest is for `malloc`.
static constexpr size_t reserveBytes = size_t{16} << 20, graceBytes = 1 << 20;

namespace {
/// The process's collector.
class Collector {
public:
  static const Collector &get() {
    static const Collector collector;
    return collector;
  }

  /// The collector's kind for small blocks.
  int kindOf(Contents contents) const {
    return contents == Contents::Bits ? bitsKind : pointersKind;
  }

  /// Gives up the reserve, and lets the heap grow by a little and no more.
  void useReserve() const {
    std::free(reserve.exchange(nullptr));
    GC_set_max_heap_size(GC_get_heap_size() + GC_get_unmapped_bytes() +
                         graceBytes);
  }

private:
  Collector();

  int bitsKind, pointersKind;
  /// It is never touched, so it takes no real memory.
  mutable std::atomic<void *> reserve = std::malloc(reserveBytes);
};

/// Makes a thread's stack and free lists roots, until the thread ends.
class ThreadRegistration {
public:
  ThreadRegistration();
  ~ThreadRegistration();
};
} // namespace

static int addKind(GC_word scannedBytes, bool plusBlockSize) {
  int kind = static_cast<int>(GC_new_kind(GC_new_free_list(),
                                          scannedBytes | GC_DS_LENGTH,
                                          plusBlockSize, /*clear=*/1));
  // Only a single allocation sets up the sweeping of a kind.
  GC_free(GC_generic_malloc(sizeof(void *), kind));
  return kind;
}

/// A small heap may grow to three times what is live, which saves collections.
/// A large one is kept tighter.
static void paceCollections(GC_word heapBytes) {
  constexpr size_t largeHeap = size_t{128} << 20;
  GC_set_free_space_divisor(heapBytes < largeHeap ? 1 : 3);
}

Collector::Collector() {
  // The first thread to allocate need not be the process's first.
  GC_stack_base stack;
  if (GC_get_stack_base(&stack) == GC_SUCCESS)
    GC_set_stackbottom(nullptr, &stack);
  GC_set_no_dls(1);
  GC_set_all_interior_pointers(1);
  GC_set_markers_count(1);
  GC_set_dont_precollect(1);
  GC_init();
  GC_clear_roots();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_min_bytes_allocd(minBytesBetweenCollections);
  GC_set_on_heap_resize(paceCollections);
  GC_expand_hp(minBytesBetweenCollections);
  GC_allow_register_threads();

  // The stock kinds do not suit free lists of exact sizes: one never scans the
  // link in the first word, and the other skips the last word as padding.
  bitsKind = addKind(sizeof(void *), /*plusBlockSize=*/false);
  pointersKind = addKind(0, /*plusBlockSize=*/true);
}

void heap::reportExhaustion() {
  llvm::report_bad_alloc_error("the heap of Julia values is exhausted");
}

/// What `attempt` allocates, if need be after a collection or from the reserve.
/// Null only for a block that is too large for the reserve.
static void *insist(size_t bytes, function_ref<void *()> attempt) {
  if (void *block = attempt())
    return block;
  // The collector gives up as soon as the heap cannot grow.
  GC_gcollect();
  if (void *block = attempt(); block || bytes > graceBytes / 2)
    return block;
  if (!std::exchange(isShort, true)) {
    Collector::get().useReserve();
    if (void *block = attempt())
      return block;
  }
  reportExhaustion();
}

static void *allocateUncollectable(size_t bytes) {
  void *block = insist(bytes, [&] { return GC_malloc_uncollectable(bytes); });
  if (!block)
    reportExhaustion();
  return block;
}

ThreadRegistration::ThreadRegistration() {
  Collector::get();
  GC_stack_base stack;
  if (!GC_thread_is_registered() && GC_get_stack_base(&stack) == GC_SUCCESS)
    GC_register_my_thread(&stack);
  freeLists =
      static_cast<FreeLists *>(allocateUncollectable(sizeof(FreeLists)));
}

ThreadRegistration::~ThreadRegistration() {
  GC_free(std::exchange(freeLists, nullptr));
  GC_unregister_my_thread();
}

void jabs::initializeHeap() {
  static thread_local const ThreadRegistration registration;
}

void jabs::collectGarbage() {
  initializeHeap();
  GC_gcollect();
}

size_t jabs::allocatedBytes() {
  initializeHeap();
  return GC_get_total_bytes();
}

void *jabs::allocateRoot(size_t bytes) {
  initializeHeap();
  return allocateUncollectable(bytes);
}

void jabs::freeRoot(void *memory) { GC_free(memory); }

static void *allocateLarge(size_t bytes, Contents contents) {
  if (contents == Contents::Pointers)
    return insist(bytes, [&] { return GC_malloc(bytes); });
  void *block = insist(bytes, [&] { return GC_malloc_atomic(bytes); });
  return block ? std::memset(block, 0, bytes) : nullptr;
}

void *heap::allocateSlowly(size_t bytes, Contents contents) {
  initializeHeap();
  if (!freeLists || bytes > smallGranules * granuleBytes)
    return allocateLarge(bytes, contents);
  size_t granules = (bytes + granuleBytes - 1) / granuleBytes;
  return takeBlock(freeLists->heads[static_cast<size_t>(contents)][granules],
                   granules, contents);
}

void *heap::takeBlock(void *&head, size_t granules, Contents contents) {
  size_t bytes = std::max<size_t>(granules, 1) * granuleBytes;
  auto refill = [&] {
    GC_generic_malloc_many(bytes, Collector::get().kindOf(contents), &head);
    return head;
  };
  void *block = head ? head : insist(bytes, refill);
  head = std::exchange(*static_cast<void **>(block), nullptr);
  return block;
}
