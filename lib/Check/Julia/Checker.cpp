//===- Checker.cpp - Walks the calls that a program makes -----------------===//

#include "Checker.h"

#include "Handlers.h"
#include "jabs/Support/Locations.h"

using namespace jabs;
using namespace jabs::jl;
using mlir::Operation;
using Kind = TypeFault::Kind;

static InferenceOptions inferenceFor(const CheckOptions &options) {
  InferenceOptions result;
  result.findsFaults = true;
  result.findsUnproven = options.isStrict;
  return result;
}

Checker::Checker(Loader &loader, const CheckOptions &options, OwnCode isOwn)
    : loader(loader), options(options), isOwn(std::move(isOwn)),
      inference(loader, inferenceFor(options)), library(inference),
      survey(inference, library), paths(inference, survey) {
  inference.followProgram(
      [this](Specialization &statement) { checkStatement(statement); }, this);
}

Checker::~Checker() = default;

//===----------------------------------------------------------------------===//
// Where checking starts
//===----------------------------------------------------------------------===//

void Checker::methodAdded(Method &method) {
  methods.push_back(&method);
  TypeName *family = loader.program().familyName(method.signature);
  if (!family->functionName && !family->fieldNames.empty())
    constructedTypes.insert(family);
}

void Checker::codeHidden(Operation *code) {
  if (isa<MethodOp>(code))
    unreadMethods.insert(code);
}

void Checker::setbackMet(const Loader::Setback &setback) {
  if (setback.stage == Loader::Setback::Stage::Syntax &&
      setback.problem.fault == Fault::Tool)
    return limitsMet.push_back(setback.problem);
  std::optional<Finding> finding = describeSetback(wording(), setback);
  if (finding && (finding->severity != Severity::Note ||
                  notesGiven.insert(finding->message).second))
    findings.push_back(std::move(*finding));
}

void Checker::checkStatement(Specialization &statement) {
  size_t reachedBefore = survey.reachedMethods.size();
  walk(statement, /*isHypothetical=*/false);
  survey.leave(statement);
  bool definesConstant = false;
  for (auto store : statement.code->getRegion(0).getOps<SetGlobalOp>()) {
    assigned.insert(store.getGlobal());
    definesConstant |= store.getIsConst();
  }
  bool isInMain = llvm::any_of(operationsOf(statement), [](Operation &op) {
    return globalReadBy(&op) && globalReadBy(&op).getModule() == "Main";
  });
  isScript |= isInMain && !definesConstant &&
              survey.reachedMethods.size() > reachedBefore;
}

/// In a script, that is a method that may be called in a way that inference has
/// not followed: as a value, or by the library.
bool Checker::needsSignature(Method &method, bool isLibrary) {
  Program &program = loader.program();
  if (!method.isActiveIn(program.latestWorld()) ||
      !isOwn(method.module, placeOf(method.definition->getLoc()).file))
    return false;
  TypeName *family = program.familyName(method.signature);
  bool isClosure =
      !family->functionName && family->name->str().starts_with("#");
  if (isLibrary && !isClosure)
    return true;
  if (survey.passedFunctions.contains(family))
    return !checkedMethods.contains(&method);
  return !survey.reachedMethods.contains(&method) &&
         isLibraryType(program, family);
}

void Checker::checkSignature(Operation *code, Method *method) {
  // A generator is given types, whatever its signature says.
  TupleShape anything{{core().any}, core().any};
  Type *signature =
      method && !method->isGenerated ? method->signature : makeTuple(anything);
  for (Type *call : unionMembers(signature))
    walk(inference.inferBody(code, method, call), /*isHypothetical=*/true);
}

llvm::Error Checker::finish(bool isLibrary) {
  isLibrary |= !isScript;
  llvm::DenseSet<Method *> done;
  // Checking a method may show the use of another, or generate one.
  for (bool hasNews = true; std::exchange(hasNews, false);) {
    for (Method *method : std::vector(methods)) {
      if (done.contains(method) || !needsSignature(*method, isLibrary))
        continue;
      done.insert(method);
      checkSignature(method->definition, method);
      hasNews = true;
    }
  }
  for (Operation *code : unreadMethods.takeVector()) {
    Symbol *scope = Symbol::get(cast<MethodOp>(code).getScope());
    if (!loader.program().host().methodOf(code) &&
        isOwn(loader.program().findModule(scope), placeOf(code->getLoc()).file))
      checkSignature(code, nullptr);
  }

  llvm::Error problems = llvm::Error::success();
  for (const Problem &problem : limitsMet)
    problems = llvm::joinErrors(std::move(problems),
                                llvm::make_error<Problem>(problem));
  return problems;
}

//===----------------------------------------------------------------------===//
// The walk
//===----------------------------------------------------------------------===//

void Checker::walk(Specialization &root, bool isHypothetical) {
  survey.add(root);
  Visit start{&root};
  start.isHypothetical = isHypothetical;
  // Breadth first, so that each finding has its shortest stack.
  size_t next = visits.size();
  for (enqueue(start); next < visits.size(); ++next)
    checkBody(visits[next]);
}

