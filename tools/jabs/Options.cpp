//===- Options.cpp - The driver's command line ----------------------------===//

#include "Options.h"

namespace cl = llvm::cl;

namespace jabs::driver::options {

cl::OptionCategory category("Options");

cl::SubCommand emit("emit", "Print the unoptimised IR of FILE");
cl::SubCommand run("run", "Run FILE, which is source or IR");
cl::SubCommand parse("parse", "Print the syntax tree of a Julia FILE");
cl::SubCommand infer("infer", "Print what inference finds in FILE");

static cl::SubCommandGroup onOneFile = {&emit, &run, &parse, &infer};

cl::opt<std::string> file(cl::Positional, cl::Required, cl::desc("FILE"),
                          cl::sub(onOneFile), cl::cat(category));
cl::list<std::string> arguments(
    cl::ConsumeAfter,
    cl::desc("[ARG...]  (to infer Julia, calls such as 'f(::Int64)')"),
    cl::sub(onOneFile), cl::cat(category));
cl::opt<std::string> language(
    "x", cl::value_desc("language"),
    cl::desc("Read FILE as julia, kl1, staged, goto or ir, whatever its name"),
    cl::sub(onOneFile), cl::cat(category));

cl::opt<bool> locations("locations", cl::init(true),
                        cl::desc("Keep source locations (default: true)"),
                        cl::sub(emit), cl::cat(category));
cl::opt<bool>
    verifyTypes("verify-types",
                cl::desc("Check each value against what is inferred for it"),
                cl::sub(run), cl::cat(category));
static cl::opt<bool> sexpr("sexpr",
                           cl::desc("Print it as (head arg ...), the default"),
                           cl::sub(parse), cl::cat(category));

} // namespace jabs::driver::options
