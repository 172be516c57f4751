# Arithmetic on mixed number types.
# RUN: %infer %s

plus(a, b) = a + b
ratio(a, b) = a / b
affine(x) = 2x + 1
halve(x) = x * 0.5
square(x) = x^2
quotrem(a, b) = (div(a, b), rem(a, b))
below(a, b) = a < b

#? plus(::Int64, ::Int64) => Int64
#? plus(::Int64, ::Float64) => Float64
#? plus(::Float32, ::Int64) => Float32
#? plus(::Bool, ::Bool) => Int64
#? plus(::UInt8, ::Int32) => Int32
#? plus(::Int64, ::String) => Union{}
#? ratio(::Int64, ::Int64) => Float64
#? affine(::Float32) => Float32
#? halve(::Float32) => Float64
#? square(::Int8) => Int8
#? quotrem(::Int64, ::Int64) => Tuple{Int64, Int64}
#? below(::Int64, ::Float64) => Bool
