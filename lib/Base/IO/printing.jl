# `print`, `println` and `sprint`. Strings and plain numbers reach the standard output through
# builtins alone, so that a short program loads little of the library.

# Writes a string, symbol, character or byte.
put_text(io::IO, piece) = (write(io, piece); nothing)

function print_each(io::IO, xs::Tuple)
    i = 0
    while slt_int(i, nfields(xs))
        i = add_int(i, 1)
        print(io, getfield(xs, i))
    end
    return nothing
end

print(io::IO, x) = (show(io, x); nothing)
print(io::IO, xs...) = print_each(io, xs)
print(xs...) = print_each(stdout, xs)
print(io::IO, x::Union{String,Symbol,Char}) = put_text(io, x)
print(io::IO, s::AbstractString) = put_text(io, String(s))
print(io::IO, c::AbstractChar) = put_text(io, Char(c))
print(io::IO, n::Int) = put_text(io, int_to_string(n, 10, 1))
print(io::IO, n::Unsigned) = put_text(io, decimal(n))
print(io::IO, x::Union{Float16,Float32}) = put_text(io, float_text(io, x))
print(io::IO, f::Function) = is_callable_struct(f) ? show(io, f) : put_text(io, nameof(f))
print(io::IOStream, x::Float64) = put_text(io, float_to_string(x))
print(io::IOStream, b::Bool) = put_text(io, b ? "true" : "false")

function println(io::IO, xs...)
    print_each(io, xs)
    return put_text(io, '\n')
end

function println(xs...)
    print_each(stdout, xs)
    return put_text(stdout, '\n')
end

function sprint(f::Function, args...; context = nothing, sizehint::Integer = 0)
    buffer = new_buffer()
    f(with_context(buffer, context), args...)
    return buffer_text(buffer)
end

with_context(io::IO, ::Nothing) = io
with_context(io::IO, context::Tuple) = IOContext(io, context...)
with_context(io::IO, context) = IOContext(io, context)
