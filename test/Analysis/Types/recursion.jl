# Functions that call themselves.
# RUN: %infer %s

fact(n) = n <= 1 ? 1 : n * fact(n - 1)
fib(n) = n < 2 ? n : fib(n - 1) + fib(n - 2)
harmonic(n) = n == 0 ? 0 : 1 / n + harmonic(n - 1)
euclid(a, b) = b == 0 ? a : euclid(b, a % b)
ackermann(m, n) = m == 0 ? n + 1 : n == 0 ? ackermann(m - 1, 1) : ackermann(m - 1, ackermann(m, n - 1))
bottomless(n) = bottomless(n + 1)
settle(x) = x > 1 ? settle(x / 2) : x

function bisect(xs, key, lo, hi)
    lo > hi && return nothing
    mid = (lo + hi) ÷ 2
    xs[mid] == key && return mid
    return xs[mid] < key ? bisect(xs, key, mid + 1, hi) : bisect(xs, key, lo, mid - 1)
end

struct Link
    value::Float64
    rest::Union{Nothing, Link}
end

chainlength(::Nothing) = 0
chainlength(l::Link) = 1 + chainlength(l.rest)

#? fact(::Int64) => Int64
#? fact(::Float64) => Union{Float64, Int64}
#? fib(::Int64) => Int64
#? harmonic(::Int64) => Union{Float64, Int64}
#? euclid(::Int64, ::Int64) => Int64
#? ackermann(::Int64, ::Int64) => Int64
#? bottomless(::Int64) => Union{}
#? settle(::Int64) => Union{Float64, Int64}
#? bisect(::Vector{Int64}, ::Int64, ::Int64, ::Int64) => Union{Nothing, Int64}
#? chainlength(::Link) => Int64
