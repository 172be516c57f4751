# `@view` and `@views`. They keep the brackets, so that `begin` and `end` keep their meaning,
# and put a stand-in before them whose `getindex` calls another function.

struct IndexedBy{F,A}
    f::F
    target::A
end

viewed(a) = new(IndexedBy{typeof(view),Typeof(a)}, view, a)
maybe_viewed(a) = new(IndexedBy{typeof(maybeview),Typeof(a)}, maybeview, a)

getindex(x::IndexedBy, index...) = getfield(x, :f)(getfield(x, :target), index...)
setindex!(x::IndexedBy, value, index...) = setindex!(getfield(x, :target), value, index...)
firstindex(x::IndexedBy) = firstindex(getfield(x, :target))
firstindex(x::IndexedBy, d) = firstindex(getfield(x, :target), d)
lastindex(x::IndexedBy) = lastindex(getfield(x, :target))
lastindex(x::IndexedBy, d) = lastindex(getfield(x, :target), d)

# A view where indexing would copy several elements of an array.
maybeview(a, index...) = a[index...]
maybeview(s::AbstractString, r::AbstractUnitRange{<:Integer}) = view(s, r)
maybeview(x::IndexedBy, index...) = dotview(getfield(x, :target), index...)
maybeview(a::AbstractArray, index...) =
    index isa Tuple{Vararg{Union{Number,AbstractCartesianIndex}}} ? a[index...] : view(a, index...)

macro view(code)
    isexpr(code, :ref) || throw_argument(
        "Invalid use of @view macro: argument must be a reference expression A[...].")
    indexing = Expr(:ref, Expr(:call, viewed, code.args[1]), code.args[2:end]...)
    # The block keeps it from being the target of an assignment.
    return Expr(:block, esc(indexing))
end

macro views(code)
    return esc(with_views(code))
end

with_views(code) = code

function with_views(code::Expr)
    args = Any[with_views(arg) for arg in code.args]
    if code.head === :ref
        args[1] = Expr(:call, maybe_viewed, args[1])
    elseif code.head === :(=) && isexpr(code.args[1], :ref)
        args[1].args[1] = args[1].args[1].args[2]
    end
    return Expr(code.head, args...)
end
