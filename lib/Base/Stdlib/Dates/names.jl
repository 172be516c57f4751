# The months and the days of the week, in English.

const MONTH_NAMES = ("January", "February", "March", "April", "May", "June", "July", "August",
                     "September", "October", "November", "December")
const DAY_NAMES = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")

monthname(m::Integer) = MONTH_NAMES[m]
monthname(t::Dated) = monthname(month(t))
monthabbr(x::Union{Integer,Dated}) = monthname(x)[1:3]
dayname(d::Integer) = DAY_NAMES[d]
dayname(t::Dated) = dayname(dayofweek(t))
dayabbr(x::Union{Integer,Dated}) = dayname(x)[1:3]

const January = 1
const Jan = 1
const February = 2
const Feb = 2
const March = 3
const Mar = 3
const April = 4
const Apr = 4
const May = 5
const June = 6
const Jun = 6
const July = 7
const Jul = 7
const August = 8
const Aug = 8
const September = 9
const Sep = 9
const October = 10
const Oct = 10
const November = 11
const Nov = 11
const December = 12
const Dec = 12

const Monday = 1
const Mon = 1
const Tuesday = 2
const Tue = 2
const Wednesday = 3
const Wed = 3
const Thursday = 4
const Thu = 4
const Friday = 5
const Fri = 5
const Saturday = 6
const Sat = 6
const Sunday = 7
const Sun = 7

ismonday(t::Dated) = dayofweek(t) == Monday
istuesday(t::Dated) = dayofweek(t) == Tuesday
iswednesday(t::Dated) = dayofweek(t) == Wednesday
isthursday(t::Dated) = dayofweek(t) == Thursday
isfriday(t::Dated) = dayofweek(t) == Friday
issaturday(t::Dated) = dayofweek(t) == Saturday
issunday(t::Dated) = dayofweek(t) == Sunday
