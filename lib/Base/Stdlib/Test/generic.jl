# Wrappers that have nothing but the interface of their supertype.

struct GenericString <: AbstractString
    string::AbstractString
end
Base.ncodeunits(s::GenericString) = ncodeunits(s.string)::Int
Base.codeunit(s::GenericString) = codeunit(s.string)
Base.codeunit(s::GenericString, i::Integer) = codeunit(s.string, i)
Base.isvalid(s::GenericString, i::Integer) = isvalid(s.string, i)::Bool
Base.iterate(s::GenericString, i::Integer = 1) = iterate(s.string, i)

struct GenericArray{T,N} <: AbstractArray{T,N}
    a::Array{T,N}
end
Base.size(a::GenericArray) = size(a.a)
Base.getindex(a::GenericArray, indices::Int...) = a.a[indices...]
Base.setindex!(a::GenericArray, x, indices::Int...) = (a.a[indices...] = x; a)

struct GenericSet{T} <: AbstractSet{T}
    s::AbstractSet{T}
end

struct GenericDict{K,V} <: AbstractDict{K,V}
    s::AbstractDict{K,V}
end
Base.get(d::GenericDict, key, default) = get(d.s, key, default)
Base.pop!(d::GenericDict, key) = pop!(d.s, key)
Base.setindex!(d::GenericDict, value, key) = (d.s[key] = value; d)

Base.length(c::Union{GenericSet,GenericDict}) = length(c.s)
Base.iterate(c::Union{GenericSet,GenericDict}, state...) = iterate(c.s, state...)

struct GenericOrder{T}
    val::T
end
Base.isless(a::GenericOrder, b::GenericOrder) = isless(a.val, b.val)
