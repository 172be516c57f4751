//===- VersionedBytecode.h - The version of a dialect's bytecode *- C++ -*-===//

#ifndef JABS_DIALECT_VERSIONEDBYTECODE_H
#define JABS_DIALECT_VERSIONEDBYTECODE_H

#include "mlir/Bytecode/BytecodeImplementation.h"

namespace jabs {

/// Writes the dialect's version into bytecode, and refuses a later one. A
/// change that old IR would not survive raises `Current`, overrides
/// `upgradeFromVersion`, and adds a sample to test/Compatibility.
template <uint64_t Current>
struct VersionedBytecode : mlir::BytecodeDialectInterface {
  explicit VersionedBytecode(mlir::Dialect *dialect)
      : BytecodeDialectInterface(dialect) {}

  struct Version : mlir::DialectVersion {
    explicit Version(uint64_t number) : number(number) {}
    uint64_t number;
  };

  void writeVersion(mlir::DialectBytecodeWriter &writer) const override {
    writer.writeVarInt(Current);
  }

  std::unique_ptr<mlir::DialectVersion>
  readVersion(mlir::DialectBytecodeReader &reader) const override {
    uint64_t number = 0;
    if (failed(reader.readVarInt(number)))
      return nullptr;
    if (number <= Current)
      return std::make_unique<Version>(number);
    reader.emitError() << "this bytecode has version " << number << " of the "
                       << getDialect()->getNamespace()
                       << " dialect; this jabs reads up to " << Current;
    return nullptr;
  }
};

} // namespace jabs

#endif // JABS_DIALECT_VERSIONEDBYTECODE_H
