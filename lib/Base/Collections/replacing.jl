# `replace` on sets and dictionaries.

const SetOrDict = Union{AbstractSet,AbstractDict}

function replace(items::SetOrDict, changes::Pair...; count = nothing)
    wide = fold_tuple((T, change) -> promote_type(T, typeof(change.second)), eltype(items), changes)
    T = count === nothing && wide isa Union ? fold_tuple(without_replaced, wide, changes) : wide
    f, most = Fix1(replacement_in, changes), something(count, typemax(Int))
    T === eltype(items) && return replace!(f, copy(items); count = most)
    return replace_into!(f, empty_holding(items, T), items, most)
end

replace(f::Callable, items::SetOrDict; count = nothing) =
    replace!(f, copy(items); count = something(count, typemax(Int)))
replace!(items::SetOrDict, changes::Pair...; count::Integer = typemax(Int)) =
    replace!(Fix1(replacement_in, changes), items; count)
replace!(f::Callable, items::SetOrDict; count::Integer = typemax(Int)) =
    replace_into!(f, items, items, count)

empty_holding(s::AbstractSet, ::Type{T}) where {T} = empty(s, T)
empty_holding(d::AbstractDict, ::Type{Pair{K,V}}) where {K,V} = empty(d, K, V)

# All removals precede all additions, so that items may trade places.
function replace_into!(f, dest::SetOrDict, source::SetOrDict, count::Integer)
    count < 0 && throw_domain(count, "`count` must not be negative")
    removed, added = array_of(eltype(source)), array_of(eltype(dest))
    dest === source || reserve_for!(dest, source)
    for x in source
        changed = length(added) < count ? f(x) : x
        if changed !== x
            push!(removed, x)
            push!(added, changed)
        elseif dest !== source
            push!(dest, x)
        end
    end
    for x in removed
        delete!(dest, source isa AbstractDict ? x.first : x)
    end
    return push_each!(dest, added)
end
