# `BitArray`. It keeps a byte for each element: in an interpreter, packing them would slow down
# every access.

mutable struct BitArray{N} <: AbstractArray{Bool,N}
    bools::Array{Bool,N}
    is_reshaped::Bool
    BitArray{N}(::UndefInitializer, dims::Vararg{Int,N}) where {N} =
        new{N}(array_new(Array{Bool,N}, checked_bit_dims(dims)...), false)
end

const BitVector = BitArray{1}
const BitMatrix = BitArray{2}

wrap_bools(bools::Array{Bool,N}) where {N} = new(BitArray{N}, bools, false)
bools_of(b::BitArray) = getfield(b, :bools)
storage_of(b::BitArray) = getfield(b, :bools)

function checked_bit_dims(dims::Dims)
    for d in 1:nfields(dims)
        dims[d] < 0 && throw_argument(string_concat(
            "dimension size must be ≥ 0, got ", decimal(dims[d]), " for dimension ", decimal(d)))
    end
    return dims
end

getproperty(b::BitArray, name::Symbol) = name === :chunks || name === :len || name === :dims ?
    unsupported("the fields of a BitArray") : getfield(b, name)

BitArray{N}(::UndefInitializer, dims::NTuple{N,Integer}) where {N} =
    BitArray{N}(undef, map(Int, dims)...)
BitArray(::UndefInitializer, dims::Integer...) = BitArray{nfields(dims)}(undef, dims)
BitArray(::UndefInitializer, dims::NTuple{N,Integer}) where {N} = BitArray{N}(undef, dims)
BitArray{1}() = wrap_bools(array_of(Bool))

BitArray(a::AbstractArray{<:Any,N}) where {N} = BitArray{N}(a)
BitArray{N}(a::AbstractArray{T,N}) where {T,N} = wrap_bools(Array{Bool,N}(a))
BitArray(itr) = wrap_bools(collect(Bool, itr))

function BitArray{N}(itr) where {N}
    bools = collect(Bool, itr)
    bools isa Array{Bool,N} && return wrap_bools(bools)
    throw_mismatch("cannot create a $(BitArray{N}) from a $(ndims(bools))-dimensional iterator")
end

convert(::Type{B}, a::AbstractArray) where {B<:BitArray} = a isa B ? a : B(a)::B
convert(::Type{B}, a::B) where {B<:BitArray} = a

falses(dims::DimOrInd...) = falses(dims)
falses(dims::Tuple{Vararg{Union{Integer,OneTo}}}) = BitArray(undef, to_shape(dims))
trues(dims::DimOrInd...) = trues(dims)
trues(dims::Tuple{Vararg{Union{Integer,OneTo}}}) = fill!(falses(dims), true)

IndexStyle(::Type{<:BitArray}) = IndexLinear()
length(b::BitArray) = array_length(getfield(b, :bools))
size(b::BitArray) = array_dims(getfield(b, :bools))
axes(b::BitArray) = axes(getfield(b, :bools))
sizeof(b::BitArray) = 8 * cld(length(b), 64)
iterate(b::BitArray) = iterate(getfield(b, :bools))
iterate(b::BitArray, i::Int) = iterate(getfield(b, :bools), i)

function getindex(b::BitArray, i::Int)
    bools = getfield(b, :bools)
    return ult_int(sub_int(i, 1), array_length(bools)) ? array_get(bools, i) : throw_bounds(b, (i,))
end

function setindex!(b::BitArray, x, i::Int)
    bools = getfield(b, :bools)
    ult_int(sub_int(i, 1), array_length(bools)) || throw_bounds(b, (i,))
    array_set!(bools, x isa Bool ? x : convert(Bool, x), i)
    return b
end

getindex(b::BitArray{2}, i::Int, j::Int) = array_get(checked_bools(b, i, j), i, j)

function setindex!(b::BitArray{2}, x, i::Int, j::Int)
    array_set!(checked_bools(b, i, j), x isa Bool ? x : convert(Bool, x), i, j)
    return b
end

function checked_bools(b::BitArray{2}, i::Int, j::Int)
    bools = getfield(b, :bools)
    ult_int(sub_int(i, 1), array_size(bools, 1)) && ult_int(sub_int(j, 1), array_size(bools, 2)) ||
        throw_bounds(b, (i, j))
    return bools
end

