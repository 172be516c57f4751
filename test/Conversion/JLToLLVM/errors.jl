# RUN: jabs emit %s > %t
# RUN: not jabs-opt --lower-julia='entry=f(::Real)' %t 2>&1 | FileCheck %s --check-prefix=ABSTRACT
# RUN: not jabs-opt --lower-julia='entry=f()' %t 2>&1 | FileCheck %s --check-prefix=MISSING
# RUN: not jabs-opt --infer-types --convert-jl-to-llvm %t 2>&1 | FileCheck %s --check-prefix=FOREIGN

# ABSTRACT: error: the types in 'f(::Real)' are not concrete
# MISSING: error: no method matches the entry 'f()'
# FOREIGN: error: 'jl.func' op was not written by --jl-specialize
f(x) = x + 1
f(length(ARGS))
