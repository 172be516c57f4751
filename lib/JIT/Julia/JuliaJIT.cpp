//===- JuliaJIT.cpp - Compiles the hot code of a Julia program ------------===//

#include "jabs/JIT/JuliaJIT.h"

#include "LoopRegion.h"
#include "Runtime.h"
#include "jabs/Conversion/JLToLLVM/JLToLLVM.h"
#include "jabs/JIT/NativeCompiler.h"
#include "jabs/Support/Locations.h"
#include "jabs/Support/Stack.h"
#include "llvm/Support/WithColor.h"

#include <map>

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;

/// Interpreting so many calls takes about as long as compiling a small unit.
constexpr uint32_t hotTicks = 60'000;
/// When the program is compiled eagerly, that of the library's own calls.
constexpr uint32_t eagerLibraryTicks = 2'000;
/// The stack that inference and LLVM may need.
constexpr size_t compilerStack = size_t{1} << 20;

namespace {
/// The types of a loop's inputs; null stands for an unset one.
using InputTypes = SmallVector<Type *>;

struct LoopVersion {
  SmallVector<LoopFunction::Exit> exits;
  NativeEntry entry = nullptr;
  World world = 0;
};

struct KnownLoop {
  std::optional<LoopRegion> region;
  /// A loop of the library has many. Each is paid for by heat of its own.
  std::map<InputTypes, LoopVersion> versions;
};

/// What has been compiled while `Program::epoch` had one value. It is kept
/// after that, since its code may still be running.
struct Epoch {
  Epoch(TypeInference &inference, mlir::MLIRContext &context,
        Linkage::Spelling spelling)
      : number(inference.program.epoch()),
        linkage(inference.loader, context, spelling),
        writer(inference, linkage) {}

  unsigned number;
  Linkage linkage;
  UnitWriter writer;
  DenseMap<Type *, NativeEntry> entries;
  DenseMap<mlir::Block *, std::unique_ptr<KnownLoop>> loops;
};
} // namespace

class JuliaJIT::Session {
public:
  explicit Session(JuliaJIT &jit)
      : jit(jit), program(jit.loader.program()),
        runtime(jit.loader.interpreter(), jit),
        inference(jit.loader, {.widening = {}, .keepsDetails = true}) {}

  NativeEntry compileCall(Type *call, Method &method, Operation *code);
  FailureOr<Operation *> runLoop(const LoopFrame &frame);

private:
  Epoch &currentEpoch();
  bool mayCompile() const {
    return hasStackRoom(compilerStack) &&
           runtime.interpreter.world() == program.latestWorld();
  }
  NativeEntry compile(mlir::StringAttr name, Type *call, Operation *code,
                      Method *method, Method *shown);
  llvm::Expected<NativeEntry> generate(mlir::ModuleOp unit,
                                       mlir::StringAttr name, Linkage &linkage);
  LoopVersion *findVersion(KnownLoop &loop, const LoopFrame &frame,
                           ArrayRef<Object *> inputs);
  void compileLoop(const LoopRegion &region, const LoopFrame &frame,
                   const InputTypes &given, LoopVersion &version);

  JuliaJIT &jit;
  Program &program;
  Runtime runtime;
  /// Inference knows these by their addresses, so they are never freed.
  std::vector<mlir::OwningOpRef<FuncOp>> loopFunctions;
  TypeInference inference;
  std::unique_ptr<NativeCompiler> native;
  std::deque<Epoch> epochs;
};

Epoch &JuliaJIT::Session::currentEpoch() {
  if (epochs.empty() || epochs.back().number != program.epoch())
    epochs.emplace_back(inference, jit.context,
                        jit.options.listing ? Linkage::Spelling::Readable
                                            : Linkage::Spelling::Numbered);
  return epochs.back();
}

//===----------------------------------------------------------------------===//
// Units
//===----------------------------------------------------------------------===//

