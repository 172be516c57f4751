//===- Families.h - The tables of builtins ----------------------*- C++ -*-===//

#ifndef JABS_LIB_RUNTIME_JULIA_BUILTINS_FAMILIES_H
#define JABS_LIB_RUNTIME_JULIA_BUILTINS_FAMILIES_H

#include "jabs/Runtime/Julia/Builtin.h"

namespace jabs::builtins {

// Each is a constant table in the file of the same name.
ArrayRef<Builtin> arrays();
ArrayRef<Builtin> bigIntegers();
ArrayRef<Builtin> calls();
ArrayRef<Builtin> conversions();
ArrayRef<Builtin> fields();
ArrayRef<Builtin> floats();
ArrayRef<Builtin> integers();
ArrayRef<Builtin> modules();
ArrayRef<Builtin> numberText();
ArrayRef<Builtin> reflection();
ArrayRef<Builtin> regexes();
ArrayRef<Builtin> streams();
ArrayRef<Builtin> strings();
ArrayRef<Builtin> operatingSystem();
ArrayRef<Builtin> typeConstruction();
ArrayRef<Builtin> unicode();
ArrayRef<Builtin> valueConstruction();
ArrayRef<Builtin> valueTests();

} // namespace jabs::builtins

#endif // JABS_LIB_RUNTIME_JULIA_BUILTINS_FAMILIES_H
