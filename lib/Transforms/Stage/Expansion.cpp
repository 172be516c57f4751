//===- Expansion.cpp - Generated code to the jl dialect -------------------===//
//
// The code becomes one Julia method, and each `fun` in it a closure. Integers
// are `Int64`, arrays are `Vector{Int64}` and the unit is `nothing`.
//
//===----------------------------------------------------------------------===//

#include "jabs/Analysis/Scopes/ScopeInference.h"
#include "jabs/Dialect/JL/JLOps.h"
#include "jabs/Support/Recursion.h"
#include "jabs/Transforms/Stage/Code.h"
#include "jabs/Transforms/Stage/Transforms.h"
#include "mlir/IR/Builders.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace jabs;
using namespace jabs::stage;
using mlir::Block;
using mlir::Value;
using mlir::ValueRange;

namespace {

class Lowering {
public:
  explicit Lowering(GeneratorOp generator)
      : generator(generator), builder(generator), loc(generator.getLoc()),
        any(jl::ValueType::getAny(generator.getContext())) {
    for (mlir::Operation &op : *generator->getBlock())
      if (auto name = op.getAttrOfType<mlir::StringAttr>(
              mlir::SymbolTable::getSymbolAttrName()))
        takenNames.insert(name);
  }

  void lowerProgram(const Code &code, CodeType type);

private:
  /// A method whose body is being built.
  struct Function {
    Block *entry;
    /// What it reads from its closure, by the value in the enclosing function.
    llvm::MapVector<Value, Value> captures = {};
  };
  struct Variable {
    Value value;
    /// The number of functions that enclose its binder.
    size_t depth = 0;
  };

  Value lower(const Code &code);
  Value lowerNode(const Code &code);
  Value lowerForm(const Code &code);
  /// Lowers the body of a binder whose variable has `value`.
  Value lowerBody(const Code &binder, Value value);
  Value lowerVariable(int64_t name);
  Value lowerFun(const Code &code);
  Value lowerFor(const Code &code);
  Value divide(Value dividend, Value divisor, const Code &divisorCode);
  Value choose(Value condition, function_ref<Value()> whenTrue,
               function_ref<Value()> whenFalse);

  mlir::StringAttr freshName(StringRef stem);
  /// Adds a method of a closure type with one argument, or of a function with
  /// none, before the generator. Goes on in its body.
  jl::MethodOp beginMethod(mlir::StringAttr name, bool isClosure);
  mlir::StringAttr fieldName(size_t index) {
    return builder.getStringAttr("v" + Twine(index + 1));
  }
  Block *addBlock(unsigned arguments = 0);

  Value constant(mlir::Attribute value) {
    return jl::ConstantOp::create(builder, loc, any, value);
  }
  Value integer(int64_t value) {
    return constant(builder.getI64IntegerAttr(value));
  }
  Value unit() { return constant(builder.getUnitAttr()); }
  Value call(jl::GlobalAttr global, ValueRange inputs) {
    return jl::CallOp::create(builder, loc, any, global, inputs,
                              /*targets=*/nullptr,
                              /*inferredEffects=*/nullptr);
  }
  Value callBase(StringRef function, ValueRange arguments) {
    return call(builder.getAttr<jl::GlobalAttr>("Base", function), arguments);
  }
  Value increment(Value value) { return callBase("+", {value, integer(1)}); }

  GeneratorOp generator;
  mlir::OpBuilder builder;
  mlir::Location loc;
  jl::ValueType any;
  std::vector<Function> functions;
  DenseMap<int64_t, Variable> variables;
  llvm::DenseSet<mlir::StringAttr> takenNames;
  unsigned names = 0;
};

} // namespace

//===----------------------------------------------------------------------===//
// Methods and variables
//===----------------------------------------------------------------------===//

mlir::StringAttr Lowering::freshName(StringRef stem) {
  while (true) {
    mlir::StringAttr name = builder.getStringAttr(stem + "#" + Twine(++names));
    if (!takenNames.contains(name))
      return name;
  }
}

