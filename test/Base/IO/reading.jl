include("../Inputs/results.jl")

@results begin
    (startswith(IOBuffer("ab"), "a"), startswith(IOBuffer("ab"), 'b'), startswith(IOBuffer("a"), "ab"))
    (readuntil(IOBuffer("abc"), [0x62]), read!(IOBuffer("a"), Ref(0x00))[])
    (last(eachline(IOBuffer("a\nb"))), collect(Iterators.reverse(eachline(IOBuffer("a\nb")))))
    mktemp() do path, io
        write(io, "abc")
        seekstart(io)
        (read(io, 1; all = false), readbytes!(io, zeros(UInt8, 5); all = true))
    end
end
