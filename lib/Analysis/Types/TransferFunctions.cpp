//===- TransferFunctions.cpp - What each jl operation does to facts -------===//

#include "BodyInference.h"
#include "CallResolver.h"
#include "Cells.h"
#include "Splatting.h"

#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Types/Relations.h"

using namespace jabs;
using Facts = ArrayRef<Fact>;
using mlir::Operation;
using mlir::Value;

//===----------------------------------------------------------------------===//
// Constants and variables
//===----------------------------------------------------------------------===//

static Inferred transfer(jl::ConstantOp op, BodyInference &body, Facts) {
  if (Object *value = body.inference.valueOf(op.getValue()))
    return {body.lattice.constant(value)};
  return {body.lattice.any(), Effects::Throws};
}

static Inferred transfer(jl::SelfOp, BodyInference &body, Facts) {
  return {body.specialization.arguments.values.front()};
}

static Inferred transfer(jl::StaticParameterOp op, BodyInference &body, Facts) {
  return {body.staticParameter(op.getIndex())};
}

static Inferred transfer(jl::UnsetOp, BodyInference &, Facts) {
  return {Fact().withUnset()};
}

static Inferred transfer(jl::IsSetOp op, BodyInference &body, Facts operands) {
  Fact value = operands[0];
  if (!value.maybeUnset() || value.isBottom())
    return {body.lattice.boolean(!value.isBottom())};
  Fact set = body.lattice.forgetRefinements(value).withUnset(false);
  return {body.bindRefinements(body.lattice.test(0, set, Fact().withUnset()),
                               op.getValue())};
}

static Inferred transfer(jl::RequireSetOp op, BodyInference &body,
                         Facts operands) {
  Fact value = operands[0];
  if (!value.maybeUnset())
    return {value};
  Inferred outcome = {value.withUnset(false), Effects::Throws};
  return body.specialization.isWritten(op)
             ? body.noteFaults(op, TypeFault::Kind::UnsetLocal, value,
                               Fact().withUnset(), outcome)
             : outcome;
}

static Inferred transfer(jl::NarrowOp op, BodyInference &body, Facts) {
  return {body.narrow(op.getValue(), op.getCondition(), op.getOutcome())};
}

static Inferred transfer(jl::AssumeOp op, BodyInference &body, Facts operands) {
  mlir::Attribute known = jl::getKnownValue(op);
  Object *value = known ? body.inference.valueOf(known) : nullptr;
  return {value ? body.lattice.constant(value) : operands[0]};
}

static Inferred transfer(jl::NewSlotOp op, BodyInference &body, Facts) {
  // Usually the first thing that happens to a slot is a store.
  for (Operation *next = op->getNextNode(); next; next = next->getNextNode()) {
    if (!llvm::is_contained(next->getOperands(), op.getResult()))
      continue;
    if (isa<jl::StoreSlotOp>(next))
      return body.done();
    break;
  }
  body.accumulate(op, Fact().withUnset());
  return body.done();
}

static Inferred transfer(jl::StoreSlotOp op, BodyInference &body,
                         Facts operands) {
  body.accumulate(op.getSlot(), operands[1]);
  return body.done();
}

static Inferred transfer(jl::LoadSlotOp, BodyInference &, Facts operands) {
  return {operands[0]};
}

//===----------------------------------------------------------------------===//
// Globals and closures
//===----------------------------------------------------------------------===//

static Effects storeEffects(BodyInference &body) {
  Method *method = body.specialization.method;
  return method && !method->isLibrary ? Effects::Writes | Effects::CallsWriter
                                      : Effects::Writes;
}

/// The outcome of an operation whose global has no value, or none yet.
static Inferred lackGlobal(Operation *op, BodyInference &body, Inferred read) {
  return read.mayReject ? body.noteFaults(op, TypeFault::Kind::UndefinedGlobal,
                                          Fact(), Fact().withUnset(), read)
                        : read;
}

static Inferred transfer(jl::GetGlobalOp op, BodyInference &body, Facts) {
  Inferred read = body.inference.readGlobal(op.getGlobal(), op);
  return read.value.isBottom() ? lackGlobal(op, body, read) : read;
}

static Inferred transfer(jl::SetGlobalOp op, BodyInference &body,
                         Facts operands) {
  Program &program = body.inference.program;
  Module *owner = program.findModule(Symbol::get(op.getGlobal().getModule()));
  Binding *binding =
      owner ? program.lookup(*owner, Symbol::get(op.getGlobal().getName()),
                             /*peek=*/true)
            : nullptr;
  body.stores(op, operands[0]);
  // Any other type may run a method of `convert`.
  bool converts =
      !binding || (binding->declaredType &&
                   !isSubtype(operands[0].type(), binding->declaredType));
  if (converts && binding && body.inference.options.findsFaults) {
    Object *convert = program.libraryValue(program.baseModule(), "convert");
    CallFacts call{{body.lattice.constant(convert),
                    body.lattice.constant(binding->declaredType), operands[0]}};
    body.noteFaults(
        op,
        CallResolver(body.inference, &body.specialization, op).resolve(call),
        body.done());
  }
  return body.done(converts ? Effects::All
                            : storeEffects(body) | Effects::Throws);
}

