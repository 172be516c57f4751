include("../Inputs/results.jl")

module Inner
export shared
shared() = 1
@enum Side left
end
using .Inner

struct Scale <: Function end
(::Scale)(x) = 2x

abstract type Shape end

macro same(code)
    return code
end

@results begin
    repr((shared, Base.tail, zip))
    (repr("text/plain", Inner.left), repr("text/plain", Scale()), repr("text/plain", ==(1)))
    repr.((@macroexpand(@same -a), @macroexpand(@same !f(a)), @macroexpand(@same a.b), @macroexpand(@same a')))
    repr(@macroexpand @assert a)
    sprint(dump, Union{Int,Nothing})
    Shape()
    var"@same"(1)
    Complex{String}
    Val{[1]}
end
