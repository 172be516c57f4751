# IdDict and IdSet, which compare keys with `===`, and WeakKeyDict.

struct IdentityKey{K}
    key::K
end
hash(k::IdentityKey) = hash_64_64(object_id(k.key))
isequal(a::IdentityKey, b::IdentityKey) = a.key === b.key

mutable struct IdDict{K,V} <: AbstractDict{K,V}
    const table::Dict{IdentityKey{K},V}

    IdDict{K,V}() where {K,V} = new{K,V}(Dict{IdentityKey{K},V}())
end

# Its keys stay alive, which is allowed: nothing promises when a key is collected.
mutable struct WeakKeyDict{K,V} <: AbstractDict{K,V}
    const table::Dict{K,V}

    WeakKeyDict{K,V}() where {K,V} = new{K,V}(Dict{K,V}())
end

const WrappedDict{K,V} = Union{IdDict{K,V},WeakKeyDict{K,V}}

IdDict() = IdDict{Any,Any}()
IdDict(entries::Pair{K,V}...) where {K,V} = IdDict{K,V}(entries)
IdDict(entries::Pair...) = IdDict{shared_side(entries, 1),shared_side(entries, 2)}(entries)
IdDict(entries) = dict_with_eltype((K, V) -> IdDict{K,V}, entries, eltype(entries))
IdDict{K,V}(entries::Pair...) where {K,V} = IdDict{K,V}(entries)
IdDict{K,V}(entry::Pair) where {K,V} = IdDict{K,V}((entry,))
IdDict{K,V}(entries) where {K,V} = store_entries!(IdDict{K,V}(), entries)

WeakKeyDict() = WeakKeyDict{Any,Any}()
WeakKeyDict(entries::Pair{K,V}...) where {K,V} = WeakKeyDict{K,V}(entries)
WeakKeyDict(entries::Pair...) =
    WeakKeyDict{shared_side(entries, 1),shared_side(entries, 2)}(entries)
WeakKeyDict(entries) = dict_with_eltype((K, V) -> WeakKeyDict{K,V}, entries, eltype(entries))
WeakKeyDict{K,V}(entries::Pair...) where {K,V} = WeakKeyDict{K,V}(entries)
WeakKeyDict{K,V}(entry::Pair) where {K,V} = WeakKeyDict{K,V}((entry,))
WeakKeyDict{K,V}(entries) where {K,V} = store_entries!(WeakKeyDict{K,V}(), entries)

# The type that all the pairs have on one side, or `Any`.
shared_side(entries::Tuple, side::Int) =
    fold_tuple((T, entry) -> fieldtype(typeof(entry), side) === T ? T : Any,
               fieldtype(typeof(entries[1]), side), entries)

empty(::IdDict, ::Type{K}, ::Type{V}) where {K,V} = IdDict{K,V}()
empty(::WeakKeyDict, ::Type{K}, ::Type{V}) where {K,V} = WeakKeyDict{K,V}()

table_key(::IdDict{K}, key) where {K} = key isa K ? IdentityKey{K}(key) : secret_table_token
table_key(::WeakKeyDict, key) = key
plain_key(::IdDict, stored::IdentityKey) = stored.key
plain_key(::WeakKeyDict, stored) = stored

function setindex!(d::WrappedDict{K}, x, key) where {K}
    key isa K || throw_invalid_key(key, K)
    d isa WeakKeyDict && require_finalizable(key)
    d.table[table_key(d, key)] = x
    return d
end

length(d::WrappedDict) = length(d.table)
haskey(d::WrappedDict, key) = haskey(d.table, table_key(d, key))
get(d::WrappedDict, key, default) = get(d.table, table_key(d, key), default)
get(default::Callable, d::WrappedDict, key) = get(default, d.table, table_key(d, key))
getkey(d::WeakKeyDict, key, default) = getkey(d.table, key, default)
pop!(d::WrappedDict, key) = haskey(d, key) ? pop!(d.table, table_key(d, key)) : throw_key(key)
pop!(d::WrappedDict, key, default) = pop!(d.table, table_key(d, key), default)
delete!(d::WrappedDict, key) = (delete!(d.table, table_key(d, key)); d)
empty!(d::WrappedDict) = (empty!(d.table); d)

function iterate(d::WrappedDict{K,V}, from::Int = 1) where {K,V}
    next = iterate(d.table, from)
    next === nothing && return nothing
    return (Pair{K,V}(plain_key(d, next[1].first), next[1].second), next[2])
end

==(a::WeakRef, b::WeakRef) = isequal(a.value, b.value)
==(reference::WeakRef, x) = isequal(reference.value, x)
==(x, reference::WeakRef) = isequal(x, reference.value)
==(::WeakRef, ::Missing) = missing
==(::Missing, ::WeakRef) = missing
hash(reference::WeakRef, h::UInt) = hash(reference.value, h)

mutable struct IdSet{T} <: AbstractSet{T}
    const dict::IdDict{T,Nothing}

    IdSet{T}() where {T} = new{T}(IdDict{T,Nothing}())
end

IdSet() = IdSet{Any}()
IdSet{T}(items) where {T} = push_each!(IdSet{T}(), items)

emptymutable(::IdSet{T}, ::Type{U} = T) where {T,U} = IdSet{U}()
copymutable(s::IdSet{T}) where {T} = IdSet{T}(s)
copy(s::IdSet) = copymutable(s)
length(s::IdSet) = length(s.dict)
in(x, s::IdSet) = haskey(s.dict, x)
iterate(s::IdSet, state...) = iterate(keys(s.dict), state...)
push!(s::IdSet, x) = (s.dict[x] = nothing; s)
pop!(s::IdSet, x) = (pop!(s.dict, x); x)
pop!(s::IdSet, x, default) = x in s ? pop!(s, x) : default
delete!(s::IdSet, x) = (delete!(s.dict, x); s)
empty!(s::IdSet) = (empty!(s.dict); s)
filter!(keep, s::IdSet) = (filter!(entry -> keep(entry.first), s.dict); s)