static Inferred transfer(jl::DefineOp, BodyInference &body, Facts) {
  return body.done(Effects::All);
}

static Inferred transfer(jl::ClosureOp op, BodyInference &body,
                         Facts operands) {
  Object *declared =
      body.inference.readGlobal(op.getClosureType(), op).value.constant();
  TypeName *name =
      declared ? closureTypeName(declared, operands.size()) : nullptr;
  if (!name)
    return body.inference.unknown();

  SmallVector<Fact> captures;
  SmallVector<Object *> parameters;
  SmallVector<TypeVar *> unknown;
  for (auto [capture, parameter] : llvm::zip(operands, name->parameters)) {
    captures.push_back(body.lattice.forgetRefinements(capture));
    if (isDispatchLeaf(capture.type()))
      parameters.push_back(capture.type());
    else
      parameters.push_back(unknown.emplace_back(
          TypeVar::create(parameter->name, core().bottom, capture.type())));
  }
  DataType *type = makeDataType(name, parameters);
  if (unknown.empty())
    return {body.lattice.structOf(type, captures)};
  Type *closed = type;
  for (TypeVar *var : llvm::reverse(unknown))
    closed = makeUnionAll(var, closed);
  return {body.lattice.ofType(closed)};
}

static Inferred transfer(jl::NewBoxOp op, BodyInference &body, Facts operands) {
  body.stores(op, operands[0]);
  return {body.lattice.ofType(core().box),
          Effects::Allocates | (storeEffects(body) & Effects::CallsWriter)};
}

static Inferred transfer(jl::StoreBoxOp op, BodyInference &body,
                         Facts operands) {
  body.stores(op, operands[1]);
  return body.done(storeEffects(body));
}

