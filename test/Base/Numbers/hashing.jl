# Equal numbers hash alike.
shows(xs...) = println(join(map(repr, xs), " | "))

shows(hash(0), hash(1), hash(-1), hash(1, UInt(7)), hash(typemax(UInt)), hash(true), hash(Int8(-1)), hash(0x01))
shows(hash(1.0), hash(1f0), hash(-0.0), hash(0.5), hash(0.5f0), hash(NaN), hash(NaN32), hash(Inf), hash(2.0^63), hash(1e300), hash(-2.0^63))
shows(hash(Int128(5)), hash(Int128(-5)), hash(Int128(2)^63), hash(-Int128(2)^63), hash(Int128(2)^100) == hash(2.0^100), hash(Int128(2)^100 + 1), hash(typemax(UInt128)), hash(Int128(0)))
shows(hash('a'), hash('é', UInt(3)), hash(""), hash("hello"), hash("a longer string of more than sixteen bytes", UInt(1)), hash(SubString("xhello", 2)))
