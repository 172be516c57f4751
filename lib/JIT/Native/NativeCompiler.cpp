//===- NativeCompiler.cpp - From the LLVM dialect to running code ---------===//

#include "jabs/JIT/NativeCompiler.h"

#include "Optimizer.h"
#include "mlir/IR/BuiltinOps.h"
#include "mlir/Target/LLVMIR/Dialect/Builtin/BuiltinToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Dialect/LLVMIR/LLVMToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Export.h"
#include "llvm/Bitcode/BitcodeReader.h"
#include "llvm/Bitcode/BitcodeWriter.h"
#include "llvm/ExecutionEngine/Orc/AbsoluteSymbols.h"
#include "llvm/ExecutionEngine/Orc/CompileUtils.h"
#include "llvm/ExecutionEngine/Orc/EPCDynamicLibrarySearchGenerator.h"
#include "llvm/ExecutionEngine/Orc/JITTargetMachineBuilder.h"
#include "llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h"
#include "llvm/ExecutionEngine/Orc/SelfExecutorProcessControl.h"
#include "llvm/IR/Constants.h"
#include "llvm/IR/Mangler.h"
#include "llvm/IR/Module.h"
#include "llvm/Support/Parallel.h"
#include "llvm/Support/TargetSelect.h"
#include "llvm/Target/TargetMachine.h"
#include "llvm/Transforms/Utils/SplitModule.h"

#include <mutex>

using namespace jabs;
namespace orc = llvm::orc;

/// Of what a module only declares.
using Addresses = llvm::StringMap<const void *>;

struct NativeCompiler::Session {
  Session(Options options, std::unique_ptr<llvm::TargetMachine> machine,
          std::unique_ptr<orc::ExecutorProcessControl> process)
      : options(options), machine(std::move(machine)),
        execution(std::move(process)), linker(execution),
        library(execution.createBareJITDylib("jabs")) {}
  ~Session() { llvm::consumeError(execution.endSession()); }

  /// These compile a module, and give the code to the linker.
  llvm::Error add(llvm::Module &module, const Addresses &outside,
                  llvm::TargetMachine &target);
  llvm::Error addInParts(llvm::Module &module, const Addresses &outside,
                         unsigned count);

  Options options;
  std::unique_ptr<llvm::TargetMachine> machine;
  orc::ExecutionSession execution;
  orc::ObjectLinkingLayer linker;
  orc::JITDylib &library;
  unsigned moduleCount = 0;
};

NativeCompiler::NativeCompiler(std::unique_ptr<Session> session)
    : session(std::move(session)) {}

NativeCompiler::~NativeCompiler() = default;

static llvm::Expected<std::unique_ptr<llvm::TargetMachine>> makeHostMachine() {
  static std::once_flag once;
  std::call_once(once, [] {
    llvm::InitializeNativeTarget();
    llvm::InitializeNativeTargetAsmPrinter();
  });
  auto host = orc::JITTargetMachineBuilder::detectHost();
  if (!host)
    return host.takeError();
  return host->setRelocationModel(llvm::Reloc::PIC_)
      .setCodeModel(llvm::CodeModel::Small)
      .setCodeGenOptLevel(llvm::CodeGenOptLevel::Default)
      .createTargetMachine();
}

template <typename T> static T quotient(T a, T b) { return a / b; }
template <typename T> static T remainderOf(T a, T b) { return a % b; }

/// Defines what LLVM calls for wide division. The C++ runtime has it, but a
/// program that links that statically does not export it.
static llvm::Error defineWideDivision(orc::JITDylib &library) {
  orc::SymbolMap symbols;
  auto add = [&](StringRef name, auto *function) {
    symbols[library.getExecutionSession().intern(name)] = {
        orc::ExecutorAddr::fromPtr(function), llvm::JITSymbolFlags::Exported};
  };
  add("__divti3", quotient<__int128_t>);
  add("__udivti3", quotient<__uint128_t>);
  add("__modti3", remainderOf<__int128_t>);
  add("__umodti3", remainderOf<__uint128_t>);
  return library.define(orc::absoluteSymbols(std::move(symbols)));
}

llvm::Expected<std::unique_ptr<NativeCompiler>>
NativeCompiler::create(Options options) {
  auto machine = makeHostMachine();
  if (!machine)
    return machine.takeError();
  auto process = orc::SelfExecutorProcessControl::Create();
  if (!process)
    return process.takeError();
  auto session = std::make_unique<Session>(options, std::move(*machine),
                                           std::move(*process));
  auto libraries = orc::EPCDynamicLibrarySearchGenerator::GetForTargetProcess(
      session->execution);
  if (!libraries)
    return libraries.takeError();
  session->library.addGenerator(std::move(*libraries));
  if (llvm::Error error = defineWideDivision(session->library))
    return error;
  return std::unique_ptr<NativeCompiler>(
      new NativeCompiler(std::move(session)));
}