/// Whether a finding may stand at `op`. What lowering adds stands for the call,
/// and so does a constructor that a macro such as `@kwdef` has written.
static bool canBeBlamed(const Specialization &code, Operation *op) {
  if (!code.isWritten(op))
    return false;
  const ResolvedCall *call = code.method && op->getLoc() == code.code->getLoc()
                                 ? callAt(code, op)
                                 : nullptr;
  return !call || !isa<CallOp>(op) ||
         !typeOfArgument(tupleShape(call->signature).fixed[0]) ||
         !llvm::all_of(op->getOperands(), llvm::IsaPred<mlir::BlockArgument>);
}

void Checker::enqueue(const Visit &visit) {
  // A fault in what lowering has added stands at each call.
  Operation *blamed = nullptr;
  if (llvm::any_of(visit.code->sites, [&](const auto &site) {
        return !canBeBlamed(*visit.code, site.first) &&
               (site.second.leads.toFault || site.second.leads.isDoomed);
      }))
    for (const Visit *at = &visit; at->caller && !blamed; at = at->caller)
      blamed = canBeBlamed(*at->caller->code, at->site) ? at->site : nullptr;
  if (visited.insert({visit.code, blamed, visit.caught}).second)
    visits.push_back(visit);
}

void Checker::checkBody(const Visit &visit) {
  Specialization &code = *visit.code;
  checkedMethods.insert(code.method);
  Handlers handlers(inference, code);
  for (Operation &op : operationsOf(code)) {
    if (!isReached(code, &op))
      continue;
    Exceptions caught = visit.caught | handlers.caughtAt(&op);
    const ResolvedCall *call = callAt(code, &op);
    if (auto site = code.sites.find(&op); site != code.sites.end())
      checkSite(visit, &op, site->second, caught);
    else if (call && call->leads.toProgram)
      checkSite(visit, &op, *call, caught);
    else if (globalReadBy(&op))
      checkGlobal(visit, &op, caught);
    if (call && !visit.isHypothetical) {
      checkSubtypes(visit, &op, *call, caught);
      checkSubtypesInLibrary(visit, &op, *call, caught);
      checkEmptySum(visit, &op, *call, caught);
    } else if (call) {
      checkSharedField(visit, &op, *call, caught);
    }
  }
  if (options.notesPerformance && isOwnCode(visit, code.code))
    notePerformance(wording(), code, findings);
}

//===----------------------------------------------------------------------===//
// Reporting
//===----------------------------------------------------------------------===//

static Exceptions exceptionsOf(const TypeFault &fault) {
  using enum Exceptions;
  switch (fault.kind) {
  case Kind::NoMethod:
  case Kind::Ambiguous:
    return MethodErrors;
  case Kind::Thrown:
    return MethodErrors | TypeErrors;
  case Kind::Rejected:
    return readsGlobal(fault.call) ? UndefVarErrors
                                   : TypeErrors | BuiltinErrors;
  case Kind::NotBool:
    return TypeErrors;
  case Kind::UndefinedGlobal:
  case Kind::UnsetLocal:
    return UndefVarErrors;
  }
  llvm_unreachable("unknown kind of fault");
}

bool Checker::isOwnCode(const Visit &visit, Operation *op) {
  Method *method = visit.code->method;
  return isOwn(method ? method->module : nullptr, placeOf(op->getLoc()).file);
}

/// Whether control cannot get here without failing on the same name or value.
bool Checker::followsFromEarlier(const Defect &defect) {
  Operation *op = defect.op;
  const void *cause = nullptr;
  if (defect.fault.kind == Kind::UndefinedGlobal)
    cause = globalReadBy(op).getAsOpaquePointer();
  else if (auto read = dyn_cast<RequireSetOp>(op))
    cause = read.getVariableAttr().getAsOpaquePointer();
  else if (defect.isCertain)
    for (mlir::Value operand : op->getOperands())
      if (isAbsence(factOf(*defect.visit->code, operand).type()) &&
          !operand.getDefiningOp<ConstantOp>())
        cause = inference.originOf(operand).getAsOpaquePointer();
  if (!cause)
    return false;
  SmallVector<Operation *, 1> &earlier = failures[cause];
  bool follows = llvm::any_of(earlier, [&](Operation *other) {
    return other->getParentOp() == op->getParentOp() &&
           dominance.properlyDominates(other, op);
  });
  if (!follows && !llvm::is_contained(earlier, op))
    earlier.push_back(op);
  return follows;
}

void Checker::report(const Defect &defect, Exceptions caught) {
  if (!options.isStrict &&
      ((caught & exceptionsOf(defect.fault)) != Exceptions::None ||
       isExempt(defect)))
    return;
  if (followsFromEarlier(defect))
    return;
  const Visit *visit = defect.visit;
  Operation *op = defect.op;
  while (visit->caller &&
         (!canBeBlamed(*visit->code, op) || !isOwnCode(*visit, op)))
    op = std::exchange(visit, visit->caller)->site;
  // A method may well need a keyword that its signature does not show.
  if (!isOwnCode(*visit, op) ||
      (defect.fault.kind == Kind::Thrown && !visit->code->isWritten(op)))
    return;
  // Each specialization of a method would say the same in other types.
  SourcePlace place = placeOf(op->getLoc());
  if (reported.insert({place, exceptionsOf(defect.fault)}).second)
    findings.push_back(describe(wording(), defect, *visit, op));
}
