# The exceptions of Core. The runtime fills in the fields of many of them by position.

abstract type Exception end
abstract type WrappedException <: Exception end

struct ErrorException <: Exception
    msg::AbstractString
end

struct ArgumentError <: Exception
    msg::AbstractString
end

struct AssertionError <: Exception
    msg::AbstractString
end
AssertionError() = AssertionError("")

struct OverflowError <: Exception
    msg::AbstractString
end

struct ConcurrencyViolationError <: Exception
    msg::AbstractString
end

struct BoundsError <: Exception
    a::Any
    i::Any
    BoundsError() = new()
    BoundsError(a) = new(a)
    BoundsError(a, i) = new(a, i)
end

struct DomainError <: Exception
    val::Any
    msg::AbstractString
    DomainError(val) = new(val, "")
    DomainError(val, msg) = new(val, msg)
end

struct TypeError <: Exception
    func::Symbol
    context::Union{AbstractString,Symbol}
    expected::Union{Type,TypeVar}
    got::Any
end
TypeError(func, expected::Type, got) = TypeError(Symbol(func), "", expected, got)

struct MethodError <: Exception
    f::Any
    args::Any
    world::UInt
end
MethodError(f, args) = MethodError(f, args, 0xffffffffffffffff)

struct InexactError <: Exception
    func::Symbol
    T::Any
    val::Any
end

struct UndefVarError <: Exception
    var::Symbol
end

struct UndefKeywordError <: Exception
    var::Symbol
end

struct LoadError <: WrappedException
    file::AbstractString
    line::Int
    error::Any
end

struct InitError <: WrappedException
    mod::Symbol
    error::Any
end

struct UndefRefError <: Exception end
struct DivideError <: Exception end
struct StackOverflowError <: Exception end
struct OutOfMemoryError <: Exception end
struct InterruptException <: Exception end
struct ReadOnlyMemoryError <: Exception end
struct SegmentationFault <: Exception end
