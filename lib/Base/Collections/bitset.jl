# BitSet: a set of integers with one bit for each in the span that it has held.

mutable struct BitSet <: AbstractSet{Int}
    const bits::Vector{UInt64}
    # `bits[1]` stands for the 64 integers from `64 * offset`.
    offset::Int

    BitSet() = new(UInt64[], 0)
end

BitSet(items) = union!(BitSet(), items)

copy(s::BitSet) = new(BitSet, copy(s.bits), s.offset)
copymutable(s::BitSet) = copy(s)
empty(::BitSet, ::Type{Int} = Int) = BitSet()
emptymutable(::BitSet, ::Type{Int} = Int) = BitSet()
empty!(s::BitSet) = (empty!(s.bits); s)

bitset_mask(n::Int) = shl_int(0x0000000000000001, and_int(n, 63))
bitset_blocks(s::BitSet) = s.offset:s.offset+length(s.bits)-1
fits_bitset(n::Integer) = typemin(Int) <= n <= typemax(Int)

function bitset_word(s::BitSet, block::Int)
    i = block - s.offset + 1
    return 1 <= i <= length(s.bits) ? s.bits[i] : 0x0000000000000000
end

# Extends the span to `block`, and gives the index of its word.
function reach_block!(s::BitSet, block::Int)
    isempty(s.bits) && (s.offset = block)
    if block < s.offset
        array_grow_beg!(s.bits, s.offset - block)
        s.offset = block
    end
    i = block - s.offset + 1
    i > length(s.bits) && array_grow_end!(s.bits, i - length(s.bits))
    return i
end

length(s::BitSet) = fold_loop(count_ones, +, 0, s.bits)
isempty(s::BitSet) = all_loop(iszero, s.bits)
in(n::Integer, s::BitSet) =
    fits_bitset(n) && !iszero(bitset_word(s, Int(n) >> 6) & bitset_mask(Int(n)))

function push!(s::BitSet, n::Integer)
    fits_bitset(n) ||
        throw_argument("elements of BitSet must be between typemin(Int) and typemax(Int)")
    i = reach_block!(s, Int(n) >> 6)
    s.bits[i] |= bitset_mask(Int(n))
    return s
end
push!(s::BitSet, ns::Integer...) = push_each!(s, ns)

function delete!(s::BitSet, n::Integer)
    n in s && (s.bits[Int(n)>>6-s.offset+1] &= ~bitset_mask(Int(n)))
    return s
end

pop!(s::BitSet) = pop!(s, last(s))
popfirst!(s::BitSet) = pop!(s, first(s))
pop!(s::BitSet, n::Integer) = n in s ? (delete!(s, n); n) : throw_key(n)
pop!(s::BitSet, n::Integer, default) = n in s ? (delete!(s, n); n) : default

# The state is the unvisited bits of a word, and its index.
function iterate(s::BitSet, (word, i)::Tuple{UInt64,Int} = (0x0000000000000000, 0))
    while iszero(word)
        i >= length(s.bits) && return nothing
        i += 1
        word = s.bits[i]
    end
    return ((s.offset + i - 1) << 6 + trailing_zeros(word), (word & (word - 1), i))
end

function last(s::BitSet)
    i = findlast(!iszero, s.bits)
    i === nothing && throw_argument("collection must be non-empty")
    return (s.offset + i) << 6 - 1 - leading_zeros(s.bits[i])
end

minimum(s::BitSet) = first(s)
maximum(s::BitSet) = last(s)
extrema(s::BitSet) = (first(s), last(s))
issorted(::BitSet) = true

function filter!(keep, s::BitSet)
    for n in s
        keep(n) || delete!(s, n)
    end
    return s
end

function combine_words!(op, s::BitSet, other::BitSet, blocks::UnitRange{Int})
    for block in blocks
        i = reach_block!(s, block)
        s.bits[i] = op(s.bits[i], bitset_word(other, block))
    end
    return s
end

union(s::BitSet, other, more...) = union!(copy(s), other, more...)
union!(s::BitSet, items) = push_each!(s, items)
union!(s::BitSet, other::BitSet) = combine_words!(|, s, other, bitset_blocks(other))
symdiff!(s::BitSet, other::BitSet) = combine_words!(xor, s, other, bitset_blocks(other))
intersect(s::BitSet, other::BitSet) = intersect!(copy(s), other)
intersect!(s::BitSet, other::BitSet) = combine_words!(&, s, other, bitset_blocks(s))
setdiff!(s::BitSet, other::BitSet) = combine_words!((a, b) -> a & ~b, s, other, bitset_blocks(s))

issubset(a::BitSet, b::BitSet) =
    all_loop(block -> iszero(bitset_word(a, block) & ~bitset_word(b, block)), bitset_blocks(a))

function show(io::IO, s::BitSet)
    put_text(io, "BitSet([")
    join(io, s, ", ")
    return put_text(io, "])")
end
