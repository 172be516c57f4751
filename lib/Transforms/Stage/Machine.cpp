//===- Machine.cpp - Runs a generator -------------------------------------===//
//
// An abstract machine with no recursion of its own. Environments and the frames
// between two delimiters are immutable lists, so capturing a continuation and
// resuming it, however often, take constant time.
//
//===----------------------------------------------------------------------===//

#include "jabs/Support/Locations.h"
#include "jabs/Transforms/Stage/Code.h"
#include "jabs/Transforms/Stage/Transforms.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace jabs;
using namespace jabs::stage;
using mlir::Operation;
using mlir::Value;

namespace {

struct Closure;
struct Frame;

/// A present-stage value.
struct Datum {
  enum class Kind : uint8_t { Int, Bool, Function, Code, Continuation };

  union {
    int64_t number = 0;
    const Closure *closure;
    const Code *code;
    const Frame *frames;
  };
  Kind kind = Kind::Int;
};

/// The last value of an environment. The jumps find any other in logarithmic
/// time.
struct Binding : Datum {
  unsigned depth;
  const Binding *previous, *jump;
};

struct Closure {
  mlir::Block *body;
  const Binding *environment;
};

/// Waits for a value: to be the result of `op`, or the last part of `wrap`.
struct Frame {
  Operation *op;
  const Binding *environment;
  const Code *wrap;
  const Frame *next;
};

/// Where a value is: at a depth of the environment, or at none if it is a
/// constant.
struct Slot {
  unsigned depth = 0;
  Datum constant;
};

class Machine {
public:
  Machine(GeneratorOp generator, llvm::BumpPtrAllocator &codeArena,
          const ExpansionLimits &limits)
      : generator(generator), codeArena(codeArena), limits(limits) {}

  llvm::Expected<const Code *> run();

private:
  void assignSlots();

  void execute(YieldOp op) { deliver(read(op.getValue())); }
  void execute(BlockOp op) { enter(op.getBody().front()); }
  void execute(UnboundOp op) {
    stop("'" + op.getVariable() + "' is not defined");
  }
  void execute(ComputeOp op);
  void execute(IfOp op);
  void execute(FunOp op);
  void execute(ApplyOp op);
  void execute(ResetOp op);
  void execute(ShiftOp op);
  void execute(ThrowOp op);
  void execute(CodeBuildOp op);
  void execute(CodeFunOp op);
  void execute(CodeForOp op);
  void execute(CodeLetOp op);
  void execute(CodeDoOp op);

  /// Gives `value` to the frames, until one of them has more operations to run.
  void deliver(Datum value);
  /// Makes the current operation wait for its result.
  void awaitResult();
  void enter(mlir::Block &block) {
    awaitResult();
    next = &block.front();
  }
  /// Puts a wrap on the frames, and binds the variable of a binder.
  void wrapIn(Code::Kind kind, ArrayRef<Value> parts);
  void bind(Datum value);

  Datum read(Value value) const;
  /// Stops the machine, and gives zero or null, if the value is of another
  /// kind.
  Datum require(Datum value, Datum::Kind kind);
  const Code *readCode(Value value) {
    return require(read(value), Datum::Kind::Code).code;
  }
  Datum finish(Code code);
  template <typename T> const T *keep(T object) {
    return new (arena) T(std::move(object));
  }
  void stop(const Twine &message, Fault fault = Fault::Input);

  GeneratorOp generator;
  llvm::BumpPtrAllocator arena, &codeArena;
  const ExpansionLimits &limits;
  DenseMap<Value, Slot> slots;

  /// The operation that runs, and the one after it, which is null at the end.
  Operation *current = nullptr, *next = nullptr;
  Binding empty{{}, 0, &empty, &empty};
  const Binding *environment = &empty;
  /// The frames up to the nearest delimiter, and those beyond each delimiter.
  const Frame *frames = nullptr;
  std::vector<const Frame *> delimiters;
  uint64_t steps = 0;
  int64_t names = 0;
  Datum result;
  std::unique_ptr<Problem> problem;
};

} // namespace

//===----------------------------------------------------------------------===//
// Values and environments
//===----------------------------------------------------------------------===//

static Datum makeInt(int64_t number) { return {{number}, Datum::Kind::Int}; }
static Datum makeBool(bool truth) { return {{truth}, Datum::Kind::Bool}; }

static Datum valueOf(ConstantOp op) {
  if (auto truth = dyn_cast<mlir::BoolAttr>(op.getValue()))
    return makeBool(truth.getValue());
  return makeInt(cast<mlir::IntegerAttr>(op.getValue()).getInt());
}

