# Each method that a loop defines has its own copy of the loop's variables.
struct Zero end
for T in (Int8, Float32), offset in (1,)
    size = sizeof(T) + offset
    Base.convert(::Type{T}, ::Zero) = T(0)
    global width(::T, extra=0) = size + extra
end
println((convert(Int8, Zero()), convert(Float32, Zero())))
println((width(Int8(1)), width(1f0), width(1f0, 2)))

# The size of a primitive type may be computed.
const BYTES = 2
primitive type Short 8BYTES end
primitive type Word <: Signed Sys.WORD_SIZE end
println((sizeof(Short), sizeof(Word), supertype(Word)))

# A type may be any code, which sees the variables of its definition.
struct Triple{T}
    items::(VERSION >= v"1.7" ? NTuple{3,T} : Vector{T})
end
println(fieldtypes(Triple{Int}))
element(::(Int === Int64 ? Vector{T} : Set{T})) where {T} = T
println(element([1.5]))
function outer()
    inner(::(Int === Int64 ? String : Char)) = "inner"
    inner("s")
end
println(outer())
