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

struct ExceptionStack <: AbstractVector{Any}
    stack::Vector{Any}
end
size(s::ExceptionStack) = size(s.stack)
getindex(s::ExceptionStack, i::Int) = s.stack[i]

function current_exceptions(task::Task = current_task(); backtrace::Bool = true)
    task === current_task() || unsupported("the exceptions of another task")
    own = caught_exceptions()[task.outer_catches+1:end]
    return ExceptionStack(Any[(; exception, backtrace = backtrace ? [] : nothing)
                              for exception in own])
end

throw_argument(message) = throw(ArgumentError(message))
throw_bounds(a, index) = throw(BoundsError(a, index))
throw_mismatch(message) = throw(DimensionMismatch(message))
throw_domain(x, message::String) = throw(DomainError(x, message))