void Machine::assignSlots() {
  SmallVector<std::pair<mlir::Region *, unsigned>> pending = {
      {&generator.getBody(), 0}};
  while (!pending.empty()) {
    auto [region, depth] = pending.pop_back_val();
    for (Value argument : region->getArguments())
      slots[argument].depth = ++depth;
    for (Operation &op : region->front()) {
      for (mlir::Region &nested : op.getRegions())
        pending.emplace_back(&nested, depth);
      if (auto use = dyn_cast<UseOp>(op))
        slots.insert({use, slots.lookup(use.getValue())});
      else if (auto constant = dyn_cast<ConstantOp>(op))
        slots[constant].constant = valueOf(constant);
      else if (op.getNumResults() != 0)
        slots[op.getResult(0)].depth = ++depth;
    }
  }
}

void Machine::bind(Datum value) {
  const Binding *previous = environment, *jumped = previous->jump;
  bool merges =
      previous->depth - jumped->depth == jumped->depth - jumped->jump->depth;
  environment = keep(Binding{value, previous->depth + 1, previous,
                             merges ? jumped->jump : previous});
}

Datum Machine::read(Value value) const {
  const Slot &slot = slots.at(value);
  if (slot.depth == 0)
    return slot.constant;
  const Binding *binding = environment;
  while (binding->depth != slot.depth)
    binding =
        binding->jump->depth >= slot.depth ? binding->jump : binding->previous;
  return *binding;
}

Datum Machine::require(Datum value, Datum::Kind kind) {
  static constexpr StringLiteral kinds[] = {
      "an integer", "a boolean", "a function", "code", "a continuation"};
  if (value.kind == kind)
    return value;
  stop("expected " + kinds[llvm::to_underlying(kind)] + ", not " +
       kinds[llvm::to_underlying(value.kind)]);
  return {};
}

