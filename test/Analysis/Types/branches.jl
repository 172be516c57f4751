# Results that depend on the branch taken.
# RUN: %infer %s

either(c, a, b) = c ? a : b

function signname(x)
    if x > 0
        :positive
    elseif x < 0
        :negative
    else
        :zero
    end
end

ramp(x) = x < 0 ? 0 : x

function onlyif(x)
    if x > 10
        x / 2
    end
end

function threeway(n)
    n == 0 && return "none"
    n == 1 && return 1.0
    return n
end

andvalue(c, x) = c && x
insist(x) = x >= 0 ? x : error("negative")

#? either(::Bool, ::Int64, ::Int64) => Int64
#? either(::Bool, ::Int64, ::String) => Union{Int64, String}
#? either(::Int64, ::Int64, ::Int64) => Union{}
#? signname(::Float64) => Symbol
#? ramp(::Int64) => Int64
#? ramp(::Float64) => Union{Float64, Int64}
#? onlyif(::Int64) => Union{Nothing, Float64}
#? threeway(::Int64) => Union{Float64, Int64, String}
#? andvalue(::Bool, ::Float64) => Union{Bool, Float64}
#? insist(::Float64) => Float64
