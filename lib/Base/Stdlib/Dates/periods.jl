# Lengths of time.

abstract type AbstractTime end
abstract type Period <: AbstractTime end
abstract type DatePeriod <: Period end
abstract type TimePeriod <: Period end

struct Year <: DatePeriod
    value::Int64
    Year(n::Number) = new(n)
end

struct Quarter <: DatePeriod
    value::Int64
    Quarter(n::Number) = new(n)
end

struct Month <: DatePeriod
    value::Int64
    Month(n::Number) = new(n)
end

struct Week <: DatePeriod
    value::Int64
    Week(n::Number) = new(n)
end

struct Day <: DatePeriod
    value::Int64
    Day(n::Number) = new(n)
end

struct Hour <: TimePeriod
    value::Int64
    Hour(n::Number) = new(n)
end

struct Minute <: TimePeriod
    value::Int64
    Minute(n::Number) = new(n)
end

struct Second <: TimePeriod
    value::Int64
    Second(n::Number) = new(n)
end

struct Millisecond <: TimePeriod
    value::Int64
    Millisecond(n::Number) = new(n)
end

struct Microsecond <: TimePeriod
    value::Int64
    Microsecond(n::Number) = new(n)
end

struct Nanosecond <: TimePeriod
    value::Int64
    Nanosecond(n::Number) = new(n)
end

# Periods convert within each of these families, but a month has no fixed number of days.
const OtherPeriod = Union{Year,Quarter,Month}
const FixedPeriod = Union{Week,Day,Hour,Minute,Second,Millisecond,Microsecond,Nanosecond}
const OwnPeriod = Union{OtherPeriod,FixedPeriod}

# In the least unit of the family.
unit_size(::Type{Year}) = 12
unit_size(::Type{Quarter}) = 3
unit_size(::Type{Month}) = 1
unit_size(::Type{Week}) = 604_800_000_000_000
unit_size(::Type{Day}) = 86_400_000_000_000
unit_size(::Type{Hour}) = 3_600_000_000_000
unit_size(::Type{Minute}) = 60_000_000_000
unit_size(::Type{Second}) = 1_000_000_000
unit_size(::Type{Millisecond}) = 1_000_000
unit_size(::Type{Microsecond}) = 1_000
unit_size(::Type{Nanosecond}) = 1

value(p::Period) = p.value
exact_size(p::OwnPeriod) = widemul(p.value, unit_size(typeof(p)))

function in_unit(::Type{P}, p::Q) where {P,Q}
    unit_size(Q) >= unit_size(P) || return P(exact_quotient(p.value, unit_size(P) ÷ unit_size(Q)))
    return P(Int64(widemul(p.value, unit_size(Q) ÷ unit_size(P))))
end

exact_quotient(n::Int, d::Int) = rem(n, d) == 0 ? div(n, d) : throw_inexact(:divexact, Int, n / d)

Base.convert(::Type{P}, p::FixedPeriod) where {P<:FixedPeriod} = p isa P ? p : in_unit(P, p)
Base.convert(::Type{P}, p::OtherPeriod) where {P<:OtherPeriod} = p isa P ? p : in_unit(P, p)
(::Type{P})(p::Period) where {P<:Period} = convert(P, p)::P
(::Type{P})(text::AbstractString) where {P<:Period} = P(parse(Int64, text))

finer_unit(::Type{P}, ::Type{Q}) where {P,Q} = unit_size(P) <= unit_size(Q) ? P : Q
Base.promote_rule(P::Type{<:FixedPeriod}, Q::Type{<:FixedPeriod}) = finer_unit(P, Q)
Base.promote_rule(P::Type{<:OtherPeriod}, Q::Type{<:OtherPeriod}) = finer_unit(P, Q)

Base.broadcastable(x::AbstractTime) = Ref(x)
Base.zero(::Union{P,Type{P}}) where {P<:Period} = P(0)
Base.one(::Union{P,Type{P}}) where {P<:Period} = 1
Base.iszero(p::Period) = value(p) == 0
Base.isfinite(::Period) = true
Base.typemin(::Type{P}) where {P<:Period} = P(typemin(Int64))
Base.typemax(::Type{P}) where {P<:Period} = P(typemax(Int64))
Base.abs(p::P) where {P<:Period} = P(abs(value(p)))
Base.sign(p::Period) = sign(value(p))
Base.signbit(p::Period) = signbit(value(p))

Base.:(==)(p::OwnPeriod, q::OwnPeriod) =
    exact_size(p) == exact_size(q) && (iszero(p) || (p isa FixedPeriod) == (q isa FixedPeriod))
Base.isless(p::FixedPeriod, q::FixedPeriod) = exact_size(p) < exact_size(q)
Base.isless(p::OtherPeriod, q::OtherPeriod) = exact_size(p) < exact_size(q)
Base.hash(p::OwnPeriod, h::UInt) =
    hash(exact_size(p), h + (iszero(p) || p isa FixedPeriod ? 0x01 : 0x02))

