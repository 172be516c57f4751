# Each guess at what a wrapper holds wraps it again.
struct Flipped{T,S} <: AbstractMatrix{T}
    inner::S
end
struct Turned{T,S} <: AbstractMatrix{T}
    inner::S
end
flip(a::AbstractMatrix{T}) where {T} = Flipped{T,typeof(a)}(a)
turn(a::AbstractMatrix{T}) where {T} = Turned{T,typeof(a)}(a)
settle(a::Flipped) = (settle(turn(a)), settle(flip(a)))
settle(a::Turned) = (settle(flip(a)), settle(turn(a)))
