//===- Annotator.cpp - Writes inferred facts into the IR ------------------===//

#include "Annotator.h"

#include "jabs/Types/Relations.h"
#include "mlir/IR/IRMapping.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using jl::Annotator;
using jl::FuncOp;
using jl::ValueType;
using mlir::Attribute;
using mlir::Operation;

Annotator::Annotator(TypeInference &inference, mlir::ModuleOp module,
                     InferenceCounts &counts)
    : inference(inference), module(module), counts(counts),
      builder(module.getContext()) {
  for (auto symbol : module.getOps<mlir::SymbolOpInterface>())
    nameUses.try_emplace(symbol.getName());
}

void Annotator::finish() {
  for (Specialization *entry : entries) {
    auto function = cast<FuncOp>(entry->code);
    annotate(*entry, function.getBody());
    function.setFunctionType(builder.getFunctionType(
        function.getBody().getArgumentTypes(), typeOf(entry->result)));
  }
  // Until now the loader may have run these calls.
  for (auto [call, callee] : newCallees)
    call.setCallee(callee.getSymName());
  // Declarations go last, after the code that people want to read.
  for (bool isDeclaration : {false, true})
    for (FuncOp function : llvm::make_early_inc_range(added.getOps<FuncOp>()))
      if (function.isExternal() == isDeclaration)
        function->moveBefore(module.getBody(), module.getBody()->end());
}

//===----------------------------------------------------------------------===//
// Facts as types and attributes
//===----------------------------------------------------------------------===//

ValueType Annotator::typeOf(Fact fact) {
  if (std::exchange(spellingEpoch, inference.program.epoch()) !=
      inference.program.epoch())
    spellings.clear();
  Type *type = fact.type();
  mlir::StringAttr &spelling = spellings[type];
  if (!spelling)
    spelling = builder.getStringAttr(!type->hasFreeVars &&
                                             inference.loader.isPortable(type)
                                         ? inference.program.spell(type)
                                         : "Any");
  return ValueType::get(builder.getContext(), spelling, fact.maybeUnset());
}

Attribute Annotator::constantOf(Fact fact) {
  Object *value = inference.lattice.forgetRefinements(fact).constant();
  return value && !fact.maybeUnset() ? inference.loader.portableConstant(value)
                                     : Attribute();
}

//===----------------------------------------------------------------------===//
// Functions
//===----------------------------------------------------------------------===//

std::string Annotator::nameOf(const CallFacts &call, StringRef callee) {
  constexpr size_t longestConstant = 24;
  Program &program = inference.program;
  std::string name;
  llvm::raw_string_ostream os(name);
  os << (callee.empty() ? program.spellCallee(call.values.front().type())
                        : callee.str())
     << '(';
  llvm::ListSeparator separator;
  for (Fact value : llvm::drop_begin(call.values)) {
    os << separator << program.spell(value.type());
    if (value.isJustType() || !value.constant() ||
        !isValidParameter(value.constant()))
      continue;
    if (std::string text = program.spell(value.constant());
        text.size() <= longestConstant)
      os << " = " << text;
  }
  if (call.rest)
    os << separator << program.spell(call.rest) << "...";
  os << ')';
  // Quotes in a symbol would have to be escaped.
  llvm::erase(name, '"');
  std::string unique = name;
  while (!nameUses.try_emplace(unique).second)
    unique = name + "_" + std::to_string(++nameUses[name]);
  return unique;
}

FuncOp Annotator::createFunction(mlir::Location location, const CallFacts &call,
                                 ArrayRef<mlir::Type> argumentTypes,
                                 Fact result, StringRef callee) {
  Fact self = inference.lattice.ofType(call.values.front().type());
  builder.setInsertionPointToEnd(&added);
  return FuncOp::create(
      builder, location, nameOf(call, callee),
      builder.getFunctionType(argumentTypes, typeOf(result)),
      builder.getStringAttr("private"), mlir::TypeAttr::get(typeOf(self)),
      /*takesSelf=*/!constantOf(self), /*method=*/nullptr,
      /*argumentNames=*/nullptr, /*arg_attrs=*/nullptr, /*res_attrs=*/nullptr);
}

FuncOp Annotator::declarationFor(const CallTarget &target, Fact result) {
  auto &[function, results] = declarations[target.signature];
  results =
      inference.lattice.join(results, inference.lattice.ofType(result.type()));
  if (function) {
    function.setFunctionType(
        builder.getFunctionType(function.getArgumentTypes(), typeOf(results)));
    return function;
  }
  CallFacts call;
  SmallVector<mlir::Type> types;
  for (Type *type : tupleShape(target.signature).fixed) {
    call.values.push_back(inference.lattice.ofType(type));
    types.push_back(typeOf(call.values.back()));
  }
  return function = createFunction(builder.getUnknownLoc(), call,
                                   ArrayRef(types).drop_front(), results);
}

