# Lazy transposes. That of a vector is a row. Both wrappers also transpose the elements.
#
# A method names one wrapper, not their union, so that it is loaded only once that type is.

struct Adjoint{T,S} <: AbstractArray{T,2}
    parent::S
end

struct Transpose{T,S} <: AbstractArray{T,2}
    parent::S
end

const AdjOrTrans{T,S} = Union{Adjoint{T,S},Transpose{T,S}}
const AdjointAbsVec{T} = Adjoint{T,<:AbstractVector}
const TransposeAbsVec{T} = Transpose{T,<:AbstractVector}
const AdjOrTransAbsVec{T} = AdjOrTrans{T,<:AbstractVector}
const AdjOrTransAbsMat{T} = AdjOrTrans{T,<:AbstractMatrix}

Adjoint(a::AbstractVecOrMat{T}) where {T} = Adjoint{flipped_eltype(adjoint, T),typeof(a)}(a)
Transpose(a::AbstractVecOrMat{T}) where {T} = Transpose{flipped_eltype(transpose, T),typeof(a)}(a)
flipped_eltype(flip, ::Type{T}) where {T} =
    T <: Number && isconcretetype(T) ? T : promote_op(flip, T)

Base.adjoint(a::AbstractVecOrMat) = Adjoint(a)
Base.adjoint(a::Adjoint) = a.parent
Base.adjoint(a::Transpose{<:Real}) = a.parent
Base.transpose(a::AbstractVecOrMat) = Transpose(a)
Base.transpose(a::Transpose) = a.parent
Base.transpose(a::Adjoint{<:Real}) = a.parent

Base.parent(a::Adjoint) = getfield(a, :parent)
Base.parent(a::Transpose) = getfield(a, :parent)
Base.size(a::Adjoint) = flipped_size(getfield(a, :parent))
Base.size(a::Transpose) = flipped_size(getfield(a, :parent))
flipped_size(a::AbstractArray) = (size(a, 2), size(a, 1))

IndexStyle(::Type{<:Adjoint{T,<:AbstractVector}}) where {T} = IndexLinear()
IndexStyle(::Type{<:Transpose{T,<:AbstractVector}}) where {T} = IndexLinear()

Base.getindex(a::Adjoint{T}, i::Int, j::Int) where {T} = adjoint(getfield(a, :parent)[j, i])::T
Base.getindex(a::Transpose{T}, i::Int, j::Int) where {T} = transpose(getfield(a, :parent)[j, i])::T
Base.getindex(a::AdjointAbsVec{T}, i::Int) where {T} = adjoint(a.parent[i])::T
Base.getindex(a::TransposeAbsVec{T}, i::Int) where {T} = transpose(a.parent[i])::T
Base.getindex(a::AdjointAbsVec, ::Colon, j::Union{Colon,AbstractVector{Int}}) = adjoint(a.parent[j])
Base.getindex(a::TransposeAbsVec, ::Colon, j::Union{Colon,AbstractVector{Int}}) =
    transpose(a.parent[j])

Base.setindex!(a::Adjoint, x, i::Int, j::Int) = (a.parent[j, i] = adjoint(x); a)
Base.setindex!(a::Transpose, x, i::Int, j::Int) = (a.parent[j, i] = transpose(x); a)
Base.setindex!(a::AdjointAbsVec, x, i::Int) = (a.parent[i] = adjoint(x); a)
Base.setindex!(a::TransposeAbsVec, x, i::Int) = (a.parent[i] = transpose(x); a)

# A row stays a row, unless other dimensions are asked for.
Base.similar(a::AdjointAbsVec, ::Type{T}) where {T} =
    Adjoint(similar(a.parent, flipped_eltype(adjoint, T)))
Base.similar(a::TransposeAbsVec, ::Type{T}) where {T} =
    Transpose(similar(a.parent, flipped_eltype(transpose, T)))
Base.similar(a::Adjoint, ::Type{T}, dims::Dims) where {T} = similar(a.parent, T, dims)
Base.similar(a::Transpose, ::Type{T}, dims::Dims) where {T} = similar(a.parent, T, dims)

Base.map(f, a::AdjointAbsVec) = adjoint(map(x -> adjoint(f(adjoint(x))), a.parent))
Base.map(f, a::TransposeAbsVec) = transpose(map(x -> transpose(f(transpose(x))), a.parent))
Base.broadcast(f, row::AdjointAbsVec, others::Union{Number,AdjointAbsVec}...) =
    broadcast_rows(adjoint, f, row, others...)
Base.broadcast(f, row::TransposeAbsVec, others::Union{Number,TransposeAbsVec}...) =
    broadcast_rows(transpose, f, row, others...)
broadcast_rows(flip, f, rows...) =
    flip(broadcast((xs...) -> flip(f(map(flip, xs)...)), map(flip, rows)...))
Base.vec(a::Adjoint{<:Real,<:AbstractVector}) = a.parent
Base.vec(a::Transpose{<:Number,<:AbstractVector}) = a.parent

Base.conj(a::Adjoint) = transpose(a.parent)
Base.conj(a::Transpose) = adjoint(a.parent)
Base.hcat(row::AdjointAbsVec, others::Union{Number,AdjointAbsVec}...) =
    adjoint(vcat(row.parent, map(adjoint, others)...))
Base.hcat(row::TransposeAbsVec, others::Union{Number,TransposeAbsVec}...) =
    transpose(vcat(row.parent, map(transpose, others)...))

Base.:-(a::Adjoint) = adjoint(-a.parent)
Base.:-(a::Transpose) = transpose(-a.parent)
Base.:+(a::AdjointAbsVec, b::AdjointAbsVec) = adjoint(a.parent + b.parent)
Base.:-(a::AdjointAbsVec, b::AdjointAbsVec) = adjoint(a.parent - b.parent)
Base.:+(a::TransposeAbsVec, b::TransposeAbsVec) = transpose(a.parent + b.parent)
Base.:-(a::TransposeAbsVec, b::TransposeAbsVec) = transpose(a.parent - b.parent)

Base.showarg(io::IO, a::Adjoint, toplevel) = show_wrapper(io, "adjoint", a, toplevel)
Base.showarg(io::IO, a::Transpose, toplevel) = show_wrapper(io, "transpose", a, toplevel)

adjoint!(dest::AbstractVecOrMat, a::AbstractVecOrMat) = copy_flipped!(dest, adjoint(a))
transpose!(dest::AbstractVecOrMat, a::AbstractVecOrMat) = copy_flipped!(dest, transpose(a))

function copy_flipped!(dest::AbstractVecOrMat, flipped::AbstractVecOrMat)
    size(dest, 1) == size(flipped, 1) && size(dest, 2) == size(flipped, 2) ||
        throw_mismatch("transpose")
    return copyto!(dest, flipped)
end
