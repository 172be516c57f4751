# An error names the frames that were inlined, as the interpreter would.
# RUN: %exits 1 jabs run --tier=interpret %s 2> %t.interpreted
# RUN: %exits 1 jabs run --tier=jit %s 2> %t.compiled
# RUN: diff %t.interpreted %t.compiled
# RUN: FileCheck %s < %t.compiled

# CHECK: trace.jl:[[#@LINE+1]]:{{.*}} error: BoundsError
inner(a, i) = a[i]
# CHECK: trace.jl:[[#@LINE+1]]:{{.*}} note: called from here
outer(a, n) = n == 0 ? inner(a, 2) : outer(a, n - 1)
for n in 3:4
    # CHECK: trace.jl:[[#@LINE+1]]:{{.*}} note: called from here
    outer([1], n)
end
