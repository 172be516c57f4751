# A `where` variable that the call does not fix keeps the bound of the arguments.
# RUN: %infer %s

abstract type Shape end
struct Box{T}
    content::T
end

#? argument(::Type{<:Shape}) => Type{<:Shape}
#? argument(::Type{Vector{T}} where T<:Real) => Type{Vector{T}} where T<:Real
argument(::Type{T}) where {T} = T

#? inside(::Box{<:Real}) => Type{<:Real}
inside(::Box{T}) where {T} = T

# A parameter without a bound need not be a type.
#? parameter(::Val) => Any
parameter(::Val{T}) where {T} = T

#? inherited(::Vector{<:Shape}) => Type{<:Shape}
inherited(::AbstractVector{T}) where {T} = T

#? nested(::Type{Box{T}} where T<:Shape) => Type{<:Shape}
nested(::Type{Box{T}}) where {T} = T

#? repeated(::Shape, ::Shape) => Type{<:Shape}
repeated(x::T, others::T...) where {T} = T

#? filled(::Real) => Vector{T} where T<:Real
filled(x) = fill(x, 2)