void Machine::stop(const Twine &message, Fault fault) {
  if (!problem)
    problem =
        std::make_unique<Problem>(fault, placeOf(current->getLoc()), message);
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

/// A tail call needs no frame.
static bool isInTailPosition(Operation *op) {
  auto yield = dyn_cast<YieldOp>(op->getNextNode());
  return yield && yield.getValue() == op->getResult(0);
}

void Machine::awaitResult() {
  if (!isInTailPosition(current))
    frames = keep(Frame{current, environment, nullptr, frames});
}

void Machine::deliver(Datum value) {
  while (!problem) {
    if (!frames && delimiters.empty()) {
      result = require(value, Datum::Kind::Code);
      next = nullptr;
      return;
    }
    if (!frames) {
      frames = delimiters.back();
      delimiters.pop_back();
      continue;
    }
    const Frame *frame = std::exchange(frames, frames->next);
    if (!frame->wrap) {
      environment = frame->environment;
      bind(value);
      next = frame->op->getNextNode();
      return;
    }
    Code wrapped = *frame->wrap;
    wrapped.parts.push_back(require(value, Datum::Kind::Code).code);
    value = finish(std::move(wrapped));
    ++steps;
  }
}

void Machine::execute(IfOp op) {
  bool truth = require(read(op.getCondition()), Datum::Kind::Bool).number != 0;
  enter((truth ? op.getThenRegion() : op.getElseRegion()).front());
}

void Machine::execute(FunOp op) {
  Datum function{{}, Datum::Kind::Function};
  function.closure = keep(Closure{&op.getBody().front(), environment});
  bind(function);
}

void Machine::execute(ApplyOp op) {
  Datum function = require(read(op.getCallee()), Datum::Kind::Function);
  Datum argument = read(op.getArgument());
  if (problem)
    return;
  enter(*function.closure->body);
  environment = function.closure->environment;
  bind(argument);
  if (function.closure->body->getNumArguments() > 1)
    bind(function);
}

void Machine::execute(ResetOp op) {
  enter(op.getBody().front());
  delimiters.push_back(std::exchange(frames, nullptr));
}

void Machine::execute(ShiftOp op) {
  if (delimiters.empty())
    return stop("this shift0 has no enclosing reset0");
  enter(op.getBody().front());
  Datum continuation{{}, Datum::Kind::Continuation};
  continuation.frames = std::exchange(frames, delimiters.back());
  delimiters.pop_back();
  bind(continuation);
}

void Machine::execute(ThrowOp op) {
  Datum continuation =
      require(read(op.getContinuation()), Datum::Kind::Continuation);
  if (problem)
    return;
  awaitResult();
  delimiters.push_back(std::exchange(frames, continuation.frames));
  deliver(read(op.getValue()));
}

//===----------------------------------------------------------------------===//
// Arithmetic and code
//===----------------------------------------------------------------------===//

void Machine::execute(ComputeOp op) {
  int64_t lhs = require(read(op.getLhs()), Datum::Kind::Int).number;
  int64_t rhs = require(read(op.getRhs()), Datum::Kind::Int).number;
  auto wrapping = static_cast<uint64_t>(lhs);
  switch (op.getForm()) {
  case Form::Add:
    return bind(makeInt(wrapping + rhs));
  case Form::Subtract:
    return bind(makeInt(wrapping - rhs));
  case Form::Multiply:
    return bind(makeInt(wrapping * rhs));
  case Form::Divide:
    if (rhs == 0)
      return stop("the generator divides by zero");
    return bind(rhs == -1 ? makeInt(0 - wrapping) : makeInt(lhs / rhs));
  case Form::Less:
    return bind(makeBool(lhs < rhs));
  case Form::LessOrEqual:
    return bind(makeBool(lhs <= rhs));
  case Form::Equal:
    return bind(makeBool(lhs == rhs));
  default:
    llvm_unreachable("the verifier admits only operators");
  }
}

Datum Machine::finish(Code code) {
  if (problem)
    return {};
  for (const Code *part : code.parts)
    code.size = llvm::SaturatingAdd(code.size, part->size);
  Datum value{{}, Datum::Kind::Code};
  value.code = new (codeArena) Code(std::move(code));
  return value;
}

void Machine::execute(CodeBuildOp op) {
  Code code{.kind = Code::Kind::Form, .form = op.getForm(), .origin = op};
  for (Value part : op.getParts()) {
    if (code.form == Form::Int)
      code.number = require(read(part), Datum::Kind::Int).number;
    else if (code.form == Form::Bool)
      code.number = require(read(part), Datum::Kind::Bool).number;
    else
      code.parts.push_back(readCode(part));
  }
  bind(finish(std::move(code)));
}

void Machine::wrapIn(Code::Kind kind, ArrayRef<Value> parts) {
  Code wrap{.kind = kind, .origin = current};
  for (Value part : parts)
    wrap.parts.push_back(readCode(part));
  if (wrap.isBinder()) {
    wrap.number = ++names;
    bind(finish(
        {.kind = Code::Kind::Variable, .number = names, .origin = current}));
  }
  frames = keep(Frame{current, nullptr, keep(std::move(wrap)), frames});
}

void Machine::execute(CodeFunOp op) {
  enter(op.getBody().front());
  wrapIn(Code::Kind::Fun, {});
}

void Machine::execute(CodeForOp op) {
  enter(op.getBody().front());
  wrapIn(Code::Kind::For, {op.getFirst(), op.getLast()});
}

void Machine::execute(CodeLetOp op) { wrapIn(Code::Kind::Let, op.getValue()); }
void Machine::execute(CodeDoOp op) {
  wrapIn(Code::Kind::Sequence, op.getValue());
}

llvm::Expected<const Code *> Machine::run() {
  assignSlots();
  next = &generator.getBody().front().front();
  while (next && !problem) {
    current = std::exchange(next, next->getNextNode());
    if (++steps > limits.steps)
      return toolError(placeOf(current->getLoc()),
                       "the generator has not finished after " +
                           Twine(limits.steps) + " steps");
    // Uses and constants are in their slots already.
    llvm::TypeSwitch<Operation *>(current)
        .Case<UseOp, ConstantOp>([](auto) {})
        .Case<YieldOp, ApplyOp, ComputeOp, IfOp, FunOp, CodeBuildOp, BlockOp,
              ResetOp, ShiftOp, ThrowOp, CodeFunOp, CodeForOp, CodeLetOp,
              CodeDoOp, UnboundOp>([&](auto op) { execute(op); });
  }
  if (problem)
    return llvm::Error(std::move(problem));
  return result.code;
}

llvm::Expected<const Code *>
stage::generateCode(GeneratorOp generator, llvm::BumpPtrAllocator &arena,
                    const ExpansionLimits &limits) {
  llvm::Expected<const Code *> code = Machine(generator, arena, limits).run();
  if (!code)
    return code;
  if ((*code)->size > limits.codeSize)
    return toolError(placeOf(generator.getLoc()),
                     "the generated code has more than " +
                         Twine(limits.codeSize) +
                         " nodes; share repeated code with %let");
  if (const Code *free = findFreeVariable(**code))
    return inputError(placeOf(free->origin->getLoc()),
                      "'" + getCodeVariable(free->origin).getValue() +
                          "' is free in the generated code");
  return code;
}
