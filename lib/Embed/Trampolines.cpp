//===- Trampolines.cpp - Between C's calling convention and values --------===//

#include "Trampolines.h"

#include "jabs/Support/Diagnostics.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "llvm/Support/FormatVariadic.h"

using namespace jabs;
using llvm::formatv;

DataType *CSignature::admit(Type *type, bool isResult) {
  const CoreTypes &types = core();
  bool isAdmitted =
      llvm::is_contained({types.boolean, types.int8, types.int16, types.int32,
                          types.int64, types.uint8, types.uint16, types.uint32,
                          types.uint64, types.float32, types.float64},
                         type) ||
      (isResult && type == types.nothingType);
  return isAdmitted ? cast<DataType>(type) : nullptr;
}

/// The LLVM dialect's name for a type.
static std::string typeName(DataType *type) {
  bool isFloat = type->supertype() == core().abstractFloat;
  return (isFloat ? "f" : "i") + std::to_string(type->layout().size * 8);
}

/// The same, with how C extends a narrow integer.
static std::string passedAs(DataType *type) {
  if (type->layout().size >= 4)
    return typeName(type);
  return typeName(type) + (type->supertype() == core().signedInt
                               ? " {llvm.signext}"
                               : " {llvm.zeroext}");
}

static std::string resultClause(DataType *type) {
  return type == core().nothingType ? "" : " -> (" + passedAs(type) + ")";
}

/// Defines `%at0`, `%at1` and so on as the addresses in `%words`.
static void addressWords(raw_ostream &os, size_t count) {
  for (size_t i = 0; i < count; ++i)
    os << formatv("%at{0} = llvm.getelementptr %words[{0}] : (!llvm.ptr) -> "
                  "!llvm.ptr, i64\n",
                  i);
}

llvm::Expected<void *> Trampolines::compile(StringRef text, void *target,
                                            void *data) {
  context.loadDialect<mlir::LLVM::LLVMDialect>();
  auto module = parseIR({"<trampoline>", text}, context);
  if (!module)
    return module.takeError();
  if (!native)
    if (llvm::Error error = NativeCompiler::create({}).moveInto(native))
      return error;
  auto addresses =
      native->compile(**module, {"trampoline"}, [&](StringRef name) {
        return name == "target" ? target : name == "data" ? data : nullptr;
      });
  if (!addresses)
    return addresses.takeError();
  return addresses->front();
}

llvm::Expected<void *> Trampolines::fromC(const CSignature &signature,
                                          Handler handler, void *data) {
  std::string text;
  llvm::raw_string_ostream os(text);
  os << "llvm.func @target(!llvm.ptr, !llvm.ptr)\n"
        "llvm.mlir.global external @data() : i8\n"
        "llvm.func @trampoline(";
  llvm::interleaveComma(
      llvm::enumerate(signature.arguments), os, [&](auto next) {
        os << formatv("%in{0}: {1}", next.index(), passedAs(next.value()));
      });
  os << ')' << resultClause(signature.result) << " {\n"
     << formatv("%count = llvm.mlir.constant({0} : i64) : i64\n",
                signature.arguments.size() + 1)
     << "%words = llvm.alloca %count x i64 : (i64) -> !llvm.ptr\n";
  addressWords(os, signature.arguments.size());
  for (auto [index, type] : llvm::enumerate(signature.arguments))
    os << formatv("llvm.store %in{0}, %at{0} : {1}, !llvm.ptr\n", index,
                  typeName(type));
  os << "%data = llvm.mlir.addressof @data : !llvm.ptr\n"
        "llvm.call @target(%data, %words) : (!llvm.ptr, !llvm.ptr) -> ()\n";
  if (signature.result == core().nothingType)
    os << "llvm.return\n}";
  else
    os << formatv("%out = llvm.load %words : !llvm.ptr -> {0}\n"
                  "llvm.return %out : {0}\n}",
                  typeName(signature.result));
  return compile(text, reinterpret_cast<void *>(handler), data);
}

llvm::Expected<Trampolines::Caller>
Trampolines::toC(const CSignature &signature, void *address) {
  std::string types, values;
  for (auto [index, type] : llvm::enumerate(signature.arguments)) {
    types += (index ? ", " : "") + passedAs(type);
    values += (index ? ", %in" : "%in") + std::to_string(index);
  }
  bool isVoid = signature.result == core().nothingType;
  std::string text;
  llvm::raw_string_ostream os(text);
  os << "llvm.func @target(" << types << ')' << resultClause(signature.result)
     << "\nllvm.func @trampoline(%words: !llvm.ptr) {\n";
  addressWords(os, signature.arguments.size());
  for (auto [index, type] : llvm::enumerate(signature.arguments))
    os << formatv("%in{0} = llvm.load %at{0} : !llvm.ptr -> {1}\n", index,
                  typeName(type));
  os << (isVoid ? "" : "%out = ") << "llvm.call @target(" << values << ") : ("
     << types << ')' << (isVoid ? " -> ()" : resultClause(signature.result))
     << '\n';
  if (!isVoid)
    os << formatv("llvm.store %out, %words : {0}, !llvm.ptr\n",
                  typeName(signature.result));
  os << "llvm.return\n}";
  llvm::Expected<void *> caller = compile(text, address, nullptr);
  if (!caller)
    return caller.takeError();
  return reinterpret_cast<Caller>(*caller);
}
