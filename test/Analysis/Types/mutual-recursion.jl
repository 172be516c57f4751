# Cycles of two or more functions.
# RUN: %infer %s

evenq(n) = n == 0 ? true : oddq(n - 1)
oddq(n) = n == 0 ? false : evenq(n - 1)

serve(n) = n <= 0 ? :server : volley(n - 1)
volley(n) = n <= 0 ? 0.0 : serve(n - 1)

red(n) = n == 0 ? 1 : green(n - 1)
green(n) = n == 0 ? 2.0 : blue(n - 1)
blue(n) = n == 0 ? "three" : red(n - 1)

upward(n) = n == 0 ? 1 : downward(n - 1) * 2
downward(n) = upward(n) / 3

tick(n) = tock(n)
tock(n) = tick(n)
escape(n) = n > 0 ? n : tick(n)

function readsum(tokens, i)
    value, i = readatom(tokens, i)
    while i <= length(tokens) && tokens[i] === :plus
        more, i = readatom(tokens, i + 1)
        value += more
    end
    return value, i
end

function readatom(tokens, i)
    tokens[i] === :open || return 1.0, i + 1
    value, i = readsum(tokens, i + 1)
    return value, i + 1
end

#? evenq(::Int64) => Bool
#? oddq(::UInt8) => Bool
#? serve(::Int64) => Union{Float64, Symbol}
#? red(::Int64) => Union{Float64, Int64, String}
#? upward(::Int64) => Union{Float64, Int64}
#? downward(::Int64) => Float64
#? tick(::Int64) => Union{}
#? escape(::Int64) => Int64
#? readsum(::Vector{Symbol}, ::Int64) => Tuple{Float64, Int64}
