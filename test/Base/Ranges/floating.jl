# Ranges of floats hit the values that their ends suggest.
shows(xs...) = println(join(map(repr, xs), " | "))
fails(f) = println(try repr(f()) catch e; e isa MethodError ? "MethodError" : sprint(showerror, e) end)

for r in (0:0.1:1, 0.1:0.1:0.3, 1.0:3.0, 1:0.3:2, -0.3:0.1:0.3, 1.0:-0.25:0, 1.0:0.0, 0f0:0.1f0:0.5f0, 0:pi/4:pi, 1e-9:1e-9:5e-9, 0.5:3, 1/3:1/3:2, 0.1:0.7:sqrt(10), 1e15:0.5:1e15+1); shows(r, length(r), collect(r)); end
for r in (range(0, 1; length = 7), range(0, 1, 4), range(-1.5, 2.7; length = 5), range(0, 2pi; length = 6), range(-pi, pi; length = 7), range(0.1; step = 0.1, length = 4), range(1f0, 2f0; length = 4), range(1.0; length = 3), range(1, 1; length = 1), range(1, 2; length = 0), range(2.0, 2.0; length = 3), range(; stop = 1.0, step = 0.1, length = 3), range(exp(1), sqrt(2); length = 5)); shows(r, collect(r)); end
shows(typeof(0:0.1:1), typeof(0f0:1f0), typeof(LinRange(0, 1, 3)), LinRange(0, 1, 3), collect(LinRange(0.1, 0.7, 4)), step(LinRange(1, 2, 5)), reverse(LinRange(0, 1, 3)), LinRange(0, 1, 5)[2:3], LinRange{Float32}(0, 1, 2), StepRangeLen(1, 2, 3), StepRangeLen(1, 0, 3))
r = 0:0.1:1
shows(r[4], r[end], r[2:4], collect(r[2:3:end]), reverse(r), collect(reverse(r)), 0.3 in r, 0.35 in r, sum(r), minimum(r), maximum(r), -r, collect(3 * r), collect(r / 3), r + r, float(1:3), r == 0:0.1:1)
fails(() -> r[12])
fails(() -> 0:0.0:1)
fails(() -> range(0, 1; length = 1))
fails(() -> range(0.0, 1.0; length = -1))
fails(() -> LinRange(0, 1, 1))
fails(() -> 0:1:Inf)
digest(r) = foldl((h, x) -> hash(x, h), r; init = UInt(length(r)))
for a in (-2.7, 0.0, 0.013, 1 / 3, sqrt(2)); shows(digest(a:0.01:3), digest(a:0.07:5.5), digest(a:1/7:9), digest(range(a, 10; length = 37)), digest(range(a, pi; length = 100)), digest(range(a; step = exp(-1), length = 50))); end
