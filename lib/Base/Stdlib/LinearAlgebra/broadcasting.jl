# A broadcast over structured matrices keeps their structure if it takes zeros to zero.

using Base.Broadcast: AbstractArrayStyle, DefaultArrayStyle, Broadcasted, element_at

struct StructuredMatrixStyle{T} <: AbstractArrayStyle{2} end
StructuredMatrixStyle{T}(::Val{N}) where {T,N} =
    N == 2 ? StructuredMatrixStyle{T}() : DefaultArrayStyle{N}()

BroadcastStyle(::Type{<:Diagonal}) = StructuredMatrixStyle{Diagonal}()
BroadcastStyle(W::Type{<:AbstractTriangular}) = StructuredMatrixStyle{
    W <: Union{UpperTriangular,UnitUpperTriangular} ? UpperTriangular : LowerTriangular}()

BroadcastStyle(::StructuredMatrixStyle{A}, ::StructuredMatrixStyle{B}) where {A,B} =
    StructuredMatrixStyle{A === B || B === Diagonal ? A : A === Diagonal ? B : Matrix}()

function Base.copy(bc::Broadcasted{StructuredMatrixStyle{W}}) where {W}
    dense = copy(convert(Broadcasted{DefaultArrayStyle{2}}, bc))
    W === Matrix && return dense
    outside = value_at_zero(bc)
    return outside isa Number && iszero(outside) ? W(Matrix(dense)) : dense
end

# `missing` if the operand is not the same all over the structure's zeros.
value_at_zero(x) = x isa Union{Number,Ref} ? element_at(x, 1) : missing
value_at_zero(d::Diagonal) = zero(eltype(d))
value_at_zero(t::AbstractTriangular) = zero(eltype(t))
function value_at_zero(bc::Broadcasted)
    values = map(value_at_zero, bc.args)
    return any(ismissing, values) ? missing : bc.f(values...)
end
