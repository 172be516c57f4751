# The library applies a function that one subtype lacks.
abstract type Shape end
struct C <: Shape; r::Float64; end
struct S <: Shape; s::Float64; end
struct T <: Shape; b::Float64; end
area(c::C) = 3c.r^2
area(s::S) = s.s^2
shapes = Shape[C(1.0), S(2.0)]
isempty(ARGS) || push!(shapes, T(1.0))
println(sum(area, shapes)) # expect: no-method
println(area.(shapes)) # expect: no-method