Base.:+(x::AbstractTime) = x
Base.:-(p::P) where {P<:Period} = P(-value(p))
Base.:+(p::P, q::P) where {P<:Period} = P(value(p) + value(q))
Base.:-(p::P, q::P) where {P<:Period} = P(value(p) - value(q))
Base.:*(p::P, x::Real) where {P<:Period} = P(value(p) * x)
Base.:*(x::Real, p::Period) = p * x
Base.:/(p::P, x::Real) where {P<:Period} = P(value(p) / x)
Base.div(p::P, x::Real, mode::RoundingMode) where {P<:Period} = P(div(value(p), Int64(x), mode))

# The common unit of two periods, and their values in it.
function in_common_unit(p::Period, q::Period)
    a, b = promote(p, q)
    return (typeof(a), value(a), value(b))
end

combined(op, p::Period, q::Period) = ((P, a, b) = in_common_unit(p, q); P(op(a, b)))
Base.:/(p::Period, q::Period) = ((_, a, b) = in_common_unit(p, q); a / b)
Base.div(p::Period, q::Period, mode::RoundingMode) =
    ((_, a, b) = in_common_unit(p, q); div(a, b, mode))
Base.rem(p::Period, q::Period) = combined(rem, p, q)
Base.mod(p::Period, q::Period) = combined(mod, p, q)
Base.gcd(p::Period, q::Period) = combined(gcd, p, q)
Base.lcm(p::Period, q::Period) = combined(lcm, p, q)

toms(p::FixedPeriod) = unit_size(typeof(p)) >= 1_000_000 ? value(Millisecond(p)) :
    div(value(p), 1_000_000 ÷ unit_size(typeof(p)))
tons(p::FixedPeriod) = value(p) * unit_size(typeof(p))
days(p::FixedPeriod) = Int64(div(exact_size(p), unit_size(Day)))

Base.print(io::IO, p::Period) =
    print(io, value(p), ' ', lowercase(String(nameof(typeof(p)))), abs(value(p)) == 1 ? "" : "s")
Base.typeinfo_implicit(::Type{<:Union{OwnPeriod,Dated}}) = true
Base.show(io::IO, ::MIME{Symbol("text/plain")}, x::AbstractTime) = print(io, x)

# A sum of periods of several units: none is zero, and the largest unit comes first.
struct CompoundPeriod <: AbstractTime
    periods::Vector{Period}
    function CompoundPeriod(periods::Vector{<:Period})
        totals = Period[]
        for P in PERIOD_TYPES
            total = sum(p -> p isa P ? value(p)::Int : 0, periods; init = 0)
            total == 0 || push!(totals, P(total))
        end
        return new(totals)
    end
end

const PERIOD_TYPES = (Year, Quarter, Month, Week, Day, Hour, Minute, Second, Millisecond,
                      Microsecond, Nanosecond)
const AnyPeriod = Union{Period,CompoundPeriod}

CompoundPeriod(periods::Period...) = CompoundPeriod(Period[periods...])
Base.convert(::Type{CompoundPeriod}, p::Period) = CompoundPeriod(p)
Base.convert(::Type{P}, c::CompoundPeriod) where {P<:Period} =
    sum(p -> convert(P, p)::P, c.periods; init = zero(P))

periods(c::CompoundPeriod) = c.periods
parts_of(c::CompoundPeriod) = c.periods
parts_of(p::Period) = Period[p]

Base.:+(p::AnyPeriod, q::AnyPeriod) = CompoundPeriod(vcat(parts_of(p), parts_of(q)))
Base.:-(p::AnyPeriod, q::AnyPeriod) = p + (-q)
Base.:-(c::CompoundPeriod) = CompoundPeriod(Period[-p for p in c.periods])

# In months and in nanoseconds.
function family_totals(c::AnyPeriod)
    months, nanoseconds = Int128(0), Int128(0)
    for p in parts_of(c)
        p isa OtherPeriod && (months += exact_size(p)::Int128)
        p isa FixedPeriod && (nanoseconds += exact_size(p)::Int128)
    end
    return (months, nanoseconds)
end

Base.:(==)(c::CompoundPeriod, p::AnyPeriod) = family_totals(c) == family_totals(p)
Base.:(==)(p::Period, c::CompoundPeriod) = c == p
Base.hash(c::CompoundPeriod, h::UInt) = hash(family_totals(c), h)

function canonicalize(c::AnyPeriod)
    months, nanoseconds = family_totals(c)
    parts = Period[Year(div(months, 12)), Month(rem(months, 12))]
    for P in PERIOD_TYPES[4:end]
        count, nanoseconds = divrem(nanoseconds, unit_size(P))
        push!(parts, P(count))
    end
    return CompoundPeriod(parts)
end

Base.show(io::IO, c::CompoundPeriod) =
    isempty(c.periods) ? print(io, "empty period") : join(io, c.periods, ", ")
