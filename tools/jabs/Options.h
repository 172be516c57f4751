//===- Options.h - The driver's command line --------------------*- C++ -*-===//

#ifndef JABS_TOOLS_JABS_OPTIONS_H
#define JABS_TOOLS_JABS_OPTIONS_H

#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Error.h"

namespace jabs::driver {
enum class Tier : uint8_t { Mixed, Interpret, JIT };
enum class Format : uint8_t { Text, JSON, SARIF, Dot, HTML };
} // namespace jabs::driver

namespace jabs::driver::options {

extern llvm::cl::OptionCategory category;
extern llvm::cl::SubCommand emit, run, parse, infer, check;

extern llvm::cl::opt<std::string> file;
extern llvm::cl::list<std::string> arguments;
extern llvm::cl::opt<std::string> language;
extern llvm::cl::opt<std::string> project;
extern llvm::cl::opt<bool> locations;
extern llvm::cl::opt<bool> verifyTypes;
extern llvm::cl::opt<Tier> tier;
extern llvm::cl::opt<bool> traceCompile, printCompiled;
extern llvm::cl::opt<bool> annotate, stats;

extern llvm::cl::list<std::string> paths;
extern llvm::cl::opt<Format> format;
/// Fails unless `format` is one of those that the command has for its input.
llvm::Error requireFormat(llvm::ArrayRef<Format> known);
extern llvm::cl::opt<bool> strict, perf;
extern llvm::cl::opt<std::string> baseline, writeBaseline;
extern llvm::cl::opt<unsigned> jobs;
extern llvm::cl::opt<llvm::cl::boolOrDefault> colour;

extern llvm::cl::opt<std::string> goal;
extern llvm::cl::opt<uint64_t> seed;
extern llvm::cl::opt<unsigned> heapLimit;

extern llvm::cl::opt<bool> showCode;
extern llvm::cl::opt<uint64_t> mostSteps, mostCopies;
extern llvm::cl::opt<uint32_t> mostNodes;

} // namespace jabs::driver::options

#endif // JABS_TOOLS_JABS_OPTIONS_H
