# Dict: a hash table with open addressing and linear probing.
#
# Iteration follows the slots, and programs print that order. So the home slot of a key, the
# sizes of the table and the moments at which it grows are those that Julia shows.

# A slot is vacant, vacated by a deletion, or holds a tag: its top bit and seven of the hash.
const VACANT_SLOT = 0x00
const VACATED_SLOT = 0x7f

mutable struct Dict{K,V} <: AbstractDict{K,V}
    slots::Vector{UInt8}
    keys::Vector{K}
    vals::Vector{V}
    count::Int
    vacated::Int
    # No slot before this one is taken, which keeps a series of `pop!`s linear.
    lowest::Int

    Dict{K,V}() where {K,V} = new{K,V}(array_new(Vector{UInt8}, 16), array_new(Vector{K}, 16),
                                       array_new(Vector{V}, 16), 0, 0, 16)
end

Dict() = Dict{Any,Any}()
Dict(::Tuple{}) = Dict{Any,Any}()
Dict(entries::Pair{K,V}...) where {K,V} = Dict{K,V}(entries)
Dict(entries::Pair...) = dict_of_pairs(Dict, entries)
Dict(entries) = dict_with_eltype((K, V) -> Dict{K,V}, entries, eltype(entries))

Dict{K,V}(entry::Pair) where {K,V} = setindex!(Dict{K,V}(), entry.second, entry.first)
Dict{K,V}(entries::Pair...) where {K,V} = Dict{K,V}(entries)
Dict{K,V}(entries) where {K,V} = store_entries!(reserve_for!(Dict{K,V}(), entries), entries)
Dict{K,V}(d::Dict{K,V}) where {K,V} = copy(d)

copy(d::Dict{K,V}) where {K,V} = new(Dict{K,V}, array_copy(d.slots), array_copy(d.keys),
                                     array_copy(d.vals), d.count, d.vacated, d.lowest)

length(d::Dict) = getfield(d, :count)
isempty(d::Dict) = getfield(d, :count) === 0

slot_tag(code::UInt) = or_int(trunc_int(UInt8, lshr_int(code, 57)), 0x80)
slot_is_taken(state::UInt8) = ult_int(VACATED_SLOT, state)
home_slot(code::UInt, mask::Int) = add_int(and_int(bitcast(Int, code), mask), 1)
following_slot(i::Int, mask::Int) = add_int(and_int(i, mask), 1)

# The slot of `key`, or 0. A third of the slots are always vacant, so the search ends.
function key_slot(d::Dict, key, code::UInt)
    slots = getfield(d, :slots)
    mask = sub_int(array_length(slots), 1)
    tag = slot_tag(code)
    i = home_slot(code, mask)
    while true
        state = array_get(slots, i)
        state === VACANT_SLOT && return 0
        if state === tag
            stored = array_get(getfield(d, :keys), i)
            (key === stored || isequal(key, stored)::Bool) && return i
        end
        i = following_slot(i, mask)
    end
end
key_slot(d::Dict, key) = getfield(d, :count) === 0 ? 0 : key_slot(d, key, hash(key)::UInt)

function free_slot(slots::Vector{UInt8}, code::UInt)
    mask = sub_int(array_length(slots), 1)
    i = home_slot(code, mask)
    while slot_is_taken(array_get(slots, i))
        i = following_slot(i, mask)
    end
    return i
end

# The first taken slot from `i` on, or 0.
function taken_slot(d::Dict, i::Int)
    slots = getfield(d, :slots)
    while sle_int(i, array_length(slots))
        slot_is_taken(array_get(slots, i)) && return i
        i = add_int(i, 1)
    end
    return 0
end

_tablesz(n::Integer) =
    n <= 16 ? oftype(n, 16) : one(n) << (8 * sizeof(n) - leading_zeros(n - one(n)))

function rebuild_table!(d::Dict{K,V}, size::Int) where {K,V}
    slots = array_new(Vector{UInt8}, size)
    keys, vals = array_new(Vector{K}, size), array_new(Vector{V}, size)
    old = taken_slot(d, 1)
    while old !== 0
        key = array_get(getfield(d, :keys), old)
        code = hash(key)::UInt
        i = free_slot(slots, code)
        array_set!(slots, slot_tag(code), i)
        array_set!(keys, key, i)
        array_set!(vals, array_get(getfield(d, :vals), old), i)
        old = taken_slot(d, add_int(old, 1))
    end
    d.slots, d.keys, d.vals = slots, keys, vals
    d.vacated, d.lowest = 0, 1
    return d
end

function sizehint!(d::Dict, n)
    size = _tablesz(cld(3 * max(Int(n), d.count), 2))
    return size === length(d.slots) ? d : rebuild_table!(d, size)
end

# A key that would lie this far from its home makes the table grow.
const maxallowedprobe = 16
const maxprobeshift = 6

grown_size(d::Dict, n::Int) = _tablesz(d.count > 64000 ? 2 * n : 4 * n)

# `key` is not in the table yet.
function add_entry!(d::Dict, key, value, code::UInt)
    slots = getfield(d, :slots)
    size = array_length(slots)
    i = free_slot(slots, code)
    distance = and_int(sub_int(sub_int(i, 1), bitcast(Int, code)), sub_int(size, 1))
    if sle_int(maxallowedprobe, distance) && sle_int(ashr_int(size, maxprobeshift), distance)
        return add_entry!(rebuild_table!(d, grown_size(d, size)), key, value, code)
    end
    array_get(slots, i) === VACATED_SLOT && (d.vacated -= 1)
    array_set!(slots, slot_tag(code), i)
    array_set!(getfield(d, :keys), key, i)
    array_set!(getfield(d, :vals), value, i)
    slt_int(i, getfield(d, :lowest)) && setfield!(d, :lowest, i)
    count = setfield!(d, :count, add_int(getfield(d, :count), 1))
    crowded = slt_int(mul_int(2, size), mul_int(3, add_int(count, getfield(d, :vacated))))
    return crowded ? rebuild_table!(d, grown_size(d, count)) : d
