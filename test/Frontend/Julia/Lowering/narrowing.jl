# RUN: jabs emit %s | FileCheck %s

# CHECK-LABEL: jl.method @both_sides
# CHECK:       %[[C:.*]] = jl.call isa(%x,
# CHECK:       %[[YES:.*]] = jl.narrow %x if %[[C]]
# CHECK-NEXT:  jl.call f(%[[YES]])
# CHECK:       %[[NO:.*]] = jl.narrow %x unless %[[C]]
# CHECK-NEXT:  jl.call g(%[[NO]])
both_sides(x) = x isa Int ? f(x) : g(x)

# CHECK-LABEL: jl.method @unread
# CHECK-NOT:   jl.narrow
unread(x, y) = x isa Int && y < 1 ? y : 0

# CHECK-LABEL: jl.method @assigned
# CHECK:       %[[X:.*]] = jl.call next()
# CHECK:       jl.narrow %[[X]] if
assigned() = (x = next()) !== nothing ? x : 0

# CHECK-LABEL: jl.method @flag
# CHECK:       %[[OK:.*]] = jl.call "!"
# CHECK:       jl.narrow %x if %[[OK]]
function flag(x)
    ok = !isnothing(x.field)
    work()
    ok ? x : 0
end

# The test inside the loop does not make `x` an argument of its header.
# CHECK-LABEL: jl.method @invariant
# CHECK:       jl.goto ^[[HEADER:bb[0-9]+]] loc
# CHECK:       jl.call isa(%x,
function invariant(x)
    while more()
        x isa Int && f(x)
    end
end
