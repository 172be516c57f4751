include("../Inputs/results.jl")
using Dates

@results begin
    (Year(1), Day(2.0), Hour("3"), string(Day(1)), string(Minute(-2)), repr("text/plain", Week(2)), [Day(1), Day(2)], Dates.value(Quarter(3)))
    (Day(1) + Day(2), Day(1) - Day(2), -Hour(1), 2Day(3), Day(4) * 0.5, Day(6) / 2, Day(6) / Day(4), Week(1) / Day(1), abs(Day(-1)), sign(Day(-3)))
    Day(1) / 2
    (div(Day(7), 2), div(Hour(5), Minute(90)), rem(Day(7), Day(4)), mod(Hour(-1), Day(1)), fld(Day(-1), Day(2)), gcd(Day(4), Day(6)), lcm(Day(4), Day(6)))
    (Hour(Day(2)), Day(Hour(48)), Month(Year(1)), convert(Second, Minute(1)), promote(Day(1), Hour(1)), [Year(1), Month(1)])
    Day(Hour(1))
    (try Day(Month(1)) catch e; typeof(e) end)
    (Day(7) == Week(1), Month(1) == Day(30), Month(0) == Day(0), Hour(25) > Day(1), Quarter(1) < Year(1), hash(Day(7)) == hash(Week(1)))
    (zero(Day), one(Day), oneunit(Day), iszero(Day(0)), typemax(Hour), sum([Day(1), Day(2)]), max(Day(1), Day(3)), Dates.toms(Second(2)))
    (Day(1) + Hour(2), Hour(1) + Year(1) - Hour(1), -(Day(1) + Minute(1)), Day(1) - Hour(1), Dates.CompoundPeriod(), Dates.periods(Hour(1) + Day(1)))
    (canonicalize(Millisecond(100_000_000)), canonicalize(Month(17)), canonicalize(Day(1) - Hour(1)), canonicalize(Day(-10)), Day(1) + Hour(1) == Hour(25))
    (floor(Minute(95), Hour), ceil(Minute(95), Hour), round(Minute(90), Hour), round(Second(100), Minute(2)), convert(Minute, Hour(1) + Minute(2)))
    (collect(Day(1):Day(2):Day(6)), length(Hour(0):Hour(6):Hour(24)), Day(1) .* [1, 2])
end
