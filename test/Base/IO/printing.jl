# Printing to streams of every kind.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

print(1, 2.0, "a", 'b', :c, nothing, 0x01, 1f0, true); println(); println(stdout, sin, " ", Int, " ", missing); write(stdout, "raw\n"); flush(stdout)
shows(sprint(print, 1, 2), sprint(show, "a"), sprint(show, 1 / 3; context = :compact => true), sprint(io -> print(io, get(io, :a, 0), io[:b]); context = (:a => 1, :b => 2)), print(devnull, 1), write(devnull, "ab"))
context = IOContext(IOContext(IOBuffer(), :a => 1), :b => 2, :a => 3)
shows(typeof(context), get(context, :a, 0), haskey(context, :b), haskey(stdout, :b), get(stdout, :b, 5), (:b => 2) in context, get(IOContext(stdout, context), :b, 0), displaysize(IOContext(stdout, :displaysize => (5, 6))))
fails(() -> context[:c])
struct Shouting <: IO; sink::IOBuffer; end
Base.write(io::Shouting, byte::UInt8) = write(io.sink, UInt8(uppercase(Char(byte))))
loud = Shouting(IOBuffer()); println(loud, "a", 1, :b, [1.5], ('c',)); shows(String(take!(loud.sink)))
printstyled("plain\n"; color = :red, bold = true)
for options in ((color = :red,), (bold = true,), (color = 208, underline = true, bold = true), (color = :light_blue, italic = true, blink = true, reverse = true, hidden = true), (;)); shows(sprint(io -> printstyled(io, "a\nb"; options...); context = :color => true)); end
shows(redirect_stdout(() -> (println("hidden"); 1), devnull), redirect_stdio(() -> print(stderr, 2); stdout = devnull, stderr = devnull))
d = Base.ImmutableDict(:a => 1, :b => 2); shows(d[:a], length(d), get(d, :c, 0), haskey(d, :b), collect(d))
