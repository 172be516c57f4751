//===- Syntax.h - Pieces of the jl dialect's custom syntax ------*- C++ -*-===//

#ifndef JABS_LIB_DIALECT_JL_SYNTAX_H
#define JABS_LIB_DIALECT_JL_SYNTAX_H

#include "jabs/Dialect/JL/JLDialect.h"
#include "mlir/IR/OpImplementation.h"

namespace jabs::jl {

//===----------------------------------------------------------------------===//
// Julia's spelling of types and names (Spelling.cpp)
//===----------------------------------------------------------------------===//

/// Whether `text` can stand without quotes, since MLIR can lex it and its end
/// is clear.
bool isBareSpelling(llvm::StringRef text);
/// Julia text, bare or in quotes: a type, or a `where` clause in braces.
mlir::ParseResult parseSpelling(mlir::AsmParser &parser, std::string &text);
void printSpelling(mlir::AsmPrinter &printer, llvm::StringRef text);
/// Like `printString`, but keeps characters beyond ASCII readable.
void printQuoted(mlir::AsmPrinter &printer, llvm::StringRef text);
void printNameText(mlir::AsmPrinter &printer, llvm::StringRef name);

mlir::ParseResult parseBareType(mlir::AsmParser &parser, mlir::Type &type);
void printBareType(mlir::AsmPrinter &printer, mlir::Type type);
/// `: Type`, which is left out for `Any`.
mlir::ParseResult parseAnnotation(mlir::AsmParser &parser, mlir::Type &type);
void printAnnotation(mlir::AsmPrinter &printer, mlir::Type type);

//===----------------------------------------------------------------------===//
// Constants (ConstantSyntax.cpp)
//===----------------------------------------------------------------------===//

mlir::ParseResult parseConstant(mlir::AsmParser &parser,
                                mlir::Attribute &value);
void printConstant(mlir::AsmPrinter &printer, mlir::Operation *op,
                   mlir::Attribute value);

//===----------------------------------------------------------------------===//
// Directives of operations in a body (BodySyntax.cpp)
//===----------------------------------------------------------------------===//

using Unresolved = mlir::OpAsmParser::UnresolvedOperand;
using UnresolvedList = llvm::SmallVectorImpl<Unresolved>;
using TypeList = llvm::SmallVectorImpl<mlir::Type>;

mlir::ParseResult parseOperand(mlir::OpAsmParser &parser, Unresolved &operand,
                               mlir::Type &type);
void printOperand(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                  mlir::Value operand, mlir::Type type);
mlir::ParseResult parseOperands(mlir::OpAsmParser &parser,
                                UnresolvedList &operands, TypeList &types);
void printOperands(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                   mlir::ValueRange operands, mlir::TypeRange types);
mlir::ParseResult parseEdge(mlir::OpAsmParser &parser, mlir::Block *&block,
                            UnresolvedList &operands, TypeList &types);
void printEdge(mlir::OpAsmPrinter &printer, mlir::Operation *op,
               mlir::Block *block, mlir::ValueRange operands,
               mlir::TypeRange types);
mlir::ParseResult parseResult(mlir::OpAsmParser &parser, mlir::Type &type,
                              mlir::NamedAttrList &attributes);
void printResult(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                 mlir::Type type, mlir::DictionaryAttr attributes);
mlir::ParseResult parseEffects(mlir::OpAsmParser &parser, EffectsAttr &effects);
void printEffects(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                  EffectsAttr effects);
mlir::ParseResult parseTargets(mlir::OpAsmParser &parser,
                               mlir::ArrayAttr &targets);
void printTargets(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                  mlir::ArrayAttr targets);
mlir::ParseResult parseOutcome(mlir::OpAsmParser &parser,
                               mlir::BoolAttr &outcome);
void printOutcome(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                  mlir::BoolAttr outcome);
mlir::ParseResult parseGlobal(mlir::OpAsmParser &parser, GlobalAttr &global);
void printGlobal(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                 GlobalAttr global);
mlir::ParseResult parseCall(mlir::OpAsmParser &parser, GlobalAttr &global,
                            UnresolvedList &inputs, TypeList &types);
void printCall(mlir::OpAsmPrinter &printer, mlir::Operation *op,
               GlobalAttr global, mlir::ValueRange inputs,
               mlir::TypeRange types);
mlir::ParseResult parseSplats(mlir::OpAsmParser &parser,
                              UnresolvedList &operands, TypeList &types,
                              mlir::DenseBoolArrayAttr &isSplatted);
void printSplats(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                 mlir::ValueRange operands, mlir::TypeRange types,
                 mlir::DenseBoolArrayAttr isSplatted);
mlir::ParseResult parseInvokeInputs(mlir::OpAsmParser &parser,
                                    mlir::UnitAttr &hasSelf,
                                    UnresolvedList &inputs, TypeList &types);
void printInvokeInputs(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                       mlir::UnitAttr hasSelf, mlir::ValueRange inputs,
                       mlir::TypeRange types);

//===----------------------------------------------------------------------===//
// Directives of definitions (DefinitionSyntax.cpp)
//===----------------------------------------------------------------------===//

mlir::ParseResult parseName(mlir::OpAsmParser &parser, mlir::StringAttr &name);
void printName(mlir::OpAsmPrinter &printer, mlir::Operation *op,
               mlir::StringAttr name);
mlir::ParseResult parseScope(mlir::OpAsmParser &parser,
                             mlir::StringAttr &scope);
void printScope(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                mlir::StringAttr scope);
mlir::ParseResult parseTypeAttr(mlir::AsmParser &parser, mlir::TypeAttr &type);
void printTypeAttr(mlir::AsmPrinter &printer, mlir::Operation *op,
                   mlir::TypeAttr type);
mlir::ParseResult parseTypeHeader(mlir::OpAsmParser &parser,
                                  mlir::TypeAttr &header,
                                  mlir::TypeAttr &supertype);
void printTypeHeader(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                     mlir::TypeAttr header, mlir::TypeAttr supertype);
mlir::ParseResult parseFields(mlir::OpAsmParser &parser, mlir::ArrayAttr &names,
                              mlir::ArrayAttr &types,
                              mlir::DenseBoolArrayAttr &isConst);
void printFields(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                 mlir::ArrayAttr names, mlir::ArrayAttr types,
                 mlir::DenseBoolArrayAttr isConst);

} // namespace jabs::jl

#endif // JABS_LIB_DIALECT_JL_SYNTAX_H
