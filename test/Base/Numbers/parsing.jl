# Reading numbers from text.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

for s in ("12", " -12 ", "+7", "- 3", "0x1f", "0b101", "-0o17", "", " ", "-", "0x", "1x", "1 2", "1.0", "9223372036854775807", "9223372036854775808", "-9223372036854775808", "1_000", "é"); fails(() -> parse(Int, s)); end
shows(parse(Int, "zz"; base = 36), parse(Int, "zZ"; base = 62), parse(UInt8, "ff"; base = 16), parse(Int128, "170141183460469231731687303715884105727"), parse(Int, '7'), parse(Int, 'f'; base = 16), parse(Int8, SubString("a-128", 2)))
fails(() -> parse(UInt8, "-1"))
fails(() -> parse(UInt8, "+1"))
fails(() -> parse(Int, "2"; base = 2))
fails(() -> parse(Int, "2"; base = 1))
fails(() -> parse(Int, 'x'))
fails(() -> parse(Int, '?'))
for s in ("true", " false ", "1", "0", "2", "yes", "", " "); fails(() -> parse(Bool, s)); end
for s in ("1.5", " 1e3 ", "-inf", "NaN", ".5", "5.", "0x1p4", "1e999", "", "1.5x", "1f0"); fails(() -> parse(Float64, s)); end
shows(tryparse(Int, "x"), tryparse(Int, "5"), tryparse(Int8, "200"), tryparse(Float32, "0.1"), tryparse(Float64, "a"), tryparse(Bool, "no"), parse(Float16, "0.1"))
