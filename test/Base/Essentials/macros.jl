include("../Inputs/results.jl")

kind(x::Real) = :real
kind(x::Int) = :int
macro twice(ex)
    return :($ex + $ex)
end

@results begin
    @assert 1 < 2
    (ready = false; @assert ready)
    @assert 1 > 2 "no"
    (x = 3; @assert x > 4 "x is $x")
    @assert false 42
    (x = 2; @show x "s")
    @show
    @eval 1 + 2
    (n = 4; @eval $n * 2)
    @eval Base pi
    @static if 1 > 2; :a elseif 2 > 1; :b else :c end
    @static false ? 1 : 2
    (@static(true && 1), @static(false && 1), @static(false || 2), @static(if false 1 end))
    @macroexpand(@twice 1).args[2:3]
    @macroexpand1(@twice 2).args[2:3]
    macroexpand(@__MODULE__, :(@twice 3)).args[2:3]
    @__LINE__
    (endswith(@__FILE__, "macros.jl"), endswith(@__DIR__, "Essentials"))
    (@gensym a b; (a isa Symbol, a == b))
    (gensym() != gensym(), gensym(:a) isa Symbol)
    (@something(nothing, Some(2), error("unused")), @coalesce(missing, 1, error("unused")))
    @something nothing
    (@invoke(kind(1::Real)), @invoke(kind(1)), @invokelatest(kind(1.0)))
    @invokelatest sum([1, 2]; init = 1)
    @NamedTuple{a::Int, b}
    @Kwargs{a::Int} == typeof(pairs((a = 1,)))
    (:(f(1)) == :(f(1)), :(f(1)) == :(f(2)), hash(:(f(1))) == hash(:(f(1))), QuoteNode(1) == QuoteNode(1))
    Base.remove_linenums!(quote a; b end).args
    esc(:a).head
    include_string(Main, "1 + 1\n2 + 3")
end
