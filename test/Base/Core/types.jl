include("../Inputs/results.jl")

@results begin
    Pair(1, 2.0)
    Pair{Float64,Any}(1, 2)
    Pair(Int, :a)
    Pair{Int,Int}("a", 1)
    undef
    Nothing()
    NTuple{2,Int}
    Core.Typeof(Int)
    Core.Typeof(1)
    TypeVar(:T, Real).ub
    TypeVar(:T, Int, Real).lb
    (T = TypeVar(:T); UnionAll(T, Vector{T}) == Vector)
    nameof(Module(:Fresh))
    Core.svec(1, :a)[2]
    Expr(:call, :f, 1).args
    QuoteNode(:a).value
    LineNumberNode(3).file
    LineNumberNode(3, "a.jl").file
    GlobalRef(Base, :sum).name
    (e = :(f(g(x))); c = copy(e); c.args[2].args[1] = :h; (e == :(f(g(x))), c == :(f(h(x)))))
    NamedTuple{(:a, :b)}((1, 2.0))
end