similar(b::BitArray, ::Type{T}, dims::Dims{N}) where {T,N} =
    T === Bool ? BitArray{N}(undef, dims...) : array_new(Array{T,N}, dims...)
copy(b::BitArray) = wrap_bools(array_copy(bools_of(b)))
collect(b::BitArray) = array_copy(bools_of(b))
fill!(b::BitArray, x) = (fill!(bools_of(b), x); b)

show(io::IO, b::BitArray{0}) = print(io, "BitArray(", Int(b[]), ')')

function findall(b::BitArray{N}) where {N}
    bools = bools_of(b)
    N === 1 || return findall(bools)
    found = array_of(Int)
    for i in 1:array_length(bools)
        array_get(bools, i) && array_push!(found, i)
    end
    return found
end

function getindex(v::Vector{T}, mask::BitArray{1}) where {T}
    bools = bools_of(mask)
    array_length(bools) === array_length(v) || throw_bounds(v, (LogicalIndex(mask),))
    kept = array_of(T)
    for i in 1:array_length(bools)
        array_get(bools, i) && array_push!(kept, array_get(v, i))
    end
    return kept
end

const BitwiseOperator = Union{map(typeof, (&, |, xor, nand, nor, ==, !=, <, <=, >, >=, *, ^, min,
                                           max))...}

function map(f, a::BitArray, b::BitArray)
    items = collect(Generator(f, a, b))
    return f isa BitwiseOperator ? wrap_bools(items) : items
end

function reshape(b::BitArray, dims::Dims{N}) where {N}
    ndims(b) == N && size(b) == dims && return b
    setfield!(b, :is_reshaped, true)
    return new(BitArray{N}, reshape(bools_of(b), dims), true)
end

# Unlike a `Vector`, it may change its length after it was reshaped, and then stops sharing.
function resizable_bools(b::BitArray{1})
    if getfield(b, :is_reshaped)
        setfield!(b, :bools, array_copy(bools_of(b)))
        setfield!(b, :is_reshaped, false)
    end
    return bools_of(b)
end

push!(b::BitArray{1}, x) = (push!(resizable_bools(b), x); b)
pushfirst!(b::BitArray{1}, x) = (pushfirst!(resizable_bools(b), x); b)
append!(b::BitArray{1}, itr) = (append!(resizable_bools(b), collect_as(Bool, itr, nothing)); b)
prepend!(b::BitArray{1}, itr) = (prepend!(resizable_bools(b), itr); b)
empty!(b::BitArray{1}) = (empty!(resizable_bools(b)); b)
keepat!(b::BitArray{1}, indices) = (keepat!(resizable_bools(b), indices); b)
pop!(b::BitArray{1}) = pop!(nonempty_bools(b))
popfirst!(b::BitArray{1}) = popfirst!(nonempty_bools(b))

nonempty_bools(b::BitArray{1}) =
    isempty(b) ? throw_argument("argument must not be empty") : resizable_bools(b)

function resize!(b::BitArray{1}, n::Integer)
    n < 0 && throw_bounds(b, n)
    resize!(resizable_bools(b), n)
    return b
end

function insert!(b::BitArray{1}, i::Integer, x)
    1 <= i <= length(b) + 1 || throw_bounds(b, i)
    insert!(resizable_bools(b), i, x)
    return b
end

function deleteat!(b::BitArray{1}, indices)
    indices isa Integer && checkbounds(b, indices)
    deleteat!(resizable_bools(b), indices)
    return b
end

function splice!(b::BitArray{1}, at::Union{Integer,AbstractUnitRange{<:Integer}}, replacement = ())
    removed = b[at]
    splice!(resizable_bools(b), at, replacement)
    return removed
end

bitstring(b::BitArray) =
    join((join(Int(x) for x in byte) for byte in Iterators.partition(b, 8)), ' ')

# Shifts move the elements, as if the first were the most significant bit.
>>>(b::BitArray{1}, n::Union{Int,UInt}) = shifted_bits(b, Int(n))
>>(b::BitArray{1}, n::Union{Int,UInt}) = shifted_bits(b, Int(n))
<<(b::BitArray{1}, n::Union{Int,UInt}) = shifted_bits(b, -Int(n))

shifted_bits(b::BitArray{1}, n::Int) = wrap_bools(Bool[get(b, i - n, false) for i in 1:length(b)])
