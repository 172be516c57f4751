# Unions, intersections, differences and inclusion, of sets and of any other collections.
#
# The result is a set if the first operand is one, and otherwise a vector in order of appearance.

const ∪ = union
const ∩ = intersect
const ⊆ = issubset

operands_eltype(first, others::Tuple) =
    fold_tuple((T, items) -> promote_type(T, eltype(items)), eltype(first), others)

union(s::AbstractSet) = copy(s)
union(first, others...) =
    union!(emptymutable(first, operands_eltype(first, others)), first, others...)
union(r::OneTo, s::OneTo) = OneTo(max(r.stop, s.stop))

union!(s::AbstractSet, others...) = fold_tuple(union!, s, others)
function union!(s::AbstractSet{T}, items) where {T}
    haslength(items) && sizehint!(s, min(length(s) + Int(length(items))::Int, max_values(T)))
    for x in items
        push!(s, x)
        length(s) == max_values(T) && break
    end
    return s
end

function union!(v::AbstractVector{T}, others...) where {T}
    seen = Set{T}()
    return gather_matching!(x -> add_new!(seen, x), v, others)
end

# Keeps the elements of `v` that match, then appends the matching items of each of `others`.
gather_matching!(matches, v::AbstractVector, others::Tuple) =
    fold_tuple((kept, items) -> push_matching!(matches, kept, items), filter!(matches, v), others)

intersect(items) = union(items)
intersect(s::AbstractSet, items, more...) = intersect_sets(s, items, more)
intersect(s::AbstractSet, items) = intersect_sets(s, items, ())

function intersect_sets(s::AbstractSet, items, more::Tuple)
    common = emptymutable(s, operands_eltype(s, (items, more...)))
    # Only the smaller of two sets is traversed.
    if items isa Union{Set,BitSet} && length(s) < length(items)
        push_matching!(in(items), common, s)
    else
        push_matching!(in(s), common, items)
    end
    return fold_tuple(intersect!, common, more)
end

function intersect(first, others...)
    T = operands_eltype(first, others)
    common = fold_tuple(intersect!, Set{T}(first), others)
    return push_matching!(taken_from(common), array_of(T), first)
end

intersect(r::AbstractUnitRange{<:Integer}, n::Integer) = intersect(n, r)
intersect(n::Integer, r::AbstractUnitRange{<:Integer}) =
    n < first(r) ? (first(r):n) : (n:min(n, last(r)))
intersect(a::AbstractRange, b::AbstractRange, c::AbstractRange, more::AbstractRange...) =
    fold_tuple(intersect, a, (b, c, more...))

function intersect(r::StepRange{Char}, s::StepRange{Char})
    codes = intersect(Int(first(r)):step(r):Int(last(r)), Int(first(s)):step(s):Int(last(s)))
    return Char(first(codes)):step(codes):Char(max(last(codes), 0))
end

intersect(r::AbstractRange, v::AbstractVector) = intersect(v, r)
intersect(r::AbstractRange, s::AbstractRange) = common_with_range(r, s)
intersect(v::AbstractVector, r::AbstractRange) = common_with_range(v, r)
common_with_range(v::AbstractVector, r::AbstractRange) =
    unique!(push_matching!(in(r), array_of(promote_type(eltype(v), eltype(r))), v))

# A test that holds once for each element of `s`.
taken_from(s::Set) = x -> x in s && (delete!(s, x); true)

intersect!(s::AbstractSet, others...) = fold_tuple(intersect!, s, others)
intersect!(s::AbstractSet, other::AbstractSet) = filter!(in(other), s)
intersect!(s::AbstractSet, items) = intersect!(s, union!(emptymutable(s, eltype(items)), items))
intersect!(v::AbstractVector, others...) = filter!(taken_from(intersect!(Set(v), others...)), v)

setdiff(items) = union(items)
setdiff(s::AbstractSet, others...) = setdiff!(copymutable(s), others...)
function setdiff(first, others...)
    T = operands_eltype(first, others)
    return push_matching!(taken_from(setdiff!(Set{T}(first), others...)), array_of(T), first)
end

setdiff!(s::AbstractSet, others...) = fold_tuple(setdiff!, s, others)
setdiff!(s::AbstractSet, items) = (foreach(x -> delete!(s, x), items); s)
setdiff!(s::Set, other::Set) =
    2 * length(s) < length(other) ? filter!(!in(other), s) : fold_loop(identity, delete!, s, other)
setdiff!(v::AbstractVector, others...) = filter!(taken_from(setdiff!(Set(v), others...)), v)

symdiff(items) = symdiff!(copy(items))
symdiff(first, others...) =
    symdiff!(emptymutable(first, operands_eltype(first, others)), first, others...)

symdiff!(s::AbstractSet, others...) = fold_tuple(symdiff!, s, others)
symdiff!(s::AbstractSet, items) = symdiff!(s, Set(items))
function symdiff!(s::AbstractSet, other::AbstractSet)
    for x in other
        x in s ? delete!(s, x) : push!(s, x)
    end
    return s
end

symdiff!(v::AbstractVector{T}, others...) where {T} =
    gather_matching!(taken_from(symdiff!(Set{T}(), v, others...)), v, others)

# Whether `in` is quicker than a search.
hasfastin(::Type) = false
hasfastin(::Type{<:Union{AbstractSet,AbstractDict,AbstractRange}}) = true
hasfastin(items) = hasfastin(typeof(items))

is_worth_hashing(items) = !hasfastin(items) && haslength(items) && length(items) > 70

function contains_all(container, items)
    for x in items
        x in container || return false
    end
    return true
end

function contains_none(container, items)
    for x in items
        x in container && return false
    end
    return true
end

issubset(a, b) = is_worth_hashing(b) ? contains_all(Set(b), a) : contains_all(b, a)
⊇(a, b) = issubset(b, a)
⊈(a, b) = !issubset(a, b)
⊉(a, b) = !issubset(b, a)
⊋(a, b) = b ⊊ a

as_set(s::AbstractSet) = s
as_set(items) = Set(items)

⊊(a, b) = as_set(a) ⊊ as_set(b)
⊊(a::AbstractSet, b::AbstractSet) = length(a) < length(b) && issubset(a, b)

issetequal(a, b) = as_set(a) == as_set(b)

function isdisjoint(a, b)
    hasfastin(b) && return contains_none(b, a)
    hasfastin(a) && return contains_none(a, b)
    return is_worth_hashing(b) ? contains_none(Set(b), a) : contains_none(b, a)
end
isdisjoint(r::AbstractUnitRange{T}, s::AbstractUnitRange{T}) where {T<:Integer} =
    isempty(intersect(r, s))
