# Characters.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

for c in ('a', 'Z', '7', ' ', '\n', '\0', '\x7f', 'é', 'ß', '∀', '中', '😀', '\u00a0', '\u0301', '½', '!', '\'', '\\', '\u200b'); shows(c, codepoint(c), ncodeunits(c), textwidth(c), uppercase(c), lowercase(c), filter(f -> f(c), (isascii, isletter, isdigit, isxdigit, isnumeric, isspace, ispunct, iscntrl, isprint, isuppercase, islowercase))); end
shows(Char(65), Char(0x10ffff), Char(0xd800), Int('é'), UInt8('a'), Float64('a'), 'a' + 1, 1 + 'a', 'b' - 1, 'z' - 'a', 'a' < 'b', 'a' == 97, convert(Char, 97), convert(Int, 'a'), 'é' % UInt8, max('a', 'b'), cmp('a', 'b'))
shows(isvalid('a'), isvalid(Char(0xd800)), isvalid("\xff"[1]), "\xff"[1], "\xc0\x80"[1], isvalid(Char, 0x110000), length('a'), collect('a'), 'a'^3, 'a' * 'b', typemax(Char))
fails(() -> Char(-1))
fails(() -> Char(0x200000))
fails(() -> UInt8('∀'))
fails(() -> Int("\xff"[1]))
for c in ('a', '∀', '\n', "\xff"[1]); display(c); end