jl::MethodOp Lowering::beginMethod(mlir::StringAttr name, bool isClosure) {
  SmallVector<mlir::Type, 1> arguments(isClosure ? 1 : 0, any);
  mlir::TypeAttr self;
  if (isClosure)
    self = mlir::TypeAttr::get(
        builder.getType<jl::ValueType>("var\"" + name.str() + "\""));
  builder.setInsertionPoint(generator);
  auto method = jl::MethodOp::create(
      builder, loc, name, isClosure ? nullptr : name, self,
      builder.getTypeArrayAttr(arguments), /*whereClause=*/nullptr,
      /*argumentNames=*/nullptr,
      /*generated=*/nullptr, builder.getStringAttr("Main"));
  Block *entry = builder.createBlock(&method.getBody());
  if (isClosure)
    entry->addArgument(any, loc);
  functions.push_back({entry});
  return method;
}

Value Lowering::lowerFun(const Code &code) {
  mlir::OpBuilder::InsertPoint outside = builder.saveInsertionPoint();
  mlir::StringAttr name = freshName("#fun");
  jl::MethodOp method = beginMethod(name, /*isClosure=*/true);
  jl::ReturnOp::create(builder, loc,
                       lowerBody(code, method.getBody().getArgument(0)));
  auto captured = llvm::to_vector(functions.back().captures.keys());
  functions.pop_back();

  SmallVector<mlir::Attribute> fields;
  for (size_t index = 0; index < captured.size(); ++index)
    fields.push_back(fieldName(index));
  builder.setInsertionPoint(method);
  jl::ClosureTypeOp::create(builder, loc, name, builder.getArrayAttr(fields),
                            method.getScopeAttr());
  builder.restoreInsertionPoint(outside);
  return jl::ClosureOp::create(
      builder, loc, any,
      builder.getAttr<jl::GlobalAttr>("Main", name.getValue()), captured);
}

/// Passes the variable down through each function between its binder and here.
Value Lowering::lowerVariable(int64_t name) {
  auto [value, depth] = variables.at(name);
  for (Function &function : llvm::drop_begin(functions, depth)) {
    Value &field = function.captures[value];
    if (!field) {
      mlir::OpBuilder::InsertionGuard guard(builder);
      builder.setInsertionPointToStart(function.entry);
      Value self = jl::SelfOp::create(builder, loc, any);
      Value symbol = constant(builder.getAttr<jl::SymbolAttr>(
          fieldName(function.captures.size() - 1)));
      field = jl::BuiltinOp::create(builder, loc, any, "getfield",
                                    ValueRange{self, symbol},
                                    /*inferredEffects=*/nullptr);
    }
    value = field;
  }
  return value;
}

Value Lowering::lowerBody(const Code &binder, Value value) {
  Variable hidden =
      std::exchange(variables[binder.number], {value, functions.size()});
  Value result = lower(*binder.parts.back());
  variables[binder.number] = hidden;
  return result;
}

//===----------------------------------------------------------------------===//
// Control flow
//===----------------------------------------------------------------------===//

/// Adds a block right after the current one, so that the text follows the code.
Block *Lowering::addBlock(unsigned arguments) {
  Block *current = builder.getBlock(), *block = new Block;
  current->getParent()->getBlocks().insertAfter(current->getIterator(), block);
  while (block->getNumArguments() < arguments)
    block->addArgument(any, loc);
  return block;
}

Value Lowering::choose(Value condition, function_ref<Value()> whenTrue,
                       function_ref<Value()> whenFalse) {
  Block *join = addBlock(1), *elseBlock = addBlock(), *thenBlock = addBlock();
  jl::IfOp::create(builder, loc, condition, ValueRange(), ValueRange(),
                   thenBlock, elseBlock);
  builder.setInsertionPointToEnd(thenBlock);
  jl::GotoOp::create(builder, loc, whenTrue(), join);
  builder.setInsertionPointToEnd(elseBlock);
  jl::GotoOp::create(builder, loc, whenFalse(), join);
  builder.setInsertionPointToEnd(join);
  return join->getArgument(0);
}

