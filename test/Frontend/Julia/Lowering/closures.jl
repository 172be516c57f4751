# RUN: jabs emit %s | FileCheck %s

# CHECK:       jl.closure_type "[[TYPE:#[0-9]+#[0-9]+]]" captures ["x"]
# CHECK-LABEL: jl.method @copied
# CHECK-NOT:   jl.new_box
# CHECK:       jl.closure "[[TYPE]]"
function copied(x, c)
    c && (x = -x)
    () -> x
end

# The box is made at the first assignment, so it is never unset.
# CHECK-LABEL: jl.method @boxed
# CHECK-NEXT:  %[[ZERO:.*]] = jl.constant 0
# CHECK-NEXT:  %[[BOX:.*]] = jl.new_box "n#{{[0-9]+}}", %[[ZERO]]
# CHECK-NEXT:  jl.closure "{{.*}}"(%[[BOX]])
function boxed()
    n = 0
    () -> n += 1
end

# CHECK:       jl.closure_type "#walk#{{[0-9]+}}" captures []
# CHECK:       %[[SELF:.*]] = jl.self
# CHECK:       jl.call %[[SELF]](%n)
function recursive()
    walk(n) = walk(n)
end

# CHECK:       jl.closure_type "[[TYPE:#same#[0-9]+]]" captures ["#1"]
# CHECK-NEXT:  of (var"[[TYPE]]"{Core.Type{Base.Val{var"#1"}}})
function mentions_parameter(::T) where {T}
    same(y::T) = y
end

# CHECK:       jl.set_global const "[[HIDDEN:#secret#[0-9]+]]"
# CHECK:       jl.define
# CHECK-NEXT:  jl.method @reveal
# CHECK-NEXT:  jl.get_global "[[HIDDEN]]"
let secret = 42
    global reveal() = secret
end
