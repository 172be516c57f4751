include("../Inputs/results.jl")

struct Mine <: Exception
    code::Int
end
struct Callee end
keyword(x; k::Int = 1) = x
needs(; k) = k
clash(::Int, _) = 1
clash(_, ::Int) = 2

@results begin
    error("plain")
    error("a", 1, :b)
    throw(Mine(3))
    throw(7)
    throw(ArgumentError("bad"))
    throw(AssertionError())
    throw(OverflowError("big"))
    throw(DimensionMismatch("sizes"))
    throw(DimensionMismatch())
    throw(KeyError("k"))
    throw(EOFError())
    throw(DomainError(-1))
    throw(DomainError(-1, "why"))
    sprint(showerror, DomainError(-1, "why"))
    sprint(showerror, DomainError([1, 2]))
    throw(InterruptException())
    throw(StackOverflowError())
    throw(OutOfMemoryError())
    throw(UndefRefError())
    throw(UndefVarError(:x))
    throw(MissingException("m"))
    throw(InvalidStateException("closed", :closed))
    throw(BoundsError())
    throw(BoundsError([1]))
    throw(BoundsError([1], 3))
    throw(BoundsError([1 2], (3, 1:2, :)))
    throw(BoundsError("ab", 1:5))
    throw(InexactError(:trunc, Int8, 300))
    throw(InexactError(:Int64, Int64, 1.5))
    throw(TypeError(:f, "", Int, 1.5))
    throw(TypeError(:f, "argument", Int, Float64))
    throw(TypeError(:f, Int, "s"))
    sprint(showerror, LoadError("a.jl", 3, ErrorException("e")))
    sprint(showerror, InitError(:M, ErrorException("e")))
    sprint(showerror, CompositeException([ErrorException("a"), KeyError(1), KeyError(2)]))
    length(push!(CompositeException(), KeyError(1)))
    1 ÷ 0
    1.5::Int
    if 1 end
    not_defined
    (1, 2)[3]
    [1, 2][0]
    [1 2; 3 4][3, 1]
    [1, 2][2:3]
    Vector{Any}(undef, 1)[1]
    keyword(1, 2)
    keyword(Int, "s")
    keyword(1; j = 2.0)
    keyword(1; k = 2.0)
    needs()
    clash(1, 1)
    Mine(1, 2)
    Mine("a")
    Callee()(1)
    (3)(4, 5) + [1](2)
    (x = 3; x(4))
    (v = [1]; v(1))
    Vector{Int}(:a, :b, :c)
    try error("first") catch; rethrow() end
    try error("first") catch; rethrow(KeyError(1)) end
end
println(try 1:2.0:"a" catch e; first(split(sprint(showerror, e), '\n')) end)
