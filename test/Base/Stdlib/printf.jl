include("../Inputs/results.jl")
using Printf

@printf("%s has %d%%\n", "it", 50)
@printf stdout "%5.1f|\n" 2.25

@results begin
    @sprintf("%d|%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d|%i|%u|%ld", 1, -2, 3, -4, 5, 6, 7, -8, true, 0xff, typemin(Int))
    @sprintf("%x|%X|%#x|%#X|%o|%#o|%08x|%x|%#06x", 255, 255, 255, 255, 8, 8, 48879, -255, 10)
    @sprintf("%d|%d|%d|%d|%5d", big(10)^25, 3.0, 2.6, 4//2, 1e20)
    @sprintf("%f|%.2f|%8.3f|%-8.1f|%08.2f|%+.0f|%#.0f|%f|%.1f|%.2f", 1.5, 2.675, π, 2, -1.5, 2.5, 3.0, 1e15, -0.0, 1//3)
    @sprintf("%e|%.2E|%12.3e|%.0e|%#.0e|%e", 1234.5, 0.00012, -1e100, 15.0, 1.0, 0.0)
    @sprintf("%g|%g|%g|%g|%.3g|%G|%#g|%10.2g|%g|%.0g", 100000.0, 1e6, 0.0001, 1e-5, 1234.5, 1e-10, 1.5, 99.9, 0.0, 25.0)
    @sprintf("%a|%.2a|%A", 1.0, 0.1, 255.5)
    @sprintf("%f|%5f|%+f|%e|%d|%05.1f|%-5g|", NaN, Inf, Inf, -Inf, Inf, Inf, NaN)
    @sprintf("%.30f|%.3e|%10.4g|%.2f|%.0f", big(π), big(10)^40 / 3, big"0.000123456", 1.5f0, big"0.4")
    @sprintf("%s|%5s|%-5s|%.2s|%5.1s|%s|%s|%#s|%4s|", "a", "é", :b, "xyz", "éa", 1.5, [1, 2], "q", "日")
    @sprintf("%c|%3c|%-3c|%c|%c", 'a', 'é', 'z', 65, "hi")
    @sprintf("%*d|%-*d|%.*f|%*.*f", 4, 1, 4, 2, 2, 1.0, 7, 1, 2.0)
    (@sprintf("plain"), @sprintf("%d %d", (1, 2)...), Printf.format(Printf.Format("%3d%s"), 1, "x"), Printf.format(Printf.format"%d\n", 1))
    (io = IOBuffer(); (@printf(io, "%d", 1), Printf.format(io, Printf.Format("-%s"), "a"), String(take!(io))))
    Printf.format(Printf.Format("%d %d"), 1)
    Printf.Format("%y")
    Printf.Format("a%")
    (try @sprintf("%d", "a") catch e; typeof(e) end)
end