/// Whether the code is the module's own, and so is there in every run.
bool Annotator::isWritable(Specialization &specialization) const {
  // The rewrites must be able to see that it has varargs.
  if (auto method = dyn_cast<MethodOp>(specialization.code);
      method && specialization.method &&
      method.hasVarargs() != specialization.method->isVariadic)
    return false;
  return specialization.code->getParentOp() == module &&
         !isa<ToplevelOp>(specialization.code);
}

FuncOp Annotator::functionFor(Specialization &specialization) {
  if (FuncOp known = functions.lookup(&specialization))
    return known;
  Operation *code = specialization.code;
  auto types = llvm::map_to_vector(
      code->getRegion(0).getArguments(),
      [&](mlir::Value argument) -> mlir::Type {
        return typeOf(specialization.details->facts.lookup(argument));
      });
  auto original = dyn_cast<FuncOp>(code);
  bool isFree = original && !original.getSelfType();
  FuncOp function = createFunction(
      code->getLoc(), specialization.arguments, types, specialization.result,
      isFree ? original.getSymName().split('(').first : "");
  if (auto method = dyn_cast<MethodOp>(code)) {
    function.setMethodAttr(mlir::FlatSymbolRefAttr::get(method));
    function.setArgumentNamesAttr(method.getArgumentNamesAttr());
  } else {
    // Calls of it keep their operands.
    function.setMethodAttr(original.getMethodAttr());
    function.setArgumentNamesAttr(original.getArgumentNamesAttr());
    function.setTakesSelf(original.getTakesSelf());
    if (isFree)
      function.removeSelfTypeAttr();
  }
  return functions[&specialization] = function;
}

void Annotator::writeReachable(Specialization &root, bool isEntry) {
  SmallVector<Specialization *> pending;
  if (isEntry || visited.insert(&root).second)
    pending.push_back(&root);
  for (size_t next = 0; next < pending.size(); ++next) {
    Specialization &current = *pending[next];
    if (isWritable(current) && (next > 0 || !isEntry)) {
      mlir::IRMapping mapping;
      mlir::Region &copy = functionFor(current).getBody();
      current.code->getRegion(0).cloneInto(&copy, mapping);
      annotate(current, copy);
      writtenMethods.insert(current.method);
      ++counts.specializations;
    }
    // The library is passed through, to the program's code that it calls back.
    for (Operation &op : current.code->getRegion(0).getOps())
      if (auto call = current.details->calls.find(&op);
          call != current.details->calls.end())
        for (const CallTarget &target : call->second.targets)
          if (target.specialization &&
              visited.insert(target.specialization).second)
            pending.push_back(target.specialization);
  }
}

void Annotator::addMethod(Specialization &specialization) {
  writeReachable(specialization, /*isEntry=*/false);
}

void Annotator::addEntry(Specialization &entry) {
  writeReachable(entry, /*isEntry=*/true);
  // Other specializations may yet be made from a function's body.
  if (isa<FuncOp>(entry.code))
    entries.push_back(&entry);
  else
    annotate(entry, entry.code->getRegion(0));
}

//===----------------------------------------------------------------------===//
// Bodies
//===----------------------------------------------------------------------===//

void Annotator::annotateArgument(mlir::BlockArgument argument, Fact fact) {
  argument.setType(typeOf(fact));
  Attribute known = constantOf(fact);
  if (!known || llvm::all_of(argument.getUsers(), llvm::IsaPred<AssumeOp>))
    return;
  builder.setInsertionPointToStart(argument.getOwner());
  auto assume = AssumeOp::create(builder, argument.getLoc(), argument.getType(),
                                 argument);
  assume->setDiscardableAttr(JLDialect::knownAttrName, known);
  argument.replaceAllUsesExcept(assume, assume);
}

void Annotator::annotateResult(Operation *op, Fact fact) {
  // MLIR may move a constant out of dead code.
  if (fact.isBottom() && isa<ConstantOp>(op))
    fact = inference.lattice.any();
  op->getResult(0).setType(typeOf(fact));
  op->removeDiscardableAttr(JLDialect::knownAttrName);
  if (isa<ConstantOp, NewSlotOp>(op) || fact.isBottom())
    return;
  Attribute known = constantOf(fact);
  if (known)
    op->setDiscardableAttr(JLDialect::knownAttrName, known);
  ++counts.values;
  counts.concreteValues += isDispatchLeaf(fact.type());
  counts.constantValues += known != nullptr;
}

