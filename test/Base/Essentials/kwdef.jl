include("../Inputs/results.jl")

@kwdef struct Options
    "How many."
    count::Int = 1
    scale = count * 2.5
    name::String
end
@kwdef mutable struct Cell{T<:Real} <: Function
    const id::Int = 0
    value::T = 1
end

@results begin
    Options(name = "a")
    Options(count = 2, name = "b")
    Options()
    Options(1, 2, "c")
    (c = Cell(); (c.id, c.value, typeof(c)))
    (c = Cell{Float64}(id = 2); (c.id, c.value, typeof(c)))
end
