include("../Inputs/results.jl")

area(r) = r^2
area(w::Int, h::Int = 1; scale = 1) = w * h * scale
@deprecate surface area
@deprecate square(side::T) where {T} area(side, side) false

@results begin
    (hasmethod(area, Tuple{String}), hasmethod(area, (Int, String)), hasmethod(+, Tuple{Int,Int}))
    (length(methods(area)), length(methods(area, (Int, Int))))
    (m = only(methods(area, (Int, Int))); (m.name, m.sig, m.nargs))
    (Base.promote_op(+, Int, Float64), Base.promote_op(area, Int))
    (precompile(area, (Int,)), __precompile__())
    (surface(2, 3; scale = 2), square(3))
end
