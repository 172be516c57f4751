# LazyString, which is printed on first use.

mutable struct LazyString <: AbstractString
    const parts::Tuple
    str::Union{String,Nothing}
    LazyString(parts...) = new(parts, nothing)
end

function String(s::LazyString)
    s.str === nothing && (s.str = print_to_string(s.parts...))
    return s.str::String
end

ncodeunits(s::LazyString) = ncodeunits(String(s))
codeunit(::LazyString) = UInt8
codeunit(s::LazyString, i::Integer) = codeunit(String(s), i)
isvalid(s::LazyString, i::Integer) = isvalid(String(s), i)
iterate(s::LazyString, i::Integer) = iterate(String(s), Int(i))

macro lazy_str(text)
    parsed = Meta.parse(string_concat('"', replace(text, "\\" => "\\\\", "\"" => "\\\""), '"'))
    return esc(Expr(:call, LazyString, (parsed isa Expr ? parsed.args : Any[parsed])...))
end