static jl::Effects toDialect(Effects effects) {
  jl::Effects result = jl::Effects::None;
  for (auto [ours, theirs] : {std::pair(Effects::Throws, jl::Effects::Throws),
                              {Effects::Reads, jl::Effects::Reads},
                              {Effects::Writes, jl::Effects::Writes},
                              {Effects::Allocates, jl::Effects::Allocates},
                              {Effects::Diverges, jl::Effects::Diverges}})
    if (hasAny(effects, ours))
      result = result | theirs;
  return result;
}

void Annotator::annotate(Specialization &specialization, mlir::Region &copy) {
  const Specialization::Details &details = *specialization.details;
  mlir::Region &original = specialization.code->getRegion(0);
  for (auto [from, to] : llvm::zip_equal(original.getOps(), copy.getOps())) {
    if (to.getNumResults())
      annotateResult(&to, details.facts.lookup(from.getResult(0)));

    auto effects = details.effects.find(&from);
    llvm::TypeSwitch<Operation *>(&to)
        .Case<ApplyOp, BuiltinOp, CallOp, GetGlobalOp, InvokeOp, RequireSetOp>(
            [&](auto op) {
              op.setInferredEffects(
                  effects == details.effects.end()
                      ? std::nullopt
                      : std::optional(toDialect(effects->second)));
            });

    auto call = details.calls.find(&from);
    annotateCall(&to, call == details.calls.end() ? nullptr : &call->second);
    if (auto apply = dyn_cast<ApplyOp>(to)) {
      apply.removeLengthsAttr();
      if (apply.getTargets())
        apply.setLengths(details.splatLengths.lookup(&from));
    }
  }
  for (auto [from, to] : llvm::zip_equal(original, copy))
    for (auto [argument, copied] :
         llvm::zip_equal(from.getArguments(), to.getArguments()))
      annotateArgument(copied, details.facts.lookup(argument));
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

Attribute Annotator::calleeFor(const CallTarget &target,
                               const ResolvedCall &call) {
  if (target.builtin)
    return builder.getStringAttr(target.builtin->name);
  if (!target.method || !target.method->isLibrary)
    return target.specialization && isWritable(*target.specialization)
               ? mlir::FlatSymbolRefAttr::get(
                     functionFor(*target.specialization))
               : Attribute();
  bool isOnlyOne = call.targets.size() == 1 || !target.specialization;
  return mlir::FlatSymbolRefAttr::get(declarationFor(
      target, isOnlyOne ? call.outcome.value : target.specialization->result));
}

/// The tests that tell the calls of `target` from the others; null if there is
/// no way to write them.
mlir::ArrayAttr Annotator::guardsFor(const CallTarget &target, Type *call) {
  TupleShape wanted = tupleShape(target.signature), given = tupleShape(call);
  if (wanted.rest || wanted.fixed.size() != given.fixed.size())
    return {};
  SmallVector<mlir::Type> guards;
  for (auto [type, known] : llvm::zip_equal(wanted.fixed, given.fixed)) {
    bool isNeeded = !isSubtype(known, type);
    if (isNeeded && (type->hasFreeVars || !inference.loader.isPortable(type)))
      return {};
    guards.push_back(
        typeOf(inference.lattice.ofType(isNeeded ? type : core().any)));
  }
  return builder.getTypeArrayAttr(guards);
}

mlir::ArrayAttr Annotator::targetsFor(const ResolvedCall &call) {
  if (!call.isDecidable || call.targets.empty())
    return {};
  SmallVector<Attribute> targets;
  for (const CallTarget &target : call.targets) {
    bool isLast = &target == &call.targets.back();
    mlir::ArrayAttr guards = isLast && call.isCovered
                                 ? builder.getArrayAttr({})
                                 : guardsFor(target, call.signature);
    Attribute callee = guards ? calleeFor(target, call) : nullptr;
    if (!callee)
      return {};
    targets.push_back(TargetAttr::get(builder.getContext(), callee, guards));
  }
  return builder.getArrayAttr(targets);
}

void Annotator::annotateCall(Operation *op, const ResolvedCall *call) {
  llvm::TypeSwitch<Operation *>(op)
      .Case<CallOp, ApplyOp>([&](auto dynamic) {
        dynamic.setTargetsAttr(call ? targetsFor(*call) : nullptr);
      })
      .Case([&](InvokeOp direct) {
        if (!call || call->targets.size() != 1)
          return;
        const CallTarget &target = call->targets.front();
        FuncOp callee;
        if (target.specialization && isa<FuncOp>(target.specialization->code))
          callee = functionFor(*target.specialization);
        else if (target.method && target.method->isLibrary)
          callee = declarationFor(target, call->outcome.value);
        if (callee && callee.getTakesSelf() == direct.getHasSelf())
          newCallees.emplace_back(direct, callee);
      });
}
