# SubString: a view of part of a string.

struct SubString{T<:AbstractString} <: AbstractString
    string::T
    offset::Int
    ncodeunits::Int
    function SubString{T}(s::T, i::Int, j::Int) where {T<:AbstractString}
        return i <= j ? new{T}(s, i - 1, last_byte(s, i, j) - i + 1) : new{T}(s, 0, 0)
    end
end

const UTF8String = Union{String,SubString{String}}

function SubString(s::T, i::Integer, j::Integer) where {T<:AbstractString}
    s isa SubString || return SubString{T}(s, Int(i), Int(j))
    i <= j && checkbounds(s, i:j)
    return SubString(s.string, s.offset + i, s.offset + j)
end

SubString(s::AbstractString, i::Integer) = SubString(s, i, lastindex(s))
SubString(s::AbstractString, r::AbstractUnitRange{<:Integer}) = SubString(s, first(r), last(r))
SubString(s::AbstractString) = code_unit_view(s, 1, ncodeunits(s))
SubString{T}(s::AbstractString) where {T<:AbstractString} =
    s isa SubString{T} ? s : SubString(convert(T, s))
convert(::Type{UTF8String}, s::AbstractString) =
    s isa UTF8String ? s : String(s)
view(s::AbstractString, r::AbstractUnitRange{<:Integer}) = SubString(s, r)

# The code units from `i` to `j`, which the caller knows to be whole characters.
code_unit_view(s::T, i::Int, j::Int) where {T<:AbstractString} =
    j < i ? new(SubString{T}, s, 0, 0) : new(SubString{T}, s, i - 1, j - i + 1)
code_unit_view(s::SubString, i::Int, j::Int) = code_unit_view(s.string, s.offset + i, s.offset + j)

function String(s::SubString{String})
    offset = getfield(s, :offset)
    return string_slice(getfield(s, :string), add_int(offset, 1),
                        add_int(offset, getfield(s, :ncodeunits)))
end

parent(s::SubString) = s.string
parentindices(s::SubString) = (s.offset+1:thisind(s.string, s.offset + s.ncodeunits),)
ncodeunits(s::SubString) = getfield(s, :ncodeunits)
codeunit(s::SubString) = codeunit(s.string)
length(s::SubString{String}) = string_count(s.string, s.offset + 1, s.offset + s.ncodeunits)
isvalid(s::SubString, i::Integer) = 1 <= i <= s.ncodeunits && isvalid(s.string, s.offset + Int(i))

function codeunit(s::SubString, i::Integer)
    checkbounds(s, i)
    return codeunit(s.string, s.offset + Int(i))
end

function iterate(s::SubString, i::Integer = 1)
    i == s.ncodeunits + 1 && return nothing
    checkbounds(s, i)
    next = iterate(s.string, s.offset + Int(i))
    return next === nothing ? nothing : (next[1], next[2] - s.offset)
end

function iterate(s::SubString{String}, i::Int)
    ult_int(sub_int(i, 1), getfield(s, :ncodeunits)) || return nothing
    offset = getfield(s, :offset)
    at = add_int(offset, i)
    return (string_char(getfield(s, :string), at),
            sub_int(string_next(getfield(s, :string), at), offset))
end
