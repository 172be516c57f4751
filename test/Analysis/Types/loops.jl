# Loops, some with a variable whose type changes on the way round.
# RUN: %infer %s

function total(xs)
    acc = 0
    for x in xs
        acc += x
    end
    return acc
end

function shrink(x, n)
    for _ in 1:n
        x /= 2
    end
    return x
end

function lastseen(xs)
    seen = nothing
    for x in xs
        seen = x
    end
    return seen
end

function rotate(n)
    a, b, c = 1, 2.0, :three
    while n > 0
        a, b, c = b, c, a
        n -= 1
    end
    return a
end

function hailstones(n)
    steps = 0
    while true
        n <= 1 && break
        n = iseven(n) ? n ÷ 2 : 3n + 1
        steps += 1
    end
    return steps
end

function spin(x)
    while true
        x += 1
    end
end

function grid(n)
    acc = 0.0f0
    for i in 1:n, j in i:n
        i == j && continue
        acc += i * j
    end
    return acc
end

#? total(::Vector{Int64}) => Int64
#? total(::Vector{Float64}) => Union{Float64, Int64}
#? total(::UnitRange{Int64}) => Int64
#? total(::Tuple{Int64, Float64}) => Union{Float64, Int64}
#? shrink(::Int64, ::Int64) => Union{Float64, Int64}
#? shrink(::Float32, ::Int64) => Float32
#? lastseen(::Vector{String}) => Union{Nothing, String}
#? rotate(::Int64) => Union{Float64, Int64, Symbol}
#? hailstones(::Int64) => Int64
#? spin(::Int64) => Union{}
#? grid(::Int64) => Float32
