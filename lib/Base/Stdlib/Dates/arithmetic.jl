# Moving through time: sums, ranges, rounding and the search for a date.

Base.:-(a::Date, b::Date) = Day(value(a) - value(b))
Base.:-(a::DateTime, b::DateTime) = Millisecond(value(a) - value(b))
Base.:-(a::Time, b::Time) = Nanosecond(value(a) - value(b))

Base.:+(t::Date, p::Union{Week,Day}) = Date(UTD(value(t) + days(p)))
Base.:+(t::DateTime, p::FixedPeriod) = DateTime(UTM(value(t) + toms(p)))
Base.:+(t::Time, p::TimePeriod) = Time(Nanosecond(value(t) + tons(p)))
Base.:+(t::DateTime, p::OtherPeriod) = DateTime(Date(t) + p, Time(t))
Base.:+(date::Date, t::Time) = DateTime(date, t)
Base.:+(t::Time, date::Date) = DateTime(date, t)
Base.:+(p::AnyPeriod, t::TimeType) = t + p
Base.:-(t::TimeType, p::AnyPeriod) = t + (-p)
Base.:+(t::T, c::CompoundPeriod) where {T<:TimeType} = foldl(+, c.periods; init = t)::T

# Periods apply from the largest unit down, in whatever order they are written.
Base.:+(t::TimeType, p::Period, q::Period, rest::Period...) = t + +(p, q, rest...)

# A day that the new month lacks becomes its last.
function Base.:+(t::Date, p::OtherPeriod)
    y, m, d = yearmonthday(t)
    years, months = fldmod(m - 1 + value(Month(p)), 12)
    return Date(y + years, months + 1, min(d, daysinmonth(y + years, months + 1)))
end

(::Colon)(start::T, step::Period, stop::T) where {T<:OwnTime} = StepRange(start, step, stop)
(::Colon)(start::Date, stop::Date) = StepRange(start, Day(1), stop)
(::Colon)(start::P, stop::P) where {P<:Period} = StepRange(start, P(1), stop)

# How many whole steps fit between two times. Months differ, so steps are not added one by one.
function whole_steps(start::T, step::Period, stop::T) where {T<:OwnTime}
    step isa OtherPeriod || return Int(div(exact_size(stop - start), exact_size(step)))
    months = 12 * (year(stop) - year(start)) + month(stop) - month(start)
    n = div(months, value(Month(step)))
    overshoots = signbit(step) ? start + step * n < stop : start + step * n > stop
    return n - overshoots
end

function Base.last_step(start::T, step::Period, stop::T) where {T<:OwnTime}
    iszero(step) && throw_argument("step cannot be zero")
    stop == start && return stop
    signbit(step) == (stop > start) && return start - sign(step) * eps(start)
    return start + step * whole_steps(start, step, stop)
end

const TimeRange = StepRange{<:OwnTime}

Base.length(r::TimeRange) = isempty(r) ? 0 : whole_steps(r.start, r.step, r.stop) + 1
Base.iterate(r::TimeRange) = iterate(r, (length(r), 0))
Base.iterate(r::TimeRange, (count, done)::Tuple{Int,Int}) =
    done == count ? nothing : (r.start + r.step * done, (count, done + 1))

function Base.in(t::T, r::StepRange{T}) where {T<:OwnTime}
    n = whole_steps(r.start, r.step, t)
    return 0 <= n < length(r) && r.start + r.step * n == t
end

firstdayofweek(t::T) where {T<:Dated} = T(Date(t) - Day(dayofweek(t) - 1))
firstdayofmonth(t::T) where {T<:Dated} = T(year(t), month(t))
firstdayofquarter(t::T) where {T<:Dated} = T(year(t), 3 * quarterofyear(t) - 2)
firstdayofyear(t::T) where {T<:Dated} = T(year(t))
lastdayofweek(t::Dated) = firstdayofweek(t) + Day(6)
lastdayofmonth(t::Dated) = firstdayofmonth(t) + Month(1) - Day(1)
lastdayofquarter(t::Dated) = firstdayofquarter(t) + Quarter(1) - Day(1)
lastdayofyear(t::Dated) = firstdayofyear(t) + Year(1) - Day(1)

function adjust(test::Function, start::TimeType; step::Period = Day(1), limit::Int = 10000)
    t = start
    for _ in 1:limit
        test(t) && return t
        t += step
    end
    throw_argument(string("Adjustment limit reached: ", limit, " iterations"))
end

is_weekday(weekday::Int) = t -> dayofweek(t) == weekday

tonext(test::Function, t::TimeType; step::Period = Day(1), limit::Int = 10000, same::Bool = false) =
    adjust(test, same ? t : t + step; step, limit)
toprev(test::Function, t::TimeType; step::Period = Day(-1), limit::Int = 10000,
       same::Bool = false) = tonext(test, t; step, limit, same)
tonext(t::Dated, weekday::Int; same::Bool = false) = tonext(is_weekday(weekday), t; same)
toprev(t::Dated, weekday::Int; same::Bool = false) = toprev(is_weekday(weekday), t; same)
tofirst(t::Dated, weekday::Int; of::Union{Type{Year},Type{Month}} = Month) =
    tonext(of === Month ? firstdayofmonth(t) : firstdayofyear(t), weekday; same = true)
tolast(t::Dated, weekday::Int; of::Union{Type{Year},Type{Month}} = Month) =
    toprev(of === Month ? lastdayofmonth(t) : lastdayofyear(t), weekday; same = true)

const Roundable = Union{OwnTime,FixedPeriod}

positive_size(p::Period) = value(p) > 0 ? exact_size(p) : throw(DomainError(p))

Base.floor(x::FixedPeriod, p::P) where {P<:FixedPeriod} =
    p * Int(fld(exact_size(x), positive_size(p)))
Base.floor(t::Time, p::TimePeriod) = Time(Nanosecond(floor(t.instant, p)))
Base.floor(t::T, p::OtherPeriod) where {T<:Dated} =
    firstdayofmonth(t) - Month(mod(12 * year(t) + month(t) - 1, positive_size(p)))

# Multiples are counted from the start of the year 0, and weeks from its first Monday.
function Base.floor(t::T, p::FixedPeriod) where {T<:Dated}
    T === Date && p isa TimePeriod && throw(MethodError(floor, (t, p)))
    origin = T(0, 1, p isa Week ? 3 : 1)
    return origin + floor(t - origin, p)
end

Base.ceil(x::Roundable, p::Period) = (low = floor(x, p); low == x ? low : low + p)

function Base.round(x::Roundable, p::Period, mode::RoundingMode = RoundNearestTiesUp)
    low, high = floor(x, p), ceil(x, p)
    mode === RoundDown && return low
    mode === RoundUp && return high
    mode === RoundNearestTiesUp || throw(DomainError(mode))
    return distance(low, x) < distance(x, high) ? low : high
end

distance(a::FixedPeriod, b::FixedPeriod) = exact_size(b) - exact_size(a)
distance(a::OwnTime, b::OwnTime) = exact_size(-(promote(b, a)...))

Base.floor(x::Roundable, ::Type{P}) where {P<:Period} = floor(x, P(1))
Base.ceil(x::Roundable, ::Type{P}) where {P<:Period} = ceil(x, P(1))
Base.round(x::Roundable, ::Type{P}, mode::RoundingMode = RoundNearestTiesUp) where {P<:Period} =
    round(x, P(1), mode)
Base.trunc(t::OwnTime, ::Type{P}) where {P<:Period} = floor(t, P(1))