llvm::Expected<NativeEntry> JuliaJIT::Session::generate(mlir::ModuleOp unit,
                                                        mlir::StringAttr name,
                                                        Linkage &linkage) {
  if (jit.options.transform)
    if (llvm::Error error = jit.options.transform(unit))
      return error;
  raw_ostream *listing = jit.options.listing;
  if (listing)
    *listing << unit << '\n';
  if (failed(convertToLLVM(unit, linkage)))
    return llvm::createStringError("cannot convert it to the LLVM dialect");
  if (!native)
    if (llvm::Error error =
            NativeCompiler::create({.keepsBasePointers = true,
                                    .allocator = allocatorName,
                                    .loopMarker = loopMarkerName,
                                    .listing = listing})
                .moveInto(native))
      return error;

  std::string entry = (name.getValue() + entrySuffix).str();
  auto addresses = native->compile(unit, {name, entry}, [&](StringRef symbol) {
    const void *address = linkage.addressOf(symbol);
    return address ? address : runtime.addressOf(symbol);
  });
  if (!addresses)
    return addresses.takeError();
  linkage.slotOf(name) = addresses->front();
  return reinterpret_cast<NativeEntry>(addresses->back());
}

NativeEntry JuliaJIT::Session::compile(mlir::StringAttr name, Type *call,
                                       Operation *code, Method *method,
                                       Method *shown) {
  Epoch &epoch = currentEpoch();
  mlir::OwningOpRef<mlir::ModuleOp> unit =
      mlir::ModuleOp::create(mlir::UnknownLoc::get(&jit.context));
  if (!epoch.writer.write(*unit, name, call, code, method, shown) ||
      epoch.number != program.epoch())
    return nullptr;
  auto describe = [&] {
    SourcePlace place = placeOf(code->getLoc());
    return method
               ? program.spellCall(call)
               : (Twine("the loop at ") + place.file + ":" + Twine(place.line))
                     .str();
  };
  llvm::Expected<NativeEntry> entry = generate(*unit, name, epoch.linkage);
  if (!entry) {
    llvm::WithColor::warning(llvm::errs(), "jabs")
        << describe() << " stays interpreted: " << entry.takeError() << '\n';
    return nullptr;
  }
  if (jit.options.trace)
    *jit.options.trace << "compiled " << describe() << '\n';
  return *entry;
}

NativeEntry JuliaJIT::Session::compileCall(Type *call, Method &method,
                                           Operation *code) {
  Epoch &epoch = currentEpoch();
  if (auto known = epoch.entries.find(call); known != epoch.entries.end())
    return known->second;
  if (!mayCompile())
    return nullptr;
  NativeEntry entry = nullptr;
  runtime.interpreter.runIn(nullptr, [&] {
    entry =
        compile(epoch.linkage.functionFor(call), call, code, &method, &method);
    return nullptr;
  });
  return epoch.entries[call] = entry;
}

//===----------------------------------------------------------------------===//
// Loops
//===----------------------------------------------------------------------===//

static bool isSlot(mlir::Value value) {
  return value.getDefiningOp<NewSlotOp>() != nullptr;
}

static Object *inputOf(const LoopFrame &frame, mlir::Value input) {
  if (input.getDefiningOp<SelfOp>())
    return frame.self;
  if (auto parameter = input.getDefiningOp<StaticParameterOp>())
    return frame.method ? frame.method->staticParameter(parameter.getIndex(),
                                                        frame.staticParameters)
                        : nullptr;
  Object *value = frame.valueOf(input);
  return isSlot(input) ? makeStruct(core().box, value) : value;
}

