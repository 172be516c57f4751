# Dates and times in the proleptic Gregorian calendar. Day 1 is 0001-01-01.

abstract type Instant <: AbstractTime end
abstract type TimeType <: AbstractTime end
abstract type AbstractDateTime <: TimeType end
abstract type TimeZone end

struct UTC <: TimeZone end

struct UTInstant{P<:Period} <: Instant
    periods::P
end

struct Date <: TimeType
    instant::UTInstant{Day}
    Date(instant::UTInstant{Day}) = new(instant)
end

struct DateTime <: AbstractDateTime
    instant::UTInstant{Millisecond}
    DateTime(instant::UTInstant{Millisecond}) = new(instant)
end

struct Time <: TimeType
    instant::Nanosecond
    Time(instant::Nanosecond) = new(Nanosecond(mod(value(instant), unit_size(Day))))
end

const Dated = Union{Date,DateTime}
const Clocked = Union{DateTime,Time}
const OwnTime = Union{Date,DateTime,Time}
const DAY_MILLISECONDS = 86_400_000

UTD(days::Integer) = UTInstant(Day(days))
UTM(milliseconds::Integer) = UTInstant(Millisecond(milliseconds))
value(t::Dated) = t.instant.periods.value
value(t::Time) = t.instant.value
days(t::Date) = value(t)
days(t::DateTime) = fld(value(t), DAY_MILLISECONDS)

isleapyear(y::Integer) = y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)
daysinyear(y::Integer) = 365 + isleapyear(y)
daysinmonth(y::Integer, m::Integer) =
    (31, 28 + isleapyear(y), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)[m]
days_before_year(y::Int) = 365 * (y - 1) + fld(y - 1, 4) - fld(y - 1, 100) + fld(y - 1, 400)
days_before_month(y::Int, m::Int) =
    (0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334)[m] + (m > 2 && isleapyear(y))
totaldays(y::Int, m::Int, d::Int) = days_before_year(y) + days_before_month(y, m) + d

function yearmonthday(count::Integer)
    n = Int(count)
    # An estimate from the mean length of a year, or the greatest of a month, is at most one low.
    cycles, rest = fldmod(n - 2, 146097)
    y = 400 * cycles + div(400 * rest, 146097) + 1
    n > days_before_year(y + 1) && (y += 1)
    n -= days_before_year(y)
    m = div(n - 1, 31) + 1
    m < 12 && n > days_before_month(y, m + 1) && (m += 1)
    return (y, m, n - days_before_month(y, m))
end

function in_range(name::String, n::Int, low::Int, high::Int)
    low <= n <= high ||
        throw_argument(string(name, ": ", n, " out of range (", low, ":", high, ")"))
    return n
end

function Date(y::Real, m::Real = 1, d::Real = 1)
    in_range("Month", Int(m), 1, 12)
    in_range("Day", Int(d), 1, daysinmonth(Int(y), Int(m)))
    return Date(UTD(totaldays(Int(y), Int(m), Int(d))))
end

clock_milliseconds(h::Int, minutes::Int, s::Int, ms::Int) =
    ((h * 60 + in_range("Minute", minutes, 0, 59)) * 60 + in_range("Second", s, 0, 59)) * 1000 +
    in_range("Millisecond", ms, 0, 999)

function DateTime(y::Real, m::Real = 1, d::Real = 1, h::Real = 0, minutes::Real = 0, s::Real = 0,
                  ms::Real = 0)
    date = Date(y, m, d)
    h == 24 && minutes == s == ms == 0 || in_range("Hour", Int(h), 0, 23)
    return DateTime(UTM(days(date) * DAY_MILLISECONDS +
                        clock_milliseconds(Int(h), Int(minutes), Int(s), Int(ms))))
end

function Time(h::Real, minutes::Real = 0, s::Real = 0, ms::Real = 0, us::Real = 0, ns::Real = 0)
    whole = clock_milliseconds(in_range("Hour", Int(h), 0, 23), Int(minutes), Int(s), Int(ms))
    return Time(Nanosecond((whole * 1000 + in_range("Microsecond", Int(us), 0, 999)) * 1000 +
                           in_range("Nanosecond", Int(ns), 0, 999)))
end

# The value of the last of `parts` that is a `P`.
part_or(::Type{P}, parts::Tuple, default::Int) where {P} =
    foldl((n, part) -> part isa P ? value(part) : n, parts; init = default)
date_parts(parts::Tuple) = map(P -> part_or(P, parts, 1), (Year, Month, Day))
clock_parts(parts::Tuple) = map(P -> part_or(P, parts, 0), (Hour, Minute, Second, Millisecond))

Date(part::Period, rest::Period...) = Date(date_parts((part, rest...))...)
DateTime(part::Period, rest::Period...) =
    DateTime(date_parts((part, rest...))..., clock_parts((part, rest...))...)
Time(part::TimePeriod, rest::TimePeriod...) =
    Time(clock_parts((part, rest...))..., part_or(Microsecond, (part, rest...), 0),
         part_or(Nanosecond, (part, rest...), 0))

Date(t::Dated) = Date(UTD(days(t)))
DateTime(t::DateTime) = t
DateTime(t::Date) = DateTime(UTM(days(t) * DAY_MILLISECONDS))
Time(t::Time) = t
Time(t::DateTime) = Time(Nanosecond(mod(value(t), DAY_MILLISECONDS) * 1_000_000))
DateTime(date::Date, t::Time) =
    DateTime(date) + Millisecond(exact_quotient(value(t), unit_size(Millisecond)))
