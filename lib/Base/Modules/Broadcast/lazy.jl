# `Broadcasted`: a tree of dotted calls that has not run yet.

struct Broadcasted{Style<:Union{Nothing,BroadcastStyle},Axes,F,Args<:Tuple} <: AbstractBroadcasted
    style::Style
    f::F
    args::Args
    axes::Axes
    Broadcasted{Style,Axes,F,Args}(f, args, axes) where {Style,Axes,F,Args} =
        new{Style,Axes,F,Args}(Style(), f, args, axes)
end

Broadcasted(style::Union{Nothing,BroadcastStyle}, f, args::Tuple, axes = nothing) =
    lazy_call(style, f, args, axes)
Broadcasted(f, args::Tuple, axes = nothing) = lazy_call(combine_styles(args...), f, args, axes)
Broadcasted{Style}(f, args::Tuple, axes = nothing) where {Style} = lazy_call(Style(), f, args, axes)

lazy_call(style, f, args::Tuple, axes) =
    new(Broadcasted{typeof(style),typeof(axes),Typeof(f),typeof(args)}, style, f, args, axes)

Base.convert(::Type{Broadcasted{Style}}, bc::Broadcasted) where {Style} =
    lazy_call(Style(), bc.f, bc.args, bc.axes)

BroadcastStyle(::Type{<:Broadcasted{Style}}) where {Style} = Style <: Union{Nothing,Unknown} ?
    throw_argument("Broadcasted{Unknown} wrappers do not have a style assigned") : Style()
broadcastable(bc::Broadcasted) = bc

function broadcasted(f, args...)
    operands = map(broadcastable, args)
    return broadcasted(combine_styles(operands...), f, operands...)
end
broadcasted(style::BroadcastStyle, f, args...) = lazy_call(style, f, args, nothing)

function broadcasted_kwsyntax(f, args...; keywords...)
    isempty(keywords) && return broadcasted(f, args...)
    return broadcasted((xs...) -> f(xs...; keywords...), args...)
end

# The functions of `.&&` and `.||`. In a tree they may leave their second operand unevaluated.
struct AndAnd end
struct OrOr end
const andand = AndAnd()
const oror = OrOr()
(::AndAnd)(a, b) = a && b
(::OrOr)(a, b) = a || b

struct BroadcastFunction{F} <: Function
    f::F
end
(op::BroadcastFunction)(args...; keywords...) =
    materialize(broadcasted_kwsyntax(op.f, args...; keywords...))
Base.show(io::IO, op::BroadcastFunction) = print(io, BroadcastFunction, '(', op.f, ')')
Base.show(io::IO, ::PlainText, op::BroadcastFunction) = show(io, op)

# A tree is also an iterator, and can be indexed.
function Base.axes(bc::Broadcasted)
    shape = getfield(bc, :axes)
    return shape === nothing ? combine_axes(getfield(bc, :args)...) : shape
end
Base.axes(bc::Broadcasted, d::Integer) = d <= ndims(bc) ? axes(bc)[d] : OneTo(1)
Base.size(bc::Broadcasted) = map(length, axes(bc))
Base.length(bc::Broadcasted) = fold_tuple(*, 1, size(bc))
Base.ndims(bc::Broadcasted) = nfields(axes(bc))
Base.ndims(::Type{<:Broadcasted{Style,Axes,F,Args}}) where {Style,Axes,F,Args} =
    Axes === Nothing ? fold_tuple(max, 0, map(operand_rank, fieldtypes(Args))) : fieldcount(Axes)
operand_rank(::Type{T}) where {T} = T <: Tuple ? 1 : ndims(T)

Base.eachindex(bc::Broadcasted) = ndims(bc) == 1 ? axes(bc)[1] : CartesianIndices(axes(bc))
Base.firstindex(bc::Broadcasted) = first(LinearIndices(axes(bc)))
Base.lastindex(bc::Broadcasted) = last(LinearIndices(axes(bc)))
LinearIndices(bc::Broadcasted) = LinearIndices(axes(bc))
IndexStyle(bc::Broadcasted) = ndims(bc) == 1 ? IndexLinear() : IndexCartesian()
IteratorSize(::Type{B}) where {B<:Broadcasted} = HasShape{ndims(B)}()
IteratorEltype(::Type{<:Broadcasted}) = EltypeUnknown()

function Base.iterate(bc::Broadcasted, state = (eachindex(bc),))
    next = iterate(state...)
    next === nothing && return nothing
    return (element_at(bc, next[1]), (state[1], next[2]))
end

function Base.getindex(bc::Broadcasted, index::Union{Integer,CartesianIndex}...)
    position = CartesianIndex(index...)
    checkbounds_indices(Bool, axes(bc), position.I) || throw_bounds(bc, index)
    return element_at(bc, position)
end

function Base.show(io::IO, bc::Broadcasted{Style}) where {Style}
    print(io, Broadcasted)
    bc.style === combine_styles(bc.args...) || print(io, '{', Style, '}')
    print(io, '(')
    show(io, bc.f)
    print(io, ", ")
    show(io, bc.args)
    return print(io, ')')
end

# The same computation as one call on all the leaves.
function flatten(bc::Broadcasted)
    any(x -> x isa Broadcasted, bc.args) || return bc
    return lazy_call(bc.style, (xs...) -> element_at(with_leaves(bc, xs), 1), leaves(bc), bc.axes)
end

leaves(x) = (x,)
leaves(bc::Broadcasted) = fold_tuple((found, x) -> (found..., leaves(x)...), (), bc.args)

# The tree with the first values of `xs` as its leaves.
with_leaves(x, xs::Tuple) = RefValue(xs[1])
with_leaves(bc::Broadcasted, xs::Tuple) =
    lazy_call(nothing, bc.f, each_with_leaves(bc.args, xs), nothing)

function each_with_leaves(args::Tuple, xs::Tuple)
    isempty(args) && return ()
    others = tuple_slice(xs, length(leaves(args[1])) + 1, length(xs))
    return (with_leaves(args[1], xs), each_with_leaves(tail(args), others)...)
end
