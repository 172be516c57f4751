# What every dictionary gets from `iterate`, `length`, `get`, `setindex!` and `delete!`.

# The default that tells a lookup of an absent key from any stored value.
struct AbsentEntry end
const secret_table_token = AbsentEntry()

throw_key(key) = throw(KeyError(key))
throw_invalid_key(key, K) =
    throw_argument(string(repr(key; context = :limit => true), " is not a valid key for type ", K))

function exact_key(::Type{K}, key) where {K}
    converted = convert(K, key)::K
    isequal(converted, key) || throw_invalid_key(key, K)
    return converted
end

keytype(::Type{<:AbstractDict{K,V}}) where {K,V} = K
valtype(::Type{<:AbstractDict{K,V}}) where {K,V} = V
keytype(::AbstractDict{K}) where {K} = K
valtype(::AbstractDict{<:Any,V}) where {V} = V

function eltype(::Type{<:AbstractDict{K,V}}) where {K,V}
    @isdefined(K) && return @isdefined(V) ? Pair{K,V} : Pair{K}
    return @isdefined(V) ? Pair{<:Any,V} : Pair
end

empty(d::AbstractDict) = empty(d, keytype(d), valtype(d))
empty(d::AbstractDict, ::Type{V}) where {V} = empty(d, keytype(d), V)
empty(::AbstractDict, ::Type{K}, ::Type{V}) where {K,V} = Dict{K,V}()
empty(::ImmutableDict, ::Type{K}, ::Type{V}) where {K,V} = ImmutableDict{K,V}()

copy(d::AbstractDict) = merge!(empty(d), d)
copy!(dest::AbstractDict, source::AbstractDict) =
    dest === source ? dest : merge!(empty!(dest), source)
sizehint!(d::AbstractDict, n) = d

convert(::Type{T}, d::T) where {T<:AbstractDict} = d
function convert(::Type{T}, d::AbstractDict) where {T<:AbstractDict}
    converted = T(d)::T
    length(converted) == length(d) || error("key collision during dictionary conversion")
    return converted
end

haskey(d::AbstractDict, key) = key in keys(d)

function getindex(d::AbstractDict{<:Any,V}, key) where {V}
    value = get(d, key, secret_table_token)
    return value === secret_table_token ? throw_key(key) : value::V
end

getindex(d::AbstractDict, a, b, more...) = d[(a, b, more...)]
setindex!(d::AbstractDict, x, a, b, more...) = setindex!(d, x, (a, b, more...))
push!(d::AbstractDict, entry::Pair) = setindex!(d, entry.second, entry.first)

get!(d::AbstractDict, key, default) = get!(() -> default, d, key)
function get!(default::Callable, d::AbstractDict, key)
    haskey(d, key) || (d[key] = default())
    return d[key]
end

in(entry::Pair, d::AbstractDict) = in(entry, d, ==)
function in(entry::Pair, d::AbstractDict, same)
    value = get(d, entry.first, secret_table_token)
    return value === secret_table_token ? false : same(value, entry.second)
end

in(x, ::AbstractDict) = error("""AbstractDict collections only contain Pairs;
                                 Either look for e.g. A=>B instead, or use the `keys` or `values`
                                 function if you are looking for a key or value respectively.""")

# Dictionaries that tell keys apart differently are never equal.
may_be_equal(a::AbstractDict, b::AbstractDict) =
    (a isa IdDict) === (b isa IdDict) && length(a) == length(b)

==(a::AbstractDict, b::AbstractDict) = may_be_equal(a, b) && all_loop(entry -> in(entry, b, ==), a)
isequal(a::AbstractDict, b::AbstractDict) =
    a === b || may_be_equal(a, b) && all_loop(entry -> in(entry, b, isequal), a)

function hash(d::AbstractDict, h::UInt)
    mixed = 0x6d35bb51952d5539
    for (key, value) in d
        mixed = xor(mixed, hash(key, hash(value))::UInt)
    end
    return hash(mixed, h)
end

function filter(keep, d::AbstractDict)
    kept = empty(d)
    for entry in d
        keep(entry) && (kept[entry.first] = entry.second)
    end
    return kept
end

function filter!(keep, d::AbstractDict{K}) where {K}
    for key in K[entry.first for entry in d if !keep(entry)]
        delete!(d, key)
    end
    return d
end

# For dictionaries that allow deletion while they are iterated.
function filter_in_one_pass!(keep, d::AbstractDict)
    for entry in d
        keep(entry) || delete!(d, entry.first)
    end
    return d
end

# Views of the keys and of the values.

struct KeySet{K,T<:AbstractDict{K}} <: AbstractSet{K}
    dict::T
end

struct ValueIterator{T<:AbstractDict}
    dict::T
end

keys(d::AbstractDict{K}) where {K} = new(KeySet{K,typeof(d)}, d)
values(d::AbstractDict) = ValueIterator(d)
pairs(d::AbstractDict) = d

eltype(::Type{ValueIterator{D}}) where {D} = valtype(D)
length(view::Union{KeySet,ValueIterator}) = length(view.dict)
isempty(view::Union{KeySet,ValueIterator}) = isempty(view.dict)
in(key, view::KeySet) = get(view.dict, key, secret_table_token) !== secret_table_token
copy(view::KeySet) = copymutable(view)

function iterate(view::Union{KeySet,ValueIterator}, state...)
    next = iterate(view.dict, state...)
    next === nothing && return nothing
    return (view isa KeySet ? next[1][1] : next[1][2], next[2])
end

function map!(f, view::ValueIterator)
    for (key, value) in view.dict
        view.dict[key] = f(value)
    end
    return view
end
