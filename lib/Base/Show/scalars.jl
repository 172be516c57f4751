# `show` for numbers, text and the names of things.

show(x) = show(stdout, x)
repr(x; context = nothing) = shown_text(context, x)

function shown_text(context, args...)
    buffer = new_buffer()
    show(with_context(buffer, context), args...)
    return buffer_text(buffer)
end

is_compact(io::IO) = get(io, :compact, false)::Bool
is_limited(io::IO) = get(io, :limit, false)::Bool

# The type that the reader already knows the value to have.
known_type(io::IO) = get(io, :typeinfo, Any)

show(io::IO, ::Nothing) = put_text(io, "nothing")
show(io::IO, ::Missing) = put_text(io, "missing")
show(io::IO, ::UndefInitializer) = put_text(io, "UndefInitializer()")
show(io::IO, b::Bool) =
    put_text(io, known_type(io) === Bool ? (b ? "1" : "0") : (b ? "true" : "false"))
show(io::IO, n::Signed) = put_text(io, decimal(n))
show(io::IO, n::Unsigned) =
    put_text(io, string_concat("0x", string(n; base = 16, pad = 2 * sizeof(n))))
show(io::IO, ::Irrational{name}) where {name} = put_text(io, name)

# A compact float has at most six significant digits.
function float_text(io::IO, x::T) where {T<:IEEEFloat}
    is_compact(io) && isfinite(x) && string_size(float_digits(x)[1]) > 6 ||
        return float_to_string(x)
    rounded = float_parse(Float64, float_format(Float64(x), 'e', 5))
    rounded === nothing && return float_to_string(x)
    abs(rounded) < 1.0e6 && isinteger(rounded) && abs(rounded - x) > 0.05 ||
        return float_to_string(rounded)
    # A final ".0" would claim a digit that the number does not have.
    figures, power = float_digits(rounded)
    fraction = string_size(figures) > 1 ? figures[2:end] : "0"
    return string_concat(x < 0 ? "-" : "", figures[1], '.', fraction, 'e', decimal(power))
end

show(io::IO, x::Float64) = put_text(io, float_text(io, x))

function show(io::IO, x::Float32)
    text = float_text(io, x)
    at = string_find(text, 'e', 1)
    at > 0 && return put_text(io, string_concat(text[1:at-1], 'f', text[at+1:end]))
    typed = !is_compact(io) && known_type(io) !== Float32
    return put_text(io, string_concat(text, !typed ? "" : isfinite(x) ? "f0" : "32"))
end

function show(io::IO, x::Float16)
    text = float_text(io, x)
    (is_compact(io) || known_type(io) === Float16) && return put_text(io, text)
    return put_text(io, isfinite(x) ? string_concat("Float16(", text, ')') :
                    string_concat(text, "16"))
end

show(io::IO, s::AbstractString) = put_text(io, quoted(String(s)))
show(io::IO, c::AbstractChar) = put_text(io, quoted(c))

function show(io::IO, name::Symbol)
    if syntax_isidentifier(name) || (syntax_isoperator(name) && name !== Symbol('\''))
        enclosed = string_char(String(name), 1) in ":="
        return put_text(io, enclosed ? string_concat(":(", name, ')') : string_concat(':', name))
    end
    return put_text(io, string_concat("Symbol(", quoted(String(name)), ')'))
end

# A name as it stands in code.
name_text(name::Symbol) = syntax_isidentifier(name) || syntax_isoperator(name) ?
    String(name) : string_concat("var\"", escape_raw_string(String(name)), '"')

show(io::IO, T::Type) = put_text(io, type_spell(T))
show(io::IO, T::Union{TypeVar,Core.TypeofVararg}) = put_text(io, type_spell(T))
show(io::IO, name::Core.TypeName) = print(io, "typename(", typename_symbol(name), ")")
show(io::IO, m::Module) = put_text(io, module_path(m))

function module_path(m::Module)
    outer = module_parent(m)
    (outer === m || m === Base || m === Core) && return String(module_name(m))
    return string_concat(module_path(outer), '.', module_name(m))
end

# The types of named functions and of closures have names that start with `#`.
is_callable_struct(f::Function) =
    !string_has_at(String(nameof(typeof(f))), '#', 1) && !(f isa Core.Builtin)

function show(io::IO, f::Function)
    is_callable_struct(f) && return show_default(io, f)
    name = nameof(f)
    is_compact(io) && return put_text(io, name)
    home = parentmodule(typeof(f))
    is_bound_to(home, name, f) || return show_default(io, f)
    is_public = is_library_module(home) && is_bound_to(Main, name, f)
    (home === Main || is_public) && return put_text(io, name_text(name))
    return print(io, home, syntax_isoperator(name) ? ".:" : ".", name_text(name))
end

is_bound_to(m::Module, name::Symbol, x) = isdefined(m, name) && getfield(m, name) === x

show(io::IO, ::Colon) = put_text(io, "Colon()")
show(io::IO, s::Splat) = (print(io, "splat("); show(io, s.f); print(io, ')'))

function show(io::IO, c::ComposedFunction)
    c.outer === (!) ? print(io, '!') : (show_operand(io, c.outer); print(io, " ∘ "))
    return show_operand(io, c.inner)
end

show_operand(io::IO, f) =
    show_enclosed(io, f, f isa ComposedFunction ? f.outer === (!) : is_operator_function(f))

is_operator_function(x) = x isa Function && syntax_isoperator(nameof(x))
function show_enclosed(io::IO, x, enclosed::Bool)
    enclosed && put_text(io, '(')
    show(io, x)
    enclosed && put_text(io, ')')
    return nothing
end
