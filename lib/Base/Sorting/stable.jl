# The stable sort: merging in general, and by digits for long vectors of machine numbers.

const LONGEST_INSERTION_SORT = 12
const SHORTEST_RADIX_SORT = 400
const RADIX_BITS = 11

sort_span!(v::AbstractVector, start::Int, stop::Int, order::Ordering) =
    merge_sort!(v, start, stop, order)

function sort_span!(v::Vector{<:Union{Int32,Int64,UInt32,UInt64,Float64}}, start::Int, stop::Int,
                    order::DirectOrdering)
    long = length(v) >= SHORTEST_RADIX_SORT && start == 1 && stop == length(v)
    return long ? radix_sort!(v, order) : merge_sort!(v, start, stop, order)
end

function insertion_sort!(v::AbstractVector, start::Int, stop::Int, order::Ordering)
    i = start
    while i < stop
        hole = i += 1
        x = v[i]
        while hole > start
            before = v[hole-1]
            lt(order, x, before)::Bool || break
            v[hole] = before
            hole -= 1
        end
        v[hole] = x
    end
    return v
end

function merge_sort!(v::AbstractVector{T}, start::Int, stop::Int, order::Ordering) where {T}
    stop - start < LONGEST_INSERTION_SORT && return insertion_sort!(v, start, stop, order)
    merge_halves!(v, start, stop, order, array_new(Vector{T}, (stop - start) >> 1 + 1))
    return v
end

function merge_halves!(v::AbstractVector, start::Int, stop::Int, order::Ordering, spare::Vector)
    if stop - start < LONGEST_INSERTION_SORT
        insertion_sort!(v, start, stop, order)
        return nothing
    end
    middle = start + (stop - start) >> 1
    merge_halves!(v, start, middle, order, spare)
    merge_halves!(v, middle + 1, stop, order, spare)
    lt(order, v[middle+1], v[middle])::Bool && merge_runs!(v, start, middle, stop, order, spare)
    return nothing
end

# The left run moves to `spare`, so the output never overtakes the right one.
function merge_runs!(v::AbstractVector, start::Int, middle::Int, stop::Int, order::Ordering,
                     spare::Vector)
    count = middle - start + 1
    copyto!(spare, 1, v, start, count)
    left, right, out = 1, middle + 1, start
    while left <= count && right <= stop
        a, b = array_get(spare, left), v[right]
        if lt(order, b, a)::Bool
            v[out] = b
            right += 1
        else
            v[out] = a
            left += 1
        end
        out += 1
    end
    copyto!(v, out, spare, left, count - left + 1)
    return nothing
end

# An unsigned number that is ordered as `x` is.
radix_key(x::Unsigned, ::ForwardOrdering) = zext_int(UInt64, x)
radix_key(x::Signed, ::ForwardOrdering) = xor_int(sext_int(UInt64, x), 0x8000000000000000)
radix_key(x, ::ReverseOrdering) = not_int(radix_key(x, Forward))
function radix_key(x::Float64, ::ForwardOrdering)
    ne_float(x, x) && return 0xffffffffffffffff
    bits = bitcast(UInt64, x)
    return xor_int(bits, or_int(ashr_int(bits, 63), 0x8000000000000000))
end

function radix_sort!(v::Vector, order::DirectOrdering)
    issorted(v, order) && return v
    least, greatest = typemax(UInt64), typemin(UInt64)
    for x in v
        key = radix_key(x, order)
        ult_int(key, least) && (least = key)
        ult_int(greatest, key) && (greatest = key)
    end
    source, dest = v, similar(v)
    places = array_new(Vector{Int}, 1 << RADIX_BITS)
    for shift in 0:RADIX_BITS:63-leading_zeros(greatest - least)
        distribute_by_digit!(dest, source, places, order, least, shift)
        source, dest = dest, source
    end
    return source === v ? v : copyto!(v, source)
end

radix_digit(x, order::Ordering, least::UInt64, shift::Int) =
    add_int(and_int(bitcast(Int, lshr_int(sub_int(radix_key(x, order), least), shift)),
                    sub_int(shl_int(1, RADIX_BITS), 1)), 1)

function distribute_by_digit!(dest::Vector, source::Vector, places::Vector{Int}, order::Ordering,
                              least::UInt64, shift::Int)
    array_fill!(places, 0)
    for x in source
        places[radix_digit(x, order, least, shift)] += 1
    end
    before = 0
    for digit in 1:length(places)
        count = places[digit]
        places[digit] = before
        before += count
    end
    for x in source
        array_set!(dest, x, places[radix_digit(x, order, least, shift)] += 1)
    end
    return nothing
end
