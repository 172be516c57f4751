//===- InitAll.h - Registers everything of jabs with MLIR -------*- C++ -*-===//

#ifndef JABS_INITALL_H
#define JABS_INITALL_H

namespace mlir {
class DialectRegistry;
} // namespace mlir

namespace jabs {

/// Adds the dialects, with the interfaces that the passes need of them.
void registerAllDialects(mlir::DialectRegistry &registry);

/// Makes the passes known by name, to pipelines and the command line.
void registerAllPasses();

} // namespace jabs

#endif // JABS_INITALL_H
