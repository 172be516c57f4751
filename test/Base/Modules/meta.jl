include("../Inputs/results.jl")

@results begin
    Meta.parse("1 + 2x") == :(1 + 2 * x)
    Meta.parse("a; b").head
    Meta.parse("")
    try Meta.parse("a\nb") catch e; typeof(e) end
    try Meta.parse("1 +* )") catch e; typeof(e) end
    Meta.parse("1 +* )"; raise = false).head
    Meta.parseall("a\nb").head
    (Meta.isexpr(:(f(x)), :call), Meta.isexpr(:(f(x)), (:ref, :call), 2), Meta.isexpr(1, :call))
    Meta.quot(:a).head
    (Meta.isidentifier(:a), Meta.isidentifier("1a"), Meta.isoperator(:+), Meta.isunaryoperator(:!))
    (Meta.isbinaryoperator(:-), Meta.isbinaryoperator(:!), Meta.isbinaryoperator(:f))
end
