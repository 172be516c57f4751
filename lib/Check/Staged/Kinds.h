//===- Kinds.h - The kinds of finding in a generator ------------*- C++ -*-===//

#ifndef JABS_LIB_CHECK_STAGED_KINDS_H
#define JABS_LIB_CHECK_STAGED_KINDS_H

#include "jabs/Analysis/Scopes/Faults.h"
#include "jabs/Support/Finding.h"

namespace jabs::stage {

Finding describe(const TypeFault &fault);
Finding describe(const ScopeFault &fault);

} // namespace jabs::stage

#endif // JABS_LIB_CHECK_STAGED_KINDS_H
