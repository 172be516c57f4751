# The exceptions of Base, and the ways to raise one.

struct DimensionMismatch <: Exception
    msg::AbstractString
end
DimensionMismatch() = DimensionMismatch("")

struct KeyError <: Exception
    key::Any
end

struct EOFError <: Exception end

struct MissingException <: Exception
    msg::AbstractString
end

struct InvalidStateException <: Exception
    msg::String
    state::Symbol
end

struct CanonicalIndexError <: Exception
    func::String
    type::Any
end

struct CompositeException <: Exception
    exceptions::Vector{Any}
end
CompositeException() = CompositeException([])
length(e::CompositeException) = length(e.exceptions)
isempty(e::CompositeException) = isempty(e.exceptions)
iterate(e::CompositeException, state...) = iterate(e.exceptions, state...)
push!(e::CompositeException, x) = push!(e.exceptions, x)
pushfirst!(e::CompositeException, x) = pushfirst!(e.exceptions, x)

error(message::AbstractString) = throw(ErrorException(message))
error(parts...) = throw(ErrorException(string(parts...)))

rethrow() = _rethrow()
rethrow(e) = _rethrow(e)

throw_argument(message) = throw(ArgumentError(message))
throw_bounds(a, index) = throw(BoundsError(a, index))
throw_mismatch(message) = throw(DimensionMismatch(message))
throw_domain(x, message::String) = throw(DomainError(x, message))
