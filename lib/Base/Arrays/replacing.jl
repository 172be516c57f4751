# `replace` on arrays and tuples.

replace(a::Union{AbstractArray,Tuple}, changes::Pair...; count = nothing) =
    replace_items(Fix1(replacement_in, changes), a, changes, count)
replace(f::Callable, a::Union{AbstractArray,Tuple}; count = nothing) =
    replace_items(f, a, (), count)
replace!(a::AbstractArray, changes::Pair...; count::Integer = typemax(Int)) =
    replace!(Fix1(replacement_in, changes), a; count)

function replace!(f::Callable, a::AbstractArray; count::Integer = typemax(Int))
    count < 0 && throw_domain(count, "`count` must not be negative")
    left = count
    for i in eachindex(a)
        left == 0 && break
        old = a[i]
        changed = f(old)
        changed === old && continue
        a[i] = changed
        left -= 1
    end
    return a
end

function replacement_in(changes::Tuple, x)
    for change in changes
        isequal(change.first, x) && return change.second
    end
    return x
end

replace_items(f, t::Tuple, changes::Tuple, count) = count === nothing ? map(f, t) :
    Tuple(replace!(f, Any[t...]; count))

function replace_items(f, a::AbstractArray{T}, changes::Tuple, count) where {T}
    wide = fold_tuple((R, change) -> promote_type(R, typeof(change.second)), T, changes)
    count === nothing || return replace!(f, copyto!(similar(a, wide), a); count)
    result = similar(a, wide isa Union ? fold_tuple(without_replaced, wide, changes) : wide)
    return map!(f, result, a)
end

# A singleton that is always replaced no longer needs a place in the element type.
without_replaced(::Type{T}, ::Pair{Old,New}) where {T,Old,New} =
    issingletontype(Old) && Old !== New ? type_subtract(T, Old) : T
