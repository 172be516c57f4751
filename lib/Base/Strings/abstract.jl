# What every AbstractString gets from `ncodeunits`, `codeunit`, `isvalid` and `iterate`.

convert(::Type{T}, s::T) where {T<:AbstractString} = s
convert(::Type{T}, s::AbstractString) where {T<:AbstractString} = T(s)::T
one(::Union{T,Type{T}}) where {T<:AbstractString} = convert(T, "")
(::Type{Array{T,1}})(s::AbstractString) where {T<:AbstractChar} = collect(T, s)

eltype(::Type{<:AbstractString}) = Char
sizeof(s::AbstractString) = ncodeunits(s) * sizeof(codeunit(s))
isempty(s::AbstractString) = ncodeunits(s) == 0
firstindex(::AbstractString) = 1
lastindex(s::AbstractString) = thisind(s, ncodeunits(s))
length(s::AbstractString) = length(s, 1, ncodeunits(s))

function length(s::AbstractString, i::Integer, j::Integer)
    0 < i <= ncodeunits(s) + 1 || throw_bounds(s, i)
    0 <= j <= ncodeunits(s) || throw_bounds(s, j)
    n = 0
    for k in Int(i):Int(j)
        n += isvalid(s, k)
    end
    return n
end

iterate(s::AbstractString) = iterate(s, 1)

checkbounds(::Type{Bool}, s::AbstractString, i::Integer) = 1 <= i <= ncodeunits(s)
checkbounds(::Type{Bool}, s::AbstractString, indices::AbstractArray{<:Integer}) =
    isempty(indices) || (1 <= minimum(indices) && maximum(indices) <= ncodeunits(s))
checkbounds(s::AbstractString, i::Union{Integer,AbstractArray}) =
    checkbounds(Bool, s, i) ? nothing : throw_bounds(s, i)

function getindex(s::AbstractString, i::Integer)
    checkbounds(s, i)
    isvalid(s, Int(i)) || throw_string_index(s, i)
    return (iterate(s, Int(i))::Tuple)[1]
end

getindex(s::AbstractString, ::Colon) = s
getindex(s::AbstractString, r::AbstractUnitRange{<:Integer}) = SubString(s, r)
getindex(s::AbstractString, indices::AbstractVector{<:Integer}) =
    eltype(indices) === Bool ? throw_argument("logical indexing not supported for strings") :
    concatenate_chars(s[i] for i in indices)
get(s::AbstractString, i::Integer, default) = checkbounds(Bool, s, i) ? s[i] : default

function thisind(s::AbstractString, i::Integer)
    k = Int(i)
    k == ncodeunits(s) + 1 && return k
    0 <= k <= ncodeunits(s) || throw_bounds(s, k)
    while k > 1 && !isvalid(s, k)
        k -= 1
    end
    return k
end

function prevind(s::AbstractString, i::Integer)
    0 < i <= ncodeunits(s) + 1 || throw_bounds(s, i)
    return thisind(s, Int(i) - 1)
end

function nextind(s::AbstractString, i::Integer)
    0 <= i <= ncodeunits(s) || throw_bounds(s, i)
    k = Int(i) + 1
    while k <= ncodeunits(s) && !isvalid(s, k)
        k += 1
    end
    return k
end

# Past either end, each step is one code unit.
function prevind(s::AbstractString, i::Integer, n::Integer)
    check_steps(n)
    0 < i <= ncodeunits(s) + 1 || throw_bounds(s, i)
    n == 0 && thisind(s, i) != i && throw_string_index(s, i)
    k, left = Int(i), Int(n)
    while left > 0 && k > 0
        k, left = prevind(s, k), left - 1
    end
    return k - left
end

function nextind(s::AbstractString, i::Integer, n::Integer)
    check_steps(n)
    0 <= i <= ncodeunits(s) || throw_bounds(s, i)
    n == 0 && thisind(s, i) != i && throw_string_index(s, i)
    k, left = Int(i), Int(n)
    while left > 0 && k <= ncodeunits(s)
        k, left = nextind(s, k), left - 1
    end
    return k + left
end

check_steps(n::Integer) =
    n < 0 && throw_argument(string_concat("n cannot be negative: ", decimal(n)))
reverseind(s::AbstractString, i::Integer) = thisind(s, ncodeunits(s) - i + 1)

first(s::AbstractString, n::Integer) = s[1:min(lastindex(s), nextind(s, 0, n))]
last(s::AbstractString, n::Integer) = s[max(1, prevind(s, ncodeunits(s) + 1, n)):lastindex(s)]

struct EachStringIndex{T<:AbstractString}
    s::T
end

keys(s::AbstractString) = EachStringIndex(s)
length(indices::EachStringIndex) = length(indices.s)
first(::EachStringIndex) = 1
last(indices::EachStringIndex) = lastindex(indices.s)
eltype(::Type{<:EachStringIndex}) = Int
iterate(indices::EachStringIndex, i::Int = 1) =
    i > ncodeunits(indices.s) ? nothing : (i, nextind(indices.s, i))

cmp(a::AbstractString, b::AbstractString) = string_compare(String(a), String(b))
function ==(a::AbstractString, b::AbstractString)
    a isa UTF8String && b isa UTF8String && ncodeunits(a) !== ncodeunits(b) && return false
    return String(a) === String(b)
end
isless(a::AbstractString, b::AbstractString) = cmp(a, b) < 0
hash(s::AbstractString, h::UInt) = hash(String(s), h)

function map(f, s::AbstractString)
    bytes = array_of(UInt8)
    for c in s
        image = f(c)
        image isa AbstractChar || throw_argument(string_concat(
            "map(f, s::AbstractString) requires f to return AbstractChar; ",
            "try map(f, collect(s)) or a comprehension instead"))
        bytes_append!(bytes, Char(image))
    end
    return String(bytes)
end

function filter(f, s::AbstractString)
    bytes = array_of(UInt8)
    for c in s
        f(c) && bytes_append!(bytes, Char(c))
    end
    return String(bytes)
end

function reverse(s::AbstractString)
    text = String(s)
    bytes = array_of(UInt8)
    i = string_size(text)
    while i > 0
        i = string_start(text, i)
        bytes_append!(bytes, string_char(text, i))
        i -= 1
    end
    return String(bytes)
end

rest(s::UTF8String, i::Int = 1) = SubString(s, i)
rest(s::AbstractString, state...) = concatenate_chars(Iterators.rest(s, state...))

function split_rest(s::AbstractString, n::Int, state...)
    remaining = rest(s, state...)
    length(remaining) < n && throw_too_few(length(remaining), n)
    return (chop(remaining; tail = n), SubString(last(remaining, n)))
end
