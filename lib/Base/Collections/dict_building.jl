# Making dictionaries from entries and from other dictionaries.

function reserve_for!(collection, items)
    haslength(items) && sizehint!(collection, length(collection) + Int(length(items))::Int)
    return collection
end

function store_entries!(d::AbstractDict, entries)
    for (key, value) in entries
        d[key] = value
    end
    return d
end

function dict_of_pairs(::Type{D}, entries::Tuple) where {D}
    K = fold_tuple((T, entry) -> promote_typejoin(T, typeof(entry.first)), Union{}, entries)
    V = fold_tuple((T, entry) -> promote_typejoin(T, typeof(entry.second)), Union{}, entries)
    return store_entries!(D{K,V}(), entries)
end

# `family(K, V)` is the type to make. Unless the element type of `entries` fixes `K` and `V`,
# they are the narrowest that hold all the entries.
dict_with_eltype(family, entries, ::Type{Pair{K,V}}) where {K,V} = family(K, V)(entries)
dict_with_eltype(family, entries, ::Type{Tuple{K,V}}) where {K,V} = family(K, V)(entries)

function dict_with_eltype(family, entries, ::Type)
    entries isa Union{Generator,AbstractArray,Tuple} || isiterable(typeof(entries)) ||
        throw_not_entries()
    next = iterate(entries)
    if next === nothing
        return entries isa Generator ? dict_with_eltype(family, inferred_eltype(entries)) :
                                       family(Any, Any)()
    end
    entry = as_entry(next[1])
    d = dict_with_eltype(family, typeof(entry))
    entries isa Generator && next[1] isa Union{Pair,Tuple} && reserve_for!(d, entries)
    d[entry.first] = entry.second
    return grow_to!(d, entries, next[2])
end

dict_with_eltype(family, ::Type{Pair{K,V}}) where {K,V} = family(K, V)()
dict_with_eltype(family, ::Type{Tuple{K,V}}) where {K,V} = family(K, V)()
dict_with_eltype(family, ::Type) = family(Any, Any)()

isiterable(T) = hasmethod(iterate, Tuple{T})
throw_not_entries() = throw_argument("Dict(kv): kv needs to be an iterator of tuples or pairs")

as_entry(entry::Pair) = entry
as_entry(entry::Tuple{Any,Any}) = entry[1] => entry[2]
as_entry(::Union{Number,AbstractChar,Symbol,Nothing}) = throw_not_entries()
function as_entry(items)
    key, value = items
    return key => value
end

function grow_to!(d::AbstractDict, entries)
    next = iterate(entries)
    next === nothing && return d
    key, value = as_entry(next[1])
    narrow = empty(d, typeof(key), typeof(value))
    narrow[key] = value
    return grow_to!(narrow, entries, next[2])
end

function grow_to!(d::AbstractDict{K,V}, entries, state) where {K,V}
    while true
        next = iterate(entries, state)
        next === nothing && return d
        key, value = as_entry(next[1])
        state = next[2]
        if !(key isa K && value isa V)
            wider = empty(d, promote_typejoin(K, typeof(key)), promote_typejoin(V, typeof(value)))
            merge!(wider, d)[key] = value
            return grow_to!(wider, entries, state)
        end
        d[key] = value
    end
end

# A `Dict` with the entries of `d`, whose types also suit those of `others`.
function merge_target(d::AbstractDict, others::Tuple)
    K = fold_tuple((T, other) -> promote_type(T, keytype(other)), keytype(d), others)
    V = fold_tuple((T, other) -> promote_type(T, valtype(other)), valtype(d), others)
    return Dict{K,V}(d)
end

merge(d::AbstractDict, others::AbstractDict...) = merge!(merge_target(d, others), others...)
merge!(d::AbstractDict, others::AbstractDict...) = fold_tuple(merge_entries!, d, others)

function merge_entries!(d::AbstractDict, other::AbstractDict)
    haslength(d) && reserve_for!(d, other)
    return store_entries!(d, other)
end

mergewith(combine) = (dicts...) -> mergewith(combine, dicts...)
mergewith!(combine) = (dicts...) -> mergewith!(combine, dicts...)
mergewith(combine, d::AbstractDict, others::AbstractDict...) =
    mergewith!(combine, merge_target(d, others), others...)
mergewith!(combine, d::AbstractDict, others::AbstractDict...) =
    fold_tuple((merged, other) -> mergewith!(combine, merged, other), d, others)

function mergewith!(combine, d::AbstractDict, other::AbstractDict)
    d isa Dict && reserve_for!(d, other)
    for (key, value) in other
        d[key] = haskey(d, key) ? combine(d[key], value) : value
    end
    return d
end

merge(combine::Callable, d::AbstractDict, others::AbstractDict...) =
    merge!(combine, merge_target(d, others), others...)
merge!(combine::Callable, dicts...) = mergewith!(combine, dicts...)

function reduce(::typeof(merge), dicts::Vector{<:Dict})
    K = mapreduce(keytype, promote_type, dicts)
    V = mapreduce(valtype, promote_type, dicts)
    return fold_loop(identity, merge!, Dict{K,V}(), dicts)
end
