# Keyword and optional arguments.
# RUN: %infer %s

stretch(x; by = 2) = x * by
stretchfloat(x) = stretch(x; by = 0.5)
stretchby(x, by) = stretch(x; by)
misspelt(x) = stretch(x; bye = 3)

capped(x; limit = nothing) = limit === nothing ? x : limit
cappedat(x, l) = capped(x; limit = l)

needs(; size) = (size, size)
gives(x) = needs(size = x)
forgets() = needs()

forward(x; options...) = stretch(x; options...)
forwarded(x) = forward(x; by = 1.0f0)

padded(a, b = a / 2, c = (a, b)) = c

#? stretch(::Int64) => Int64
#? stretchfloat(::Int64) => Float64
#? stretchby(::Int64, ::Float32) => Float32
#? misspelt(::Int64) => Union{}
#? capped(::Int64) => Int64
#? cappedat(::Int64, ::Float64) => Float64
#? gives(::Symbol) => Tuple{Symbol, Symbol}
#? forgets() => Union{}
#? forwarded(::Int64) => Float32
#? padded(::Int64) => Tuple{Int64, Float64}
