# RUN: %infer %s

isnumber(x) = x isa Int || x isa Float64
#? viapredicate(::Union{Int64, Float64, String}) => Union{Float64, Int64}
viapredicate(x) = isnumber(x) ? x : 0

isleaf(::Int) = true
isleaf(_) = false
#? viadispatch(::Union{Int64, String}) => Int64
viadispatch(x) = isleaf(x) ? x : 0

#? viaflag(::Any, ::Any) => Int64
function viaflag(a, b)
    both = a isa Int && b isa Int
    both ? a + b : 0
end

# The flag tells of the value that was tested, not of the variable.
#? stale(::Any, ::Any) => Any
function stale(x, y)
    flag = x isa Int
    x = y
    flag ? x : 0
end

#? lastround(::Vector{Any}) => Any
function lastround(xs)
    flag = false
    for x in xs
        flag && return x
        flag = x isa Int
    end
    0
end

struct Frozen
    limit::Union{Nothing, Int}
end
mutable struct Thawed
    limit::Union{Nothing, Int}
end
#? limit(::Frozen) => Int64
#? limit(::Thawed) => Union{Nothing, Int64}
limit(c) = c.limit === nothing ? 0 : c.limit

#? head(::Tuple{Union{Nothing, Float64}, Int64}) => Float64
head(t) = t[1] === nothing ? 0.0 : t[1]

#? eachfield(::Tuple{Union{Nothing, Int64}, Union{Nothing, Int64}}) => Union{Nothing, Int64}
function eachfield(t)
    for i in 1:2
        t[i] === nothing || return t[1]
    end
    0
end
