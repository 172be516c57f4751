//===- Emitter.cpp - Flow graphs to operations ----------------------------===//

#include "Emitter.h"

namespace jabs::syntax::lowering {

Emitter::Emitter(Unit &unit, mlir::LocationAttr fallback)
    : unit(unit), context(&unit.context.context), builder(context),
      any(jl::ValueType::getAny(context)),
      lastLocation(fallback ? fallback : mlir::UnknownLoc::get(context)) {
  scope = string(unit.context.module);
}

//===----------------------------------------------------------------------===//
// Attributes
//===----------------------------------------------------------------------===//

mlir::Location Emitter::locate(SMLoc loc) {
  if (!loc.isValid())
    return lastLocation;
  mlir::LocationAttr &known = locations[loc.getPointer()];
  if (known)
    return lastLocation = known;
  SourceManager::Position position = unit.context.sources.locate(loc);
  if (!position.line)
    return lastLocation;
  if (!file || file.getValue() != position.file)
    file = builder.getStringAttr(position.file);
  known = mlir::FileLineColLoc::get(file, position.line, position.column);
  return lastLocation = known;
}

mlir::StringAttr Emitter::string(Symbol *symbol) {
  mlir::StringAttr &known = strings[symbol];
  return known ? known : known = builder.getStringAttr(symbol->str());
}

mlir::StringAttr Emitter::optionalString(StringRef text) {
  return text.empty() ? mlir::StringAttr() : builder.getStringAttr(text);
}

mlir::TypeAttr Emitter::optionalType(StringRef text) {
  if (text.empty())
    return {};
  return mlir::TypeAttr::get(text == "Any" ? any
                                           : jl::ValueType::get(context, text));
}

jl::GlobalAttr Emitter::global(Symbol *module, Symbol *name) {
  jl::GlobalAttr &known = globals[{module, name}];
  return known ? known
               : known =
                     jl::GlobalAttr::get(context, string(module), string(name));
}

mlir::Attribute Emitter::literal(const Literal &node) {
  auto unsignedInteger = [&](unsigned width) {
    return mlir::IntegerAttr::get(builder.getIntegerType(width, false),
                                  llvm::APInt(64, node.bits).trunc(width));
  };
  auto floating = [&](mlir::FloatType type) {
    llvm::APInt bits = llvm::APInt(64, node.bits).trunc(type.getWidth());
    return mlir::FloatAttr::get(type,
                                llvm::APFloat(type.getFloatSemantics(), bits));
  };
  switch (node.type) {
  case Literal::Type::Nothing:
    return builder.getUnitAttr();
  case Literal::Type::Bool:
    return builder.getBoolAttr(node.bits);
  case Literal::Type::Int64:
    return builder.getI64IntegerAttr(static_cast<int64_t>(node.bits));
  case Literal::Type::UInt8:
    return unsignedInteger(8);
  case Literal::Type::UInt16:
    return unsignedInteger(16);
  case Literal::Type::UInt32:
    return unsignedInteger(32);
  case Literal::Type::UInt64:
    return unsignedInteger(64);
  case Literal::Type::Float32:
    return floating(builder.getF32Type());
  case Literal::Type::Float64:
    return floating(builder.getF64Type());
  case Literal::Type::Char:
    return jl::CharAttr::get(context, static_cast<uint32_t>(node.bits));
  case Literal::Type::String:
    return builder.getStringAttr(node.text);
  }
  llvm_unreachable("unknown type of literal");
}

mlir::Attribute Emitter::constant(Node *node) {
  if (auto *plain = dyn_cast<Literal>(node))
    return literal(*plain);
  if (auto *name = dyn_cast<Name>(node))
    return jl::SymbolAttr::get(context, string(name->symbol));
  if (auto *spliced = dyn_cast<Spliced>(node))
    return unit.context.host.constantFor(spliced->value);
  SmallVector<mlir::Attribute, 8> elements;
  for (Node *element : cast<Expr>(node)->args)
    elements.push_back(constant(element));
  return builder.getArrayAttr(elements);
}

//===----------------------------------------------------------------------===//
// Code
//===----------------------------------------------------------------------===//

static mlir::Value valueOf(const Inst *inst) {
  return mlir::Value::getFromOpaquePointer(inst->emitted);
}

static SmallVector<mlir::Value, 8> valuesOf(ArrayRef<Inst *> insts) {
  SmallVector<mlir::Value, 8> values;
  for (const Inst *inst : insts)
    values.push_back(valueOf(inst));
  return values;
}

static bool isTuple(const Inst *value) {
  return (value->op == Op::Argument && value->index) ||
         (value->op == Op::Builtin && value->name->str() == "tuple");
}

mlir::Value Emitter::emitApply(const Inst &inst) {
  SmallVector<mlir::Value, 8> arguments;
  SmallVector<bool, 8> isSplatted;
  for (const Inst *operand : inst.operands.drop_front()) {
    isSplatted.push_back(operand->op == Op::Splat);
    const Inst *source = isSplatted.back() ? operand->operands[0] : operand;
    mlir::Value value = valueOf(source);
    if (isSplatted.back() && !isTuple(source))
      value = create<jl::CallOp>(
          inst, global(Symbol::get("Base"), Symbol::get("splatted")),
          mlir::ValueRange(value), nullptr, nullptr);
    arguments.push_back(value);
  }
  return create<jl::ApplyOp>(inst, valueOf(inst.operands[0]), arguments,
                             builder.getDenseBoolArrayAttr(isSplatted), nullptr,
                             nullptr, nullptr);
}

mlir::Value Emitter::emitValue(const Inst &inst, mlir::ValueRange operands) {
  switch (inst.op) {
  case Op::Constant:
    return create<jl::ConstantOp>(inst, constant(inst.constant));
  case Op::Module:
    return create<jl::ConstantOp>(
        inst, jl::ModuleAttr::get(context, string(inst.module)));
  case Op::Val: {
    auto number = static_cast<int64_t>(cast<Literal>(inst.constant)->bits);
    auto type =
        jl::ValueType::get(context, ("Base.Val{" + Twine(number) + "}").str());
    return create<jl::ConstantOp>(
        inst, jl::InstanceAttr::get(context, type, builder.getArrayAttr({})));
  }
  case Op::Self:
    return create<jl::SelfOp>(inst);
  case Op::StaticParameter:
    return create<jl::StaticParameterOp>(inst,
                                         builder.getI64IntegerAttr(inst.index));
  case Op::Unset:
    return create<jl::UnsetOp>(inst);
  case Op::IsSet:
    return create<jl::IsSetOp>(inst, operands[0]);
  case Op::RequireSet:
    return create<jl::RequireSetOp>(inst, operands[0], string(inst.name),
                                    nullptr);
  case Op::Mark:
    return jl::AssumeOp::create(
        builder, mlir::NameLoc::get(string(inst.name), locate(inst.loc)), any,
        operands[0]);
  case Op::Narrow:
    return create<jl::NarrowOp>(inst, operands[0], operands[1],
                                builder.getBoolAttr(inst.index));
  case Op::Spill: {
    mlir::Value slot = create<jl::NewSlotOp>(inst);
    if (inst.operands[0]->op != Op::Unset)
      jl::StoreSlotOp::create(builder, locate(inst.loc), slot, operands[0]);
    return slot;
  }
  case Op::Reload:
    return create<jl::LoadSlotOp>(inst, operands[0]);
  case Op::Closure:
    return create<jl::ClosureOp>(
        inst, global(unit.context.module, inst.closure->typeName), operands);
  case Op::NewBox:
    return create<jl::NewBoxOp>(inst, operands[0], string(inst.name));
  case Op::LoadBox:
    return create<jl::LoadBoxOp>(inst, operands[0], string(inst.name));
  case Op::GetGlobal:
    return create<jl::GetGlobalOp>(inst, global(inst.module, inst.name),
                                   nullptr);
  case Op::Call:
    return create<jl::CallOp>(
        inst, inst.name ? global(inst.module, inst.name) : nullptr, operands,
        nullptr, nullptr);
  case Op::Apply:
    return emitApply(inst);
  case Op::Builtin:
    return create<jl::BuiltinOp>(inst, string(inst.name), operands, nullptr);
  case Op::Catch:
    return create<jl::CatchOp>(inst);
  default:
    llvm_unreachable("not an operation with a result");
  }
}

void Emitter::emitInst(Inst &inst) {
  SmallVector<mlir::Value, 8> operands = valuesOf(inst.operands);
  mlir::Location loc = locate(inst.loc);
  switch (inst.op) {
  case Op::Mirror:
    jl::StoreSlotOp::create(builder, loc, operands[0], operands[1]);
    return;
  case Op::StoreBox:
    jl::StoreBoxOp::create(builder, loc, operands[0], operands[1],
                           string(inst.name));
    return;
  case Op::SetGlobal:
  case Op::SetConstant:
    jl::SetGlobalOp::create(builder, loc, global(inst.module, inst.name),
                            operands[0], inst.op == Op::SetConstant);
    return;
  case Op::EndTry:
    jl::EndTryOp::create(builder, loc);
    return;
  case Op::EndCatch:
    jl::EndCatchOp::create(builder, loc);
    return;
  case Op::Define:
    return emitDefine(inst);
  default:
    inst.emitted = emitValue(inst, operands).getAsOpaquePointer();
  }
}

void Emitter::emitDefine(const Inst &inst) {
  mlir::Block *block = builder.getInsertionBlock();
  auto define =
      block->empty() ? nullptr : dyn_cast<jl::DefineOp>(block->back());
  if (!define) {
    define = jl::DefineOp::create(builder, locate(inst.loc));
    define.getRegion().emplaceBlock();
  }
  mlir::OpBuilder::InsertionGuard guard(builder);
  builder.setInsertionPointToEnd(&define.getRegion().front());
  emit(*inst.definition);
}

void Emitter::emitTerminator(const Block &block) {
  const Inst &inst = *block.terminator;
  mlir::Location loc = locate(inst.loc);
  auto target = [&](size_t i) { return block.successors[i].target->emitted; };
  auto passed = [&](size_t i) {
    return valuesOf(block.successors[i].arguments);
  };
  switch (inst.op) {
  case Op::Goto:
    jl::GotoOp::create(builder, loc, passed(0), target(0));
    return;
  case Op::If:
    jl::IfOp::create(builder, loc, valueOf(inst.operands[0]), passed(0),
                     passed(1), target(0), target(1));
    return;
  case Op::Try:
    jl::TryOp::create(builder, loc, passed(0), passed(1), target(0), target(1));
    return;
  case Op::Return:
    jl::ReturnOp::create(builder, loc, valueOf(inst.operands[0]));
    return;
  default:
    jl::UnreachableOp::create(builder, loc);
  }
}

void Emitter::emitBody(Body &body, mlir::Region &region) {
  body.blocks.front()->emitted = &region.front();
  for (auto [inst, argument] : llvm::zip(body.arguments, region.getArguments()))
    inst->emitted = argument.getAsOpaquePointer();

  SmallVector<Block *, 16> inSourceOrder(llvm::drop_begin(body.blocks));
  llvm::sort(inSourceOrder,
             [](Block *a, Block *b) { return a->position < b->position; });
  for (Block *block : inSourceOrder) {
    block->emitted = &region.emplaceBlock();
    SMLoc start =
        (block->insts.empty() ? block->terminator : block->insts[0])->loc;
    for (Inst *phi : block->phis)
      phi->emitted =
          block->emitted->addArgument(any, locate(start)).getAsOpaquePointer();
  }

  mlir::OpBuilder::InsertionGuard guard(builder);
  for (Block *block : body.blocks) {
    builder.setInsertionPointToEnd(block->emitted);
    for (Inst *inst : block->insts)
      emitInst(*inst);
    emitTerminator(*block);
  }
}

void Emitter::emitStatement(Body &body, bool needsValue, mlir::Block &out) {
  builder.setInsertionPointToEnd(&out);
  auto &insts = body.blocks.front()->insts;
  auto *code =
      llvm::find_if(insts, [](Inst *inst) { return inst->op != Op::Define; });
  for (Inst *inst : llvm::make_range(insts.begin(), code))
    emit(*inst->definition);
  insts.erase(insts.begin(), code);
  if (!needsValue && body.blocks.size() == 1 && insts.size() == 1)
    return;
  auto toplevel = jl::ToplevelOp::create(builder, locate(body.loc));
  toplevel.getBody().emplaceBlock();
  emitBody(body, toplevel.getBody());
}

//===----------------------------------------------------------------------===//
// Definitions
//===----------------------------------------------------------------------===//

void Emitter::emitClosures(mlir::Block &out) {
  builder.setInsertionPointToEnd(&out);
  for (const Closure *closure : unit.closures) {
    SmallVector<mlir::Attribute, 8> fields;
    for (size_t i = 1; i <= closure->signatureVariables.size(); ++i)
      fields.push_back(builder.getStringAttr("#" + Twine(i)));
    for (Symbol *field : llvm::make_second_range(closure->captures))
      fields.push_back(string(field));
    jl::ClosureTypeOp::create(builder, locate(closure->loc),
                              string(closure->typeName),
                              builder.getArrayAttr(fields), scope);
  }
  for (const Closure *closure : std::exchange(unit.closures, {}))
    for (Definition *method : closure->methods)
      emit(*method);
}

void Emitter::emit(Definition &definition) {
  std::visit([&](auto &what) { emit(locate(definition.loc), what); },
             definition.what);
}

void Emitter::emit(mlir::Location loc, MethodDefinition &method) {
  SmallVector<mlir::Attribute, 8> names, types;
  for (Symbol *name : method.argumentNames)
    names.push_back(string(name));
  for (StringRef type : method.argumentTypes)
    types.push_back(optionalType(type));
  auto op = jl::MethodOp::create(
      builder, loc,
      builder.getStringAttr(
          unit.context.host.uniqueSymbolName(method.symbolHint)),
      method.functionName ? string(method.functionName) : nullptr,
      optionalType(method.selfType), builder.getArrayAttr(types),
      optionalString(method.whereClause), builder.getArrayAttr(names),
      method.isGenerated ? builder.getUnitAttr() : nullptr, scope);
  if (method.isGenerated && method.selfName)
    op->setDiscardableAttr(selfNameAttr, string(method.selfName));
  mlir::Block &entry = op.getBody().emplaceBlock();
  for (size_t i = 0; i < names.size(); ++i)
    entry.addArgument(any, loc);
  if (method.body)
    emitBody(*method.body, op.getBody());
  else
    deferred.emplace_back(op, &method);
}

void Emitter::emit(mlir::Location loc, const FunctionDeclaration &function) {
  jl::FunctionOp::create(builder, loc, string(function.name), scope);
}

void Emitter::emit(mlir::Location loc, const GlobalDeclaration &variable) {
  jl::GlobalOp::create(builder, loc, string(variable.name),
                       optionalType(variable.type), scope);
}

void Emitter::emit(mlir::Location loc, const ImportClause &clause) {
  jl::ImportOp::create(builder, loc, builder.getStringAttr(clause.path),
                       optionalString(clause.member),
                       optionalString(clause.alias),
                       clause.isUsing ? builder.getUnitAttr() : nullptr, scope);
}

void Emitter::emit(mlir::Location loc, const ExportClause &clause) {
  jl::ExportOp::create(builder, loc, builder.getStrArrayAttr(clause.names),
                       scope);
}

void Emitter::emit(mlir::Location loc, const TypeDefinition &type) {
  mlir::TypeAttr header = optionalType(type.header);
  mlir::TypeAttr supertype = optionalType(type.supertype);
  if (type.kind == TypeDefinition::Kind::Abstract) {
    jl::AbstractTypeOp::create(builder, loc, header, supertype, scope);
    return;
  }
  if (type.kind == TypeDefinition::Kind::Primitive) {
    jl::PrimitiveTypeOp::create(
        builder, loc, header, supertype,
        builder.getI64IntegerAttr(static_cast<int64_t>(type.bits)), scope);
    return;
  }
  SmallVector<mlir::Attribute, 8> names, types;
  SmallVector<bool, 8> isConst;
  for (const TypeDefinition::Field &field : type.fields) {
    names.push_back(string(field.name));
    types.push_back(optionalType(field.type));
    isConst.push_back(field.isConst);
  }
  jl::StructOp::create(
      builder, loc, header, supertype,
      type.isMutable ? builder.getUnitAttr() : nullptr,
      builder.getArrayAttr(names), builder.getArrayAttr(types),
      builder.getDenseBoolArrayAttr(isConst),
      type.initialized ? builder.getI64IntegerAttr(*type.initialized) : nullptr,
      scope);
}

} // namespace jabs::syntax::lowering
