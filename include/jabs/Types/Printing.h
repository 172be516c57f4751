//===- Printing.h - Types as Julia spells them ------------------*- C++ -*-===//

#ifndef JABS_TYPES_PRINTING_H
#define JABS_TYPES_PRINTING_H

#include "jabs/Types/Type.h"

#include <string>

namespace jabs {

/// Tells whether the reader can write `name`, which `module` defines, without
/// the module's path.
using NameIsVisible = function_ref<bool(Symbol *module, Symbol *name)>;

/// Prints a term or a type parameter as Julia's `show` does. The text is a
/// Julia expression for an equal type. Without `isVisible`, the names of
/// `Core`, `Base` and `Main` are bare.
void printType(raw_ostream &os, Object *term, NameIsVisible isVisible = {});
std::string spellType(Object *term, NameIsVisible isVisible = {});

} // namespace jabs

#endif // JABS_TYPES_PRINTING_H
