# `map`, `foreach` and `filter`.

map(f) = f()
map(f, itr) = collect(Generator(f, itr))
map(f, itrs...) = collect(Generator(f, itrs...))
map(f, a::AbstractArray) = collect_like(a, Generator(f, a), EltypeUnknown())
map(::Type{T}, a::Array{<:Any,N}) where {T,N} =
    collect_like(a, Generator(T, a), EltypeUnknown())::AbstractArray{<:T,N}
map(f, ::AbstractSet) = error("map is not defined on sets")
map(f, ::AbstractDict) = error("map is not defined on dictionaries")

function map!(f, dest::AbstractArray, source::AbstractArray)
    for (i, x) in zip(eachindex(dest), source)
        dest[i] = f(x)
    end
    return dest
end

function map!(f, dest::AbstractArray, sources::AbstractArray...)
    isempty(sources) && throw_argument("map! requires at least one \"source\" argument")
    for (i, xs) in zip(eachindex(dest), zip(sources...))
        dest[i] = f(xs...)
    end
    return dest
end

foreach(f) = (f(); nothing)
foreach(f, itrs...) = foreach(Splat(f), zip(itrs...))
function foreach(f, itr)
    for x in itr
        f(x)
    end
    return nothing
end

filter(keep) = Fix1(filter, keep)
filter(keep, a::AbstractArray) = a[findall(x -> keep(x), a)]
function filter(keep, a::Array{T}) where {T}
    kept = array_of(T)
    for x in a
        keep(x) && array_push!(kept, x)
    end
    return kept
end

function filter!(keep, v::AbstractVector)
    free = firstindex(v)
    for x in v
        keep(x) || continue
        v[free] = x
        free += 1
    end
    free <= lastindex(v) && deleteat!(v, free:lastindex(v))
    return v
end
