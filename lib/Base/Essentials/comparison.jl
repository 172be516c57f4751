# Equality, order and hashing of values that have no methods of their own.

==(a, b) = a === b
==(A::Type, B::Type) = type_equal(A, B)
!=(a, b) = !(a == b)
!==(a, b) = not_int(a === b)
isequal(a, b) = (a == b)::Bool

<(a, b) = isless(a, b)
>(a, b) = b < a
<=(a, b) = (a < b) | (a == b)
>=(a, b) = b <= a
(>:)(A, B) = B <: A

const ≠ = (!=)
const ≡ = (===)
const ≢ = (!==)
const ≤ = (<=)
const ≥ = (>=)

==(b) = Fix2(==, b)
!=(b) = Fix2(!=, b)
isequal(b) = Fix2(isequal, b)
<(b) = Fix2(<, b)
>(b) = Fix2(>, b)
<=(b) = Fix2(<=, b)
>=(b) = Fix2(>=, b)

cmp(a, b) = isless(a, b) ? -1 : isless(b, a) ? 1 : 0
cmp(less, a, b) = less(a, b) ? -1 : less(b, a) ? 1 : 0

isunordered(x) = false
isunordered(x::AbstractFloat) = isnan(x)

# The reverse of `isless`, except that unordered values still come last.
isgreater(a, b) = isunordered(a) || isunordered(b) ? isless(a, b) : isless(b, a)

max(a, b) = isless(b, a) ? a : b
min(a, b) = isless(b, a) ? b : a
minmax(a, b) = isless(b, a) ? (b, a) : (a, b)

objectid(x) = object_id(x)
hash(x) = hash(x, 0x0000000000000000)
hash(x, h::UInt) = hash(3 * h - objectid(x), 0x0000000000000000)
