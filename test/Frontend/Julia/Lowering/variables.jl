# RUN: jabs emit %s | FileCheck %s

# Only what a loop changes and still needs is an argument of its header.
# CHECK-LABEL: jl.method @count_down
# CHECK:       ^[[HEADER:bb[0-9]+]](%{{[0-9]+}}: !jl.Any loc({{[^)]*}})):
# CHECK:       jl.goto ^[[HEADER]](%{{[0-9]+}})
function count_down(n, step)
    unused = 0
    while n > 0
        unused = n
        n -= step
    end
    n
end

# The first read is checked, and its result stands for the variable.
# CHECK-LABEL: jl.method @maybe_set
# CHECK:       jl.unset
# CHECK:       %[[X:.*]] = jl.require_set %{{.*}}, "x"
# CHECK-NEXT:  jl.call "+"(%[[X]], %[[X]])
function maybe_set(c)
    c && (x = 1)
    x + x
end

# CHECK-LABEL: jl.method @surely_set
# CHECK-NOT:   jl.unset
# CHECK-NOT:   jl.require_set
function surely_set(c)
    if c; x = 1 else x = 2 end
    x
end

# CHECK-LABEL: jl.method @asserted
# CHECK:       %[[X:.*]] = jl.builtin typeassert(%x,
# CHECK-NEXT:  jl.return %[[X]]
function asserted(x)
    x::Int
    x
end

# CHECK-LABEL: jl.global total : Int
# CHECK:       jl.set_global total,
# CHECK:       jl.set_global const LIMIT,
total::Int = 0
const LIMIT = 10
