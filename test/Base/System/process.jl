println(ARGS, " ", isinteractive(), " ", getpid() > 0, " ", endswith(PROGRAM_FILE, "process.jl"))
println(Sys.islinux(), Sys.isunix(), Sys.iswindows(), Sys.isapple(), Sys.isbsd(:Darwin), Sys.WORD_SIZE)
println(GC.gc(), GC.enable(false), GC.enable(true), GC.@preserve ARGS 1 + 1)

start = time_ns()
println((@elapsed sleep(0.01)) >= 0.01, " ", time_ns() > start, " ", time() > 1.0e9)
println((@allocated zeros(10_000)) >= 80_000)
timed = @timed total = 1 + 2
println(timed.value, total, " ", timed.time >= 0)
println(redirect_stdout(() -> (@time(1), @time("label", 2), @showtime(3), @timev(4)), devnull))

atexit(() -> println("last"))
atexit(status -> println("first ", status))
exit()
println("not reached")
