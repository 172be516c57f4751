# Tests that tell which member of a Union a variable holds.
# RUN: %infer %s

orzero(x) = x === nothing ? 0 : x
bump(x) = x !== nothing ? x + 1.5 : 0.0
intonly(x) = x isa Int ? x : -1
notstring(x) = !(x isa String) ? x : 0.0

function bothknown(a, b)
    (a === nothing || b === nothing) && return 0
    return a + b
end

function viaflag(x)
    isfloat = x isa Float64
    return isfloat ? x : 1.0
end

absent(x) = x === nothing
viahelper(x) = absent(x) ? :unset : x

function filldefault(x)
    if isnothing(x)
        x = 2.5
    end
    return x
end

asserted(x) = (x::Int) * 2

function firstpresent(xs)
    for x in xs
        x === nothing && continue
        return x
    end
    return 0
end

#? orzero(::Union{Nothing, Int64}) => Int64
#? orzero(::Float64) => Float64
#? bump(::Union{Nothing, Int64}) => Float64
#? intonly(::Any) => Int64
#? notstring(::Union{Float64, String}) => Float64
#? bothknown(::Union{Nothing, Int64}, ::Union{Nothing, Int64}) => Int64
#? viaflag(::Any) => Float64
#? viahelper(::Union{Nothing, Symbol}) => Symbol
#? filldefault(::Union{Nothing, Float64}) => Float64
#? asserted(::Any) => Int64
#? firstpresent(::Vector{Union{Nothing, Int64}}) => Int64
