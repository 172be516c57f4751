//===- JLDialect.h - The jl dialect, its type and attributes ----*- C++ -*-===//

#ifndef JABS_DIALECT_JL_JLDIALECT_H
#define JABS_DIALECT_JL_JLDIALECT_H

#include "mlir/IR/BuiltinAttributes.h"
#include "mlir/IR/Dialect.h"

#include "jabs/Dialect/JL/JLDialect.h.inc"
#include "jabs/Dialect/JL/JLEnums.h.inc"

#define GET_TYPEDEF_CLASSES
#include "jabs/Dialect/JL/JLTypes.h.inc"

#define GET_ATTRDEF_CLASSES
#include "jabs/Dialect/JL/JLAttributes.h.inc"

namespace jabs::jl {

/// Whether `attribute` stands for a Julia value.
bool isConstant(mlir::Attribute attribute);

} // namespace jabs::jl

#endif // JABS_DIALECT_JL_JLDIALECT_H
