# Orderings: values that say how two items compare.

abstract type Ordering end

struct ForwardOrdering <: Ordering end

struct ReverseOrdering{Fwd<:Ordering} <: Ordering
    fwd::Fwd
end
ReverseOrdering() = ReverseOrdering(ForwardOrdering())
ReverseOrdering(order::ReverseOrdering) = order.fwd

const Forward = ForwardOrdering()
const Reverse = ReverseOrdering()
const DirectOrdering = Union{ForwardOrdering,ReverseOrdering{ForwardOrdering}}

struct By{T,O} <: Ordering
    by::T
    order::O
end
By(by) = By(by, Forward)

struct Lt{T} <: Ordering
    lt::T
end

# Orders indices by the elements of `data`, and those of equal elements by themselves.
struct Perm{O<:Ordering,V<:AbstractVector} <: Ordering
    order::O
    data::V
end

ReverseOrdering(order::By) = By(order.by, ReverseOrdering(order.order))
ReverseOrdering(order::Perm) = Perm(ReverseOrdering(order.order), order.data)
Base.reverse(order::Ordering) = ReverseOrdering(order)

lt(::ForwardOrdering, a, b) = isless(a, b)
lt(order::ReverseOrdering, a, b) = lt(getfield(order, :fwd), b, a)
lt(order::By, a, b) = lt(getfield(order, :order), getfield(order, :by)(a), getfield(order, :by)(b))
lt(order::Lt, a, b) = getfield(order, :lt)(a, b)

function lt(order::Perm, i::Integer, j::Integer)
    a, b = order.data[i], order.data[j]
    return i < j ? !lt(order.order, b, a)::Bool : lt(order.order, a, b)::Bool
end

# The ordering that the keywords of `sort` describe.
ord(less, by, ::Nothing, order::Ordering = Forward) = keyed_by(by, compared_by(less, order))
function ord(less, by, rev::Bool, order::Ordering = Forward)
    forward = ord(less, by, nothing, order)
    return rev ? ReverseOrdering(forward) : forward
end

keyed_by(::typeof(identity), order::Ordering) = order
keyed_by(by, order::Ordering) = By(by, order)

compared_by(::typeof(isless), order::Ordering) = order
function compared_by(less, order::Ordering)
    order === Forward && return Lt(less)
    order === Reverse && return ReverseOrdering(Lt(less))
    error("Passing both lt= and order= arguments is ambiguous; please pass order=Forward or " *
          "order=Reverse (or leave default)")
end

ordtype(order::ReverseOrdering, v::AbstractArray) = ordtype(order.fwd, v)
ordtype(order::Perm, v::AbstractArray) = ordtype(order.order, order.data)
ordtype(order::By, v::AbstractArray) = isempty(v) ? Any : typeof(order.by(first(v)))
ordtype(::Ordering, v::AbstractArray) = eltype(v)
