# Semantic versions.

const VersionLabels = Tuple{Vararg{Union{UInt64,String}}}

struct VersionNumber
    major::UInt32
    minor::UInt32
    patch::UInt32
    prerelease::VersionLabels
    build::VersionLabels
    VersionNumber(major::Integer, minor::Integer = 0, patch::Integer = 0, prerelease::Tuple = (),
                  build::Tuple = ()) =
        new(major, minor, patch, map(version_label, prerelease), map(version_label, build))
end
VersionNumber(v::VersionNumber) = v
VersionNumber(parts::Tuple) = VersionNumber(parts...)
VersionNumber(text::AbstractString) = parse(VersionNumber, text)

version_label(label::Integer) = UInt64(label)
version_label(label::AbstractString) = String(label)

# The version of Julia whose behaviour we follow.
const VERSION = VersionNumber(1, 10, 2)

macro v_str(text)
    v = VersionNumber(text)
    return :(VersionNumber($(v.major), $(v.minor), $(v.patch), ($(v.prerelease...),),
                           ($(v.build...),)))
end

parse(::Type{VersionNumber}, text::AbstractString) =
    @something tryparse(VersionNumber, text) throw_argument("invalid version string: $text")

function tryparse(::Type{VersionNumber}, text::AbstractString)
    rest, build = split_labels(chopprefix(strip(text), "v"), '+')
    numbers, prerelease = split_labels(rest, '-')
    parts = split(numbers, '.')
    (build === nothing || prerelease === nothing || length(parts) > 3) && return nothing
    all(is_decimal, parts) || return nothing
    part(i) = i <= length(parts) ? parse(UInt32, parts[i]) : UInt32(0)
    return VersionNumber(part(1), part(2), part(3), prerelease, build)
end

is_decimal(text::AbstractString) = !isempty(text) && all(isdigit, text)

# The text before `mark`, and the labels after it or `nothing` if they are malformed.
function split_labels(text::AbstractString, mark::Char)
    halves = split(text, mark; limit = 2)
    length(halves) == 1 && return halves[1], ()
    isempty(halves[2]) && return halves[1], ("",)
    labels = split(halves[2], '.')
    is_allowed(c) = isascii(c) && (isletter(c) || isdigit(c) || c == '-')
    all(label -> !isempty(label) && all(is_allowed, label), labels) || return halves[1], nothing
    read_label(label) = is_decimal(label) ? parse(UInt64, label) : String(label)
    return halves[1], Tuple(map(read_label, labels))
end

function print(io::IO, v::VersionNumber)
    print(io, v.major, '.', v.minor, '.', v.patch)
    isempty(v.prerelease) || print(io, '-', join(v.prerelease, '.'))
    isempty(v.build) || print(io, '+', join(v.build, '.'))
    return nothing
end
show(io::IO, v::VersionNumber) = print(io, "v\"", v, '"')

version_numbers(v::VersionNumber) = (v.major, v.minor, v.patch)
version_parts(v::VersionNumber) = (version_numbers(v), v.prerelease, v.build)

==(a::VersionNumber, b::VersionNumber) = version_parts(a) == version_parts(b)
hash(v::VersionNumber, h::UInt) = hash(version_parts(v), h)
Broadcast.broadcastable(v::VersionNumber) = Ref(v)

# A lone "-" is below every other prerelease, and a lone "+" above every other build.
function isless(a::VersionNumber, b::VersionNumber)
    version_numbers(a) == version_numbers(b) || return version_numbers(a) < version_numbers(b)
    if a.prerelease != b.prerelease
        (isempty(a.prerelease) || isempty(b.prerelease)) && return isempty(b.prerelease)
        return labels_precede(a.prerelease, b.prerelease)
    end
    (a.build == ("",) || b.build == ("",)) && return a.build != ("",)
    return labels_precede(a.build, b.build)
end

function labels_precede(a::VersionLabels, b::VersionLabels)
    for (x, y) in zip(a, b)
        x == y && continue
        x isa String && y isa String && return x < y
        x isa UInt64 && y isa UInt64 && return x < y
        return x == "" || (x isa UInt64 && y != "")
    end
    return length(a) < length(b)
end