end

function remove_entry!(d::Dict, i::Int)
    slots = getfield(d, :slots)
    mask = sub_int(array_length(slots), 1)
    array_unset!(getfield(d, :keys), i)
    array_unset!(getfield(d, :vals), i)
    array_set!(slots, VACATED_SLOT, i)
    vacated = add_int(getfield(d, :vacated), 1)
    # No search needs to pass the vacated slots at the end of a run.
    if array_get(slots, following_slot(i, mask)) === VACANT_SLOT
        while array_get(slots, i) === VACATED_SLOT
            array_set!(slots, VACANT_SLOT, i)
            vacated = sub_int(vacated, 1)
            i = following_slot(sub_int(i, 2), mask)
        end
    end
    setfield!(d, :vacated, vacated)
    setfield!(d, :count, sub_int(getfield(d, :count), 1))
    return d
end

function setindex!(d::Dict{K,V}, x, k) where {K,V}
    key = k isa K ? k : exact_key(K, k)
    value = x isa V ? x : convert(V, x)::V
    code = hash(key)::UInt
    i = key_slot(d, key, code)
    i === 0 && return add_entry!(d, key, value, code)
    array_set!(getfield(d, :keys), key, i)
    array_set!(getfield(d, :vals), value, i)
    return d
end

function getindex(d::Dict, key)
    i = key_slot(d, key)
    return i === 0 ? throw_key(key) : array_get(getfield(d, :vals), i)
end

haskey(d::Dict, key) = key_slot(d, key) !== 0

function get(d::Dict, key, default)
    i = key_slot(d, key)
    return i === 0 ? default : array_get(getfield(d, :vals), i)
end

function get(default::Callable, d::Dict, key)
    i = key_slot(d, key)
    return i === 0 ? default() : array_get(getfield(d, :vals), i)
end

function getkey(d::Dict, key, default)
    i = key_slot(d, key)
    return i === 0 ? default : array_get(getfield(d, :keys), i)
end

# `default` may change the table, so the key is looked up again afterwards.
function get!(default::Callable, d::Dict{K,V}, k) where {K,V}
    key = k isa K ? k : exact_key(K, k)
    i = key_slot(d, key)
    i === 0 || return array_get(getfield(d, :vals), i)
    x = default()
    value = x isa V ? x : convert(V, x)::V
    setindex!(d, value, key)
    return value
end

function delete!(d::Dict, key)
    i = key_slot(d, key)
    return i === 0 ? d : remove_entry!(d, i)
end

function take_value!(d::Dict, i::Int)
    value = array_get(getfield(d, :vals), i)
    remove_entry!(d, i)
    return value
end

function pop!(d::Dict, key)
    i = key_slot(d, key)
    return i === 0 ? throw_key(key) : take_value!(d, i)
end

function pop!(d::Dict, key, default)
    i = key_slot(d, key)
    return i === 0 ? default : take_value!(d, i)
end

function pop!(d::Dict)
    isempty(d) && throw_argument("dict must be non-empty")
    i = d.lowest = taken_slot(d, d.lowest)
    entry = entry_at(d, i)
    remove_entry!(d, i)
    return entry
end

function empty!(d::Dict{K,V}) where {K,V}
    size = length(d.slots)
    array_fill!(d.slots, VACANT_SLOT)
    isbitstype(K) || (d.keys = array_new(Vector{K}, size))
    isbitstype(V) || (d.vals = array_new(Vector{V}, size))
    d.count, d.vacated, d.lowest = 0, 0, size
    return d
end

entry_at(d::Dict{K,V}, i::Int) where {K,V} =
    new(Pair{K,V}, array_get(getfield(d, :keys), i), array_get(getfield(d, :vals), i))

function iterate(d::Dict, from::Int = getfield(d, :lowest))
    i = taken_slot(d, from)
    return i === 0 ? nothing : (entry_at(d, i), add_int(i, 1))
end

function iterate_column(d::Dict, column::Vector, from::Int)
    i = taken_slot(d, from)
    return i === 0 ? nothing : (array_get(column, i), add_int(i, 1))
end

iterate(view::KeySet{<:Any,<:Dict}, from::Int = view.dict.lowest) =
    iterate_column(view.dict, view.dict.keys, from)
iterate(view::ValueIterator{<:Dict}, from::Int = view.dict.lowest) =
    iterate_column(view.dict, view.dict.vals, from)
in(key, view::KeySet{<:Any,<:Dict}) = key_slot(view.dict, key) !== 0

function filter!(keep, d::Dict)
    i = taken_slot(d, 1)
    while i !== 0
        keep(entry_at(d, i)) || remove_entry!(d, i)
        i = taken_slot(d, i + 1)
    end
    return d
end

function map!(f, view::ValueIterator{<:Dict})
    d = view.dict
    i = taken_slot(d, 1)
    while i !== 0
        d.vals[i] = f(d.vals[i])
        i = taken_slot(d, i + 1)
    end
    return view
end

# The copies of mutable keys may hash differently, so the table is filled anew.
function deepcopy_internal(d::Dict{K,V}, copies::IdDict) where {K,V}
    haskey(copies, d) && return copies[d]::Dict{K,V}
    isbitstype(K) && isbitstype(V) && return copies[d] = copy(d)
    result = copies[d] = Dict{K,V}()
    for (key, value) in d
        result[deepcopy_internal(key, copies)] = deepcopy_internal(value, copies)
    end
    return result
end
