# A type-stable function ends with no dynamic call.
# RUN: jabs emit %s | jabs-opt --infer-types --fold-constants --devirtualize \
# RUN:   | sed -n '/jl.func/,$p' | FileCheck --implicit-check-not=jl.call \
# RUN:     --implicit-check-not=jl.apply %s

struct Point{T}
    x::T
    y::T
end
Base.:+(a::Point, b::Point) = Point(a.x + b.x, a.y + b.y)
scaled(p; by = 1.0) = Point(p.x * by, p.y * by)
larger(pair) = max(pair...)

# CHECK: jl.func private @"reach(Vector{Point{Float64{{[}][}]}}, Float64)"({{.*}}) -> Float64
function reach(points::Vector{Point{Float64}}, factor::Float64)
    total = Point(0.0, 0.0)
    step = p -> scaled(p; by = factor)
    for (i, p) in enumerate(points)
        iseven(i) && (total += step(p))
    end
    larger((total.x, total.y))
end
