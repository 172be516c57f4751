# The missing value, as far as comparisons, containers and reductions need to know of it.

struct Missing end
const missing = Missing()
ismissing(x) = x === missing

coalesce() = missing
coalesce(x, others...) = x
coalesce(::Missing, others...) = coalesce(skip_absent(missing, others)...)

==(::Missing, ::Missing) = missing
==(::Missing, _) = missing
==(_, ::Missing) = missing
<(::Missing, ::Missing) = missing
<(::Missing, _) = missing
<(_, ::Missing) = missing
!(::Missing) = missing

isequal(::Missing, ::Missing) = true
isequal(::Missing, _) = false
isequal(_, ::Missing) = false
isless(::Missing, ::Missing) = false
isless(::Missing, _) = false
isless(_, ::Missing) = true
isunordered(::Missing) = true

min(::Missing, ::Missing) = missing
min(::Missing, _) = missing
min(_, ::Missing) = missing
max(::Missing, ::Missing) = missing
max(::Missing, _) = missing
max(_, ::Missing) = missing

zero(::Type{T}) where {T>:Missing} = on_present_type(zero, T)
one(::Type{T}) where {T>:Missing} = on_present_type(one, T)

function on_present_type(f, ::Type{T}) where {T}
    T === Any && throw(MethodError(f, (Any,)))
    return T === Missing ? missing : f(nonmissingtype(T))
end
