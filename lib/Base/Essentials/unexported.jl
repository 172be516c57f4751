# Names that Julia does not export and programs use all the same.

afoldl(op, acc, items...) = fold_tuple(op, acc, items)
inferencebarrier(x) = x
hastypemax(T::Type) = applicable(typemax, T)
isType(T) = T isa DataType && type_name(T) === typename(Type)
unionlen(T::Type) = max(length(union_members(T)), 1)
isstored(a::AbstractArray, index::Integer...) = (checkbounds(a, index...); true)

fill_to_length(t::Tuple, x, ::Val{N}) where {N} =
    length(t) > N ? throw_argument("input tuple of length $(length(t)), requested $N") :
    ntuple(i -> i <= length(t) ? t[i] : x, N)

is_id_start_char(c::AbstractChar) = syntax_isidentifier(string(c))
is_id_char(c::AbstractChar) = syntax_isidentifier(string('_', c))

# Base has the macros of `Cartesian` too.
using .Cartesian: @nall, @nany, @ncall, @nexprs, @nextract, @nif, @nloops, @nref, @ntuple
