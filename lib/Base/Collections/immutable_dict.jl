# ImmutableDict: a list of entries, the newest first.

struct ImmutableDict{K,V} <: AbstractDict{K,V}
    parent::ImmutableDict{K,V}
    key::K
    value::V
    ImmutableDict{K,V}() where {K,V} = new{K,V}()
    ImmutableDict{K,V}(parent::ImmutableDict, key, value) where {K,V} = new{K,V}(parent, key, value)
end

ImmutableDict{K,V}(key, value) where {K,V} = ImmutableDict{K,V}(ImmutableDict{K,V}(), key, value)
ImmutableDict(entry::Pair{K,V}, more::Pair...) where {K,V} =
    ImmutableDict(ImmutableDict{K,V}(), entry, more...)
ImmutableDict(d::ImmutableDict{K,V}, entry::Pair) where {K,V} =
    ImmutableDict{K,V}(d, entry.first, entry.second)
ImmutableDict(d::ImmutableDict, entry::Pair, more::Pair...) =
    ImmutableDict(ImmutableDict(d, entry), more...)

eltype(::Type{ImmutableDict{K,V}}) where {K,V} = Pair{K,V}
isempty(d::ImmutableDict) = !isdefined(d, :parent)
length(d::ImmutableDict) = count(Returns(true), d)
iterate(d::ImmutableDict{K,V}, node::ImmutableDict = d) where {K,V} =
    isempty(node) ? nothing : (Pair{K,V}(node.key, node.value), node.parent)

# The newest node for `key`, or the empty one.
function find_node(d::ImmutableDict, key)
    while isdefined(d, :parent) && !isequal(getfield(d, :key), key)
        d = getfield(d, :parent)
    end
    return d
end

haskey(d::ImmutableDict, key) = !isempty(find_node(d, key))
getindex(d::ImmutableDict, key) = haskey(d, key) ? find_node(d, key).value : throw_key(key)
get(default::Callable, d::ImmutableDict, key) = haskey(d, key) ? d[key] : default()

function get(d::ImmutableDict, key, default)
    node = find_node(d, key)
    return isdefined(node, :parent) ? getfield(node, :value) : default
end
