# Abstract collections and the short names of common types.

abstract type AbstractDict{K,V} end
abstract type AbstractSet{T} end

const AbstractVector{T} = AbstractArray{T,1}
const AbstractMatrix{T} = AbstractArray{T,2}
const AbstractVecOrMat{T} = Union{AbstractVector{T},AbstractMatrix{T}}
const DenseVector{T} = DenseArray{T,1}
const DenseMatrix{T} = DenseArray{T,2}
const DenseVecOrMat{T} = Union{DenseVector{T},DenseMatrix{T}}
const Vector{T} = Array{T,1}
const Matrix{T} = Array{T,2}
const VecOrMat{T} = Union{Vector{T},Matrix{T}}
const Dims{N} = NTuple{N,Int}
const DimOrInd = Union{Integer,AbstractUnitRange}

const Callable = Union{Function,Type}
const Bottom = Union{}
const SimpleVector = Core.SimpleVector
