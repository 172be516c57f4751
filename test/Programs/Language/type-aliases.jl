struct Vec{N,T}
    x::NTuple{N,T}
end
struct Box{T} end
struct A end
struct B end

const Vec3{T} = Vec{3,T}
const Vec2f = Vec{2,Float32}
const Nested{T} = Box{Vector{T}}
const Either = Union{A,B}
const Maybe{T} = Union{Box{T},Nothing}
foreach(println, (Vec{3,Float64}, Vec{2,Float32}, Vec{2,Int}, Vec3, Vec, Nested{Int}, Union{A,B},
                  Maybe{Int}))

# Inside other types.
foreach(println, (Vector{Vec2f}, Dict{Vec2f,Either}, Tuple{Vec2f,Vararg{Vec2f}}, NTuple{4,Vec2f},
                  @NamedTuple{a::Vec2f}, Union{Nothing,Vec2f,Int}, Vec3{<:Real}, Vector{<:Vec2f},
                  Type{Vec2f}, Vec3{Vec2f}))

v = Vec((1f0, 2f0))
println(v, " ", [v])
display(Vec2f)

# None of these is used.
const Renamed = Box
const As = Vector{A}
const One = Box{Char}
const Two = Box{Char}
variable = Box{Bool}
foreach(println, (Box{Int}, As, One, variable))

module Inner
struct W{T} end
const Private = W{Int}
const Public = W{Float64}
export Public
end
using .Inner
const Outside = Inner.W{Char}
foreach(println, (Inner.Private, Public, Outside))