Base.convert(::Type{DateTime}, t::Date) = DateTime(t)
Base.convert(::Type{Date}, t::DateTime) = Date(t)
Base.convert(::Type{Time}, t::DateTime) = Time(t)
Base.promote_rule(::Type{Date}, ::Type{DateTime}) = DateTime

Base.typemin(::Union{Date,Type{Date}}) = Date(-252522163911150, 1, 1)
Base.typemax(::Union{Date,Type{Date}}) = Date(252522163911149, 12, 31)
Base.typemin(::Union{DateTime,Type{DateTime}}) = DateTime(-146138511)
Base.typemax(::Union{DateTime,Type{DateTime}}) = DateTime(146138512, 12, 31, 23, 59, 59)
Base.typemin(::Union{Time,Type{Time}}) = Time(0)
Base.typemax(::Union{Time,Type{Time}}) = Time(Nanosecond(-1))
Base.eps(::Union{Date,Type{Date}}) = Day(1)
Base.eps(::Union{DateTime,Type{DateTime}}) = Millisecond(1)
Base.eps(::Union{Time,Type{Time}}) = Nanosecond(1)
Base.zero(t::Union{OwnTime,Type{<:OwnTime}}) = zero(eps(t))
Base.isfinite(::TimeType) = true

Base.:(==)(a::Dated, b::Dated) = iszero(-(promote(a, b)...))
Base.isless(a::Dated, b::Dated) = signbit(-(promote(a, b)...))
Base.isless(a::Time, b::Time) = value(a) < value(b)
Base.hash(t::OwnTime, h::UInt) = hash(t isa Date ? value(t) * DAY_MILLISECONDS : value(t), h + 0x03)

yearmonthday(t::Dated) = yearmonthday(days(t))
year(t::Dated) = yearmonthday(t)[1]
month(t::Dated) = yearmonthday(t)[2]
day(t::Dated) = yearmonthday(t)[3]
dayofmonth(t::Dated) = day(t)
yearmonth(t::Dated) = (year(t), month(t))
monthday(t::Dated) = (month(t), day(t))
quarterofyear(t::Dated) = cld(month(t), 3)
quarter(t::Dated) = quarterofyear(t)

# An ISO week belongs to the year of its Thursday.
week(t::Dated) = cld(dayofyear(Date(t) + Day(Thursday - dayofweek(t))), 7)

hour(t::Clocked) = div(value(Time(t)), unit_size(Hour))
minute(t::Clocked) = div(value(Time(t)), unit_size(Minute)) % 60
second(t::Clocked) = div(value(Time(t)), unit_size(Second)) % 60
millisecond(t::Clocked) = div(value(Time(t)), unit_size(Millisecond)) % 1000
microsecond(t::Time) = div(value(t), 1000) % 1000
nanosecond(t::Time) = value(t) % 1000

Year(t::Dated) = Year(year(t))
Quarter(t::Dated) = Quarter(quarter(t))
Month(t::Dated) = Month(month(t))
Week(t::Dated) = Week(week(t))
Day(t::Dated) = Day(day(t))
Hour(t::Clocked) = Hour(hour(t))
Minute(t::Clocked) = Minute(minute(t))
Second(t::Clocked) = Second(second(t))
Millisecond(t::Clocked) = Millisecond(millisecond(t))
Microsecond(t::Time) = Microsecond(microsecond(t))
Nanosecond(t::Time) = Nanosecond(nanosecond(t))

isleapyear(t::Dated) = isleapyear(year(t))
daysinyear(t::Dated) = daysinyear(year(t))
daysinmonth(t::Dated) = daysinmonth(year(t), month(t))
dayofweek(t::Dated) = mod1(days(t), 7)
dayofyear(t::Dated) = days(t) - days_before_year(year(t))
dayofyear(y::Integer, m::Integer, d::Integer) = dayofyear(Date(y, m, d))
dayofquarter(t::Dated) = days(t) - days(firstdayofquarter(t)) + 1
dayofweekofmonth(t::Dated) = cld(day(t), 7)
daysofweekinmonth(t::Dated) = dayofweekofmonth(t) + div(daysinmonth(t) - day(t), 7)

const UNIX_EPOCH = 719_163 * DAY_MILLISECONDS
const JULIAN_EPOCH = totaldays(-4713, 11, 24) * DAY_MILLISECONDS + DAY_MILLISECONDS ÷ 2

unix2datetime(x::Real) = DateTime(UTM(UNIX_EPOCH + trunc(Int64, 1000 * x)))
datetime2unix(t::DateTime) = (value(t) - UNIX_EPOCH) / 1000
julian2datetime(x::Real) = DateTime(UTM(JULIAN_EPOCH + round(Int64, DAY_MILLISECONDS * x)))
datetime2julian(t::DateTime) = (value(t) - JULIAN_EPOCH) / DAY_MILLISECONDS
rata2datetime(n::Integer) = DateTime(Date(UTD(n)))
datetime2rata(t::Dated) = days(t)

now(::Type{UTC}) = unix2datetime(clock_time())
now() = now(UTC) + Second(clock_utc_offset())
today() = Date(now())
