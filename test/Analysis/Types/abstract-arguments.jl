# Queries whose argument types are not concrete.
# RUN: %infer %s

abstract type Animal end
struct Hen <: Animal end
struct Ant <: Animal end
struct Eel <: Animal end

legs(::Hen) = 2
legs(::Ant) = 6
legs(::Eel) = nothing
legsof(a::Animal) = legs(a)
noise(::Animal) = "..."
noise(::Hen) = :cluck
noiseof(a) = noise(a)
keep(x) = x
same(a, b) = a === b
withcount(x) = (x, 1)
declared(x)::Float64 = x
head(xs) = xs[1]

function countlegs(herd)
    n = 0
    for a in herd
        k = legs(a)
        k === nothing || (n += k)
    end
    return n
end

#? legsof(::Animal) => Union{Nothing, Int64}
#? legs(::Animal) => Union{Nothing, Int64}
#? noiseof(::Animal) => Union{String, Symbol}
#? noiseof(::Any) => Union{String, Symbol}
#? keep(::Real) => Real
#? same(::Any, ::Any) => Bool
#? withcount(::Animal) => Tuple{Animal, Int64}
#? declared(::Real) => Float64
#? head(::Vector{Animal}) => Animal
#? countlegs(::Vector{Animal}) => Int64