static Inferred transfer(jl::LoadBoxOp op, BodyInference &body, Facts) {
  // The library numbers its variables apart from the program's.
  Method *method = body.specialization.method;
  Cells &cells = body.inference.cells();
  Cell *cell = method && (method->isLibrary || method->isGenerated)
                   ? nullptr
                   : cells.find(op.getVariableAttr());
  return cell ? cells.read(*cell, op)
              : Inferred{body.lattice.any().withUnset(), Effects::Reads};
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

static CallResolver resolverFor(Operation *op, BodyInference &body) {
  return {body.inference, &body.specialization, op};
}

/// Records a call, whose values are `operands` where they are SSA values.
static Inferred finishCall(Operation *op, BodyInference &body,
                           ResolvedCall call, ArrayRef<Value> operands) {
  Inferred outcome = call.outcome;
  body.noteFieldRead(op, call.fieldRead, operands);
  outcome.value = body.bindRefinements(outcome.value, operands);
  outcome = body.noteFaults(op, call, outcome);
  if (body.specialization.details)
    body.specialization.details->calls[op] = std::move(call);
  return outcome;
}

/// The facts and the SSA values of a call of `callee` on the operands of `op`.
/// The callee is the first operand if `callee` is bottom.
static std::pair<CallFacts, SmallVector<Value, 4>>
valuesOfCall(Operation *op, Fact callee, Facts operands) {
  CallFacts call;
  SmallVector<Value, 4> values;
  if (!callee.isBottom()) {
    call.values.push_back(callee);
    values.emplace_back();
  }
  llvm::append_range(call.values, operands);
  llvm::append_range(values, op->getOperands());
  return {std::move(call), std::move(values)};
}

static Inferred inferCall(Operation *op, BodyInference &body, Fact callee,
                          Facts operands) {
  auto [call, values] = valuesOfCall(op, callee, operands);
  return finishCall(op, body, resolverFor(op, body).resolve(std::move(call)),
                    values);
}

static Inferred transfer(jl::CallOp op, BodyInference &body, Facts operands) {
  if (!op.getGlobalAttr())
    return inferCall(op, body, Fact(), operands);
  Inferred callee = body.inference.readGlobal(op.getGlobalAttr(), op);
  if (callee.value.isBottom())
    return lackGlobal(op, body, callee);
  Inferred outcome = inferCall(op, body, callee.value, operands);
  outcome.effects |= callee.effects;
  // A direct call would not read the variable.
  if (body.specialization.details && callee.effects != Effects::None)
    body.specialization.details->calls[op].isDecidable = false;
  return outcome;
}

static Inferred transfer(jl::BuiltinOp op, BodyInference &body,
                         Facts operands) {
  const Builtin *builtin = findBuiltin(op.getBuiltin());
  if (!builtin)
    return body.inference.unknown();
  return inferCall(op, body, body.lattice.constant(builtinFunction(*builtin)),
                   operands);
}

static Inferred transfer(jl::InvokeOp op, BodyInference &body, Facts operands) {
  auto callee =
      cast<jl::FuncOp>(body.inference.lookupSymbol(op, op.getCalleeAttr()));
  Fact self;
  if (!op.getHasSelf())
    self = body.inference.selfOf(callee);
  auto [call, values] = valuesOfCall(op, self, operands);
  if (callee.isExternal()) {
    // Its signature says which method is meant.
    for (auto [value, declared] :
         llvm::zip(llvm::drop_begin(call.values), callee.getArgumentTypes()))
      if ((value = body.inference.asDeclared(value, declared)).isBottom())
        return {Fact(), Effects::Throws};
    return finishCall(op, body, resolverFor(op, body).resolve(std::move(call)),
                      values);
  }
  Method *method = body.inference.methodOf(callee);
  if (method && method->isVariadic) {
    SmallVector<bool> isSplatted(call.values.size() - 1);
    isSplatted.back() = true;
    call = splat(body.lattice, call.values, isSplatted, /*limit=*/1).calls[0];
    values.pop_back();
    values.resize(call.values.size());
  }
  return finishCall(
      op, body,
      resolverFor(op, body).resolveDirect(callee, method, std::move(call)),
      values);
}

static Inferred transfer(jl::ApplyOp op, BodyInference &body, Facts operands) {
  Splatting splatting = splat(body.lattice, operands, op.getIsSplatted(),
                              body.inference.options.unionSplit);
  ResolvedCall all;
  for (const CallFacts &call : splatting.calls) {
    ResolvedCall next = resolverFor(op, body).resolve(call);
    next.outcome.value = body.lattice.join(
        all.outcome.value, body.lattice.forgetRefinements(next.outcome.value));
    next.outcome.effects |= all.outcome.effects;
    next.isDecidable &= splatting.lengths.has_value();
    llvm::append_range(next.targets, all.targets);
    llvm::append_range(next.faults, all.faults);
    next.leads.toFault |= all.leads.toFault;
    next.leads.toProgram |= all.leads.toProgram;
    next.leads.isDoomed |= all.leads.isDoomed;
    all = std::move(next);
  }
  all.outcome.effects |= splatting.effects;
  if (body.specialization.details && splatting.lengths)
    body.specialization.details->splatLengths[op] = *splatting.lengths;
  else if (body.specialization.details)
    body.specialization.details->splatLengths.erase(op);
  return finishCall(op, body, std::move(all), {});
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

static Inferred transfer(jl::GotoOp op, BodyInference &body, Facts) {
  return body.done(body.follow(op, 0));
}

static Inferred transfer(jl::IfOp op, BodyInference &body, Facts operands) {
  Effects effects = isBool(operands[0]) ? Effects::None : Effects::Throws;
  Conditional test =
      body.lattice.outcomes(body.checkCondition(op, operands[0]));
  for (bool outcome : {true, false})
    if (test.on(outcome).isPossible || !body.inference.options.prunesBranches)
      effects |= body.follow(op, outcome ? 0 : 1);
  return body.done(effects);
}

static Inferred transfer(jl::TryOp op, BodyInference &body, Facts) {
  return body.done(body.follow(op, 0) | body.follow(op, 1));
}

static Inferred transfer(jl::ReturnOp op, BodyInference &body, Facts operands) {
  body.returns(op, operands[0]);
  return body.done();
}

static Inferred transfer(jl::UnreachableOp, BodyInference &, Facts) {
  return {Fact(), Effects::Throws};
}

static Inferred transfer(jl::CatchOp, BodyInference &body, Facts) {
  return {body.lattice.any()};
}

static Inferred transfer(jl::EndTryOp, BodyInference &body, Facts) {
  return body.done();
}

static Inferred transfer(jl::EndCatchOp, BodyInference &body, Facts) {
  return body.done();
}

//===----------------------------------------------------------------------===//
// Registration
//===----------------------------------------------------------------------===//

namespace {
template <typename OpT>
struct TransferModel
    : TransferOpInterface::ExternalModel<TransferModel<OpT>, OpT> {
  Inferred transfer(Operation *op, BodyInference &body, Facts operands) const {
    return ::transfer(cast<OpT>(op), body, operands);
  }
};
} // namespace

template <typename... OpTs>
static void attachModels(mlir::MLIRContext *context, jl::JLDialect *) {
  (OpTs::template attachInterface<TransferModel<OpTs>>(*context), ...);
}

void jabs::registerTransferFunctions(mlir::DialectRegistry &registry) {
  registry.addExtension(
      &attachModels<jl::ApplyOp, jl::AssumeOp, jl::BuiltinOp, jl::CallOp,
                    jl::CatchOp, jl::ClosureOp, jl::ConstantOp, jl::DefineOp,
                    jl::EndCatchOp, jl::EndTryOp, jl::GetGlobalOp, jl::GotoOp,
                    jl::IfOp, jl::InvokeOp, jl::IsSetOp, jl::LoadBoxOp,
                    jl::LoadSlotOp, jl::NarrowOp, jl::NewBoxOp, jl::NewSlotOp,
                    jl::RequireSetOp, jl::ReturnOp, jl::SelfOp, jl::SetGlobalOp,
                    jl::StaticParameterOp, jl::StoreBoxOp, jl::StoreSlotOp,
                    jl::TryOp, jl::UnreachableOp, jl::UnsetOp>);
}