void JuliaJIT::Session::compileLoop(const LoopRegion &region,
                                    const LoopFrame &frame,
                                    const InputTypes &given,
                                    LoopVersion &version) {
  SmallVector<Type *> types = {core().nothingType};
  SmallVector<bool> isUnset;
  for (Type *type : given) {
    types.push_back(type ? type : core().nothingType);
    isUnset.push_back(!type);
  }
  types.push_back(core().box);
  Type *call = makeTuple(types);
  auto findCallee = [&](FuncOp function) {
    Object *self = inference.selfOf(function).constant();
    return self ? jit.loader.portableConstant(self) : mlir::Attribute();
  };
  auto extract = [&](const llvm::DenseSet<Operation *> &definers) {
    auto loop = LoopFunction::extract(region, isUnset, definers, findCallee);
    if (loop)
      loopFunctions.push_back(std::move(loop->function));
    return loop;
  };

  llvm::DenseSet<Operation *> definers;
  std::optional<LoopFunction> loop = extract(definers);
  if (loop && !frame.method) {
    // The top level sees at once what unknown code has defined.
    auto &effects = inference.inferBody(*loopFunctions.back(), nullptr, call)
                        .details->effects;
    for (auto [op, copy] : loop->copies)
      if ((effects.lookup(copy) & jabs::Effects::All) == jabs::Effects::All)
        definers.insert(op);
    if (!definers.empty())
      loop = extract(definers);
  }
  if (!loop)
    return;
  version.exits = std::move(loop->exits);
  version.world = program.latestWorld();
  version.entry = compile(
      mlir::StringAttr::get(&jit.context, "loop" + Twine(loopFunctions.size())),
      call, *loopFunctions.back(), nullptr, frame.method);
}

LoopVersion *JuliaJIT::Session::findVersion(KnownLoop &loop,
                                            const LoopFrame &frame,
                                            ArrayRef<Object *> inputs) {
  InputTypes types = llvm::map_to_vector(inputs, [](Object *input) -> Type * {
    return input ? dispatchTypeOf(input) : nullptr;
  });
  if (auto known = loop.versions.find(types); known != loop.versions.end())
    return &known->second;
  if (!frame.isWorthCompiling || !mayCompile())
    return nullptr;
  LoopVersion &version = loop.versions[types];
  runtime.interpreter.runIn(nullptr, [&] {
    compileLoop(*loop.region, frame, types, version);
    return nullptr;
  });
  return &version;
}

FailureOr<Operation *> JuliaJIT::Session::runLoop(const LoopFrame &frame) {
  Operation *declined = nullptr;
  std::unique_ptr<KnownLoop> &known = currentEpoch().loops[frame.header];
  if (!known) {
    known = std::make_unique<KnownLoop>();
    known->region = LoopRegion::find(frame.header);
  }
  KnownLoop &loop = *known;
  if (!loop.region)
    return declined;

  ValueList values = {core().nothing};
  values.reserve(loop.region->inputs.size() + 2);
  for (mlir::Value input : loop.region->inputs)
    values.push_back(inputOf(frame, input));
  LoopVersion *version =
      findVersion(loop, frame, ArrayRef<Object *>(values).drop_front());
  if (!version || !version->entry ||
      runtime.interpreter.world() < version->world)
    return declined;
  values.push_back(runtime.worldWitness());

  Object *outcome = version->entry(values.data());
  for (auto [index, input] : llvm::enumerate(loop.region->inputs))
    if (isSlot(input))
      frame.valueOf(input) = getField(values[index + 1], 0);
  if (!outcome)
    return failure();
  auto &exit = version->exits[getField(outcome, 0)->bits<int64_t>()];
  for (auto [index, output] : llvm::enumerate(exit.outputs))
    frame.valueOf(output) = getField(getField(outcome, index + 1), 0);
  return exit.next;
}

//===----------------------------------------------------------------------===//
// JuliaJIT
//===----------------------------------------------------------------------===//

JuliaJIT::JuliaJIT(Loader &loader, mlir::MLIRContext &context, Options options)
    : loader(loader), context(context), options(std::move(options)) {
  programThreshold = this->options.isEager ? 0 : hotTicks;
  libraryThreshold = this->options.isEager ? eagerLibraryTicks : hotTicks;
  InterpreterAccess(loader.interpreter()).setCompiler(this);
}

JuliaJIT::~JuliaJIT() {
  InterpreterAccess(loader.interpreter()).setCompiler(nullptr);
}

JuliaJIT::Session &JuliaJIT::startedSession() {
  if (!session)
    session = std::make_unique<Session>(*this);
  return *session;
}

NativeEntry JuliaJIT::compileCall(Type *call, Method &method, Operation *code) {
  return startedSession().compileCall(call, method, code);
}

FailureOr<Operation *> JuliaJIT::runLoop(const LoopFrame &frame) {
  return startedSession().runLoop(frame);
}
