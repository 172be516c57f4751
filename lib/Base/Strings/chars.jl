# Characters. A Char holds the bytes of its UTF-8 encoding from the top down, whether or not
# they are well formed.

struct InvalidCharError{T<:AbstractChar} <: Exception
    char::T
end

struct CodePointError{T<:Integer} <: Exception
    code::T
end

char_bits(c::Char) = bitcast(UInt32, c)

function Char(code::UInt32)
    ult_int(code, 0x00000080) && return bitcast(Char, shl_int(code, 24))
    code < 0x00200000 || throw(CodePointError(code))
    trailing = code < 0x00000800 ? 1 : code < 0x00010000 ? 2 : 3
    bits = (0xffffff80 >> trailing | code >> 6trailing) << 24
    for k in 1:trailing
        bits |= (0x00000080 | (code >> 6(trailing - k)) & 0x0000003f) << (24 - 8k)
    end
    return bitcast(Char, bits)
end

function UInt32(c::Char)
    bits = bitcast(UInt32, c)
    return ult_int(bits, 0x80000000) ? lshr_int(bits, 24) : decode_checked(c)
end

function decode_checked(c::Char)
    (ismalformed(c) || isoverlong(c)) && throw(InvalidCharError(c))
    return decode_overlong(c)
end

function decode_overlong(c::Char)
    bits = char_bits(c)
    n = leading_ones(bits)
    code = (bits >> 24) & (0x0000007f >> n)
    for k in 1:n-1
        code = code << 6 | (bits >> (24 - 8k)) & 0x0000003f
    end
    return code
end

function ismalformed(c::Char)
    bits = char_bits(c)
    n = leading_ones(bits)
    n == 0 && return bits << 8 != 0x00000000
    (n == 1 || n != ncodeunits(c)) && return true
    return (bits & 0x00c0c0c0) >> (32 - 8n) != 0x00808080 >> (32 - 8n)
end

function isoverlong(c::Char)
    bits = char_bits(c)
    return bits >> 25 == 0x00000060 || bits >> 21 == 0x00000704 || bits >> 20 == 0x00000f08
end

ismalformed(::AbstractChar) = false
isoverlong(::AbstractChar) = false

codepoint(c::Char) = UInt32(c)
ncodeunits(c::Char) = max(4 - trailing_zeros(char_bits(c)) >> 3, 1)
ncodeunits(c::AbstractChar) = ncodeunits(Char(c))
sizeof(::Char) = 4

Char(c::Char) = c
AbstractChar(x::Number) = Char(x)
(::Type{T})(c::T) where {T<:AbstractChar} = c
(::Type{T})(c::AbstractChar) where {T<:Union{Number,AbstractChar}} = T(codepoint(c))
(::Type{T})(x::Number) where {T<:AbstractChar} =
    x isa UInt32 ? throw(MethodError(T, (x,))) : T(UInt32(x))

convert(::Type{T}, c::T) where {T<:AbstractChar} = c
convert(::Type{T}, c::AbstractChar) where {T<:AbstractChar} = T(c)::T
convert(::Type{T}, x::Number) where {T<:AbstractChar} = T(x)::T
convert(::Type{T}, c::AbstractChar) where {T<:Number} = T(c)::T
rem(c::AbstractChar, ::Type{T}) where {T<:Number} = rem(codepoint(c), T)
widen(::Type{T}) where {T<:AbstractChar} = T
typemin(::Type{Char}) = bitcast(Char, 0x00000000)
typemax(::Type{Char}) = bitcast(Char, 0xffffffff)

==(a::Char, b::Char) = a === b
==(a::AbstractChar, b::AbstractChar) = Char(a) === Char(b)
!=(a::Char, b::Char) = ne_int(a, b)
<(a::Char, b::Char) = ult_int(a, b)
<=(a::Char, b::Char) = ule_int(a, b)
isless(a::Char, b::Char) = ult_int(a, b)
isless(a::AbstractChar, b::AbstractChar) = ult_int(Char(a), Char(b))
hash(c::Char, h::UInt) = hash_64_64(xor((UInt64(char_bits(c)) + 0x00000000d4d64234) << 32, h))
hash(c::AbstractChar, h::UInt) = hash(Char(c), h)

-(a::AbstractChar, b::AbstractChar) = zext_int(Int, UInt32(a)) - zext_int(Int, UInt32(b))
+(c::T, n::Integer) where {T<:AbstractChar} = T(UInt32(Int32(c) + Int32(n)))
-(c::T, n::Integer) where {T<:AbstractChar} = T(UInt32(Int32(c) - Int32(n)))
+(n::Integer, c::AbstractChar) = c + n

# Like a number, a character is a collection of itself.
iterate(c::AbstractChar, done::Bool = false) = done ? nothing : (c, true)
length(::AbstractChar) = 1
size(::AbstractChar) = ()
size(::AbstractChar, d::Integer) = d < 1 ? throw(BoundsError()) : 1
ndims(::Union{AbstractChar,Type{<:AbstractChar}}) = 0
eltype(::Type{T}) where {T<:AbstractChar} = T
IteratorSize(::Type{Char}) = HasShape{0}()
firstindex(::AbstractChar) = 1
lastindex(::AbstractChar) = 1
first(c::AbstractChar) = c
last(c::AbstractChar) = c
isempty(::AbstractChar) = false
in(a::AbstractChar, b::AbstractChar) = a == b
getindex(c::AbstractChar, indices::Integer...) = all(isone, indices) ? c : throw(BoundsError())