/// The test before the increment lets the last value be `typemax(Int64)`.
Value Lowering::lowerFor(const Code &code) {
  Value first = lower(*code.parts[0]), last = lower(*code.parts[1]);
  Block *exit = addBlock(), *body = addBlock(1);
  jl::IfOp::create(builder, loc, callBase("<=", {first, last}), first,
                   ValueRange(), body, exit);
  builder.setInsertionPointToEnd(body);
  Value counter = body->getArgument(0);
  lowerBody(code, counter);
  Value goesOn = callBase("<", {counter, last});
  jl::IfOp::create(builder, loc, goesOn, increment(counter), ValueRange(), body,
                   exit);
  builder.setInsertionPointToEnd(exit);
  return unit();
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

/// Dividing the least integer by -1 wraps, where Julia's `div` throws.
Value Lowering::divide(Value dividend, Value divisor, const Code &divisorCode) {
  auto quotient = [&] { return callBase("div", {dividend, divisor}); };
  if (divisorCode.form == Form::Int && divisorCode.number != -1)
    return quotient();
  return choose(
      callBase("==", {divisor, integer(-1)}),
      [&] { return callBase("-", dividend); }, quotient);
}

Value Lowering::lowerForm(const Code &code) {
  if (code.form == Form::If)
    return choose(
        lower(*code.parts[0]), [&] { return lower(*code.parts[1]); },
        [&] { return lower(*code.parts[2]); });
  SmallVector<Value, 3> parts;
  for (const Code *part : code.parts)
    parts.push_back(lower(*part));
  switch (code.form) {
  case Form::Int:
    return integer(code.number);
  case Form::Bool:
    return constant(builder.getBoolAttr(code.number != 0));
  case Form::Unit:
    return unit();
  case Form::Apply:
    return call(/*global=*/nullptr, parts);
  case Form::Array:
    return callBase("fill", {parts[1], parts[0]});
  case Form::Get:
    return callBase("getindex", {parts[0], increment(parts[1])});
  case Form::Set:
    callBase("setindex!", {parts[0], parts[2], increment(parts[1])});
    return unit();
  case Form::Divide:
    return divide(parts[0], parts[1], *code.parts[1]);
  case Form::Equal:
    return callBase("==", parts);
  default:
    return callBase(spellOperator(code.form), parts);
  }
}

Value Lowering::lowerNode(const Code &code) {
  switch (code.kind) {
  case Code::Kind::Form:
    return lowerForm(code);
  case Code::Kind::Variable:
    return lowerVariable(code.number);
  case Code::Kind::Sequence:
    lower(*code.parts[0]);
    return lower(*code.parts[1]);
  case Code::Kind::Fun:
    return lowerFun(code);
  case Code::Kind::Let:
    return lowerBody(code, lower(*code.parts[0]));
  case Code::Kind::For:
    return lowerFor(code);
  }
  llvm_unreachable("unknown kind of code");
}

Value Lowering::lower(const Code &code) {
  llvm::SaveAndRestore outer(loc, code.origin->getLoc());
  return recurse([&] { return lowerNode(code); });
}

void Lowering::lowerProgram(const Code &code, CodeType type) {
  mlir::StringAttr name = freshName("generated");
  beginMethod(name, /*isClosure=*/false);
  jl::ReturnOp::create(builder, loc, lower(code));

  builder.setInsertionPoint(generator);
  builder.createBlock(&jl::ToplevelOp::create(builder, loc).getBody());
  Value value =
      call(builder.getAttr<jl::GlobalAttr>("Main", name.getValue()), {});
  if (type == CodeType::Unit || type == CodeType::Function)
    value = constant(
        builder.getStringAttr(type == CodeType::Unit ? "()" : "<fun>"));
  jl::ReturnOp::create(builder, loc, callBase("println", value));
}

llvm::Error stage::expandStages(GeneratorOp generator,
                                const ScopeInference &inference,
                                const ExpansionLimits &limits) {
  assert(inference.isAccepted());
  llvm::BumpPtrAllocator arena;
  llvm::Expected<const Code *> code = generateCode(generator, arena, limits);
  if (!code)
    return code.takeError();
  generator.getContext()->getOrLoadDialect<jl::JLDialect>();
  Lowering(generator).lowerProgram(**code, inference.codeType());
  eraseGenerator(generator);
  return llvm::Error::success();
}
