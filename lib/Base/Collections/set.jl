# Set: the keys of a Dict.

struct Set{T} <: AbstractSet{T}
    dict::Dict{T,Nothing}

    Set{T}() where {T} = new{T}(Dict{T,Nothing}())
end

Set() = Set{Any}()
Set(items) = set_of(items, IteratorEltype(items))
Set{T}(items) where {T} = union!(Set{T}(), items)
Set{T}(s::Set{T}) where {T} = copy(s)

function Set{T}(view::KeySet{T,<:Dict{T}}) where {T}
    d = view.dict
    blanks = array_new(Vector{Nothing}, length(d.slots))
    table = new(Dict{T,Nothing}, copy(d.slots), copy(d.keys), blanks, d.count, d.vacated, d.lowest)
    return new(Set{T}, table)
end

set_of(items, ::HasEltype) = Set{eltype(items)}(items)
function set_of(items, ::EltypeUnknown)
    gathered = collect(items)
    return push_each!(reserve_for!(Set{eltype(gathered)}(), items), gathered)
end

copy(s::Set{T}) where {T} = new(Set{T}, copy(s.dict))
copymutable(s::Set) = copy(s)

length(s::Set) = length(getfield(s, :dict))
isempty(s::Set) = isempty(getfield(s, :dict))
in(x, s::Set) = key_slot(getfield(s, :dict), x) !== 0
iterate(s::Set, from::Int = s.dict.lowest) =
    iterate_column(getfield(s, :dict), getfield(getfield(s, :dict), :keys), from)

push!(s::Set, x) = (setindex!(getfield(s, :dict), nothing, x); s)
delete!(s::Set, x) = (delete!(getfield(s, :dict), x); s)
empty!(s::Set) = (empty!(s.dict); s)
sizehint!(s::Set, n) = (sizehint!(s.dict, n); s)
filter!(keep, s::Set) = (filter!(entry -> keep(entry.first), s.dict); s)

pop!(s::Set) = isempty(s) ? throw_argument("set must be non-empty") : pop!(s.dict).first
pop!(s::Set, x) = (pop!(s.dict, x); x)
pop!(s::Set, x, default) = x in s ? pop!(s, x) : default

# Adds `x`, and tells whether it was new.
function add_new!(s::Set, x)
    before = length(s)
    return length(push!(s, x)) !== before
end
