# Equality, order and hashing of arrays.

==(a::AbstractArray, b::AbstractArray) = axes(a) == axes(b) && all_elements(==, a, b)
isequal(a::AbstractArray, b::AbstractArray) =
    a === b || (axes(a) == axes(b) && all_elements(isequal, a, b)::Bool)

all_elements(same, a, b) = all_loop(pair -> same(getfield(pair, 1), getfield(pair, 2)), zip(a, b))
all_elements(same, a::Array, b::Array) =
    all_loop(i -> same(array_get(a, i), array_get(b, i)), 1:length(a))

function cmp(a::AbstractVector, b::AbstractVector)
    for (x, y) in zip(a, b)
        isequal(x, y) || return isless(x, y) ? -1 : 1
    end
    return cmp(length(a), length(b))
end

isless(a::AbstractVector, b::AbstractVector) = cmp(a, b) < 0

# Long arrays are sampled, so that hashing a huge range is quick.
function hash(a::AbstractArray, h::UInt)
    h = hash(map(first, axes(a)), h + 0x7e2d6fb6448beb77)
    h = hash(map(last, axes(a)), h)
    for i in firstindex(a):max(1, length(a) >> 12):lastindex(a)
        h = hash(a[i], h)
    end
    return h
end