static Addresses resolveDeclarations(llvm::Module &module,
                                     NativeCompiler::Resolver resolve) {
  Addresses addresses;
  for (llvm::GlobalValue &global : module.global_values())
    if (global.isDeclaration())
      addresses[global.getName()] = resolve(global.getName());
  return addresses;
}

/// Replaces declarations by their addresses, which needs no relocation. Until
/// now their sizes and attributes have served the optimiser.
static void bindDeclarations(llvm::Module &module, const Addresses &addresses) {
  llvm::Type *word = module.getDataLayout().getIntPtrType(module.getContext());
  for (llvm::GlobalValue &global : module.global_values())
    if (const void *address = addresses.lookup(global.getName()))
      global.replaceAllUsesWith(llvm::ConstantExpr::getIntToPtr(
          llvm::ConstantInt::get(word, reinterpret_cast<uintptr_t>(address)),
          global.getType()));
}

llvm::Error NativeCompiler::Session::add(llvm::Module &module,
                                         const Addresses &outside,
                                         llvm::TargetMachine &target) {
  optimize(module, target, options);
  if (options.listing)
    module.print(*options.listing, nullptr);
  bindDeclarations(module, outside);
  auto object = orc::SimpleCompiler(target)(module);
  return object ? linker.add(library, std::move(*object)) : object.takeError();
}

/// Into how many parts, of about equal work, it pays to split `module`.
static unsigned countParts(llvm::Module &module) {
  // So many instructions take longer to compile than a thread to set up.
  size_t share = 400, total = 0;
  for (llvm::Function &function : module) {
    share = std::max<size_t>(share, function.getInstructionCount());
    total += function.getInstructionCount();
  }
  return std::min<size_t>(total / share,
                          llvm::hardware_concurrency().compute_thread_count());
}

/// Threads cannot share a context, so each part travels as bitcode.
llvm::Error NativeCompiler::Session::addInParts(llvm::Module &module,
                                                const Addresses &outside,
                                                unsigned count) {
  SmallVector<std::string> parts;
  llvm::SplitModule(
      module, count,
      [&](std::unique_ptr<llvm::Module> part) {
        llvm::raw_string_ostream os(parts.emplace_back());
        llvm::WriteBitcodeToFile(*part, os);
      },
      /*PreserveLocals=*/true, /*RoundRobin=*/true);
  return llvm::parallelForEachError(
      parts, [&](StringRef bitcode) -> llvm::Error {
        llvm::LLVMContext context;
        auto part = llvm::parseBitcodeFile({bitcode, "part"}, context);
        if (!part)
          return part.takeError();
        auto target = makeHostMachine();
        return target ? add(**part, outside, **target) : target.takeError();
      });
}

/// Hides all but `exports`, which get names that no other module has.
static llvm::Expected<SmallVector<std::string>>
exportOnly(llvm::Module &module, ArrayRef<StringRef> exports, unsigned number) {
  for (llvm::GlobalValue &global : module.global_values())
    if (!global.isDeclaration())
      global.setLinkage(llvm::GlobalValue::InternalLinkage);
  SmallVector<std::string> symbols;
  for (StringRef name : exports) {
    llvm::Function *function = module.getFunction(name);
    if (!function || function->isDeclaration())
      return llvm::createStringError("there is no function '" + name + "'");
    function->setName(name + "." + Twine(number));
    function->setLinkage(llvm::GlobalValue::ExternalLinkage);
    function->setDSOLocal(true);
    llvm::raw_string_ostream os(symbols.emplace_back());
    llvm::Mangler().getNameWithPrefix(os, function, false);
  }
  return symbols;
}

llvm::Expected<SmallVector<void *>>
NativeCompiler::compile(mlir::ModuleOp module, ArrayRef<StringRef> exports,
                        Resolver resolve) {
  mlir::registerBuiltinDialectTranslation(*module.getContext());
  mlir::registerLLVMDialectTranslation(*module.getContext());
  llvm::LLVMContext context;
  context.setDiscardValueNames(true);
  std::unique_ptr<llvm::Module> code =
      mlir::translateModuleToLLVMIR(module, context);
  if (!code)
    return llvm::createStringError("cannot translate the code to LLVM IR");
  code->setDataLayout(session->machine->createDataLayout());
  code->setTargetTriple(session->machine->getTargetTriple());
  auto symbols = exportOnly(*code, exports, session->moduleCount++);
  if (!symbols)
    return symbols.takeError();

  Addresses outside = resolveDeclarations(*code, resolve);
  unsigned numParts = session->options.listing ? 1 : countParts(*code);
  if (llvm::Error error = numParts > 1
                              ? session->addInParts(*code, outside, numParts)
                              : session->add(*code, outside, *session->machine))
    return error;
  SmallVector<void *> addresses;
  for (const std::string &symbol : *symbols) {
    auto found = session->execution.lookup({&session->library}, symbol);
    if (!found)
      return found.takeError();
    addresses.push_back(found->getAddress().toPtr<void *>());
  }
  return addresses;
}
