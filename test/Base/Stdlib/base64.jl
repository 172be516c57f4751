include("../Inputs/results.jl")
using Base64

@results begin
    map(base64encode, ("", "f", "fo", "foo", "foob", "é€", [0xff, 0xfe, 0xfd], 1))
    map(String ∘ base64decode, ("", "Zg==", "Zm8=", "Zm9v", "Zm9v\nYg==", "w6nigqw="))
    base64decode("Z")
    (base64encode(print, 1, 2), stringmime("text/plain", 1.5), stringmime("image/png", [0x01]))
    (io = IOBuffer(); pipe = Base64EncodePipe(io); write(pipe, "Hello"); close(pipe); String(take!(io)))
    read(Base64DecodePipe(IOBuffer("SGVsbG8=")), String)
end
