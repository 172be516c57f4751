# RUN: jabs infer --annotate %s 'total(::Vector{Float64})' | FileCheck %s
# RUN: jabs infer --annotate %s 'scaled(::Int64)' | FileCheck --check-prefix=KEYWORDS %s
# RUN: jabs infer --stats %s 'total(::Vector{Any})' | FileCheck --check-prefix=STATS %s

function total(xs)
    acc = 0
    for x in xs
        acc += x
    end
    return acc
end

function scaled(x, offset = 1; by = 2.0)
    y = x * by
    y + offset
end

# CHECK:      total(::Vector{Float64})::Union{Float64, Int64} [not concrete]
# CHECK-NEXT: annotate.jl:5
# CHECK-NEXT: xs::Vector{Float64}{{$}}
# CHECK-NEXT: acc::Union{Float64, Int64} [not concrete]
# CHECK-NEXT: x::Float64{{$}}
# CHECK:      6 | acc = 0
# CHECK-NEXT:   | ^ acc::Int64 = 0
# CHECK:      8 | acc += x
# CHECK-NEXT:   | ^ +(::Union{Float64, Int64}, ::Float64)::Float64{{$}}

# KEYWORDS: scaled(::Int64)::Float64
# KEYWORDS: y = x * by
# KEYWORDS-NEXT: ^ *(::Int64, ::Float64)::Float64

# STATS: Any
# STATS-NEXT: 7 expressions: 3 concrete (42.9%), 5 below Any (71.4%)
