//===- Options.cpp - The driver's command line ----------------------------===//

#include "Options.h"

#include "jabs/Analysis/Scopes/ScopeOptions.h"
#include "jabs/Support/Problem.h"
#include "jabs/Transforms/Stage/Transforms.h"
#include "llvm/ADT/StringExtras.h"

namespace cl = llvm::cl;

namespace jabs::driver::options {

cl::OptionCategory category("Options");

cl::SubCommand emit("emit", "Print the unoptimised IR of FILE");
cl::SubCommand run("run", "Run FILE, which is source or IR");
cl::SubCommand parse("parse", "Print the syntax tree of a Julia FILE");
cl::SubCommand infer("infer", "Print what inference finds in FILE");

cl::SubCommand check("check", "Report the likely errors in files and folders");

static cl::SubCommandGroup onOneFile = {&emit, &run, &parse, &infer};

cl::opt<std::string> file(cl::Positional, cl::Required, cl::desc("FILE"),
                          cl::sub(onOneFile), cl::cat(category));
cl::list<std::string>
    arguments(cl::ConsumeAfter,
              cl::desc("[ARG...]  (to infer Julia, calls such as 'f(::Int64)'; "
                       "for KL1, more files)"),
              cl::sub(onOneFile), cl::cat(category));
cl::opt<std::string> language(
    "x", cl::value_desc("language"),
    cl::desc("Read FILE as julia, kl1, staged, goto or ir, whatever its name"),
    cl::sub(onOneFile), cl::sub(check), cl::cat(category));
cl::opt<std::string>
    project("project", cl::value_desc("folder"),
            cl::desc("Look for Julia packages in this project first"),
            cl::sub(onOneFile), cl::sub(check), cl::cat(category));

cl::opt<bool> locations("locations", cl::init(true),
                        cl::desc("Keep source locations (default: true)"),
                        cl::sub(emit), cl::cat(category));
cl::opt<bool>
    verifyTypes("verify-types",
                cl::desc("Check each value against what is inferred for it"),
                cl::sub(run), cl::cat(category));
cl::opt<Tier> tier(
    "tier", cl::desc("How Julia and Flat GHC are run"), cl::init(Tier::Mixed),
    cl::values(clEnumValN(Tier::Mixed, "mixed", "Compile hot code (default)"),
               clEnumValN(Tier::Interpret, "interpret", "Compile nothing"),
               clEnumValN(Tier::JIT, "jit", "Compile the program at once")),
    cl::sub(run), cl::cat(category));
cl::opt<bool> traceCompile("trace-compile",
                           cl::desc("Name all that is compiled"), cl::sub(run),
                           cl::cat(category));
cl::opt<bool> printCompiled("print-compiled",
                            cl::desc("Print the IR of what is compiled"),
                            cl::sub(run), cl::cat(category));
cl::opt<bool> annotate("annotate",
                       cl::desc("Julia: show the source with its types"),
                       cl::sub(infer), cl::cat(category));
cl::opt<bool> stats("stats",
                    cl::desc("Julia: give the share of concrete expressions"),
                    cl::sub(infer), cl::cat(category));
static cl::opt<bool> sexpr("sexpr",
                           cl::desc("Print it as (head arg ...), the default"),
                           cl::sub(parse), cl::cat(category));

cl::list<std::string> paths(cl::Positional, cl::OneOrMore, cl::desc("PATH..."),
                            cl::sub(check), cl::cat(category));
cl::opt<Format> format(
    "format", cl::desc("The form of the output"),
    cl::values(
        clEnumValN(Format::Text, "text", "For people (default)"),
        clEnumValN(Format::JSON, "json", "check: findings as JSON"),
        clEnumValN(Format::SARIF, "sarif", "check: findings as SARIF 2.1.0"),
        clEnumValN(Format::Dot, "dot", "infer: moded type graphs for Graphviz"),
        clEnumValN(Format::HTML, "html",
                   "infer: a web page of Julia source with its types")),
    cl::sub(check), cl::sub(infer), cl::cat(category));

cl::opt<bool> strict("strict",
                     cl::desc("Julia: report all that cannot be proved safe"),
                     cl::sub(check), cl::cat(category));
cl::opt<bool> perf("perf",
                   cl::desc("Julia: note dynamic dispatch and boxed variables"),
                   cl::sub(check), cl::cat(category));
cl::opt<std::string>
    baseline("baseline", cl::value_desc("file"),
             cl::desc("Leave out the findings that this file lists"),
             cl::sub(check), cl::cat(category));
cl::opt<std::string>
    writeBaseline("write-baseline", cl::value_desc("file"),
                  cl::desc("Accept all findings, and list them in this file"),
                  cl::sub(check), cl::cat(category));
cl::opt<unsigned>
    jobs("jobs", cl::value_desc("count"),
         cl::desc("How many programs to check at once (default: one a core)"),
         cl::sub(check), cl::cat(category));
cl::opt<cl::boolOrDefault>
    colour("colour", cl::desc("Use colours (default: on a terminal)"),
           cl::sub(check), cl::cat(category));

cl::opt<std::string>
    goal("goal", cl::value_desc("goal"),
         cl::desc("Flat GHC: start from this goal, not from main"),
         cl::sub(emit), cl::sub(run), cl::sub(infer), cl::sub(check),
         cl::cat(category));
cl::opt<uint64_t> seed("seed",
                       cl::desc("Flat GHC: choose goals and clauses at random"),
                       cl::sub(run), cl::cat(category));
cl::opt<unsigned>
    heapLimit("heap-limit", cl::init(1024), cl::value_desc("MB"),
              cl::desc("Flat GHC: the limit on live terms (default: 1024)"),
              cl::sub(run), cl::cat(category));

cl::opt<bool>
    showCode("show-code",
             cl::desc("Staged: print the generated code, not its value"),
             cl::sub(run), cl::cat(category));
cl::opt<uint64_t>
    mostSteps("max-steps", cl::init(stage::ExpansionLimits().steps),
              cl::value_desc("count"),
              cl::desc("Staged: the most operations that a generator may run"),
              cl::sub(run), cl::cat(category));
cl::opt<uint32_t>
    mostNodes("max-code-size", cl::init(stage::ExpansionLimits().codeSize),
              cl::value_desc("count"),
              cl::desc("Staged: the most nodes of generated code"),
              cl::sub(run), cl::cat(category));
cl::opt<uint64_t> mostCopies(
    "max-copies", cl::init(stage::ScopeOptions().mostCopies),
    cl::value_desc("count"),
    cl::desc("Staged: the most operations copied to type named functions"),
    cl::sub(run), cl::sub(infer), cl::sub(check), cl::cat(category));

llvm::Error requireFormat(ArrayRef<Format> known) {
  if (llvm::is_contained(known, format.getValue()))
    return llvm::Error::success();
  // The values are declared in the order of the enumerators.
  auto names = llvm::map_range(known, [](Format each) {
    return format.getParser().getOption(llvm::to_underlying(each));
  });
  return toolError({}, "the format for this command and input must be " +
                           llvm::join(names, " or "));
}

} // namespace jabs::driver::options
