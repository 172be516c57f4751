# Exported functions that programs seldom call.
include("../Inputs/results.jl")

@results begin
    (acotd(1), acscd(1), asecd(1), cotd(45), cscd(30), secd(60), sincosd(90))
    (∜16, true ⊼ true, false ⊽ false, 0x0c ⊼ 0x0a)
    (htol(0x0102), ltoh(0x0102), ntoh(0x0102))
    (conj!([1 + 2im]), digits!(zeros(Int, 4), 123), hex2bytes!(zeros(UInt8, 2), "01ff"))
    (hvncat((2, 1, 2), false, 1, 2, 3, 4), unsafe_copyto!([0, 0, 0], 2, [7, 8], 1, 2))
    (isimmutable(1), isimmutable([1]), isreadonly(IOBuffer("a")), isreadonly(IOBuffer()))
    (readavailable(IOBuffer("ab")), let io = IOBuffer(); closewrite(io); iswritable(io) end)
    (displayable("text/plain"), displayable("image/png"), redisplay([1]))
    (pathof(Main), pkgdir(Main), pkgversion(Main))
    try error("x") catch; catch_backtrace() isa Vector end
    mktemp() do path, io
        redirect_stderr(() -> print(stderr, "line"), io)
        close(io)
        open(file -> redirect_stdin(readline, file), path)
    end
end
