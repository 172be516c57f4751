# RUN: jabs run %s | FileCheck %s --match-full-lines

macro context()
    (__source__.line, nameof(__module__))
end
println(@context)
# CHECK: (6, :Main)

macro kind(x::Symbol)
    "name"
end
macro kind(x)
    string(typeof(x))
end
println((@kind(a), @kind(:a), @kind(a.b), @kind(0x01), @kind(1f0), @kind('c'), @kind("s")))
# CHECK-NEXT: ("name", "QuoteNode", "Expr", "UInt8", "Float32", "Char", "String")

# A value that is not syntax is the same object each time the code runs.
macro cell()
    Int[]
end
grow() = length(push!(@cell(), 1))
println((grow(), grow()))
# CHECK-NEXT: (1, 2)

macro sum(n)
    n == 0 ? 0 : :($n + @sum $(n - 1))
end
println(@sum 100)
# CHECK-NEXT: 5050

# Quoted code is expanded only where it is interpolated.
println(map(a -> a isa Expr ? a.head : a, :(@missing() + $(@sum 3)).args))
# CHECK-NEXT: Any[:+, :macrocall, 6]

println(macroexpand(Main, :(@sum 1); recursive = false).args[3].head)
# CHECK-NEXT: macrocall

# A module's macros are there for its later statements.
module Inner
macro one()
    1
end
const one = @one
end
println(Inner.one)
# CHECK-NEXT: 1
