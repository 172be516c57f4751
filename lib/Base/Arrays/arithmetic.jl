# Arrays as elements of a vector space.

+(a::AbstractArray{<:Number}) = a
-(a::AbstractArray) = elementwise(-, a)
+(a::AbstractArray, b::AbstractArray) = combine_elements(+, a, b)
-(a::AbstractArray, b::AbstractArray) = combine_elements(-, a, b)

function combine_elements(op, a::AbstractArray, b::AbstractArray)
    shape = promote_shape(a, b)
    is_plain(a) && is_plain(b) || return broadcast(op, a, b)
    i, j = firstindex(a) - 1, firstindex(b) - 1
    return collect_similar(a, Generator(k -> op(a[i+k], b[j+k]), LinearIndices(shape)))
end

*(k::Number, a::AbstractArray) = elementwise(x -> k * x, a)
*(a::AbstractArray, k::Number) = elementwise(x -> x * k, a)
/(a::AbstractArray, k::Number) = elementwise(x -> x / k, a)
\(k::Number, a::AbstractArray) = elementwise(x -> k \ x, a)

zero(a::AbstractArray{T}) where {T} = fill!(similar(a, typeof(zero(T))), zero(T))
iszero(a::AbstractArray) = all(iszero, a)
isreal(a::AbstractArray) = all(isreal, a)
real(a::AbstractArray) = a isa AbstractArray{<:Real} ? a : elementwise(real, a)
imag(a::AbstractArray) = elementwise(imag, a)
conj(a::AbstractArray) = a isa AbstractArray{<:Real} ? a : elementwise(conj, a)
conj!(a::AbstractArray{<:Number}) = map!(conj, a, a)
clamp!(a::AbstractArray, low, high) = map!(x -> clamp(x, low, high), a, a)

function float(a::AbstractArray{T}) where {T}
    T <: AbstractFloat && return a
    isconcretetype(T) || error("`float` not defined on abstractly-typed arrays; ",
                               "please convert to a more specific type")
    return convert(AbstractArray{float(T)}, a)
end

# Their methods, like those of products of matrices, are in LinearAlgebra.
function kron end
function kron! end

# An array type decides through its broadcast style what these operators give. Mapping gives the
# same for an `Array`, for less work, and keeps a result of no dimensions an array.
is_plain(a::AbstractArray) = a isa Array || ndims(a) == 0
elementwise(f, a::AbstractArray) = is_plain(a) ? map(f, a) : broadcast(f, a)
