//===- Problem.cpp - Located errors as values -----------------------------===//

#include "jabs/Support/Problem.h"

using namespace jabs;

char Problem::ID = 0;

void Problem::log(raw_ostream &os) const {
  if (place.line)
    os << place.file << ':' << place.line << ':' << place.column << ": ";
  os << message;
}

std::error_code Problem::convertToErrorCode() const {
  return llvm::inconvertibleErrorCode();
}
