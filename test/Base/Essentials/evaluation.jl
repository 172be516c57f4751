# What evaluating code at run time gives and throws.

thrown(f) = try f() catch e e end

macro failing()
    error("in a macro")
end
println(thrown(() -> @eval @failing).error, thrown(() -> @eval @absent).error)
println(thrown(() -> @macroexpand @failing))
println(thrown(() -> include_string(Main, "1\nerror(\"x\")", "text")))
println(thrown(() -> include("absent.jl")).errnum)
println(thrown(() -> @eval module Failing __init__() = error("no") end))

module Outer
module Inner
__init__() = println("inner")
end
println("read")
__init__() = println("outer")
end
import .Outer: absent
println(@isdefined absent)

function locals(a)
    local unset
    b = 2
    let a = 3
        return sort(collect(Base.@locals); by = first)
    end
end
println(locals(1))

println(map(text -> Meta.parse(text).head, ["1 +", "f(a", "begin", "\"abc"]))
println(Meta.parse("f(x,\n y)\nz", 1), Meta.parse("\nz", 1), Meta.parse("z", 2))
println(Meta.ispostfixoperator(Symbol("'")), Meta.ispostfixoperator(:+))
Meta.@dump a + 1
@show :a

Base.@deprecate_binding OldName Int
half(x::Real) = x / 2
half(x::Int) = x ÷ 2
println(OldName, Base.return_types(half, (Int,)), which(half, (Int,)).sig)
