# String: immutable bytes, read as UTF-8 and indexed by byte.

struct StringIndexError <: Exception
    string::AbstractString
    index::Integer
end

throw_string_index(s::AbstractString, i::Integer) = throw(StringIndexError(s, Int(i)))

function showerror(io::IO, e::StringIndexError)
    s = e.string
    print(io, "StringIndexError: invalid index [", e.index, "]")
    1 <= e.index <= ncodeunits(s) || return nothing
    before = thisind(s, e.index)
    after = nextind(s, before)
    entry(i) = string("[", i, "]=>'", escape_string(string(s[i])), "'")
    after > ncodeunits(s) && return print(io, ", valid nearby index ", entry(before))
    return print(io, ", valid nearby indices ", entry(before), ", ", entry(after))
end

String(s::String) = s
String(name::Symbol) = string_concat(name)
String(bytes::AbstractVector{UInt8}) = String(copyto!(Vector{UInt8}(undef, length(bytes)), bytes))
String(s::AbstractString) = concatenate_chars(s)
String(chars::AbstractVector{<:AbstractChar}) = concatenate_chars(chars)

# The string takes the vector's bytes and leaves it empty.
function String(bytes::Array{UInt8,1})
    s = string_from_bytes(bytes, 1, array_length(bytes))
    array_delete_end!(bytes, array_length(bytes))
    return s
end

function concatenate_chars(chars)
    bytes = array_of(UInt8)
    for c in chars
        bytes_append!(bytes, Char(c))
    end
    return String(bytes)
end

ncodeunits(s::String) = string_size(s)
codeunit(::String) = UInt8
codeunit(s::String, i::Integer) = string_byte(s, Int(i))
length(s::String) = string_count(s, 1, string_size(s))
isempty(s::String) = s === ""
lastindex(s::String) = s === "" ? 0 : string_start(s, string_size(s))
typemin(::Union{String,Type{String}}) = ""

isvalid(s::String, i::Int) = slt_int(0, i) && sle_int(i, string_size(s)) && string_start(s, i) === i
isvalid(s::String, i::Integer) = isvalid(s, Int(i))

iterate(s::String) = s === "" ? nothing : (string_char(s, 1), string_next(s, 1))
iterate(s::String, i::Int) =
    ult_int(sub_int(i, 1), string_size(s)) ? (string_char(s, i), string_next(s, i)) : nothing

function getindex(s::String, i::Int)
    ult_int(sub_int(i, 1), string_size(s)) || throw_bounds(s, i)
    string_start(s, i) === i || throw_string_index(s, i)
    return string_char(s, i)
end

function getindex(s::String, r::AbstractUnitRange{<:Integer})
    isempty(r) && return ""
    return string_slice(s, Int(first(r)), last_byte(s, Int(first(r)), Int(last(r))))
end

# The last byte of the characters from `i` to `j`, both of which must start one.
function last_byte(s::AbstractString, i::Int, j::Int)
    1 <= i && j <= ncodeunits(s) || throw_bounds(s, i:j)
    isvalid(s, i) || throw_string_index(s, i)
    isvalid(s, j) || throw_string_index(s, j)
    return nextind(s, j) - 1
end

function thisind(s::String, i::Int)
    (i === 0 || i === add_int(string_size(s), 1)) && return i
    ult_int(sub_int(i, 1), string_size(s)) || throw_bounds(s, i)
    return string_start(s, i)
end

function nextind(s::String, i::Int)
    i === 0 && return 1
    ult_int(sub_int(i, 1), string_size(s)) || throw_bounds(s, i)
    return string_next(s, string_start(s, i))
end

==(a::String, b::String) = a === b
isless(a::String, b::String) = slt_int(string_compare(a, b), 0)

function hash(s::String, h::UInt)
    seed = add_int(h, 0x71e729fd56419c81)
    return add_int(string_hash(s, trunc_int(UInt32, seed)), seed)
end

Symbol(name::Symbol) = name
Symbol(s::String) = symbol_new(s)
Symbol(bytes::Array{UInt8,1}) = symbol_new(string_from_bytes(bytes, 1, array_length(bytes)))
Symbol(parts...) = symbol_new(String(string(parts...)))
sizeof(name::Symbol) = string_size(string_concat(name))
cmp(a::Symbol, b::Symbol) = string_compare(a, b)
isless(a::Symbol, b::Symbol) = slt_int(string_compare(a, b), 0)
hash(name::Symbol) = objectid(name)

# It depends on the text alone, and is Julia's value because the order of a Dict shows it.
objectid(name::Symbol) =
    hash_64_64(neg_int(xor_int(string_hash(name, 0xcafe8881), 0xaaaaaaaaaaaaaaaa)))

isidentifier(name::Union{Symbol,AbstractString}) = syntax_isidentifier(String(name))
isoperator(name::Union{Symbol,AbstractString}) = syntax_isoperator(String(name))
isunaryoperator(name::Symbol) = syntax_isunary(name)
operator_precedence(name::Symbol) = syntax_precedence(name)

struct CodeUnits{T,S<:AbstractString} <: DenseArray{T,1}
    s::S
    CodeUnits(s::S) where {S<:AbstractString} = new{codeunit(s),S}(s)
end

codeunits(s::AbstractString) = CodeUnits(s)
length(units::CodeUnits) = ncodeunits(units.s)
size(units::CodeUnits) = (length(units),)
sizeof(units::CodeUnits) = sizeof(units.s)
IndexStyle(::Type{<:CodeUnits}) = IndexLinear()
getindex(units::CodeUnits, i::Int) = codeunit(units.s, i)
iterate(units::CodeUnits, i::Int = 1) = 1 <= i <= length(units) ? (units[i], i + 1) : nothing
Array{UInt8,1}(s::String) = string_to_bytes(s)
Array{UInt8}(s::String) = string_to_bytes(s)
